/** The volcano, and the steep islands that stand round it in the sea. */
import { mix } from "../../../shares";
import { scatter } from "../../geometry";
import {
  block,
  type Context,
  disc,
  glow,
  line,
  onPaint,
  placed,
  shape,
  vertical,
} from "../../paint";
import { HORIZON_PERIOD, type HorizonLayer } from "../landscape";

/** Where the volcano stands from each hole, clear of its landmark, and how large it looks. */
const VOLCANO_VIEWS = [
  [150, 0.8],
  [165, 0.85],
  [-30, 0.7],
  [-240, 0.72],
  [-215, 1],
  [-60, 1.05],
  [-70, 1.3],
  [-235, 0.95],
  [-80, 0.5],
  [-75, 0.8],
] as const;

/** Paint it on the sky, which unlike a layer of the horizon is composed for each hole. */
export function paintVolcano(context: Context, seed: number): void {
  const [x, scale] = VOLCANO_VIEWS[seed] ?? VOLCANO_VIEWS[0];
  placed(context, { x, y: 0 }, scale, () => volcano(context));
}

function volcano(context: Context): void {
  const plume =
    "M-9-112Q-12-130-40-136Q-84-138-112-152Q-160-150-210-166Q-150-176-104-168Q-70-174-44-160Q4-152 8-112z";
  shape(context, vertical(context, -176, -112, "#9a80cc18", "#c08cc870", "#ffa8a8c0"), plume);
  glow(context, { x: 0, y: -114 }, 44, "#ffa080b0", "#ff809038", "#ff809000");
  const cone =
    "M-270 1Q-150-12-92-48Q-46-76-19-116L-10-113L-2-115L8-112L17-117Q44-72 96-44Q160-10 260 1z";
  shape(context, vertical(context, -116, 0, "#342f78", "#54469a", "#a074ba"), cone);
  shape(
    context,
    vertical(context, -116, 0, "#8068b8", "#8266b2", "#b07ec0"),
    "M17-117Q44-72 96-44Q160-10 260 1H110L72-30L78-14L40-56L42-36L20-78L16-62L8-112zM-4-100L-2-58L14-20L-10-46L-12-72zM-26-86L-42-50L-74-22L-54-54z",
  );
  line(context, "#ff8f8090", 1.6, "M-2-113q3 9-1 15t-3 14M6-112q5 7 4 14");
  line(context, "#ffc9a0", 1.8, "M-17-116L-10-113L-2-115L8-112L15-116");
}

/** Paint a steep, fluted peak with its moonlit side. */
function spire(context: Context, x: number, tall: number, lean: number, tones: string[]): void {
  const [shade, lit, foot] = tones as [string, string, string];
  placed(context, { x, y: 1 }, tall / 100, () => {
    context.transform(1, 0, lean, 1, 0, 0);
    const right = "Q8-100 12-84L17-66Q24-68 28-52Q36-16 96 0";
    const left = "M-100 0Q-44-14-32-44Q-28-60-20-60L-13-86Q-8-101 0-100";
    shape(context, vertical(context, -100, 0, shade, shade, foot), `${left}${right}z`);
    const face = `M0-100${right}H40L20-30L17-12L8-52L3-40L4-78z`;
    shape(context, vertical(context, -100, 0, lit, lit, foot), face);
  });
}

/** Each island is its middle and the height of its highest peak. */
const islands = (turns: number, tones: string[], ...all: [number, number][]): HorizonLayer => ({
  above: 96,
  below: 2,
  turns,
  paint(context) {
    const random = scatter(all.length);
    for (const [x, tall] of all) {
      for (const [aside, share] of [
        [-0.95, 0.4],
        [0.55, 0.72],
        [0, 1],
        [-0.45, 0.56],
        [1.05, 0.32],
      ] as const)
        spire(
          context,
          x + aside * tall,
          tall * share * mix(0.8, 1, random()),
          mix(-0.16, 0.16, random()),
          tones,
        );
      // A village's lamps lie along the shore.
      for (let n = 0; n < 6 && tall > 60; n++)
        disc(context, "#ffdf9a", x + mix(-36, 10, random()), -2 - 4 * random(), 0.9);
    }
    onPaint(context, () =>
      block(
        context,
        vertical(context, -16, 2, "#c08cc800", "#c08cc850"),
        0,
        -16,
        HORIZON_PERIOD,
        18,
      ),
    );
  },
});

export const HORIZON: readonly HorizonLayer[] = [
  islands(
    0.6,
    ["#7c62ac", "#9470b8", "#ac7cbe"],
    [150, 30],
    [520, 24],
    [860, 34],
    [1240, 26],
    [1600, 32],
  ),
  islands(1, ["#35588a", "#43809a", "#6c6cac"], [400, 70], [810, 84], [1390, 56], [1620, 72]),
];
