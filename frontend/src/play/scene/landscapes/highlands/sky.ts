/** A roof of heavy cloud with a bright gap in it, and the shafts of light that come through. */
import { mix } from "../../../shares";
import { type Box, scatter } from "../../geometry";
import { block, type Context, glow, placed, shape, vertical } from "../../paint";
import { HORIZON_PERIOD, type HorizonLayer } from "../landscape";

const SUN = { x: 170, y: -146 };

/** Rows of cloud, the furthest first: the height of their bases, their size, and their colours. */
const ROWS = [
  [-100, 9, "#b0a6b8", "#e8c6a8"],
  [-128, 20, "#8888a8", "#c4a8ac"],
  [-160, 34, "#59628a", "#8c84a2"],
  [-205, 52, "#414a72", "#5e6288"],
  [-290, 90, "#343c62", "#474e76"],
] as const;

/** Return a bank of cloud. It is heaped in the middle, and drawn out to a wisp at each end. */
function bank(x: number, y: number, long: number, tall: number, random: () => number): string {
  let path = `M${x} ${y}`;
  const top = (share: number) => y - tall * Math.sin(Math.PI * share) ** 2;
  for (let share = 0; share < 1; ) {
    const next = Math.min(share + mix(0.06, 0.16, random()), 1);
    const [from, to] = [x + long * share, x + long * next];
    const billow = 0.42 * (to - from) * Math.sin((Math.PI * (share + next)) / 2) ** 2;
    path += `C${from} ${top(share) - billow} ${mix(from, to, 0.85)} ${top(next) - billow} ${to} ${top(next)}`;
    share = next;
  }
  const [step, sag] = [-long / 10, 0.1 * tall];
  return `${path}q${step} ${sag} ${3 * step} ${sag}l${-step} ${sag}q${3 * step} ${sag} ${6 * step} ${-0.5 * sag}l${-0.6 * step} ${-0.7 * sag}z`;
}

export function paintSky(context: Context, { x, y, width, height }: Box, seed: number): void {
  const clear = ["#465480", "#5f7099", "#93a0b6", "#efd9b0", "#f8d59c"];
  block(context, vertical(context, -300, -40, ...clear), x, y, width, height);
  glow(context, SUN, 250, "#fff6d4", "#ffe9b4a0", "#ffe0a030", "#ffe0a000");
  glow(context, SUN, 52, "#ffffff", "#fffdf0", "#fff6d400");
  const random = scatter(seed + 31);
  const rim = context.createRadialGradient(SUN.x, SUN.y, 50, SUN.x, SUN.y, 380);
  rim.addColorStop(0, "#fff8dc");
  rim.addColorStop(0.4, "#f2c8a0b0");
  rim.addColorStop(1, "#f2c49c00");
  for (const [baseY, tall, top, bottom] of ROWS)
    for (const side of [-1, 1]) {
      // The rows that would hide the sun start from each side of it.
      let out = baseY < -110 && baseY > -180 ? mix(-30, 30, random()) : -4 * tall * random();
      while (out < 1300) {
        const long = (90 + 6.5 * tall) * mix(0.8, 1.25, random());
        const level = baseY + 18 * (random() - 0.3);
        const path = bank(SUN.x + (side > 0 ? out : -out - long), level, long, tall, random);
        shape(context, rim, path);
        placed(context, { x: 3 * side, y: baseY < -180 ? 0 : 1.6 }, 1, () =>
          shape(context, vertical(context, level - tall, level + 0.3 * tall, top, bottom), path),
        );
        out += long * (tall < 25 ? mix(1, 1.7, random()) : mix(0.5, 0.8, random()));
      }
    }
  glow(context, SUN, 150, "#fff0c4a0", "#ffdca830", "#ffdca800");
}

/** It never turns, so the shafts stay under the sun while the hills slide behind them. */
export const SHAFTS: HorizonLayer = {
  above: -SUN.y,
  below: 10,
  turns: 0,
  paint(context) {
    context.translate(HORIZON_PERIOD / 2 + SUN.x, SUN.y);
    const light = vertical(
      context,
      0,
      10 - SUN.y,
      "#fff2c800",
      "#ffd8903c",
      "#ffd48838",
      "#ffe0a000",
    );
    for (const [x, wide] of [
      [-330, 62],
      [-215, 70],
      [-195, 26],
      [-105, 52],
      [-20, 30],
      [50, 64],
    ] as const)
      shape(context, light, `M${0.08 * x} 0L${x} 160h${wide}L${0.08 * (x + wide)} 0z`);
  },
};
