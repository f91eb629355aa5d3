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

export const WRECK: Sprite = {
  halfWidth: 124,
  paint(context) {
    disc(context, "#62cbd0", 0, -3, 122, 7);
    shape(context, "#f8e9bc", "M-108-3Q-60-15 10-13T112-3Q0 5-108-3");
    shape(context, "#23405a38", "M70-5L-70 0L-98-6z");
    line(context, "#4a3a34", 3, "M22-30L-2-98M-15-72L24-86M-38-14L-52-58");
    line(context, "#4a3a34", 0.6, "M-1-94L92-62M-1-94L-48-48");
    shape(context, "#e9e0c8", "M-11-72L21-84Q28-68 24-56l-7-7l-3 11l-8-10l-6 5z");
    for (let n = 0; n < 7; n++)
      line(context, "#5c4438", 3.2, `M${12 * n - 76}-7q-12-8-10 ${-17 - 3 * n + 5 * (n % 2)}`);
    line(context, "#4a3a34", 4, "M-84-7H0");
    const hull = "M-34-6l-6-10l16-3l-6-8l18-2l-4-9Q40-40 82-60Q80-22 56-6z";
    shape(context, "#9c6244", hull);
    shape(context, "#5c4438", "M-34-6l-4-7Q30-10 74-28Q68-14 56-6z");
    line(context, "#5c4438", 0.9, "M-24-20Q36-20 78-39M-12-28Q40-29 80-48");
    line(context, "#4f9ca4", 4, "M-13-37Q40-39 81-58");
    line(context, "#4a3a34", 2.6, "M80-58L104-70");
  },
};
