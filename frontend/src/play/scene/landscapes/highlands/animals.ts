/** Red deer, shaggy cattle, geese and an eagle. */
import { series } from "../../geometry";
import { type Context, disc, line, shape, vertical } from "../../paint";
import type { Sprite } from "../landscape";
import { posed } from "../shared/life";

/** Paint a red deer that faces right, with antlers if they have a colour.
 * Its head is up at a `stoop` of 0, and grazes at 1. */
export function redDeer(context: Context, antlers: string | null, stoop = 0): void {
  shape(
    context,
    "#3d2a2a",
    "M-26-38L-16-36L-21-19L-18 0h-2.6L-25-19zM8-38h8L18-19L21 0h-2.6L14-18z",
  );
  shape(
    context,
    vertical(context, -57, -22, "#e0a060", "#a86236", "#5f382c"),
    "M-34-46Q-34-56-22-55Q-8-52 6-57Q22-50 13-33L11.5-18L12 0H9.4L8-18L5-32Q-8-29-20-35Q-22-26-29-19L-28 0h-2.6L-33-20L-30-29Q-35-36-34-46",
  );
  disc(context, "#e6cfa4", -32.5, -46, 2.4, 6);
  context.save();
  context.translate(9, -46);
  context.rotate(1.9 * stoop);
  const throat = antlers ? "Q18-6 12 2l-1-2l-3 7l-2-2L2 10" : "Q12-4 4 8";
  shape(context, "#96562f", `M-7-9Q2-14 5-24L-1-31L8-28Q13-30 16-26L25-21L24-17L15-17${throat}z`);
  if (antlers)
    line(
      context,
      antlers,
      2.2,
      "M9-28Q-6-36-3-52M4-31l5-6M-2-39l6-5M-3-44l-6-5M12-28Q23-37 19-52M15-31l8-2M20-39l7-4M20-44l-6-5",
    );
  context.restore();
}

export const STAG: Sprite = {
  halfWidth: 42,
  contactShadow: true,
  paint: (context) => redDeer(context, "#f0dfba"),
};
export const HIND = posed(4, 50, (context, turn) =>
  redDeer(context, null, Math.sin(Math.PI * turn)),
);
export const GRAZING_HIND: Sprite = {
  halfWidth: 50,
  paint: (context) => redDeer(context, null, 1),
};

/** Return a Highland cow, side on, that looks at the player from under its fringe. */
export const cow = (shade: string, coat: string, lit: string): Sprite => ({
  halfWidth: 92,
  contactShadow: true,
  paint(context) {
    shape(context, shade, "M-48-36h14l-3 36h-9zM20-36h14l-1 36h-9z");
    line(context, shade, 4, "M-62-62Q-72-48-68-26");
    const hem = series(11, (_, n) => `l-4 ${8 + (n % 3) * 2}l-5.6 ${-8 - (n % 3) * 2}`).join("");
    shape(
      context,
      vertical(context, -78, -14, lit, coat, shade),
      `M-64-30Q-70-72-48-74Q-20-68 10-78Q44-82 42-28${hem}zM-63-32h15L-53 0h-9zM4-32h15L16 0H7z`,
    );
    line(context, shade, 1.3, "M-44-56q-3 9-2 18M-26-52q-2 8-1 18M-8-58q-3 9-2 18M10-56q-2 9 0 20");
    line(context, "#f6ecd2", 4, "M36-76Q12-74 10-95M58-76Q82-74 85-95");
    shape(context, shade, "M18-66L36-74H58L76-66L63-62L57-38H37L31-62z");
    disc(context, "#d2a890", 47, -39, 11, 7);
    line(context, "#3d2a2a", 2.4, "M42-40h1M51-40h1");
    shape(context, lit, "M29-56Q28-84 47-84Q66-84 65-56l-5-6l-3 11l-5-8l-5 11l-4-11l-6 8l-3-11z");
  },
});

export const GOOSE = posed(4, 110, (context, turn) => {
  const tip = -48 - 48 * Math.cos(2 * Math.PI * turn);
  shape(
    context,
    "#33344e",
    `M-104-52Q-88-64-76-56L-30-56Q20-66 80-48Q20-26-30-44L-78-47zM-18-52Q-16 ${tip} 34 ${tip}L28-50z`,
  );
});

export const EAGLE: Sprite = {
  halfWidth: 170,
  paint(context) {
    context.rotate(-0.14);
    for (const side of [1, -1]) {
      context.scale(side, 1);
      shape(
        context,
        "#33282e",
        "M0-56Q50-86 104-76L160-80L128-67L158-64L126-56L148-48L116-46L128-36Q70-24 14-32L22-6L0-2z",
      );
    }
    disc(context, "#b98a48", 0, -64, 10, 15);
  },
};
