/** Pines, birches, rowans, heather and bracken. Each is lit from the upper right. */
import { mix } from "../../../shares";
import { scatter, series } from "../../geometry";
import { type Context, disc, line, placed, shape } from "../../paint";
import type { Sprite } from "../landscape";
import { longGrass, tuft } from "../shared/grasses";
import { type Bough, foliage, type Tones } from "../shared/trees";

const NEEDLES: Tones = ["#1f3a40", "#2f5548", "#64844e"];
const GOLD: Tones = ["#cf8420", "#f2b42c", "#ffe070"];
const AMBER: Tones = ["#a84e20", "#e0822a", "#fbb848"];
const RUSSET: Tones = ["#702838", "#a83a30", "#e0683a"];
export const HEATHER: Tones = ["#543864", "#7e4c84", "#b078ac"];
export const BRACKEN: Tones = ["#844626", "#b0642a", "#dc9438"];

/** Paint one tree, 100 high. The seed makes it unlike its neighbours. */
export type Tree = (context: Context, seed: number) => void;

export const pine: Tree = (context, seed) => {
  const random = scatter(seed);
  const lean = mix(-9, 9, random());
  const side = seed % 2 ? 1 : -1;
  const boughs = series(5, (share, n): Bough => {
    const out = n ? side * (n % 2 ? 1 : -1) * mix(11, 24, random()) : 0;
    return [lean + out, mix(-91, -56, share ** 1.3), mix(22, 12, share), mix(8, 5.5, share)];
  });
  for (const [x, y] of boughs)
    shape(
      context,
      "#6b4038",
      `M${0.6 * lean} ${y + 17}Q${x} ${y + 12} ${x} ${y}Q${x - 1} ${y + 10} ${0.7 * lean} ${y + 13}z`,
    );
  shape(context, "#54383a", `M-4 0Q${-2 - lean / 2}-44 ${lean - 1}-88h2Q${2.6 - lean / 2}-44 4 0z`);
  shape(context, "#c47a48", `M2.6 0Q${-lean / 2}-44 ${lean}-88h1Q${2.6 - lean / 2}-44 4 0z`);
  foliage(context, NEEDLES, seed, boughs);
};

export const birch: Tree = (context, seed) => {
  const random = scatter(seed);
  const tones = seed % 3 ? GOLD : AMBER;
  const lean = mix(-8, 8, random());
  const sprays = (count: number, size: number) =>
    series(count, (share, n): Bough => {
      const out = (n % 2 ? 1 : -1) * mix(2, 19, share) * mix(0.6, 1, random());
      return [lean + out, mix(-85, -44, share), size, 1.35 * size];
    });
  foliage(context, tones, seed, sprays(7, 14));
  shape(context, "#efe8dc", `M-2.2 0Q${-lean / 3 - 1}-40 ${lean}-82Q${2.4 - lean / 3}-40 2.2 0z`);
  line(context, "#4a4048", 1, `M-1.6-5h2M${-lean / 12}-14h1.4M${-lean / 12 - 1.4}-23h1.6`);
  foliage(context, tones, seed + 1, sprays(9, 8.5));
};

export const rowan: Tree = (context, seed) => {
  shape(context, "#5b4c52", "M-4 0Q-2-24-18-54Q-4-38 0-26L3-60L4-28Q10-42 22-52Q4-26 4 0z");
  foliage(context, RUSSET, seed, [
    [2, -80, 19, 16],
    [-20, -65, 17, 14],
    [21, -63, 18, 14],
    [-2, -58, 16, 12],
    [-25, -47, 12, 9],
    [25, -45, 12, 8],
  ]);
  const random = scatter(seed);
  for (let n = 0; n < 14; n++)
    disc(context, "#e0603c", mix(-24, 28, random()), mix(-78, -48, random()), 1.5);
};

/** Paint a hump of heather or bracken, with its foot at a point. Sprigs break its outline. */
function clump(context: Context, tones: Tones, x: number, y: number, size: number): void {
  const random = scatter(Math.round(Math.abs(7 * x) + size));
  tones.forEach((tone, n) => {
    // Each lighter tone is a smaller cushion, nearer to the sun.
    const [middle, foot] = [x + 0.24 * n * size, y - 0.27 * n * size];
    const [half, tall] = [(1.6 - 0.36 * n) * size, (0.86 - 0.23 * n) * size];
    const dome = `M${middle - half} ${foot}a${half} ${tall} 0 0 1 ${2 * half} 0q${-half} ${0.2 * size} ${-2 * half} 0`;
    shape(context, tone, dome);
    for (let k = 0; k < 70; k++) {
      // The first sprigs stand on the outline, and the rest spill down over the darker tone.
      const [angle, out] = k < 26 ? [0.12 * k, 1] : [3.14 * random(), 1.1 * random()];
      const up = k < 26 ? tall * Math.sin(angle) : -0.22 * Math.min(n, 1) * size * random();
      const sprig = size * mix(0.08, 0.17, random());
      disc(context, tone, middle + half * out * Math.cos(angle), foot - up, 0.4 * sprig, sprig);
    }
  });
}

/** Paint heather and bracken along the foot of a drawing, which beds it into the moor. */
export function undergrowth(context: Context, from: number, to: number, size: number, y = 1): void {
  const random = scatter(Math.round(to - from));
  for (let x = from; x <= to; x += size * mix(1.3, 2.6, random()))
    clump(
      context,
      random() < 0.65 ? HEATHER : BRACKEN,
      x,
      y + 2 * random(),
      size * mix(0.6, 1.1, random()),
    );
}

export function boulder(context: Context, x: number, y: number, size: number): void {
  placed(context, { x, y }, size / 10, () => {
    shape(context, "#635f74", "M-12 0L-10-6L-4-10L5-9.4L11-4L12.5 0Q0 1.4-12 0");
    shape(context, "#9c9498", "M-4-10L5-9.4L11-4L12.5 0L4 .6L2-5z");
    shape(context, "#cbbca8", "M-4-10L5-9.4L9-5.8L2-5z");
  });
}

export function plant(context: Context, tree: Tree, x: number, scale: number, y = 0): void {
  placed(context, { x, y }, scale, () => tree(context, Math.round(Math.abs(x + 200 * scale))));
}

/** Return a stand of trees as one sprite, which costs a frame less than the same trees apart. */
const stand = (...trees: (readonly [Tree, x: number, scale: number])[]): Sprite => {
  const xs = trees.map(([, x]) => x);
  return {
    halfWidth: Math.max(...xs.map(Math.abs)) + 46,
    longShadow: true,
    paint(context) {
      for (const [tree, x, scale] of trees) plant(context, tree, x, scale);
      undergrowth(context, Math.min(...xs) - 10, Math.max(...xs) + 12, 8);
    },
  };
};

export const PINES = [
  stand([pine, -30, 0.78], [pine, 32, 0.66], [pine, 2, 1]),
  stand([pine, -14, 0.97], [pine, 20, 0.75]),
  stand([pine, -48, 0.7], [pine, -14, 0.9], [pine, 24, 0.99], [birch, 52, 0.55]),
] as const;
export const BIRCHES = [
  stand([birch, -34, 0.74], [birch, 26, 0.84], [birch, -6, 1], [rowan, 50, 0.52]),
  stand([pine, -8, 1], [birch, -36, 0.7], [birch, 14, 0.78], [birch, 38, 0.6]),
  stand([birch, -14, 0.98], [birch, 16, 0.76]),
] as const;
export const ROWANS = [stand([birch, -24, 0.98], [rowan, 12, 0.82])] as const;

/** Return a pair of old birches for the edge of a tee. Their leaves hang above the people's heads. */
const greatBirch = (tones: Tones, seed: number): Sprite => ({
  halfWidth: 46,
  longShadow: true,
  paint(context) {
    const random = scatter(seed);
    /** Each spray is a shower of small leaves, which thins as it hangs. */
    const sprays = (colours: readonly string[], count: number) => {
      for (let n = 0; n < count; n++) {
        const x = (((n * 0.618) % 1) - 0.45) * mix(30, 68, (n / count) ** 0.5);
        const y = mix(-95, -71, n / count);
        disc(context, colours[0] as string, x, y + 3, 4.4, 4.8);
        for (let k = 0; k < 70; k++) {
          const [across, down] = [mix(-1, 1, random()), random() ** 1.6];
          const tone = colours[across - 2.4 * down + random() > 0 ? 1 : 0] as string;
          const at = y - 2 + 15 * down + 3 * across ** 2;
          disc(context, tone, x + across * mix(7, 3, down), at, 0.75, 1.15);
        }
      }
    };
    sprays([AMBER[0], tones[0]], 18);
    line(context, "#f8eedc", 0.8, "M1-52Q12-60 22-76M2-62Q-6-70-10-84M-8-48Q-18-56-24-70");
    shape(context, "#c8b4b0", "M-7 0Q-6-36-14-78Q-3-40-3 0zM-3 0Q1-44 4-88Q3-40 2 0z");
    shape(context, "#fff6e4", "M-1 0Q2-44 4-88Q3.4-40 2 0z");
    for (let y = 4; y < 54; y += mix(3, 7, random()))
      line(context, "#4a3840", 0.6, `M${0.075 * y - 2.4 + random()} ${-y}h1.3`);
    sprays(tones.slice(1), 20);
    undergrowth(context, -14, 10, 4);
  },
});

export const GREAT_BIRCHES = [greatBirch(GOLD, 2), greatBirch(AMBER, 5)] as const;

/** Return a long bank of clumps, with a boulder among them if it is given a size. */
const bank = (tones: Tones, seed: number, rock = 0): Sprite => ({
  halfWidth: 290,
  paint(context) {
    const random = scatter(seed);
    if (rock) boulder(context, -40, -10, rock);
    for (const [x, y, size] of [
      [50, -22, 72],
      [-110, -14, 58],
      [185, -8, 48],
      [-200, -4, 38],
      [-20, -4, 44],
    ] as const)
      clump(context, tones, x + 40 * (random() - 0.5), y, size * mix(0.8, 1.05, random()));
  },
});

export const HEATHER_BANKS = [bank(HEATHER, 1), bank(HEATHER, 2), bank(HEATHER, 3, 88)] as const;
export const BRACKEN_BANKS = [bank(BRACKEN, 4), bank(BRACKEN, 5, 80)] as const;

export const BOULDERS: Sprite = {
  halfWidth: 200,
  contactShadow: true,
  paint(context) {
    boulder(context, -24, -4, 94);
    boulder(context, 104, -2, 52);
    boulder(context, -130, 0, 34);
    clump(context, HEATHER, 30, 0, 28);
  },
};

/** Light on still water. It stands up, so that it lies level from every side. */
export const RIPPLES: Sprite = {
  halfWidth: 420,
  paint(context) {
    for (const [x, y, half] of [
      [-120, -84, 200],
      [110, -48, 300],
      [-210, -10, 150],
    ] as const)
      disc(context, "#f4efe0b0", x, y, half, 6);
  },
};

export const MOOR_GRASS = tuft(2, "#a87430", "#ecc468", "#8a5a2c");

const FERNS: Sprite = {
  halfWidth: 96,
  paint(context) {
    [-0.75, 0.8, -0.3, 0.35, 0].forEach((lean, n) => {
      context.save();
      context.rotate(lean);
      for (let k = 0; k < 12; k++) {
        const long = k < 2 ? 1 : 21 - 1.6 * k;
        shape(context, BRACKEN[n >> 1] as string, `M-1 1L${-long}-8L-1-5V-9h2v4L${long}-8L1 1z`);
        context.translate(0, -7.4);
        context.rotate(0.09 * lean + 0.02);
      }
      context.restore();
    });
  },
};

export const BORDER = [
  FERNS,
  longGrass(
    1,
    ["#35304a", "#4d3659"],
    ["#9c68a4", "#c48cc4", "#7a4f82", "#b07cb0", "#9c68a4", "#c48cc4"],
  ),
  longGrass(2, ["#4a2c34", "#7a482c"], ["#b07cb0", "#8a5a94", "#c48cc4", "#9c68a4"]),
  longGrass(3, ["#6a3c2c", "#b87830", "#e8b450"]),
];
