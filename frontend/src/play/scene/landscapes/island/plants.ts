/** Palms, bananas, tree ferns and hibiscus. The moon lights each from the upper right. */
import { mix } from "../../../shares";
import { type Point, scatter, series } from "../../geometry";
import { type Context, disc, line, placed, polygon, shape } from "../../paint";
import type { Sprite } from "../landscape";
import { mirrored } from "../shared/planting";
import { foliage, type Tones } from "../shared/trees";
import { garland } from "./lights";

export const FOREST: Tones = ["#0e3550", "#14575f", "#2f8c7c"];
const PALM: Tones = ["#0f3a52", "#18696a", "#48ac8c"];
const FRESH: Tones = ["#135560", "#22866e", "#68c48c"];

/** Return a point on a leaf that sets off at an angle from upright, and droops. */
const ribOf =
  (angle: number, length: number, droop: number) =>
  (share: number): Point => ({
    x: length * share * Math.sin(angle),
    y: length * share * (droop * share - Math.cos(angle)),
  });

/** Return one edge of a leaf, from its foot to its tip. `teeth` cuts it into leaflets. */
function edge(rib: (share: number) => Point, half: number, teeth: number): Point[] {
  return series(25, (share, n) => {
    const [at, next] = [rib(share), rib(share + 0.01)];
    const step = Math.hypot(next.x - at.x, next.y - at.y);
    const [dx, dy] = [(next.x - at.x) / step, (next.y - at.y) / step];
    const out = half * Math.sin(Math.PI * share ** 0.85) ** 0.7 * (n % 2 ? 1 : 1 - teeth);
    const swept = teeth * Math.abs(out);
    return { x: at.x - dy * out + dx * swept, y: at.y + dx * out + dy * swept };
  });
}

/** Paint leaves that spread from the origin, the lowest and darkest first. */
function crown(
  context: Context,
  tones: Tones,
  seed: number,
  [count, spread, length, half, teeth]: readonly [number, number, number, number, number],
): void {
  const random = scatter(seed);
  const angles = series(count, (share) => spread * (2 * share - 1) + 0.24 * (random() - 0.5));
  for (const angle of angles.sort((a, b) => Math.abs(b) - Math.abs(a))) {
    const reach = length * mix(0.82, 1, random()) * (Math.abs(angle) > 1.8 ? 0.72 : 1);
    const rib = ribOf(angle, reach, 0.22 + 0.28 * Math.abs(Math.sin(angle)));
    const side = Math.sign(angle);
    const isLit = angle > -0.7 && angle < 1.7;
    const upper = edge(rib, -0.6 * side * half, teeth);
    polygon(context, tones[isLit ? 1 : 0], [...upper, ...edge(rib, side * half, teeth).reverse()]);
    polygon(context, tones[isLit ? 2 : 1], [...upper, ...series(12, (share) => rib(1 - share))]);
  }
}

/** Paint a coconut palm whose head is `lean` to the right of its foot. */
export function palm(context: Context, x: number, scale: number, lean: number, seed: number): void {
  placed(context, { x, y: 0 }, scale, () => {
    const trunk = (from: number, to: number) =>
      `M${3 * from} 0Q${0.85 * lean + 1.6 * from}-30 ${lean + 1.2 * from}-74H${lean + 1.2 * to}Q${0.85 * lean + 1.6 * to}-30 ${3 * to} 0z`;
    shape(context, "#3f3460", trunk(-1, 1));
    shape(context, "#a4849c", trunk(0.3, 1));
    placed(context, { x: lean, y: -74 }, 1, () => {
      crown(context, PALM, seed, [10, 2.2, 35, 5.4, 0.72]);
      for (const aside of [-2, 1.6]) disc(context, "#4a3450", aside, 2.6, 2);
    });
  });
}

const grove = (halfWidth: number, ...all: [x: number, scale: number, lean: number][]): Sprite => ({
  halfWidth,

  paint(context) {
    for (const [x, scale, lean] of all) palm(context, x, scale, lean, Math.abs(x + lean));
    placed(context, { x: all[0]?.[0] ?? 0, y: 0 }, 1, () =>
      crown(context, PALM, 3, [7, 1.1, 17, 2.6, 0.6]),
    );
  },
});

export const PALMS = [
  grove(52, [-14, 1, 28]),
  grove(46, [8, 1, -16]),
  grove(56, [-2, 0.72, -30], [3, 1, 16]),
  grove(58, [2, 0.66, 40], [-4, 1, -14]),
] as const;

export const LANTERN_PALMS: Sprite = {
  halfWidth: 82,
  paint(context) {
    palm(context, -30, 1, -14, 4);
    palm(context, 32, 0.86, 18, 7);
    garland(context, [-41, -50, 45, -46], 7, 2.3);
  },
};

/** A sand cay, out in the lagoon. */
export const CAY: Sprite = {
  halfWidth: 120,
  paint(context) {
    shape(context, "#8af0e0a0", "M-120-3Q-60-12 10-10T120-3Q40 6-30 3T-120-3");
    shape(context, "#ecd4cc", "M-92-3Q-40-14 10-12T96-3Q10 2-92-3");
    context.translate(0, -6);
    foliage(context, FOREST, 2, [
      [-8, -10, 24, 13],
      [-38, -4, 18, 8],
      [26, -5, 22, 9],
    ]);
    palm(context, -24, 0.7, -34, 1);
    palm(context, 20, 0.62, 44, 2);
    palm(context, 0, 0.92, 12, 3);
  },
};

export function banana(context: Context, x: number, scale: number, seed: number): void {
  placed(context, { x, y: -30 * scale }, scale, () => {
    shape(context, "#22746a", "M-4 30L-2-4H2L4 30z");
    crown(context, FRESH, seed, [7, 1.25, 74, 12, 0.06]);
  });
}

function treeFern(context: Context, x: number, scale: number, seed: number): void {
  placed(context, { x, y: -66 * scale }, scale, () => {
    line(context, "#2e2a50", 5, "M0 0Q-5 30-2 64");
    crown(context, FRESH, seed, [11, 1.55, 50, 5.5, 0.6]);
  });
}

function hibiscus(context: Context, x: number, y: number, size: number, petal: string): void {
  placed(context, { x, y }, size, () => {
    for (let n = 0; n < 5; n++)
      disc(context, petal, 0.58 * Math.cos(1.257 * n + x), 0.52 * Math.sin(1.257 * n + x), 0.5);
    disc(context, "#8c2468", 0, 0, 0.26);
    line(context, "#ffe6a0", 0.12, "M0 0L.5-.6");
  });
}

/** A joined mass of forest, with palms over it and broad leaves at its edge. */
const forest = (seed: number, tones: Tones): Sprite => ({
  halfWidth: 104,
  contactShadow: true,
  paint(context) {
    palm(context, -30 + 9 * seed, 1, 12 - 8 * seed, seed);
    palm(context, 44 - 30 * seed, 0.82, 26 - 18 * seed, seed + 4);
    foliage(context, tones, seed, [
      [-12, -42, 30, 17],
      [30, -32, 27, 16],
    ]);
    foliage(context, FOREST, seed, [
      [-48, -24, 28, 18],
      [0, -15, 38, 19],
      [58, -11, 28, 15],
      [-68, -8, 24, 11],
    ]);
    treeFern(context, 14 * seed - 58, 0.46, seed);
    banana(context, 62 - 14 * seed, 0.42, seed);
  },
});

export const FORESTS = [
  forest(1, FOREST),
  forest(2, ["#4a3a80", "#7a54a4", "#b884cc"]),
  forest(3, PALM),
] as const;

export const BANANA: Sprite = {
  halfWidth: 76,
  contactShadow: true,
  paint(context) {
    banana(context, 26, 0.62, 2);
    banana(context, -4, 1, 5);
  },
};

export const TREE_FERN: Sprite = {
  halfWidth: 66,
  contactShadow: true,
  paint(context) {
    treeFern(context, 10, 0.9, 3);
    treeFern(context, -26, 0.6, 6);
  },
};

/** Low leaves, with hibiscus among them if a colour is given. */
const bed = (seed: number, teeth: number, petal?: string): Sprite => ({
  halfWidth: 112,
  paint(context) {
    context.translate(0, 2);
    crown(context, FOREST, seed, [9, 1.05, 118, teeth ? 12 : 17, teeth]);
    crown(context, PALM, seed + 1, [6, 0.95, 76, 12, teeth]);
    if (!petal) return;
    hibiscus(context, -38, -40, 13, petal);
    hibiscus(context, 6, -62, 15, petal);
    hibiscus(context, 43, -33, 12, petal);
  },
});

const FERN = bed(3, 0.7);
export const BORDER = [FERN, bed(1, 0, "#e868a8"), mirrored(FERN), bed(6, 0), bed(8, 0, "#f4d8f0")];
