import type { Box } from "../../geometry";
import { block, type Context, disc, glow, vertical } from "../../paint";
import { clouds } from "../shared/clouds";

export function paintSky(context: Context, { x, y, width, height }: Box, seed: number): void {
  const colours = ["#4a94d0", "#62a9da", "#86c2e2", "#b9dde4", "#f1ecd2", "#ffe2b0"];
  block(context, vertical(context, -330, -20, ...colours), x, y, width, height);
  // The sun climbs a little through the round.
  const sun = { x: 262 - 5 * seed, y: -98 - 6 * seed };
  glow(context, sun, 400, "#fff0c4c0", "#ffeec668", "#ffeec62c", "#ffeec60c", "#ffeec600");
  glow(context, sun, 76, "#fffdf0", "#fff8dc90", "#fff4d000");
  disc(context, "#fffef6", sun.x, sun.y, 22);
  clouds(context, seed, {
    back: ["#fffdf4", "#fff8e6", "#f6ecdca0"],
    front: ["#ffffff", "#f6f6f2", "#dfe9ec"],
  });
}
