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
    // The hind legs bend back at the hock, and the flank is tucked up before them.
    shape(
      context,
      "#7a4c2e",
      "M-33-46L-22-42L-33-22L-33-1H-36L-38-23zM9-40H16L17-20L20-1H17L13-20z",
    );
    shape(context, "#a86a3a", "M-30-48L-14-42L-24-22L-21-1H-24L-29-23zM3-40H11L8-20L7-1H4L4-20z");
    shape(
      context,
      "#b97842",
      "M-37-47Q-35-59-22-57Q-6-53 8-58Q22-54 18-41Q12-31 0-33Q-12-36-18-40Q-34-31-37-47",
    );
    shape(context, "#e6c79a", "M12-35Q0-30-18-40Q-2-37 12-35");
    disc(context, "#fbf2da", -36, -48, 2.6, 5);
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
