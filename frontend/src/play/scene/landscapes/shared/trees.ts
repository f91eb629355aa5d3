/** Trees and shrubs in any colours. Each is lit from the upper right; `mirrored` turns it. */
import { mix } from "../../../shares";
import { scatter } from "../../geometry";
import { type Context, disc, shape } from "../../paint";
import type { Sprite } from "../landscape";

/** Shade, body and sunlit edge. */
export type Tones = readonly [string, string, string];
/** A mass of leaves: its centre, half width and half height. */
export type Bough = readonly [x: number, y: number, rx: number, ry: number];

export const BARK = "#54463c";

/** Return an outline of leafy scallops, flatter below than above. */
export function scalloped([x, y, rx, ry]: Bough, random: () => number): Path2D {
  const count = Math.round(6 + (rx + ry) / 4.2);
  const turn = random();
  const at = (step: number, out: number) => {
    const angle = ((step + turn) / count) * 2 * Math.PI;
    const down = Math.sin(angle);
    return [x + rx * out * Math.cos(angle), y + ry * out * down * (down > 0 ? 0.72 : 1)] as const;
  };
  const path = new Path2D();
  path.moveTo(...at(0, 0.92));
  for (let n = 0, from = 0; n < count; n++) {
    const last = n === count - 1;
    const to = last ? count : n + mix(0.8, 1.2, random());
    const bulge = mix(1.08, 1.2, random());
    path.bezierCurveTo(...at(from + 0.05, bulge), ...at(to - 0.05, bulge), ...at(to, 0.92));
    from = to;
  }
  return path;
}

export function foliage(
  context: Context,
  tones: Tones,
  seed: number,
  boughs: readonly Bough[],
): void {
  const random = scatter(seed);
  const [shade, body, lit] = tones;
  for (const bough of boughs) {
    const [x, y, rx, ry] = bough;
    const outline = scalloped(bough, random);
    // The boughs low on the left get no direct sun.
    const sunny = x - y * 0.6 > 22 || boughs.length < 5;
    context.save();
    context.fillStyle = sunny ? lit : body;
    context.fill(outline);
    context.clip(outline);
    context.fillStyle = body;
    context.fill(scalloped([x - 0.24 * rx, y + 0.34 * ry, 1.05 * rx, ry], random));
    context.fillStyle = shade;
    context.fill(scalloped([x - 0.42 * rx, y + (sunny ? 0.95 : 0.55) * ry, 1.15 * rx, ry], random));
    context.restore();
  }
}

export function broadleaf(
  tones: Tones,
  seed: number,
  halfWidth: number,
  boughs: readonly Bough[],
): Sprite {
  return {
    halfWidth,
    longShadow: true,
    paint(context) {
      const inner = 0.6 * halfWidth;
      context.fillStyle = tones[0];
      context.fill(scalloped([0, -56, inner, 28], scatter(seed)));
      shape(
        context,
        BARK,
        "M-7 0Q-3-4-3.2-22Q-6-30-19-39L-17-41Q-6-36-1.5-30L-2-52H2L2.6-31Q8-38 18-43L19-41Q7-33 3.6-22Q3.4-4 7 0z",
      );
      shape(context, "#8a7153", "M7 0Q3.4-4 3.6-22L1.8-23Q1.2-6 3.4 0z");
      foliage(context, tones, seed, boughs);
    },
  };
}

export const SPREADING: readonly Bough[] = [
  [-2, -80, 23, 17],
  [-25, -68, 20, 15],
  [23, -69, 21, 16],
  [-37, -46, 17, 13],
  [38, -48, 17, 13],
  [-9, -57, 20, 14],
  [16, -51, 16, 11],
  [-21, -42, 12, 8],
];
export const DOMED: readonly Bough[] = [
  [1, -82, 17, 15],
  [-15, -68, 16, 15],
  [16, -65, 17, 16],
  [-24, -45, 16, 15],
  [25, -43, 16, 14],
  [-1, -54, 18, 15],
  [-11, -33, 14, 9],
  [13, -33, 12, 8],
];

export const conifer = ([shade, body, lit]: Tones): Sprite => ({
  halfWidth: 28,
  longShadow: true,
  paint(context) {
    shape(context, BARK, "M-2.6 0L-1.6-16H1.6L2.6 0z");
    for (let tier = 0; tier < 6; tier++) {
      const [foot, half] = [-11 - 14 * tier, 26 - 3.7 * tier];
      const top = Math.max(foot - 29, -100);
      const slope = (x: number) => `M0 ${top}Q${0.3 * x} ${foot - 10} ${x} ${foot - 1}`;
      const hem = (from: number, to: number) => `Q${(from + to) / 2} ${foot + 3.5} ${to} ${foot}`;
      shape(context, shade, `${slope(-half)}${hem(-half, -half / 3)}${hem(-half / 3, half / 3)}z`);
      shape(context, body, `${slope(half)}${hem(half, half / 3)}${hem(half / 3, -half / 5)}z`);
      shape(context, lit, `${slope(half)}Q${0.3 * half} ${foot - 2} 0 ${top}`);
    }
  },
});

export function shrub(tones: Tones, seed: number, flower: string | null): Sprite {
  return {
    halfWidth: 118,
    contactShadow: true,
    paint(context) {
      context.scale(3, 3);
      context.beginPath();
      context.rect(-40, -40, 80, 40.6);
      context.clip();
      foliage(context, tones, seed, [
        [-1, -14, 19, 16],
        [-21, -6, 15, 12],
        [20, -5, 16, 12],
      ]);
      if (!flower) return;
      const random = scatter(seed);
      for (let n = 0; n < 26; n++) {
        const x = mix(-30, 31, (n + random()) / 26);
        const y = -3 - ((n * 0.618) % 1) * (25 - 0.5 * Math.abs(x));
        disc(context, flower, x, y, mix(1.1, 1.9, random()));
      }
    },
  };
}
