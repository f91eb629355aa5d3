/** A huge low sun, and long bars of cloud that it lights from below. */
import { mix } from "../../../shares";
import { type Box, scatter } from "../../geometry";
import { block, type Context, disc, glow, placed, shape, vertical } from "../../paint";

const SKY = ["#2e2666", "#433078", "#6c3f88", "#a9538a", "#e57a76", "#fba55e", "#ffcb70"];
const BAR =
  "M-100 0Q-70-5-44-5Q-30-11-4-9Q14-13 38-6Q70-5 100-1Q50 3 20 2Q50 5 74 7Q0 9-52 4Q-30 3-20 2z";
/** The height, body and sunlit underside of each row of cloud. */
const ROWS = [
  [-84, "#f7996c", "#ffdf94"],
  [-128, "#c9627f", "#ffb47c"],
  [-172, "#874789", "#f58f80"],
  [-250, "#4f3379", "#c4648c"],
] as const;

export function paintSky(context: Context, { x, y, width, height }: Box, seed: number): void {
  block(context, vertical(context, -300, -24, ...SKY), x, y, width, height);
  // The sun sinks through the round.
  const sun = { x: 205 + 3 * seed, y: -84 + 4 * seed };
  glow(context, sun, 340, "#ffd070e0", "#ffb06070", "#ff906428", "#ff806400");
  for (const radius of [112, 86]) disc(context, "#ffe29024", sun.x, sun.y, radius);
  disc(context, vertical(context, sun.y - 66, sun.y + 66, "#fff8d0", "#ffe088"), sun.x, sun.y, 66);
  const random = scatter(seed + 31);
  ROWS.forEach(([rowY, body, lit], row) => {
    const size = 0.8 + 0.42 * row;
    for (let at = -1100 + 300 * random(); at < 1100; at += size * mix(260, 460, random()))
      placed(context, { x: at, y: rowY + 22 * (random() - 0.5) }, size, () => {
        context.scale(random() < 0.5 ? -1 : 1, mix(0.55, 0.9, random()));
        shape(context, lit, BAR);
        context.translate(-2, -2);
        shape(context, body, BAR);
      });
  });
}
