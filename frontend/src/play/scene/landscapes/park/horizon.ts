/** The hills around the park, each paler than the one before it. */

import { mix } from "../../../shares";
import { scatter } from "../../geometry";
import { block, type Context, line, onPaint, placed, shape, vertical } from "../../paint";
import { HORIZON_PERIOD, type HorizonLayer } from "../landscape";
import { hill, ridge, shadeSlopes, woods } from "../shared/ridges";

function village(context: Context): void {
  const house = (x: number, y: number, width: number) => {
    block(context, "#eef0de", x, y - 5, width, 7);
    block(context, "#c4d3cc", x, y - 5, 0.4 * width, 7);
    shape(context, "#b3968c", `M${x - 1} ${y - 5}l3-4h${width - 4}l3 4z`);
  };
  house(-34, 5, 12);
  house(24, 4, 13);
  house(-17, 0, 18);
  block(context, "#eef0de", 0, -19, 8, 21);
  block(context, "#c4d3cc", 0, -19, 3.4, 21);
  shape(context, "#7f9ba3", "M-1-19L4-39L9-19z");
  block(context, "#7f9ba3", 4.6, -16, 1.8, 4);
  house(9, 7, 11);
  house(-20, 9, 12);
  house(41, 8, 10);
}

const FAR = ridge(62, [2, 12, 2.2], [5, 13, 0.9], [11, 5, 1], [23, 2.2, 0]);
const MIDDLE = ridge(40, [3, 10, 4.4], [7, 7, 2.1], [13, 2.5, 0]);
const NEAR = ridge(19, [4, 8, 0.6], [7, 4, 4]);

export const HORIZON: readonly HorizonLayer[] = [
  {
    above: 128,
    below: 0,
    turns: 0.6,
    paint(context) {
      hill(context, FAR, -92, "#9fbbd2", "#bfd2d8", "#ece9d2");
      shadeSlopes(context, FAR, "#7f9fc448");
    },
  },
  {
    above: 108,
    below: 0,
    turns: 0.8,
    paint(context) {
      const copses = ridge(-0.1, [9, 1, 1], [20, 0.5, 0]);
      woods(context, 1, (x) => MIDDLE(x) + 2, 3.6, copses, ["#7fa9ac", "#8fb6b0"]);
      hill(context, MIDDLE, -60, "#86b1b1", "#a9c9bb", "#e6e9cc");
      placed(context, { x: 985, y: MIDDLE(985) + 4 }, 1, () => village(context));
      woods(context, 2, (x) => MIDDLE(x) + 17, 4, ridge(0, [11, 1, 3.4]), ["#8bb3ad", "#a2c4b3"]);
    },
  },
  {
    above: 84,
    below: 26,
    turns: 1,
    paint(context) {
      hill(context, NEAR, -40, "#8fbb8c", "#b3d19c", "#d3e2b2");
      onPaint(context, () => {
        const random = scatter(8);
        for (let x = 30; x < HORIZON_PERIOD - 190; x += mix(95, 150, random())) {
          const y = NEAR(x);
          const hedge = `M${x} ${y}Q${x + 14} ${y * 0.4} ${x + 62} 6`;
          const crop = random() < 0.5 ? "#eee7a060" : "#6fa87c38";
          shape(context, crop, `${hedge}h70Q${x + 84} ${y * 0.4} ${x + 60} -50z`);
          line(context, "#75a787", 1.6, hedge);
        }
      });
      woods(context, 3, (x) => NEAR(x) + 3, 5.5, ridge(0.35, [8, 1, 2.6]), ["#6c9f8a", "#8ab792"]);
      woods(context, 4, () => 9, 9, ridge(-0.55, [7, 1, 0], [16, 0.4, 1]), ["#77a88b", "#9cc295"]);
      onPaint(context, () => {
        block(
          context,
          vertical(context, -10, 10, "#e6edcc00", "#dfe9c4e0"),
          0,
          -10,
          HORIZON_PERIOD,
          50,
        );
      });
      // The foot melts into the ground.
      context.globalCompositeOperation = "destination-out";
      block(context, vertical(context, 8, 25, "#0000", "#000"), -9, 8, HORIZON_PERIOD + 18, 40);
    },
  },
];
