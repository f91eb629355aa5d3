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

/** A swing through the ball has this many poses each way. It is over in half a second. */
const POSES = 10;
const MOST_KEPT = 48;

/** Keeps the poses of the player's swings, since copying one is much quicker than drawing it. */
export class KeptFigure {
  /** The one that was used longest ago is first. */
  private readonly poses = new Map<string, Surface>();

  constructor(
    private readonly outlined: boolean,
    private readonly look: Appearance = GOLFER,
  ) {}

  /** `fullPx` is the height at address, which is the largest. */
  draw(context: Context, ball: Point, heightPx: number, fullPx: number, pose: Pose): void {
    const swing = Math.round(pose.swing * POSES) / POSES;
    const key = `${pose.club} ${fullPx} ${swing}`;
    const { x, y, width, height } = around({ x: 0, y: 0 }, fullPx, 1, 1.65);
    const image =
      this.poses.get(key) ??
      picture(width, height, (sheet) =>
        drawFigure(sheet, { x: -x, y: -y }, fullPx, { ...pose, swing }, this.outlined, this.look),
      );
    this.poses.delete(key);
    this.poses.set(key, image);
    const [oldest] = this.poses.keys();
    if (oldest && this.poses.size > MOST_KEPT) this.poses.delete(oldest);
    const scale = heightPx / fullPx;
    const [left, top] = [ball.x + scale * x, ball.y + scale * y];
    if (scale > 0.999) context.drawImage(image, Math.round(left), Math.round(top));
    else context.drawImage(image, left, top, scale * width, scale * height);
  }
}
