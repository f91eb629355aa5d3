export type Context = CanvasRenderingContext2D;

/** Paints a picture once, to be copied into every frame. */
export function picture(width: number, height: number, paint: (context: Context) => void) {
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(width);
  canvas.height = Math.ceil(height);
  paint(canvas.getContext("2d") as Context);
  return canvas;
}

export function disc(context: Context, fill: string, x: number, y: number, rx: number, ry = rx) {
  context.fillStyle = fill;
  context.beginPath();
  context.ellipse(x, y, rx, ry, 0, 0, 2 * Math.PI);
  context.fill();
}

export interface Point {
  x: number;
  y: number;
}

export function stroke(context: Context, colour: string, width: number, points: readonly Point[]) {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.lineCap = context.lineJoin = "round";
  context.beginPath();
  for (const { x, y } of points) context.lineTo(x, y);
  context.stroke();
}

export function polygon(context: Context, fill: string, points: readonly Point[]) {
  context.fillStyle = fill;
  context.beginPath();
  for (const { x, y } of points) context.lineTo(x, y);
  context.fill();
}

export function vertical(context: Context, top: number, bottom: number, from: string, to: string) {
  const gradient = context.createLinearGradient(0, top, 0, bottom);
  gradient.addColorStop(0, from);
  gradient.addColorStop(1, to);
  return gradient;
}
