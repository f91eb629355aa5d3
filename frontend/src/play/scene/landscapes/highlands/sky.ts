/** A roof of heavy cloud with a bright gap in it, and the shafts of light that come through. */
import { mix } from "../../../shares";
import { type Box, scatter } from "../../geometry";
import { block, type Context, glow, shape, vertical } from "../../paint";
import { HORIZON_PERIOD, type HorizonLayer } from "../landscape";

const SUN = { x: 170, y: -146 };

/** The cloud's decks, the lowest first: the height of its hem, its billows' size, and its colours. */
const DECKS = [
  [-122, 34, "#8e8fae", "#b9a9b4"],
  [-150, 52, "#636c94", "#8d88a8"],
  [-182, 74, "#454f78", "#626890"],
  [-262, 110, "#323b60", "#464e78"],
] as const;

export function paintSky(context: Context, { x, y, width, height }: Box, seed: number): void {
  const clear = vertical(context, -200, -20, "#8fb0c8", "#c9cdc8", "#f3dcae", "#f8cf94");
  block(context, clear, x, y, width, height);
  glow(context, SUN, 300, "#fff6d4", "#ffe9b490", "#ffe0a030", "#ffe0a000");
  glow(context, SUN, 46, "#ffffff", "#fffdf0", "#fff6d400");
  const random = scatter(seed + 31);
  DECKS.forEach(([hemY, size, top, bottom], deck) => {
    const phase = 7 * random();
    // Each deck lifts round the sun, the lowest one most.
    const hem = (at: number) =>
      hemY +
      0.22 * size * Math.sin(at / (2.4 * size) + phase) -
      (62 - 20 * deck) * Math.exp(-(((at - SUN.x) / (170 - 20 * deck)) ** 2));
    let path = `M-1500 ${y - 20}V${hemY}`;
    for (let at = -1500; at < 1500; ) {
      const to = at + size * mix(0.5, 1.6, random());
      const sag = 0.2 * (to - at);
      path += `C${at + sag} ${hem(at) + sag} ${to - sag} ${hem(to) + sag} ${to} ${hem(to)}`;
      at = to;
    }
    path += `V${y - 20}z`;
    const rim = context.createRadialGradient(SUN.x, SUN.y, 40, SUN.x, SUN.y, 520 - 90 * deck);
    rim.addColorStop(0, "#fff3cc");
    rim.addColorStop(0.5, "#f2c49c90");
    rim.addColorStop(1, "#f2c49c00");
    shape(context, rim, path);
    context.translate(-2, -3.5);
    shape(context, vertical(context, hemY - size, hemY + 10, top, bottom), path);
    context.translate(2, 3.5);
  });
  glow(context, SUN, 190, "#fff0c490", "#ffdca830", "#ffdca800");
  for (let at = -900 + 200 * random(); at < 900; at += mix(190, 330, random())) {
    const [long, level] = [mix(90, 170, random()), mix(-128, -92, random())];
    const scud = `M${at} ${level}q${0.2 * long}-5 ${0.3 * long}-4q${0.15 * long}-9 ${0.3 * long}-2q${0.2 * long} 0 ${0.4 * long} 6q${-long / 2} 4 ${-long} 0`;
    shape(context, vertical(context, level - 8, level + 2, "#9c96b0", "#e6c0a8"), scud);
  }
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
      "#fff2c83c",
      "#ffe6b030",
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
