/** Skylines, and the woods on them, for the layers of a horizon. */
import { mix } from "../../../shares";
import { scatter, series } from "../../geometry";
import { type Context, disc, onPaint, polygon, shape, vertical } from "../../paint";
import { HORIZON_PERIOD } from "../landscape";

export type Ridge = (x: number) => number;

/** Return a skyline. Each wave fits a whole number of times, so that the layer joins up. */
export function ridge(
  meanHeight: number,
  ...waves: [count: number, size: number, phase: number][]
): Ridge {
  return (x) =>
    waves.reduce(
      (y, [count, size, phase]) =>
        y - size * Math.sin((2 * Math.PI * count * x) / HORIZON_PERIOD + phase),
      -meanHeight,
    );
}

export function hill(context: Context, skyline: Ridge, top: number, ...colours: string[]): void {
  const points = series(301, (share) => mix(-6, HORIZON_PERIOD + 6, share));
  const feet = [HORIZON_PERIOD + 6, -6].map((x) => ({ x, y: 40 }));
  const outline = [...points.map((x) => ({ x, y: skyline(x) })), ...feet];
  polygon(context, vertical(context, top, 4, ...colours), outline);
}

/** Shade the slopes that face away from the sun, from each summit down. */
export function shadeSlopes(context: Context, skyline: Ridge, colour: string): void {
  onPaint(context, () => {
    for (let x = 0; x < HORIZON_PERIOD; x += 2) {
      const y = skyline(x);
      if (y >= skyline(x - 2) || y > skyline(x + 2)) continue;
      const fill = vertical(context, y, y + 58, colour, `${colour.slice(0, 7)}00`);
      for (const left of [x, x - HORIZON_PERIOD, x + HORIZON_PERIOD]) {
        const spur = `M${left} ${y - 2}q-6 12 -22 20t-6 18t-30 24h-170v-30z`;
        shape(context, fill, spur);
      }
    }
  });
}

/** Paint copses along a line, wherever `density` is above zero. */
export function woods(
  context: Context,
  seed: number,
  foot: Ridge,
  size: number,
  density: Ridge,
  [shade, lit]: [string, string],
): void {
  const random = scatter(seed);
  for (let x = 0; x < HORIZON_PERIOD; x += 0.9 * size) {
    const thick = Math.min(density(x), 1);
    const radius = size * mix(0.6, 1.15, random()) * mix(0.55, 1, thick);
    const slim = random() < 0.1;
    if (thick <= 0) continue;
    const [rx, ry] = slim ? [0.5 * radius, 1.9 * radius] : [radius, 0.95 * radius];
    for (const at of [x, x - HORIZON_PERIOD, x + HORIZON_PERIOD]) {
      const y = foot(x) - 0.55 * ry;
      disc(context, lit, at, y, rx, ry);
      disc(context, shade, at - 0.14 * rx, y + 0.16 * ry, 0.9 * rx, 0.9 * ry);
    }
  }
}
