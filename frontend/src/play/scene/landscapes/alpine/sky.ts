/** The deep blue of thin air. */
import { type Box, scatter } from "../../geometry";
import { block, type Context, disc, glow, placed, shape, vertical } from "../../paint";

const MARES_TAIL = "M-90 12Q10 8 70-14Q30 10-90 12M-40 19Q40 16 104-4Q56 19-40 19";

export function paintSky(context: Context, { x, y, width, height }: Box, seed: number): void {
  const colours = ["#0f3a8c", "#14489f", "#1d5fba", "#3a86d4", "#7dbbe8", "#c2e4f2"];
  block(context, vertical(context, -340, 0, ...colours), x, y, width, height);
  const sun = { x: 250, y: -250 };
  glow(context, sun, 260, "#bfe4ff90", "#8fc8ff38", "#8fc8ff10", "#8fc8ff00");
  glow(context, sun, 46, "#ffffff", "#ffffffa0", "#ffffff00");
  disc(context, "#ffffff", sun.x, sun.y, 17);
  const random = scatter(seed + 3);
  for (let left = -1000; left < 1000; left += 240 + 200 * random())
    placed(context, { x: left, y: -165 - 130 * random() }, 0.7 + 0.5 * random(), () =>
      shape(context, "#ffffff38", MARES_TAIL),
    );
}
