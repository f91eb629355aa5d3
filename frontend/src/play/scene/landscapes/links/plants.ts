/** Dunes, marram grass, gorse and thrift. All lean to the right, before the wind. */
import { mix } from "../../../shares";
import { scatter } from "../../geometry";
import { type Context, disc, line, onPaint, shape, vertical } from "../../paint";
import type { Sprite } from "../landscape";
import { tuft } from "../shared/grasses";
import type { Random } from "../shared/planting";
import { foliage } from "../shared/trees";

const STRAW = ["#7f8c4a", "#a9a656", "#ecdc98"];
const DEEP = ["#3f5c40", "#5c7646", "#8a9850", "#dccb84"];

function marram(
  context: Context,
  random: Random,
  [x, y]: readonly [number, number],
  tall: number,
  count: number,
  colours: readonly string[],
): void {
  for (let n = 0; n < count; n++) {
    const [foot, up] = [x + tall * mix(-0.4, 0.2, random()), tall * mix(0.45, 1, random())];
    const [lean, half] = [up * mix(0.05, 0.8, random()), 0.6 + 0.022 * tall];
    const blade = `M${foot - half} ${y}q0 ${-0.75 * up} ${lean} ${-up}Q${foot + half} ${y - 0.66 * up} ${foot + half} ${y}z`;
    shape(context, colours[Math.floor((n / count) * colours.length)] as string, blade);
  }
}

function thrift(context: Context, random: Random, half: number, tall: number, size: number): void {
  for (let n = 0; n < half / (0.3 * size); n++) {
    const across = mix(-1, 1, random());
    const [x, y] = [half * across, -tall * mix(0.35, 1, random()) * (1 - 0.6 * across ** 2)];
    line(context, "#5c7646", 0.25 * size, `M${0.85 * x} 0Q${0.88 * x} ${0.6 * y} ${x} ${y}`);
    disc(context, "#d9749f", x, y, size, 0.85 * size);
    disc(context, "#f7b5cd", x + 0.2 * size, y - 0.25 * size, 0.72 * size, 0.55 * size);
  }
}

/** A dune of two crests, with sand blown bare on its sunny side. Its foot melts into the rough. */
const dune = (seed: number, first: number, second: number): Sprite => ({
  halfWidth: 230,
  paint(context) {
    const random = scatter(seed);
    const top = (x: number) =>
      4 - 84 * Math.exp(-(((x - first) / 78) ** 2)) - 46 * Math.exp(-(((x - second) / 56) ** 2));
    let crest = "M-228 4";
    for (let x = -228; x <= 228; x += 6) crest += `L${x} ${top(x)}`;
    shape(context, vertical(context, -80, 4, "#ecdd96", "#e0d083", "#d5c574"), `${crest}V4z`);
    onPaint(context, () => {
      const shade = vertical(context, -80, 4, "#7f9158", "#9fa65e", "#cbbf6e");
      shape(context, shade, `M${first + 4}-90q-36 36-16 54t-50 42h-130v-96z`);
      if (seed === 2)
        shape(context, "#f8ecc2", `M${first + 10}-76q34 4 48 30t60 40q-70 4-88-20t-20-50`);
    });
    for (let x = -170; x < 170; x += mix(9, 24, random()))
      if (top(x) < -10) marram(context, random, [x, top(x) + 5], 21, 8, STRAW);
    for (let n = 0; n < 7; n++)
      marram(context, random, [mix(-150, 150, random()), mix(-12, 2, random())], 19, 8, STRAW);
  },
});
export const DUNES = [dune(1, -40, 90), dune(2, 44, -84), dune(3, -10, 110)];

const gorse = (seed: number): Sprite => ({
  halfWidth: 200,
  contactShadow: true,
  paint(context) {
    const random = scatter(seed);
    context.scale(3, 3);
    context.clip(new Path2D("M-70-40H70V0Q0 2-70 0z"));
    for (const [x, size] of [
      [8, 1],
      [-20, 0.8],
      [38, 0.72],
      [-44, 0.5],
      [-2, 0.55],
    ] as const) {
      const [y, half] = [-13 * size * mix(0.7, 1.1, random()), 22 * size];
      foliage(context, ["#2c4f40", "#416b44", "#8f9c44"], seed + x + 50, [[x, y, half, 17 * size]]);
      for (let n = 0; n < 46 * size; n++) {
        const [angle, out] = [mix(-0.1, 2.5, random()), Math.sqrt(random())];
        const [right, up] = [out * Math.cos(angle), out * Math.sin(angle)];
        disc(context, n % 3 ? "#e9c443" : "#f5df7a", x + half * right, y - 16 * size * up, 1.2);
      }
    }
  },
});
export const GORSE = [gorse(1), gorse(2)];

export const THRIFT: Sprite = {
  halfWidth: 240,
  paint(context) {
    for (const x of [-130, 0, 120]) disc(context, "#6f8a4c", x, -12, 100, 15);
    thrift(context, scatter(5), 215, 86, 12);
  },
};

export const MARRAM = tuft(4, "#7f8c4a", "#b5ac5c");

const bank = (seed: number, colours: readonly string[], hasThrift = false): Sprite => ({
  halfWidth: 124,
  paint(context) {
    const random = scatter(seed);
    for (const x of [-50, 30, -8])
      marram(context, random, [x, 3], (hasThrift ? 50 : 96) - 0.4 * Math.abs(x), 16, colours);
    if (hasThrift) thrift(context, random, 62, 66, 5.5);
  },
});
export const TUSSOCKS = [bank(6, STRAW), bank(7, STRAW)];
export const BORDER = [bank(1, DEEP), bank(2, DEEP, true), bank(3, DEEP), bank(4, DEEP, true)];
