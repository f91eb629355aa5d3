/** The canyon's buttes, arches, hoodoos and boulders. */
import { mix } from "../../../shares";
import { scatter } from "../../geometry";
import { type Context, placed, shape } from "../../paint";
import type { Sprite } from "../landscape";
import { mirrored } from "../shared/planting";
import { butte, sandstone, type Tower } from "./sandstone";

export function paintButte(
  context: Context,
  towers: readonly Tower[],
  skirt: number,
  seed: number,
) {
  const { outline, facets, cracks } = butte(towers, skirt, seed);
  sandstone(context, outline, 7, facets, cracks);
}

/** Strew stones along the foot of a rock, out to `half` on each side. */
function fallenStones(context: Context, half: number): void {
  for (const [share, size] of [
    [-0.8, 0.06],
    [-0.68, 0.035],
    [0.2, 0.04],
    [0.56, 0.075],
    [0.7, 0.04],
  ] as const)
    stone(context, share * half, 3.6, size);
}

const formation = (skirt: number, ...towers: Tower[]): Sprite => ({
  halfWidth: Math.max(...towers.flatMap(([left, right]) => [-left, right])) + 1.5 * skirt,
  paint(context) {
    paintButte(context, towers, skirt, towers.length + skirt);
    fallenStones(context, (towers.at(-1) as Tower)[1] + skirt);
  },
});

export const MITTEN = formation(38, [-44, 16, 100], [23, 40, 82]);
export const MESA = formation(34, [-80, 26, 100], [24, 78, 82]);
export const CASTLE = formation(30, [-44, -22, 78], [-24, 22, 100], [26, 44, 70]);
export const NEEDLES = formation(28, [-34, -6, 100], [-2, 14, 88], [20, 34, 60]);
export const WALL = formation(20, [-62, 12, 100], [10, 44, 84], [42, 62, 52]);

/** A side of the canyon, which steps down towards the hole. The sun sets between the two. */
export const LEFT_WALL = formation(14, [-84, 8, 100], [6, 52, 90], [50, 74, 66], [73, 86, 38]);
export const RIGHT_WALL = mirrored(LEFT_WALL);

export const ARCH: Sprite = {
  halfWidth: 124,
  paint(context) {
    sandstone(
      context,
      "M-123 1L-106-10L-102-24L-94-28L-92-58L-84-62L-82-80L-68-84L-62-95L-34-100L-12-96Q30-98 56-86L66-76L72-74L78-52L75-42L84-32L85-21L98-17L104-8L123 1Q0 7-123 1M-30-12Q10-6 50-13L58-28L53-42Q54-66 32-77Q6-85-16-74L-22-64Q-34-54-33-38L-39-26z",
      8,
      "M-72-78l5 3l2 44l9 20l-14-16zM-52-90l4 2l-2 42l-4 12zM-24-8Q14-3 58-10L76-3Q20 1-24-8",
      "M-66-80L-58-30H-65zM-88-56L-84-24H-89zM62-74L67-42L64-18L62-42zM4-97L9-81H5z",
    );
  },
};

export const BALANCED_ROCK: Sprite = {
  halfWidth: 72,
  paint(context) {
    sandstone(
      context,
      "M-71 1L-54-8L-50-24L-44-30L-33-29L-29-16L-18-19L-15-34L-9-37L-8-50L1-53L2-57L-12-60L-24-71L-21-80L4-90L24-101L38-96L42-80L28-64L11-56L12-52L17-49L17-36L23-32L25-19L40-15L46-8L71 1Q0 7-71 1",
      6,
      "M24-101L22-82L14-62L28-64L42-80L38-96zM2-46l3 1l3 26l12 12l-17-10z",
      "M-24-71L-4-66L14-62L11-52L-8-46L2-57L-12-60zM2-89L4-76L-4-66L1-77z",
    );
    fallenStones(context, 54);
  },
};

/** Paint a pillar of stepped beds, which has worn away under a slab of harder rock. */
function hoodoo(context: Context, x: number, height: number, seed: number): void {
  const random = scatter(seed);
  const side = (sign: number) =>
    [25, 16, 13, 13.5, 9, 8].flatMap((usual, n) => {
      const [half, y] = [usual * mix(0.8, 1.2, random()), 3 - ((height - 9) * n) / 6];
      return [
        `${x + sign * half} ${y}`,
        `${x + sign * (n ? 0.86 : 0.7) * half} ${y + 3 - height / 6}`,
      ];
    });
  const [neck, tilt] = [9 - height, mix(-2, 2, random())];
  const slab = `L${x - 4} ${neck}l-8 ${tilt - 1}l1-7l17 ${-3 - tilt}l6 4l0 7H${x + 4}`;
  const outline = `M${side(-1).join("L")}${slab}L${side(1).reverse().join("L")}z`;
  const cracks = `M${x - 12} ${neck}h20l-18 8zM${x - 2} ${-0.7 * height}l2 ${0.6 * height}h-4z`;
  sandstone(context, outline, 5, "", cracks);
}

const hoodoos = (...pillars: [x: number, height: number][]): Sprite => ({
  halfWidth: Math.max(...pillars.map(([x]) => Math.abs(x))) + 31,
  contactShadow: true,
  paint(context) {
    for (const [x, height] of pillars) hoodoo(context, x, height, height);
  },
});

export const HOODOO_CROWD = hoodoos([-30, 80], [34, 70], [2, 100], [-58, 54], [62, 42]);
export const HOODOOS = [
  hoodoos([-14, 100], [18, 62]),
  hoodoos([4, 97], [-26, 70], [30, 46]),
] as const;

/** Paint a stone that is 100 high, with a sunlit top and side. */
export function stone(context: Context, x: number, y: number, size: number): void {
  placed(context, { x, y }, size, () => {
    shape(context, "#74425c", "M-70 0L-62-52L-28-92L22-100L60-66L76 0Q0 7-70 0");
    shape(context, "#a05a5c", "M-62-52L-28-92L22-100L30-58L38 2L8 3L-6-50z");
    shape(context, "#eea26c", "M-28-92L22-100L60-66L76 0L50 2L32-56L12-82z");
  });
}

const stones = (...each: [x: number, y: number, size: number][]): Sprite => ({
  halfWidth: 135,
  contactShadow: true,
  paint(context) {
    for (const at of each) stone(context, ...at);
  },
});

export const BOULDERS = [
  stones([-10, -2, 0.98], [-88, 1, 0.5], [84, 2, 0.34]),
  stones([-56, -2, 0.66], [44, 0, 0.9], [-16, 3, 0.3]),
] as const;
