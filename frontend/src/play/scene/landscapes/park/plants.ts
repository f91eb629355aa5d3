/** The park's trees, shrubs and grasses. Each is lit from the upper right. */

import { mix } from "../../../shares";
import { scatter, series } from "../../geometry";
import { disc, line, shape } from "../../paint";
import type { Sprite } from "../landscape";
import { blades, flowers, longGrass, tuft } from "../shared/grasses";
import {
  BARK,
  type Bough,
  broadleaf,
  conifer,
  DOMED,
  foliage,
  SPREADING,
  shrub,
  type Tones,
} from "../shared/trees";

const OAK: Tones = ["#2c6650", "#43864f", "#7fb35a"];
const LIME: Tones = ["#3f7f50", "#68a550", "#aacf68"];
const COPPER: Tones = ["#63414a", "#91564c", "#cc8a5c"];
const BLOSSOM: Tones = ["#c07f96", "#e8a9b4", "#fddcd6"];
const BIRCH: Tones = ["#5e9a55", "#8fbd5c", "#cfe07e"];
const NEEDLES: Tones = ["#1f5249", "#2f6d55", "#5f9a62"];

export const OAK_TREE = broadleaf(OAK, 1, 60, SPREADING);
export const LIME_TREE = broadleaf(LIME, 2, 46, DOMED);
export const CHESTNUT = broadleaf(OAK, 3, 46, DOMED);
export const COPPER_BEECH = broadleaf(COPPER, 4, 46, DOMED);
export const CHERRY = broadleaf(BLOSSOM, 5, 60, SPREADING);

export const POPLAR: Sprite = {
  halfWidth: 16,
  longShadow: true,
  paint(context) {
    shape(context, BARK, "M-2.4 0L-1.2-20H1.2L2.4 0z");
    foliage(context, LIME, 6, [
      [0, -84, 5, 14],
      [1, -68, 8.5, 18],
      [-3, -50, 8.5, 19],
      [4, -44, 8.5, 20],
      [-3, -25, 9, 17],
      [5, -21, 7, 13],
    ]);
  },
};

export const BIRCHES: Sprite = {
  halfWidth: 38,
  longShadow: true,
  paint(context) {
    foliage(context, BIRCH, 7, [
      [-17, -56, 15, 17],
      [4, -70, 16, 20],
      [17, -48, 13, 13],
    ]);
    line(context, "#f6f2e2", 2.8, "M2-1Q6-40 7-72");
    line(context, "#dcdfd2", 2.3, "M-3-1Q-8-30-16-62");
    line(context, "#f6f2e2", 1.1, "M5-36Q12-42 19-53M-9-36Q-16-39-22-46");
    line(context, "#54564c", 0.9, "M2-9h1.6M4-19h1.4M3.6-29h1.6M-5.6-12h1.4M-8-24h1.3");
    foliage(context, BIRCH, 8, [
      [7, -84, 12, 13],
      [-14, -69, 12, 12],
      [17, -68, 12, 12],
      [3, -68, 10, 10],
      [-24, -47, 10, 10],
      [23, -50, 11, 10],
      [-8, -50, 9, 8],
    ]);
  },
};

export const SPRUCE = conifer(NEEDLES);

export const CEDAR: Sprite = {
  halfWidth: 62,
  longShadow: true,
  paint(context) {
    shape(context, BARK, "M-7 0Q-3-6-3-30L-1-90H1L3.4-30Q3.4-6 7 0z");
    line(
      context,
      BARK,
      2,
      "M0-24Q-12-32-34-33M0-32Q14-41 36-42M0-48Q-10-55-26-55M0-58Q10-65 24-66",
    );
    foliage(context, NEEDLES, 9, [
      [2, -91, 18, 7],
      [-13, -78, 22, 7],
      [21, -69, 24, 7.5],
      [-25, -58, 26, 7.5],
      [32, -45, 25, 7.5],
      [-33, -35, 24, 7],
      [3, -52, 15, 5],
    ]);
  },
};

export const WILLOW: Sprite = {
  halfWidth: 58,
  longShadow: true,
  paint(context) {
    const random = scatter(10);
    const fall = (fill: string, x: number, top: number, half: number, foot: number) => {
      const tips = series(5, (share) => {
        const tipX = x + half * (0.8 - 1.6 * share);
        const y = foot - 12 * random();
        return `Q${tipX + 0.2 * half} ${y - 4} ${tipX} ${y}Q${tipX - 0.2 * half} ${y - 4} ${tipX - 0.2 * half} ${y - 16}`;
      });
      const [left, right] = [x - half, x + half];
      const dome = `M${left} ${foot - 20}C${left} ${top - 12} ${right} ${top - 12} ${right} ${foot - 20}`;
      shape(context, fill, `${dome}${tips.join("")}z`);
    };
    fall("#477f50", 0, -98, 46, -16);
    shape(context, BARK, "M-7 0Q-1-14-5-50H3Q6-14 7 0z");
    // Many narrow falls of unequal length read as hanging twigs, and a few wide ones as fruit.
    const greens = ["#5c9653", "#6fa757", "#86b85c", "#a3c968"];
    for (const [crown, foot, reach, count] of [
      [-76, -4, 46, 11],
      [-90, -26, 34, 9],
      [-100, -52, 19, 6],
    ] as const)
      series(count, (share) => {
        const x = reach * (2 * share - 1);
        const green = greens[Math.min(Math.floor(2.6 * share + 1.6 * random()), 3)] as string;
        const top = crown + 16 * (x / reach) ** 2;
        if (foot < -10 || Math.abs(x) > 8) fall(green, x, top, 8, foot - 10 * random());
      });
  },
};

export const SHRUBS = [
  shrub(OAK, 11, null),
  shrub(OAK, 12, "#f2a3bb"),
  shrub(LIME, 13, null),
  shrub(OAK, 14, "#fdf6e0"),
] as const;

export const TUFTS = [tuft(1, "#37794a", "#4c9150"), tuft(2, "#74b05a", "#579b52")] as const;

// None is white, so that no flower is taken for the ball.
export const FLOWERS = [flowers("#f6d04d", "#d9912b"), flowers("#b9a2e6", "#f6d04d")] as const;

export const REEDS: Sprite = {
  halfWidth: 40,
  paint(context) {
    line(context, "#4f8548", 2.4, "M-6 0Q-8-50-14-84M4 0Q5-50 9-92");
    line(context, "#74503a", 6.5, "M-12-72L-14.5-87M8-80L9.4-96");
    context.scale(0.5, 0.85);
    blades(context, 4, 8, ["#3f7d49", "#7aab52"]);
  },
};

export const LUPINS: Sprite = {
  halfWidth: 56,
  paint(context) {
    for (const [x, top, colour] of [
      [-26, -78, "#8f86d8"],
      [2, -98, "#b79ae4"],
      [28, -70, "#e79ab8"],
    ] as const) {
      line(context, "#37794a", 2.6, `M${0.4 * x} 0Q${x} ${0.3 * top} ${x} ${top + 10}`);
      for (let n = 0; n < 6; n++) disc(context, colour, x, top + 3 + 7 * n, 3 + 1.1 * n, 4);
    }
    context.scale(0.8, 0.42);
    blades(context, 5, 8, ["#2c6a45", "#448a4e"]);
  },
};

export const LILIES: Sprite = {
  halfWidth: 250,
  paint(context) {
    for (const [x, y, size] of [
      [-160, -30, 70],
      [-10, -62, 58],
      [30, -20, 76],
      [175, -44, 56],
    ] as const)
      disc(context, x > 0 ? "#6bb066" : "#519c60", x, y, size, 0.27 * size);
    shape(context, "#f5b5c8", "M30-24Q0-30-2-58L18-46L30-76L42-46L62-58Q60-30 30-24");
  },
};

const DEEP = ["#1d5440", "#2a6a47", "#3d8450"];
export const BORDER = [
  longGrass(1, DEEP),
  longGrass(2, DEEP, ["#a596e8", "#c3a8f0", "#8f86d8", "#b79ae4"]),
  longGrass(3, DEEP, ["#f09ab4", "#f7bfd0", "#e77fa4"]),
  longGrass(4, DEEP),
  longGrass(5, DEEP, ["#f6d04d", "#f2b93c"]),
];

/** The oldest tree in the park, with a swing on its lowest bough. */
export const GREAT_OAK: Sprite = {
  halfWidth: 76,
  longShadow: true,
  paint(context) {
    const dark: Tones = ["#235846", "#2c6650", "#43864f"];
    foliage(context, dark, 21, [
      [-34, -56, 30, 17],
      [32, -58, 32, 17],
      [0, -66, 34, 22],
    ]);
    shape(
      context,
      BARK,
      "M-17 0Q-8-3-8-18Q-9-27-22-32Q-40-31-53-48Q-38-37-20-38L-8-33L-12-58H-5L1-37L10-56L15-54L9-32Q34-35 55-51Q38-30 12-23Q7-8 17 0z",
    );
    shape(context, "#8a7153", "M17 0Q7-8 12-23L30-33L7-26Q2-10 8 0z");
    line(context, "#3d332c", 0.8, "M-4-3Q-2-14-4-24M0-8V-20M-9-2Q-5-8-6-14");
    line(context, "#e9dcb8", 0.6, "M31-35V-8M39-38V-8");
    line(context, "#c9553f", 2, "M29.5-8H40.5");
    foliage(context, ["#2c6650", "#4a8e4c", "#a3c85c"], 22, [
      [-4, -85, 21, 12],
      [-29, -77, 19, 12],
      [23, -79, 21, 13],
      [-49, -63, 17, 11],
      [46, -66, 18, 11],
      [-12, -68, 19, 11],
      [17, -63, 17, 10],
      [-59, -47, 13, 9],
      [59, -50, 13, 9],
      [-34, -52, 16, 9],
      [37, -50, 14, 8],
    ]);
  },
};

/** Return a tall tree for the edge of a tee. Its boughs hang above the people's heads. */
const shadeTree = (tones: Tones, seed: number): Sprite => ({
  halfWidth: 50,
  paint(context) {
    const boughs = (count: number, size: number) =>
      series(count, (share, n): Bough => {
        const out = (((n * 0.618) % 1) - 0.48) * mix(44, 78, share ** 0.5);
        return [out, mix(-91, -64, share), size, 0.72 * size];
      });
    foliage(context, [tones[0], tones[0], tones[1]], seed, boughs(12, 10));
    shape(context, BARK, "M-8 0Q-3-6-4-44L-20-68L-2-52L0-80L3-54Q14-58 26-70Q16-55 3-46Q2-6 7 0z");
    shape(context, "#8a7153", "M7 0Q2-6 3-46L1-48Q0-6 3 0z");
    foliage(context, tones, seed + 1, boughs(22, 7));
  },
});

export const SHADE_TREES = [
  shadeTree(BLOSSOM, 31),
  shadeTree(LIME, 33),
  shadeTree(COPPER, 35),
] as const;

/** A length of flower border, with its tall kinds at the back. */
export const FLOWER_BED: Sprite = {
  halfWidth: 200,
  contactShadow: true,
  paint(context) {
    const random = scatter(8);
    ["#9a88e4", "#f08cb0", "#c0a8f4", "#f8d04c", "#f7bfd0", "#f2a03c"].forEach((petal, n) => {
      const [x, y, tall] = n < 3 ? [112 * n - 116, -34, 54] : [118 * n - 468, -12, 34];
      foliage(context, OAK, n, [[x, y, 66, 0.6 * tall]]);
      for (let k = 0; k < 46; k++) {
        const across = mix(-1, 1, random());
        const up = tall * random() * Math.sqrt(1 - across ** 2);
        disc(context, petal, x + 62 * across, y - up, n < 3 ? 4.5 : 6.5, n < 3 ? 11 : 5.5);
      }
    });
  },
};

export const BLUEBELLS: Sprite = {
  halfWidth: 260,
  paint(context) {
    const random = scatter(6);
    disc(context, "#3d8450", 0, -20, 250, 22);
    for (let n = 0; n < 90; n++) {
      const x = mix(-235, 235, random());
      const y = -18 - 66 * random() * Math.sqrt(1 - (x / 245) ** 2);
      disc(context, ["#6f78d8", "#8f92ec", "#b4b0f6"][n % 3] as string, x, y, 9, 12);
    }
  },
};
