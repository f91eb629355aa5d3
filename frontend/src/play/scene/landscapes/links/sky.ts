/** A tall sky, with heaped clouds that lean before the wind and mares' tails above them. */
import { mix } from "../../../shares";
import { type Box, type Point, scatter, series } from "../../geometry";
import { block, type Context, glow, placed, shape, vertical } from "../../paint";
import type { Random } from "../shared/planting";

export function paintSky(context: Context, { x, y, width, height }: Box, seed: number): void {
  const blues = ["#2a72c4", "#3888d2", "#56a4df", "#8cc7ec", "#dff1f4"];
  block(context, vertical(context, -340, -36, ...blues), x, y, width, height);
  glow(context, { x: 380, y: -250 }, 330, "#f0fdffc0", "#d0f2ff48", "#c0ecff00");
  const random = scatter(seed + 31);
  for (let n = 0; n < 22; n++) {
    const at = { x: 100 * n - 1100, y: -mix(140, n % 2 ? 200 : 380, random()) };
    placed(context, at, mix(0.6, 1.2, random()), () =>
      shape(context, "#ffffff38", "M-90 12Q20 4 90-24Q50 2-90 12M-30 16Q50 10 116-12Q70 12-30 16"),
    );
  }
  for (const [foot, size, gap] of [
    [-50, 0.3, 130],
    [-78, 0.95, 440],
    [-236, 1.2, 640],
  ] as const)
    for (let at = -1200 + gap * random(); at < 1200; at += gap * mix(0.8, 1.3, random())) {
      const place = { x: at, y: foot - 26 * size * random() };
      cumulus(context, place, size * mix(0.75, 1.15, random()), random);
    }
}

function cumulus(context: Context, at: Point, size: number, random: Random): void {
  const [lean, tower] = [mix(0.9, 2.4, random()), mix(14, 62, random())];
  const heaps = series(11, (share) => {
    const tall = Math.sin(Math.PI * mix(0.1, 0.96, share) ** lean);
    const radius = (7 + 21 * tall) * mix(0.8, 1.15, random());
    return { x: mix(-104, 92, share), y: -tower * tall ** 2 * mix(0.3, 1, random()), radius };
  });
  const outline = (right: number, down: number) =>
    heaps
      .map(({ x, y, radius: r }) => {
        const round = (up: number) => `M${x + right} ${up + down - r}a${1.2 * r} ${r} 0 1 1-.1 0z`;
        return round(y) + round(0.5 * y) + round(0);
      })
      .join("");
  placed(context, at, size, () => {
    context.clip(new Path2D("M-170-130H170V0Q0 7-170 0z"));
    const whole = `${outline(0, 0)}M-165 1Q-120-5-90-8H90Q112-4 140 1V6H-165z`;
    shape(context, vertical(context, -50, 6, "#ffffff", "#fffdf4", "#edf3f4"), whole);
    context.clip(new Path2D(whole));
    shape(context, vertical(context, -44, 4, "#e9f1f8", "#bdd6ec"), outline(-17, 22));
  });
}
