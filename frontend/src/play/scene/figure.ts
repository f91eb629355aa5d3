/** Stands the player and their companions in the scene. */

import { type Appearance, GOLFER } from "../people/appearance";
import { drawBystander, type Gesture } from "../people/bystander";
import { drawGolfer, type GolferPose } from "../people/golfer";
import { drawFinished, type Finish } from "../people/layer";
import type { Point } from "./geometry";
import { type Context, picture, type Surface } from "./paint";

export type Pose = GolferPose;
export type { Gesture };

/** In high contrast a white line parts a person from the dark ground. */
function finishOf(heightPx: number, outlined: boolean, { ghost }: Appearance): Finish {
  return {
    ghost,
    outline: outlined ? ["#ffffff", Math.max(Math.round(heightPx / 110), 1)] : undefined,
  };
}

/** Return the whole pixels around a point, to either side and above, in heights of a person. */
function around({ x, y }: Point, heightPx: number, side: number, above: number) {
  const [half, up] = [Math.ceil(side * heightPx), Math.ceil(above * heightPx)];
  return {
    x: Math.round(x) - half,
    y: Math.round(y) - up,
    width: 2 * half,
    height: up + Math.ceil(0.12 * heightPx),
  };
}

/** Draw someone at a ball. */
export function drawFigure(
  context: Context,
  ball: Point,
  heightPx: number,
  pose: Pose,
  outlined: boolean,
  look: Appearance = GOLFER,
): void {
  drawFinished(
    context,
    around(ball, heightPx, 1, 1.65),
    finishOf(heightPx, outlined, look),
    (sheet) => drawGolfer(sheet, ball.x, ball.y, heightPx, pose, look),
  );
}

/** Draw someone who is not at the ball, such as a companion who watches or applauds. */
export function drawOnlooker(
  context: Context,
  feet: Point,
  heightPx: number,
  gesture: Gesture,
  outlined: boolean,
  look: Appearance = GOLFER,
): void {
  drawFinished(
    context,
    around(feet, heightPx, 0.45, 1.35),
    finishOf(heightPx, outlined, look),
    (sheet) => drawBystander(sheet, feet.x, feet.y, heightPx, gesture, look),
  );
}

/**
 * Keeps a picture of a pose that is held, since copying it is much quicker than drawing a
 * person.
 */
export class HeldFigure {
  private last: { key: string; image?: Surface } = { key: "" };

  constructor(
    private readonly fullPx: number,
    private readonly outlined: boolean,
    private readonly look: Appearance = GOLFER,
  ) {}

  draw(context: Context, ball: Point, heightPx: number, pose: Pose): void {
    const key = JSON.stringify(pose);
    if (key !== this.last.key) {
      this.last = { key };
      drawFigure(context, ball, heightPx, pose, this.outlined, this.look);
      return;
    }
    const { fullPx } = this;
    const at = { x: Math.ceil(fullPx), y: Math.ceil(1.65 * fullPx) };
    this.last.image ??= picture(2 * at.x, at.y + 0.12 * fullPx, (sheet) =>
      drawFigure(sheet, at, fullPx, pose, this.outlined, this.look),
    );
    const { image } = this.last;
    const scale = heightPx / fullPx;
    const [left, top] = [ball.x - scale * at.x, ball.y - scale * at.y];
    if (scale > 0.999) context.drawImage(image, Math.round(left), Math.round(top));
    else context.drawImage(image, left, top, scale * image.width, scale * image.height);
  }
}
