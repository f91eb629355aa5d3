/** Tablelands and buttes against the sunset, each row darker than the one behind it. */
import { block, type Context, onPaint, placed, shape, vertical } from "../../paint";
import { HORIZON_PERIOD, type HorizonLayer } from "../landscape";
import { butte, type Tower } from "./sandstone";

const TABLE: Tower[] = [
  [-190, 60, 92],
  [58, 170, 74],
];
const MESA: Tower[] = [[-80, 70, 96]];
const MITTEN: Tower[] = [
  [-44, 20, 100],
  [28, 42, 82],
];
const STEPPED: Tower[] = [
  [-64, -20, 74],
  [-26, 40, 100],
];

/** Where a formation stands, its height, and its shape. */
type Formation = readonly [x: number, height: number, towers: Tower[]];

function row(formations: readonly Formation[], rim: string, ...body: string[]) {
  return (context: Context) => {
    const paint = (fill: () => string | CanvasGradient, shift: number) => {
      for (const [x, height, towers] of formations)
        for (const at of [x - HORIZON_PERIOD, x, x + HORIZON_PERIOD])
          placed(context, { x: at - shift, y: 9 + 0.4 * shift }, height / 100, () =>
            shape(context, fill(), butte(towers, 46, x).outline),
          );
    };
    paint(() => rim, 0);
    onPaint(context, () => {
      paint(() => vertical(context, -100, 4, ...body), 2.2);
      for (const y of [-44, -27, -14, -5]) block(context, "#ffc0a018", 0, y, HORIZON_PERIOD, 3);
    });
    // The foot melts into the ground.
    context.globalCompositeOperation = "destination-out";
    block(context, vertical(context, 1, 10, "#0000", "#000"), -9, 1, HORIZON_PERIOD + 18, 20);
  };
}

export const HORIZON: readonly HorizonLayer[] = [
  {
    above: 60,
    below: 12,
    turns: 0.5,
    paint: row(
      [
        [80, 52, TABLE],
        [330, 40, TABLE],
        [520, 58, MESA],
        [740, 44, TABLE],
        [960, 36, TABLE],
        [1170, 56, TABLE],
        [1400, 38, TABLE],
        [1610, 50, TABLE],
      ],
      "#f6ac80",
      "#dc8682",
      "#e2927f",
      "#f0ae84",
    ),
  },
  {
    above: 90,
    below: 12,
    turns: 0.8,
    paint: row(
      [
        [130, 66, MITTEN],
        [270, 56, TABLE],
        [420, 62, STEPPED],
        [700, 54, MESA],
        [900, 76, MITTEN],
        [1110, 42, TABLE],
        [1300, 34, MESA],
        [1480, 72, STEPPED],
        [1640, 58, MESA],
      ],
      "#f5a078",
      "#a85c80",
      "#b66a82",
      "#de9888",
    ),
  },
  {
    above: 50,
    below: 12,
    turns: 1,
    paint: row(
      [
        [130, 26, TABLE],
        [420, 40, MESA],
        [610, 20, TABLE],
        [860, 32, TABLE],
        [1180, 44, STEPPED],
        [1290, 22, TABLE],
        [1620, 34, TABLE],
      ],
      "#f09c78",
      "#84487a",
      "#955680",
      "#c08488",
    ),
  },
];
