/** Puts the game's own people and courses into the clubhouse's pictures. */
import type { Golfer } from "../../../messages";
import { lookOf } from "../../people/cast";
import { drawPortrait } from "../../people/portrait";
import { type Context, picture } from "../../scene/paint";
import { paintVignette, type Vignette } from "../../scene/vignette";

export interface Player {
  golfer: Golfer;
  highContrast: boolean;
}

/** Paint on a canvas of its own, as sharp as the context is now, and copy that into a box. */
function inset(
  context: Context,
  x: number,
  y: number,
  width: number,
  height: number,
  paint: (own: Context, width: number, height: number) => void,
) {
  const density = Math.abs(context.getTransform().a);
  const own = picture(width * density, height * density, (inner) =>
    paint(inner, inner.canvas.width, inner.canvas.height),
  );
  context.drawImage(own, x, y, width, height);
}

/** Draw the player with the feet on a point. */
export function drawPlayer(
  context: Context,
  { golfer, highContrast }: Player,
  x: number,
  y: number,
  height: number,
) {
  const width = 0.8 * height;
  inset(context, x - width / 2, y - 0.96 * height, width, height, (own, w, h) =>
    drawPortrait(own, w, h, lookOf("player", golfer), "whole", highContrast),
  );
}

export function drawCourse(
  context: Context,
  of: Vignette,
  x: number,
  y: number,
  width: number,
  height: number,
) {
  inset(context, x, y, width, height, (own, w, h) => paintVignette(own, w, h, of));
}
