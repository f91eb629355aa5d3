/** Stands the player and their companions in the scene. */

import { type Appearance, GOLFER } from "../people/appearance";
import { drawBystander, type Gesture } from "../people/bystander";
import { ballFromFeet, drawGolfer, type GolferPose } from "../people/golfer";
import { drawFinished, type Finish } from "../people/layer";
import type { Brushes } from "./brushes";
import { blend, multiply } from "./colour";
import type { Point } from "./geometry";
import { type Context, picture, placed, type Surface, shape } from "./paint";

export type Pose = GolferPose;
export type { Gesture };

/** A shadow's length is in heights of the person, and is below zero where it falls to the left. */
export interface LitAppearance extends Appearance {
  cast?: { colour: string; length: number };
}

// People take only a little of the sky's colour, so that the player's shirt still stands out.
const SKY_SHARE = 0.42;

/** Return someone as they look in a course's light. It is in their colours, so it costs no time. */
export function inLight(
  person: Appearance,
  { landscape: { palette, sun }, look }: Pick<Brushes, "landscape" | "look">,
): LitAppearance {
  if (look.highContrast) return person;
  const light = blend("#ffffff", palette.haze, SKY_SHARE);
  const lit = JSON.stringify(person).replace(/#[0-9a-f]{6}/gi, (own) => multiply(own, light));
  const cast = { colour: palette.shadow, length: -0.36 * sun.side * sun.shadowLength };
  return { ...JSON.parse(lit), cast };
}

/** `room` is how far the picture reaches from the feet, in heights of the person. */
function drawCast(
  context: Context,
  feet: Point,
  heightPx: number,
  look: LitAppearance,
  room: number,
) {
  if (!look.cast || look.ghost) return;
  const { colour, length } = look.cast;
  placed(context, feet, heightPx / 100, () => {
    context.scale(Math.sign(length) * Math.min(Math.abs(length), room), 1);
    shape(context, colour, "M0-3Q40-3 76-.5Q82 0 84 1.4C104 0 104 6 84 4.4Q80 6 72 5.6Q36 5 0 3z");
  });
}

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
  look: LitAppearance = GOLFER,
): void {
  const lay = ballFromFeet(pose.club, look);
  const feet = { x: ball.x - lay.x * heightPx, y: ball.y - lay.y * heightPx };
  drawCast(context, feet, heightPx, look, 1 - Math.abs(lay.x));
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
  look: LitAppearance = GOLFER,
): void {
  drawCast(context, feet, heightPx, look, 0.36);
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
