/** What makes each challenge look like itself. */
import type { Hole } from "../../messages";
import { ballRadius, drawBall, drawBallShadow } from "./ball";
import type { Brushes } from "./brushes";
import { oval, series } from "./geometry";
import type { Patch } from "./landscapes/landscape";
import { type Context, disc, line, shape } from "./paint";
import { GOLD, INK } from "./range-markers";
import type { Stance } from "./stance";

const RINGS = [
  [14, "#2f74b8"],
  [7, "#fffaf0"],
  [3, GOLD],
] as const;
const RUNGS = 6;

/** Return the rings that score in target greens, the widest first. */
export const targetRings = ({ pin }: Hole): Patch[] => [
  { outline: oval(pin, 14.8, 14.8), fill: "chalk" },
  ...RINGS.map(([radiusM, fill]): Patch => ({ outline: oval(pin, radiusM, radiusM), fill })),
];

/** Chalk a ladder on the green, from the ball to the cup. */
export function drawLadder({ context, camera, unit, landscape }: Brushes, { hole, ball }: Stance) {
  if (!hole) return;
  const [from, to] = [camera.locate(ball), camera.locate(hole.pin)];
  const rail = (share: number, side: number) =>
    `${from.x + share * (to.x - from.x) - 9 * side * unit} ${from.y + share * (to.y - from.y) + 15 * side * unit}`;
  const rungs = series(RUNGS, (share) => 0.16 + 0.68 * share).map(
    (share) => `M${rail(share, -1)}L${rail(share, 1)}`,
  );
  const rails = [-1, 1].map((side) => `M${rail(0.09, side)}L${rail(0.91, side)}`);
  const path = [...rungs, ...rails].join("");
  line(context, landscape.palette.bank, 5 * unit, path);
  line(context, "#ffffff", 2.8 * unit, path);
}

/** Draw the balls that have been hit down the range. */
export function drawLyingBalls(brushes: Brushes, { lying = [] }: Stance): void {
  const radius = 0.68 * ballRadius(brushes.unit);
  for (const spot of lying) {
    const at = brushes.camera.locate(spot);
    drawBallShadow(brushes, at, radius);
    drawBall(brushes, at, radius);
  }
}

/** Draw a wire bucket that stands on the origin, with a ball for each that is left. */
export function drawBucket(context: Context, balls: number): void {
  disc(context, "#10281c38", -5, 0, 28, 5);
  shape(context, "#1d4437", "M-25-36Q0-46 25-36L17-2Q0 4-17-2z");
  for (let n = balls - 1; n >= 0; n--) {
    const [row, place] = n < 3 ? [0, n - 1] : n < 7 ? [1, n - 4.5] : [2 + (n % 2) * 0.45, n - 9];
    const [x, y] = [place * (row < 2 ? 11 : 8.5), -8 - 11 * row - (row > 1 ? 3 : 0)];
    disc(context, INK, x, y, 6.6);
    disc(context, "#ffffff", x, y, 5.6);
  }
  const wires = series(6, (share) => `M${50 * share - 25}-33L${34 * share - 17}-1`).join("");
  line(context, "#d9a23a", 1.5, wires);
  line(context, "#f2c14a", 3.2, "M-25-36Q0-26 25-36M-17-2Q0 4 17-2");
}
