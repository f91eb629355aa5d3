/** The park's swans, deer and sheep. */
import { disc, line, shape } from "../../paint";
import type { Sprite } from "../landscape";
import { posed } from "../shared/life";

export const SWAN: Sprite = {
  halfWidth: 80,
  paint(context) {
    disc(context, "#dff4f6a0", 0, -2, 78, 7);
    shape(
      context,
      "#ffffff",
      "M-62-48Q-30-58 0-40Q20-30 30-36Q42-44 26-68Q18-96 42-98Q56-96 56-82L42-84Q36-80 44-66Q72-20 36-4H-30Q-56-14-62-48",
    );
    shape(context, "#d3e0e6", "M-44-34Q-10-12 18-24Q0-6-30-12z");
    shape(context, "#e8843a", "M54-90L70-78L52-81z");
  },
};

/** A fallow deer, which looks up and grazes again. */
export const deer = (antlers: boolean) =>
  posed(6, 62, (context, turn) => {
    line(context, "#7a4c2e", 3.6, "M-30-38L-35-20L-32-1M14-38L16-1");
    line(context, "#a86a3a", 4, "M-22-38L-26-20L-22-1M8-38L7-1");
    shape(context, "#b97842", "M-38-46Q-36-58-20-57L12-56Q24-50 18-36Q-6-28-30-34Q-39-38-38-46");
    disc(context, "#fbf2da", -37, -47, 3.5, 6);
    for (const x of [-26, -16, -6, 3]) disc(context, "#f3dcb0", x, -50 + (x % 3), 1.6);
    context.translate(12, -48);
    context.rotate(0.75 * (1 - Math.cos(2 * Math.PI * turn)));
    shape(context, "#b97842", "M-8-4L5-28L0-36L9-32Q16-33 26-23L24-19L14-20L7 8z");
    if (antlers) line(context, "#5c4636", 2, "M10-32Q4-42 8-50M7-40L-2-47M7-42L15-48");
  });

export const SHEEP: Sprite = {
  halfWidth: 84,
  contactShadow: true,
  paint(context) {
    line(context, "#4a423c", 9, "M-36-30V-4M26-30V-4");
    for (const x of [-38, -8, 22]) disc(context, "#d9d2b8", x, -52, 30, 31);
    for (const x of [-32, -4, 24]) disc(context, "#f3ecd4", x, -64, 26, 27);
    shape(context, "#4a423c", "M44-72Q66-78 78-44Q76-32 64-36Q46-48 44-72");
  },
};
