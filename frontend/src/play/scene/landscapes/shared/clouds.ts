/** Flat-bottomed banks of cloud. */
import { type Point, scatter } from "../../geometry";
import { type Context, placed, shape, vertical } from "../../paint";

/** The sunlit bank behind, and the cooler one in front of it. */
const CLOUD_SHAPES = [
  [
    "M-40 0a30 30 0 0 1 14-34a27 27 0 0 1 52-4a19 19 0 0 1 30 14a17 17 0 0 1 24 15q26 0 44 9z",
    "M-124 2q20-9 42-9a16 16 0 0 1 25-11a22 22 0 0 1 42-4a15 15 0 0 1 24 10a13 13 0 0 1 20 7q22 0 38 7z",
  ],
  [
    "M-110 0q24-10 50-10a20 18 0 0 1 32-10a30 24 0 0 1 54 2a20 16 0 0 1 30 9q34 0 66 9z",
    "M-50 7q22-8 46-8a18 14 0 0 1 30-6a16 12 0 0 1 28 5q40 0 86 9z",
  ],
  ["M-130-8q60-12 130-11t120 9q-120 6-250 2z", "M-70 4q50-10 110-9t110 8q-110 5-220 1z"],
] as const;

/** The colours of a cloud's two banks, each from the top down. */
export interface CloudColours {
  back: readonly string[];
  front: readonly string[];
}

/** Paint a cloud that is `2 * half` long. Kinds 0 and 1 are heaped, and 2 is a streak. */
export function cloud(
  context: Context,
  at: Point,
  half: number,
  kind: number,
  colours: CloudColours,
): void {
  const [back, front] = CLOUD_SHAPES[kind % CLOUD_SHAPES.length] as readonly [string, string];
  placed(context, at, half / 100, () => {
    shape(context, vertical(context, -46, 2, ...colours.back), back);
    shape(context, vertical(context, -46, 2, ...colours.front), front);
  });
}

/** Spread clouds over the sky, small near the horizon and large overhead. */
export function clouds(context: Context, seed: number, colours: CloudColours): void {
  const random = scatter(seed + 5);
  [-96, -150, -235, -370].forEach((y, row) => {
    const half = 46 + 27 * row;
    for (let x = -1100 + 300 * random(); x < 1100; x += half * (4.2 + 3 * random())) {
      const at = { x, y: y + 24 * (random() - 0.5) };
      cloud(context, at, half * (0.8 + 0.4 * random()), Math.floor(3 * random()), colours);
    }
  });
}
