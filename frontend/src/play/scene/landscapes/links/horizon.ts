/** The open sea, which stands high as it does from a cliff top, and the headlands far across it. */
import { mix } from "../../../shares";
import { scatter } from "../../geometry";
import { block, type Context, placed, shape, vertical } from "../../paint";
import { HORIZON_PERIOD, type HorizonLayer } from "../landscape";
import { SEA, SURF } from "./coast";

const SEA_LINE = -40;

function headland(context: Context): void {
  shape(context, "#8fb8b8", "M-130 0l5-19Q-90-22-60-31Q-30-36 0-27Q40-30 80-16Q120-5 170 0z");
  shape(context, "#dbe9ee", "M-130 0l5-17Q-100-18-84-21Q-60-10-40-17Q-20-20 0-11Q30-14 70 0z");
  shape(
    context,
    "#adc8dd",
    "M-130 0l5-17h8l-3 17zM-92 0l2-20l10 1l-5 19zM-46 0l3-16l9-2l-3 18zM2 0l2-11h8l1 11z",
  );
  shape(context, "#c9dde8", "M-146 0l3-12l4 1l2 11zM-157 0l3-6l3 6z");
}

export const HORIZON: readonly HorizonLayer[] = [
  {
    above: 84,
    below: 0,
    turns: 0.8,
    paint(context) {
      placed(context, { x: 640, y: SEA_LINE + 1 }, 0.85, () => headland(context));
      placed(context, { x: 1480, y: SEA_LINE + 1 }, 0.55, () => headland(context));
      shape(context, "#9fc3dc", `M80 ${SEA_LINE + 1}q30-5 50-15q14-5 26 3q24-6 70 12z`);
    },
  },
  {
    above: -SEA_LINE,
    below: 14,
    turns: 1,
    paint(context) {
      const water = vertical(context, SEA_LINE, -2, "#4b93c8", "#1c62a6", "#1b67aa", SEA);
      block(context, water, -9, SEA_LINE, HORIZON_PERIOD + 18, 60);
      const random = scatter(4);
      for (let n = 0; n < 190; n++) {
        const near = random();
        const [x, y] = [mix(20, HORIZON_PERIOD - 60, random()), mix(SEA_LINE + 4, -1, near)];
        const long = mix(3, 12, near) * mix(0.6, 1.3, random());
        const [fill, half] = n % 3 ? [`${SURF}90`, 0.5 * long] : ["#5fb4dc48", 3 * long];
        shape(context, fill, `M${x} ${y}q${half} ${-1 - 1.6 * near} ${2 * half} 0z`);
      }
    },
  },
];
