/** Things that move while the camera follows a ball. */
import { mix } from "../../../shares";
import { type Spot, scatter, series } from "../../geometry";
import { type Context, shape } from "../../paint";
import type { Prop, Sprite } from "../landscape";

export type Poses = readonly [Sprite, ...Sprite[]];

/** Return the pictures of one cycle of a movement. `turn` runs from 0 towards 1. */
export const posed = (
  count: number,
  halfWidth: number,
  paint: (context: Context, turn: number) => void,
) =>
  series(
    count,
    (_, n): Sprite => ({ halfWidth, paint: (context) => paint(context, n / count) }),
  ) as unknown as Poses;

/** Return the part of a prop that makes it go through its poses. */
export const moving = (poses: Poses, posesPerS: number, rightMPerS = 0, upMPerS = 0) => ({
  sprite: poses[0],
  life: { poses, posesPerS, rightMPerS, upMPerS },
});

export const bird = (colour: string) =>
  posed(4, 100, (context, turn) => {
    const tip = -50 - 34 * Math.cos(2 * Math.PI * turn);
    const wing = (side: number) =>
      `M0-44Q${34 * side} ${0.6 * tip - 46} ${96 * side} ${tip}Q${40 * side} ${0.5 * tip - 28} 0-22z`;
    shape(context, colour, wing(-1) + wing(1));
  });

export function flock(poses: Poses, { x, z }: Spot, aboveM: number, count: number): Prop[] {
  const random = scatter(Math.round(Math.abs(z)));
  return series(count, (_, n) => ({
    ...moving(poses, mix(7, 10, random()), 9, 2),
    spot: { x: x + 9 * n, z: z + 12 * random() },
    heightM: mix(3.4, 4.4, random()),
    aboveM: aboveM + 14 * random(),
  }));
}
