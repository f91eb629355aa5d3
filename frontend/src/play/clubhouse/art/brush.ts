/** What the clubhouse's pictures need beside the scene's own ways to paint. */
import { type Context, type Fill, placed } from "../../scene/paint";

export const TYPEFACE = '"Atkinson Hyperlegible", system-ui, sans-serif';

/** Draw with the origin at a point. A negative scale mirrors left and right. */
export function at(context: Context, x: number, y: number, scale: number, draw: () => void) {
  placed(context, { x, y }, Math.abs(scale), () => {
    context.scale(Math.sign(scale), 1);
    draw();
  });
}

/** Draw only inside an outline that is written as an SVG path. */
export function within(context: Context, path: string, draw: () => void) {
  context.save();
  context.clip(new Path2D(path));
  draw();
  context.restore();
}

export function faded(context: Context, opacity: number, draw: () => void) {
  context.save();
  context.globalAlpha *= opacity;
  draw();
  context.restore();
}

/** Return a gradient from left to right through evenly spaced colours. */
export function across(context: Context, left: number, right: number, ...colours: string[]) {
  const gradient = context.createLinearGradient(left, 0, right, 0);
  for (const [n, colour] of colours.entries())
    gradient.addColorStop(n / (colours.length - 1), colour);
  return gradient;
}

/** Return the path of a box with round corners. */
export function rounded(x: number, y: number, w: number, h: number, r: number): string {
  const turn = (dx: number, dy: number) => `a${r} ${r} 0 0 1 ${dx} ${dy}`;
  const [wide, high] = [w - 2 * r, h - 2 * r];
  return `M${x + r} ${y}h${wide}${turn(r, r)}v${high}${turn(-r, r)}h${-wide}${turn(-r, -r)}v${-high}${turn(r, -r)}Z`;
}

export const circle = (x: number, y: number, r: number) => rounded(x - r, y - r, 2 * r, 2 * r, r);

interface Lettering {
  size: number;
  /** Longer text is set smaller, to fit. */
  room?: number;
  align?: CanvasTextAlign;
}

/** Write bold text whose middle is at the height `y`. */
export function write(
  context: Context,
  fill: Fill,
  text: string,
  x: number,
  y: number,
  { size, room = Infinity, align = "center" }: Lettering,
) {
  const fitted = size * Math.min(1, room / widthOf(context, text, size));
  context.font = `700 ${fitted}px ${TYPEFACE}`;
  context.textAlign = align;
  context.fillStyle = fill;
  context.fillText(text, x, y + 0.34 * fitted);
}

export function widthOf(context: Context, text: string, size: number): number {
  context.font = `700 ${size}px ${TYPEFACE}`;
  return context.measureText(text).width;
}

/** Return a source of numbers from 0 to 1 that is the same at every painting. */
export function scatter(seed: number): () => number {
  let state = seed * 7919;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}
