/** Belled cows, ibex, marmots and a paraglider. */
import { type Context, disc, line, placed, shape } from "../../paint";
import type { Sprite } from "../landscape";
import { granite } from "./granite";

/** `stoop` is the angle of her neck, which is about 1 when she grazes. */
function cow(context: Context, coat: string, stoop: number): void {
  shape(context, "#5d4034", "M-42-44L-30-22L-31 0H-26L-23-24L-26-44zM14-40L12 0H17L24-40z");
  disc(context, "#e2b4a4", -27, -31, 9, 7);
  line(context, coat, 2.4, "M-53-70Q-61-60-58-30");
  shape(
    context,
    coat,
    "M-54-72L-42-76Q-10-70 18-77Q38-74 37-50L31-34L30-16L31 0H24L22-17L19-32Q-10-24-34-37L-46-22L-44 0H-51L-53-24L-50-40Q-58-56-54-72",
  );
  shape(
    context,
    "#f2e8d4",
    "M-26-73L-8-73Q0-58-10-48Q-4-36-10-30L-28-34Q-16-50-26-58zM8-75L17-77Q20-60 10-56Q4-64 8-75",
  );
  shape(context, "#2a203830", "M-50-42Q-10-36 35-48L31-34H19Q-10-24-34-37L-46-22z");
  context.translate(24, -60);
  context.rotate(stoop);
  shape(context, coat, "M-6-16L28-20L34 0Q18 6 4 18z");
  shape(context, "#f2e8d4", "M26-21Q36-25 41-17L53-1Q52 7 44 6L28-2z");
  disc(context, coat, 25, -16, 7, 3.4);
  disc(context, "#3a2c2c", 37, -12, 1.5);
  line(context, "#d9cba8", 2.4, "M32-22Q31-28 37-30");
  line(context, "#3a2c2c", 4, "M16-17L20 7");
  context.translate(20, 7);
  context.rotate(-stoop);
  shape(context, "#e3b444", "M-4 0H4L7 13H-7z");
}

export const COWS = [0, 1, 0.7].map(
  (stoop, n): Sprite => ({
    halfWidth: 84,
    contactShadow: true,
    paint(context) {
      if (n === 2) context.scale(-1, 1);
      cow(context, n === 1 ? "#8a5638" : "#b5733f", stoop);
    },
  }),
);

/** Paint an ibex that is 100 high to the top of its horns. */
export function ibex(context: Context): void {
  shape(context, "#453630", "M-22-32L-14-16L-15 0H-11L-9-18L-12-32zM8-30L7 0H11L15-30z");
  shape(context, "#d9c9a6", "M24-69Q18-100-6-97Q-20-92-20-76Q-14-92-4-91Q12-90 18-68z");
  shape(
    context,
    "#7d5f48",
    "M-38-53L-31-50Q-12-52 4-55L16-68L10-74L20-72Q28-73 31-67L39-57L36-53L33-54L31-44L27-55Q26-38 20-28L20 0H16L13-26Q-4-22-20-30L-28-17L-26 0H-31L-33-19L-31-30Q-36-40-34-48z",
  );
  shape(context, "#b8966c", "M-31-50Q-12-52 4-55L16-68L20-64L8-48Q-12-44-31-50");
  shape(context, "#f0e3c2", "M29-69Q26-102 0-100Q-12-98-14-84Q-8-96 2-94Q18-92 22-70z");
}

function marmot(context: Context): void {
  line(context, "#4d3a30", 9, "M-14-6Q-32-4-40-14");
  shape(context, "#8f6a45", "M-20 0Q-30-34-10-66Q-14-90 4-92Q18-92 26-78Q22-70 14-68Q28-30 18 0z");
  shape(context, "#d6b078", "M12-66Q27-30 17 0H4Q-2-36 12-66");
  line(context, "#5d4434", 5, "M6-54L18-48L20-40M-7-88v-2");
  disc(context, "#2a2020", 11, -83, 2.2);
}

export const MARMOTS: Sprite = {
  halfWidth: 90,
  contactShadow: true,
  paint(context) {
    granite(context, [-20, 0, 64, 38]);
    placed(context, { x: -22, y: -34 }, 0.7, () => marmot(context));
    context.scale(-1, 1);
    placed(context, { x: -56, y: 0 }, 0.56, () => marmot(context));
  },
};

export const PARAGLIDER: Sprite = {
  halfWidth: 70,
  paint(context) {
    context.rotate(0.12);
    line(context, "#22365c90", 1, "M-58-60L-6-14L-28-78M0-82L-6-14L46-60M24-78L-6-14");
    shape(context, "#f6a93b", "M-64-58Q-54-98-6-98T52-58Q30-82-6-82T-64-58");
    shape(
      context,
      "#7a3f9c",
      "M-64-58Q-60-78-44-88L-38-77Q-54-70-64-58M52-58Q48-78 32-88L26-77Q42-70 52-58M-14-98H2L0-82H-12z",
    );
    line(context, "#22365c", 6, "M-7-13L-6-5L3-5L7 0");
    disc(context, "#22365c", -7, -19, 3.4);
  },
};
