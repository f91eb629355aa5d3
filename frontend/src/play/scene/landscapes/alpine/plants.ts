/** Spruce and larch in stands, and the flowers of the high meadows. */
import { mix } from "../../../shares";
import { scatter, series } from "../../geometry";
import { type Context, disc, line, placed, shape, star } from "../../paint";
import type { Sprite } from "../landscape";
import { blades, tuft } from "../shared/grasses";
import type { Tones } from "../shared/trees";
import { granite } from "./granite";

const SPRUCE: Tones = ["#123c4c", "#1a5557", "#34806a"];
const FAR_SPRUCE: Tones = ["#1d4d61", "#245e68", "#35757a"];
const LARCH: Tones = ["#4f8a58", "#84b257", "#c0d86e"];

/** Paint a slim conifer, whose boughs sweep down and turn up at the tips. */
export function spire(context: Context, x: number, y: number, height: number, tones = SPRUCE) {
  const random = scatter(Math.round(Math.abs(7 * x + height)));
  const isLarch = tones === LARCH;
  const side = (reach: number) =>
    `M0-100${series(10, (share) => {
      const out = reach * mix(3.5, 20, share) * mix(0.82, 1.12, random());
      const down = mix(-87, -9, share) + 2 * random();
      const back = out * (isLarch ? 0.2 : 0.5);
      return `Q${0.6 * out} ${down - 2} ${out} ${down - (isLarch ? 3 : 0)}L${back} ${down + 0.6}`;
    }).join("")}L0-6z`;
  placed(context, { x, y }, height / 100, () => {
    shape(context, "#473a3c", "M-2 0L0-90L2 0z");
    shape(context, tones[0], side(-1));
    shape(context, tones[2], side(1));
    shape(context, tones[1], side(0.55) + side(-0.25));
  });
}

/** Return trees that stand as one mass. The share `larches` of those in front are larch. */
const stand = (seed: number, count: number, larches: number): Sprite => ({
  halfWidth: 9 * count + 20,
  contactShadow: true,
  paint(context) {
    const random = scatter(seed);
    for (const isFront of [false, true])
      for (let n = 0; n < count; n++) {
        const across = (2 * (n + random())) / count - 1;
        const height =
          (isFront ? mix(52, 84, random()) : mix(78, 96, random())) * (1 - 0.4 * across ** 2);
        const tones = isFront ? (random() < larches ? LARCH : SPRUCE) : FAR_SPRUCE;
        spire(context, 9 * count * across, isFront ? 2 * random() : -4, height, tones);
      }
  },
});

export const SPRUCES = [stand(1, 6, 0), stand(2, 4, 0.2), stand(7, 2, 0)] as const;
export const GREAT_FIR: Sprite = {
  halfWidth: 24,
  contactShadow: true,
  paint: (context) => spire(context, 0, 0, 100),
};
export const LARCHES = [stand(4, 5, 0.9), stand(5, 3, 0.6)] as const;

const GRASS = ["#17494c", "#246253", "#3a8060"];
export const TUFT = tuft(2, "#246253", "#3a8060", "#5aa06e");

type Bloom = (context: Context) => void;

const gentian: Bloom = (context) => {
  shape(context, "#2440b8", "M-7-2Q-6 14 0 19Q6 14 7-2z");
  context.scale(1, 0.7);
  for (const turn of [0, 1, 2, 3, 4])
    disc(context, "#4a7dff", 6 * Math.sin(1.257 * turn), -6 * Math.cos(1.257 * turn), 5);
  star(context, "#4a7dff", { x: 0, y: 0 }, 15);
  disc(context, "#182a86", 0, 0, 4.6);
  disc(context, "#dfeaff", 0, 0, 1.6);
};
const edelweiss: Bloom = (context) => {
  context.scale(1, 0.8);
  star(context, "#b9d2cc", { x: 0, y: 0 }, 14, 7);
  context.rotate(0.5);
  star(context, "#eef4ea", { x: 0, y: 0 }, 13);
  disc(context, "#d6c670", 0, 0, 3.2);
};
const alpenrose: Bloom = (context) => {
  for (const x of [-6, 6]) disc(context, "#b84a86", x, 2, 5.5);
  for (const x of [-3, 4]) disc(context, "#e87fae", x, x / 3 - 3, 4.6);
};

/** Return a cushion of flowers, with or without a stone behind it. */
const cushion = (seed: number, bloom: Bloom, hasStone = false): Sprite => ({
  halfWidth: 104,
  paint(context) {
    const random = scatter(seed);
    if (hasStone) granite(context, [24, -2, 72, 78]);
    const reach = hasStone ? 0.6 : 1;
    for (const x of [-46, 0, 44])
      placed(context, { x, y: 3 }, 0.6 * reach, () => blades(context, seed + x + 50, 9, GRASS));
    for (let n = 0; n < 8; n++) {
      const x = mix(-80, hasStone ? 20 : 80, (n + random()) / 8);
      const y = -reach * mix(26, 84, (0.618 * n) % 1) * (1 - Math.abs(x) / 220);
      line(context, "#3a8060", 2, `M${0.8 * x} 0Q${0.9 * x} ${0.7 * y} ${x} ${y}`);
      placed(context, { x, y }, mix(0.7, 1, random()), () => {
        context.rotate(x / 150);
        bloom(context);
      });
    }
  },
});

const GENTIANS = cushion(1, gentian);
export const BORDER = [
  GENTIANS,
  cushion(4, gentian, true),
  GENTIANS,
  cushion(3, edelweiss, true),
  cushion(2, alpenrose),
];

/** Return a long drift of flowers, which thins out towards its ends. */
const drift = (...petals: string[]): Sprite => ({
  halfWidth: 270,
  paint(context) {
    const random = scatter(9);
    for (let n = 0; n < 130; n++) {
      const x = 260 * (random() + random() - 1);
      const y = -50 + 0.1 * x + 36 * (random() + random() - 1);
      line(context, "#28755c", 2.4, `M${x} ${y}v12`);
      disc(context, petals[n % petals.length] as string, x, y, mix(4.5, 7.5, random()), 4.6);
    }
  },
});

export const GENTIAN_DRIFT = drift("#3560ee", "#6f9bff", "#a9c6ff");
export const ROSE_DRIFT = drift("#c9558f", "#ee92ba");
export const BUTTERCUP_DRIFT = drift("#f0dc5e", "#d9dc72", "#6f9bff");
