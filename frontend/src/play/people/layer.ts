/** What is done to a person as a whole, once they are drawn: an outline, or a ghost's pallor. */

import { picture, type Surface, tint } from "../scene/paint";
import type { Context } from "./pen";

export interface Finish {
  /** An outline, which is solid unless it has an opacity. */
  outline?: readonly [colour: string, widthPx: number, opacity?: number];
  ghost?: boolean;
}

interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

const PALLOR = { colour: "#cfe8ff", strength: 0.44 };
const GHOST_ALPHA = 0.78;
const sheets: Surface[] = [];

/** Return a clear sheet that is at least as large as the area. Each is kept for the next time. */
function cleared(n: number, { width, height }: Area): CanvasRenderingContext2D {
  const kept = sheets[n];
  const sheet =
    kept && kept.width >= width && kept.height >= height ? kept : picture(width, height, () => {});
  sheets[n] = sheet;
  const context = sheet.getContext("2d") as CanvasRenderingContext2D;
  context.clearRect(0, 0, sheet.width, sheet.height);
  return context;
}

/** `area`, in whole pixels, must hold all that `draw` draws. */
export function drawFinished(
  context: Context,
  area: Area,
  { outline, ghost }: Finish,
  draw: (context: Context) => void,
): void {
  if (!outline && !ghost) {
    draw(context);
    return;
  }
  const { x, y, width, height } = area;
  const copy = (to: Context, from: CanvasRenderingContext2D, left: number, top: number) =>
    to.drawImage(from.canvas, 0, 0, width, height, left, top, width, height);
  // On a sheet of its own a ghost is one flat layer, and no limb shows through another.
  const person = cleared(0, area);
  person.save();
  person.translate(-x, -y);
  draw(person);
  person.restore();
  if (ghost) tint(person, PALLOR.colour, PALLOR.strength);
  if (outline) {
    const [colour, widthPx, opacity = 1] = outline;
    const silhouette = cleared(1, area);
    copy(silhouette, person, 0, 0);
    // Multiplying the picture by itself removes what is faint, so the shadow gets no outline.
    silhouette.globalCompositeOperation = "destination-in";
    copy(silhouette, person, 0, 0);
    silhouette.globalCompositeOperation = "source-over";
    tint(silhouette, colour, 1);
    context.save();
    context.globalAlpha *= opacity;
    for (const dx of [-widthPx, widthPx])
      for (const dy of [-widthPx, widthPx]) copy(context, silhouette, x + dx, y + dy);
    context.restore();
  }
  context.save();
  // In high contrast a ghost is pale, but as solid as anyone.
  if (ghost && !outline) context.globalAlpha *= GHOST_ALPHA;
  copy(context, person, x, y);
  context.restore();
}
