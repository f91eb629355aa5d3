/** Mountainsides: the valley's own sides, and those that its sights are set into. */
import { mix } from "../../../shares";
import { scatter, series } from "../../geometry";
import { type Context, placed, shape, vertical } from "../../paint";
import type { Sprite } from "../landscape";
import { mirrored } from "../shared/planting";

/** A skyline, as pairs of an x and a height, from left to right. */
type Skyline = readonly (readonly [x: number, height: number])[];

/** A fir's shaded and sunny sides, from the top of the slope to its foot. */
const WOODS = [
  ["#27606c", "#478c7c"],
  ["#1c505c", "#3a8270"],
  ["#143f4e", "#2c7462"],
] as const;

/** Paint ribbed rock, with meadow and forest on the share `wooded` of its height. */
export function mountainside(context: Context, skyline: Skyline, wooded: number): void {
  const random = scatter(skyline.length);
  const pathOf = (corners: Skyline) => `M${corners.map(([x, up]) => `${x} ${-up}`).join("L")}z`;
  const treeLine = skyline.slice(1).flatMap(([toX, to], n) => {
    const [fromX, from] = skyline[n] as Skyline[0];
    return series(Math.ceil((toX - fromX) / 4) + 1, (share) => {
      const x = mix(fromX, toX, share);
      return [x, mix(from, to, share) * Math.min(wooded + 0.16 * Math.sin(x / 11), 1)] as const;
    });
  });
  context.save();
  context.clip(new Path2D(pathOf(skyline)));
  shape(context, vertical(context, -100, 0, "#68729a", "#4a5378"), pathOf(skyline));
  for (const [x, height] of skyline) {
    shape(
      context,
      "#a39fa4",
      `M${x} ${-height}l-3 12l5 7l-4 15l9 13l-2 60l22-30l-7-32l2-14l-6-10l3-30z`,
    );
    shape(context, "#d0c9bd", `M${x} ${-height}l-1 5l9 4l6 9l2-20zm2 19l14 8l-15-4z`);
  }
  context.restore();
  shape(context, vertical(context, -90, 0, "#62a874", "#2c7060"), pathOf(treeLine));
  // The rows are painted from the top down, so that each hides the feet of the one above.
  for (let up = 84; up >= 0; up -= 6)
    for (const [x, top] of treeLine) {
      const isClearing = up && Math.sin((x + 1.4 * up) / 13) > 0.55;
      if (up > top || isClearing || random() < 0.3) continue;
      const [shade, lit] = WOODS[Math.floor(2.9 - up / 44 - random())] ?? WOODS[0];
      const foot = { x: x + 2 * random(), y: 3.6 * random() - up };
      placed(context, foot, mix(0.7, 1.15, random()), () => {
        shape(context, shade, "M0-15l-2.4 6h1l-2.2 5h1.2l-2 4H4z");
        shape(context, lit, "M0-15l2.4 6h-1l2.2 5h-1.2l2 4H.6z");
      });
    }
}

/** Return the pairs in a list of numbers. */
export const skyline = (...numbers: number[]): Skyline =>
  numbers.flatMap((x, n) => (n % 2 ? [] : [[x, numbers[n + 1] as number] as const]));

const SIDE = skyline(-104, 0, -88, 66, -66, 99, -44, 90, -24, 72, -4, 62, 22, 36, 56, 16, 104, 0);

function sides(wooded: number): readonly [left: Sprite, right: Sprite] {
  const left: Sprite = { halfWidth: 110, paint: (context) => mountainside(context, SIDE, wooded) };
  return [left, mirrored(left)];
}

export const WOODED_SIDES = sides(0.9);
export const BARE_SIDES = sides(0.2);
