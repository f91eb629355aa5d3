/** Great rounded hills in three ranks, and the long loch at their feet. */
import { mix } from "../../../shares";
import { scatter, series } from "../../geometry";
import { block, type Context, disc, onPaint, polygon, shape, vertical } from "../../paint";
import { HORIZON_PERIOD, type HorizonLayer } from "../landscape";
import { ridge, woods } from "../shared/ridges";
import { SHAFTS } from "./sky";

type Hill = readonly [x: number, halfWidth: number, height: number];

/** Paint a domed hill with a shoulder. Its right flank is lit, between the spurs that run down it. */
function ben(context: Context, hill: Hill, shade: readonly string[], lit: readonly string[]): void {
  const [seed, half, height] = hill;
  const random = scatter(seed);
  const top = (u: number) => {
    const dome = Math.cos((Math.PI * u) / 2) ** 2;
    const shoulders = 0.09 * Math.sin(8 * u + seed) + 0.02 * Math.sin(23 * u + seed);
    return { x: half * u, y: -height * dome ** 0.9 * (0.92 + shoulders) };
  };
  const skyline = (from: number) => series(60, (share) => top(mix(from, 1, share)));
  polygon(context, vertical(context, -height, 0, ...shade), skyline(-1));
  const spur = (from: number, lean: number) =>
    series(24, (share) => ({
      x: top(from).x + half * (lean * share + 0.035 * share ** 0.6 * Math.sin(8 * share + seed)),
      y: top(from).y * (1 - share),
    })).reverse();
  context.save();
  context.clip();
  [0.02, 0.2, 0.32, 0.5, 0.6].forEach((start, n) => {
    const from = start + 0.05 * random();
    const fill = vertical(context, -height, 0, ...(n % 2 ? shade : lit));
    context.globalAlpha = n % 2 ? 0.45 : 0.85;
    polygon(context, fill, [
      ...spur(from, n % 2 ? 0.22 : 0.02 - 0.3 * Math.max(1 - n, 0)),
      ...skyline(from),
    ]);
  });
  context.restore();
}

/** Paint each hill three times, so that the layer's two ends join. */
function rank(context: Context, hills: readonly Hill[], shade: string[], lit: string[]): void {
  for (const hill of hills)
    for (const shift of [-HORIZON_PERIOD, 0, HORIZON_PERIOD]) {
      context.save();
      context.translate(hill[0] + shift, 0);
      ben(context, hill, shade, lit);
      context.restore();
    }
}

const FAR = series(9, (_, n): Hill => [200 * n + ((n * 53) % 70), 250, 66 + ((n * 29) % 42)]);
const GREAT: readonly Hill[] = [
  [130, 300, 132],
  [-40, 230, 84],
  [610, 270, 112],
  [1090, 320, 138],
  [930, 200, 70],
  [1500, 240, 98],
];
const NEAR: readonly Hill[] = [
  [300, 250, 56],
  [790, 210, 44],
  [1330, 280, 62],
  [1730, 170, 36],
];

export const HORIZON: readonly HorizonLayer[] = [
  {
    above: 112,
    below: 0,
    turns: 0.6,
    paint: (context) =>
      rank(context, FAR, ["#8389ad", "#a3a3bb", "#dcc9b8"], ["#a9a2b8", "#c0b2ba", "#e6d0b4"]),
  },
  {
    above: 142,
    below: 0,
    turns: 0.8,
    paint: (context) =>
      rank(context, GREAT, ["#41427a", "#625a92", "#b49cb0"], ["#f0b070", "#c4847c", "#d4aca4"]),
  },
  SHAFTS,
  {
    above: 66,
    below: 34,
    turns: 1,
    paint(context) {
      const loch = vertical(context, -1, 24, "#7f88ac", "#d5d6d8", "#a9c0d4");
      block(context, loch, -9, -1, HORIZON_PERIOD + 18, 30);
      const random = scatter(4);
      for (let x = 40; x < HORIZON_PERIOD - 60; x += 37)
        disc(context, "#fff6dcb0", x, mix(2, 16, random()), mix(12, 40, random()), 0.5);
      context.translate(0, 7);
      for (const [x, half, height] of NEAR)
        for (const at of [x, x - HORIZON_PERIOD])
          shape(
            context,
            "#565c8470",
            `M${at - 0.85 * half} 0q${0.85 * half} ${0.4 * height} ${1.7 * half} 0z`,
          );
      rank(context, NEAR, ["#6a4468", "#84546a", "#a87470"], ["#f4bc58", "#dc9444", "#cc9058"]);
      onPaint(context, () => {
        woods(context, 2, () => -5, 3.6, ridge(0.1, [11, 1, 1]), ["#46566a", "#5c6c70"]);
        woods(context, 3, () => 0, 3, ridge(-0.2, [17, 1, 0]), ["#c8742c", "#f6c648"]);
      });
      // The near shore is the colour of the furthest ground.
      const shore = ridge(-21, [7, 4, 1], [19, 1.6, 0]);
      const edge = series(201, (share) => share * HORIZON_PERIOD).map((x) => ({ x, y: shore(x) }));
      polygon(context, "#ead694", [...edge, { x: HORIZON_PERIOD, y: 40 }, { x: 0, y: 40 }]);
    },
  },
];
