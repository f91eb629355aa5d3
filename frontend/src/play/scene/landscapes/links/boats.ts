/** What sails off the coast, and what did not get past it. */
import { disc, line, shape } from "../../paint";
import type { Sprite } from "../landscape";
import { SURF } from "./coast";
import { surf } from "./rocks";

export const boat = (sail: string): Sprite => ({
  halfWidth: 56,
  paint(context) {
    context.rotate(0.09);
    shape(context, sail, "M-2-98Q-14-52-38-18L0-15Q5-56-2-98");
    shape(context, "#dbe8f0", "M1-88Q38-54 42-17L6-18Q12-52 1-88");
    shape(context, "#1c3450", "M-38-11L46-16Q36-4 24-3L-32 2z");
    context.rotate(-0.09);
    disc(context, SURF, -6, 0, 46, 2.6);
  },
});

export const TALL_SHIP: Sprite = {
  halfWidth: 88,
  paint(context) {
    line(context, "#3d3a40", 0.4, "M-56-16L-32-82L0-98L30-88L80-26");
    shape(context, "#e4ebee", "M33-82Q58-52 76-28L52-28Q48-56 33-82M-35-56L-52-60L-64-24L-35-22z");
    for (const [x, top] of [
      [-32, -84],
      [0, -99],
      [30, -90],
    ] as const) {
      line(context, "#4a3a30", 1.3, `M${x}-12V${top}`);
      for (let n = 0; n < 4; n++) {
        const tall = (-top - 28) / 4;
        const [y, half] = [top + 6 + n * tall, 7 + 2.6 * n];
        const belly = `q7 ${0.5 * tall} 2 ${tall - 1}q${-half} -4 ${-2 * half - 2} 1q4 ${-0.5 * tall} 0 ${-tall}z`;
        shape(context, "#c3cfdd", `M${x - half} ${y}h${2 * half}${belly}`);
        shape(
          context,
          "#fffaee",
          `M${x - half + 5} ${y}h${2 * half - 5}q7 ${0.5 * tall} 2 ${tall - 1}q${-half} -4 ${3 - 2 * half} -1q4 ${-0.5 * tall} 0 ${2 - tall}z`,
        );
      }
    }
    shape(context, "#1c2c44", "M-60-20l22 1l2 3Q20-12 56-20L82-27L58-16Q52-6 44-2H-50z");
    line(context, "#f1dfae", 1.8, "M-55-12Q10-7 52-13");
    surf(context, -66, 54);
  },
};

/** The ribs of a ship, bleached and half sunk in the sand. */
export const WRECK: Sprite = {
  halfWidth: 170,
  paint(context) {
    const [dark, bleached] = ["#4c4644", "#a39482"];
    shape(context, "#f8e9bc", "M-168-4Q-120-26 0-26T168-4Q0 10-168-4");
    shape(context, "#23405a30", "M100-14L-90-2L-140-9L-60-20z");
    /** Paint one side's ribs, which bow outward. Some have snapped. */
    const ribs = (bow: number, foot: number, fill: string, edge: string) => {
      for (let n = 0; n < 9; n++) {
        const x = 21 * n - 96 + 0.3 * bow;
        const tall = (34 + 5 * n) * ((n + bow) % 4 ? 1 : 0.55);
        const rib = `q${bow} ${-0.4 * tall} ${0.6 * bow} ${-tall}`;
        shape(
          context,
          fill,
          `M${x} ${foot}${rib}l5 4q${0.4 * bow} ${0.6 * tall} ${3 - 0.6 * bow} ${tall - 4}z`,
        );
        line(context, edge, 1.6, `M${x + 6} ${foot + 2}${rib}`);
      }
    };
    ribs(15, -19, "#7d7672", "#7d7672");
    shape(context, dark, "M84-10Q120-34 116-94l6-6l5 9Q134-34 102-8z");
    line(context, bleached, 2, "M126-90Q133-34 102-9");
    ribs(-18, -8, dark, bleached);
    line(context, "#7a6a5c", 5, "M-30-14Q60-14 110-24M14-23Q70-24 117-37M58-36Q90-39 121-50");
    shape(context, "#f8e9bc", "M-130-2Q-90-18-50-9T30-9T130-8Q60 4-130-2");
    disc(context, "#8fd4d4", -30, -2, 34, 2.4);
  },
};
