/** The afterglow, the first stars and the moon. */
import { mix } from "../../../shares";
import { type Box, scatter } from "../../geometry";
import { block, type Context, disc, glow, placed, shape, star, vertical } from "../../paint";
import { cloud } from "../shared/clouds";
import { paintVolcano } from "./horizon";

const DUSK = ["#171a52", "#20246a", "#35348a", "#6249a4", "#b468b0", "#f79cb2", "#ffd0bc"];
const CLOUD = { back: ["#8a62b4", "#e08cb8", "#ffb4c0"], front: ["#6a52a8", "#8f62b0", "#e894b8"] };

export function paintSky(context: Context, { x, y, width, height }: Box, seed: number): void {
  // Through the round the afterglow sinks, more stars come out and the moon climbs.
  block(context, vertical(context, -290 + 7 * seed, 2 * seed, ...DUSK), x, y, width, height);
  const random = scatter(4);
  for (let n = 0; n < 380 + 40 * seed; n++) {
    const at = { x: mix(-1000, 1000, random()), y: mix(-480, -78, random()) };
    context.globalAlpha = Math.min((-60 - at.y) / 100, 1) * mix(0.45, 1, random());
    if (n % 14) disc(context, "#eeeaff", at.x, at.y, mix(0.5, 1.2, random()));
    else star(context, "#fff8e8", at, 4.2, 4);
  }
  context.globalAlpha = 1;
  placed(context, { x: 270 - 4 * seed, y: -124 - 2 * seed }, 1, () => {
    glow(context, { x: 0, y: 0 }, 170, "#d8ccff70", "#c8b8ff2c", "#c8b8ff0c", "#c8b8ff00");
    disc(context, "#b8a8e850", 0, 0, 24.5);
    glow(context, { x: 10, y: 8 }, 46, "#fff0f060", "#fff0f020", "#fff0f000");
    shape(context, "#fffaea", "M8-23.7A25 25 0 1 1-21 13.6A24.4 24.4 0 0 0 8-23.7");
  });
  const drift = scatter(seed + 30);
  for (let left = -1100 + 200 * drift(); left < 1100; left += mix(210, 380, drift()))
    cloud(context, { x: left, y: mix(-96, -44, drift()) }, mix(55, 95, drift()), 2, CLOUD);
  paintVolcano(context, seed);
}
