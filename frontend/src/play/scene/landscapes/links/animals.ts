/** Gulls, puffins and seals. */
import { type Context, disc, line, placed, shape } from "../../paint";
import type { Sprite } from "../landscape";
import { posed } from "../shared/life";
import { surf } from "./rocks";

/** A gull that banks on the wind, with crooked wings and black tips. */
export const GULL = posed(4, 110, (context, turn) => {
  const lift = 14 * Math.cos(2 * Math.PI * turn);
  context.translate(0, -40);
  context.rotate(-0.2);
  for (const side of [-1, 1]) {
    const at = (x: number, y: number) => `${side * x} ${y - (lift * x) / 60}`;
    const wing = `M0-4L${at(38, -26)}Q${at(70, -24)} ${at(102, -4)}L${at(42, -9)}L0 12z`;
    shape(context, side < 0 ? "#dfe8f0" : "#ffffff", wing);
    shape(context, "#2c3a4c", `M${at(76, -19)}L${at(102, -4)}L${at(72, -7)}z`);
  }
  shape(context, "#ffffff", "M-22 16L0-3Q16-8 26 2Q8 16-22 16");
});

function puffin(context: Context): void {
  line(context, "#e8843a", 4, "M-2-12V0h9");
  shape(context, "#222c3c", "M-26-10Q-18-40-11-54Q-14-76 3-76Q18-74 15-54Q22-14 0-10z");
  shape(context, "#fffaee", "M13-50Q22-14 0-10Q-10-16-2-32Q2-48 13-50");
  disc(context, "#fffaee", 6, -63, 9, 8);
  disc(context, "#222c3c", 7, -65, 1.6);
  shape(context, "#e8843a", "M14-71Q25-68 28-60Q21-55 13-56z");
}

export const PUFFINS: Sprite = {
  halfWidth: 110,
  contactShadow: true,
  paint(context) {
    shape(context, "#7f8594", "M-104 0l16-20l50-8l56-4l56 10l28 22z");
    shape(context, "#d9d0b8", "M-88-20l50-8l56-4l56 10l28 22H50L20-16z");
    placed(context, { x: -56, y: -22 }, 0.8, () => puffin(context));
    placed(context, { x: -6, y: -28 }, 0.92, () => puffin(context));
    context.scale(-1, 1);
    placed(context, { x: -58, y: -20 }, 0.84, () => puffin(context));
  },
};

function seal(context: Context, coat: string, head: number): void {
  const back = `M-64-26l10 6l2-12Q-44-14-24-22Q4-34 24-26Q30 ${head - 8} 44 ${head}l12 7l-10 6Q44 0 10 0H-16Q-44-2-64-26`;
  shape(context, coat, back);
  shape(context, "#c3c6c4", "M-30-6Q10-14 42-22Q36 0 10 0H-16z");
  shape(context, "#3f4856", "M14-14l12 15l-16-2z");
  disc(context, "#222c3c", 43, head + 4, 1.6);
}

export const SEALS: Sprite = {
  halfWidth: 170,
  paint(context) {
    shape(context, "#46586e", "M-146-2l24-22l70-12l60 4l80-2l56 32z");
    shape(context, "#9a9a94", "M-122-24l70-12l60 4l80-2l40 22l-90-6z");
    surf(context, -150, 150);
    placed(context, { x: -56, y: -26 }, 1.1, () => seal(context, "#6c7684", -52));
    context.scale(-1, 1);
    placed(context, { x: -66, y: -22 }, 0.85, () => seal(context, "#8c8478", -36));
  },
};
