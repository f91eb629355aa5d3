/** Blocks of granite, alone or in heaps. */
import { type Context, shape } from "../../paint";
import type { Sprite } from "../landscape";

/** The foot's middle, the half width and the height. */
export type Block = readonly [x: number, y: number, half: number, height: number];

/** The whole block in shade, its sunny side, its top, and its deepest facet. */
const CUTS = [
  [
    "M-10 0L-9-5L-7-6L-6-9L0-10L6-8.6L8-4.6L9-4L10 0Q0 .6-10 0",
    "M-1-7.6L6-8.6L8-4.6L9-4L10 0L2 .3L3-3L0-4.4z",
    "M-6-9L0-10L6-8.6L-1-7.6z",
    "M-7-6L-4-3.6L-5 .2L-10 0L-9-5zM5-6L6.4-3L5.6 0L5.4-3z",
  ],
  [
    "M-10 0L-7.6-6.6L-3-8L-1-10L4-9.4L7-6L10 0Q0 .6-10 0",
    "M1-8L4-9.4L7-6L10 0L-1 .3L2-4.6z",
    "M-1-10L4-9.4L1-8L-3-8zM2-4.6L7-6L7.6-4.8z",
    "M-3-8L-2.6-4.6L-6 .2L-4.4-4.6z",
  ],
] as const;
const TONES = ["#62698c", "#aea7a4", "#d8d0c2", "#4a5378"];

/** Paint blocks from the back to the front. */
export function granite(context: Context, ...blocks: Block[]): void {
  blocks.forEach(([x, y, half, height], n) => {
    context.save();
    context.transform(half / 10, 0, 0, height / 10, x, y);
    for (const [k, path] of CUTS[n % 2 ? 1 : 0].entries()) shape(context, TONES[k] as string, path);
    context.restore();
  });
}

const heap = (halfWidth: number, ...blocks: Block[]): Sprite => ({
  halfWidth,
  contactShadow: true,
  paint: (context) => granite(context, ...blocks),
});

export const BOULDERS = [
  heap(140, [-20, -4, 80, 94], [74, 0, 52, 50], [-104, 0, 30, 26]),
  heap(150, [60, -5, 70, 62], [-40, -2, 90, 96], [30, 1, 34, 26]),
] as const;

export const TOWER = heap(
  66,
  [-18, -3, 34, 97],
  [18, -2, 28, 64],
  [-42, 0, 22, 30],
  [46, 1, 18, 18],
);
/** Late snow that the wind has banked against rocks. It tapers away on their sunny side. */
export const DRIFT: Sprite = {
  halfWidth: 250,
  paint(context) {
    granite(context, [-84, -18, 64, 80]);
    shape(
      context,
      "#f2f7fc",
      "M-248-6Q-170-14-130-36Q-90-26-40-50Q10-60 60-38T248-12Q120-10 90-2Q-80 8-248-6",
    );
    shape(
      context,
      "#9dbfea",
      "M-248-6Q-170-14-130-36Q-90-26-40-50Q-56-22 10-14Q50-8 90-2Q-80 8-248-6",
    );
    shape(context, "#c8dcf4", "M30-48Q50-20 190-12Q40-8 30-48");
    granite(context, [-150, 2, 36, 32]);
  },
};
export const SLABS = heap(170, [30, -4, 120, 94], [-84, -1, 80, 56], [120, 1, 44, 30]);
