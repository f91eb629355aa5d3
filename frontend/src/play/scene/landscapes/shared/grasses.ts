/** Grasses and flowers in any colours. */
import { mix } from "../../../shares";
import { scatter, series } from "../../geometry";
import { type Context, disc, line, shape } from "../../paint";
import type { Sprite } from "../landscape";

export function blades(
  context: Context,
  seed: number,
  count: number,
  colours: readonly string[],
): void {
  const random = scatter(seed);
  series(count, (share, n) => {
    const foot = mix(-24, 24, share);
    const tip = 2.3 * foot + mix(-12, 12, random());
    const top = -mix(60, 98, random()) * (1 - Math.abs(foot) / 70);
    const blade = `M${foot - 6} 0Q${foot - 3} ${0.6 * top} ${tip} ${top}Q${foot + 5} ${0.5 * top} ${foot + 6} 0z`;
    return shape(context, colours[n % colours.length] as string, blade);
  });
}

export const tuft = (seed: number, ...colours: string[]): Sprite => ({
  halfWidth: 70,
  paint: (context) => blades(context, seed, 7, colours),
});

export const flowers = (petal: string, heart: string): Sprite => ({
  halfWidth: 70,
  paint(context) {
    context.save();
    context.scale(1, 0.6);
    blades(context, 3, 5, ["#37794a", "#4c9150"]);
    context.restore();
    for (const [x, y] of [
      [-40, -60],
      [2, -86],
      [42, -66],
    ] as const) {
      line(context, "#37794a", 3, `M${0.2 * x} 0Q${0.5 * x} ${0.7 * y} ${x} ${y}`);
      for (let n = 0; n < 6; n++)
        disc(context, petal, x + 8 * Math.cos(1.047 * n), y + 6.5 * Math.sin(1.047 * n), 5);
      disc(context, heart, x, y, 4.5);
    }
  },
});

/** A bank of long grass for the foot of the picture, with spikes of flowers if any are given. */
export const longGrass = (
  seed: number,
  greens: readonly string[],
  petals: readonly string[] = [],
): Sprite => ({
  halfWidth: 84,
  paint(context) {
    const random = scatter(seed);
    const stem = greens[0] as string;
    petals.forEach((petal, n) => {
      const [x, top] = [mix(-52, 52, (n + random()) / petals.length), -mix(72, 98, random())];
      line(context, stem, 1.8, `M${0.7 * x} 0Q${0.8 * x} ${0.5 * top} ${x} ${top + 6}`);
      for (let k = 0; k < 9; k++)
        disc(context, petal, x + (k % 2 ? 1 : -1) * 0.45 * k, top + 3 + 3.6 * k, 2 + 0.22 * k, 2.6);
    });
    for (let n = 0; n < 30; n++) {
      const foot = mix(-54, 54, random());
      const tip = 1.15 * foot + mix(-20, 20, random());
      const top = -mix(0.5, 1, random()) * (84 - 1.3 * n) * (1 - Math.abs(foot) / 130);
      const blade = `M${foot - 4} 3Q${foot - 2} ${0.7 * top} ${tip} ${top}Q${foot + 3} ${0.55 * top} ${foot + 4} 3z`;
      shape(context, greens[n % greens.length] as string, blade);
    }
  },
});
