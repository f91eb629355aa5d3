/** The buildings of the coast. Each stands on ground of its own, and is lit from the right. */
import { series } from "../../geometry";
import { block, type Context, disc, line, onPaint, placed, shape } from "../../paint";
import type { Sprite } from "../landscape";
import { boat } from "./boats";
import { surf, TURF } from "./rocks";

const [WHITE, SHADE, SLATE, GLASS] = ["#fffaee", "#2c467446", "#46586e", "#2c4a68"];
const [STONE, STONE_SHADE] = ["#bba988", "#727a8c"];

/** Paint a cottage whose gable end is in the shade. Its front is `width` wide and 22 high. */
function cottage(context: Context, x: number, y: number, wall: string, width = 30): void {
  placed(context, { x, y }, 1, () => {
    const gable = "M-13 0V-22L-6.5-34L0-22V0z";
    shape(context, wall, `${gable}M-1 0V-22H${width}V0z`);
    shape(context, SHADE, `${gable}M0-22H${width}v2H0z`);
    shape(context, SLATE, `M-7-35H${width - 6}L${width + 1.5}-22H0z`);
    block(context, wall, width - 12, -40, 4, 6);
    for (let left = 4; left < width - 5; left += 9) {
      block(context, GLASS, left, -18, 4, 5);
      block(context, GLASS, left, -9, 4, left === 13 ? 9 : 5);
    }
  });
}

const knoll = (context: Context, half: number, tall: number) => {
  shape(context, TURF, `M${-half} 2Q${-0.6 * half} ${-tall} 0 ${-tall}T${half} 2Q0 6 ${-half} 2`);
  shape(
    context,
    "#23405a30",
    `M${0.4 * half} ${2 - tall}L${-0.7 * half} 1L${-half} 2Q${-0.6 * half} ${-tall} 0 ${-tall}z`,
  );
};

export const LIGHTHOUSE: Sprite = {
  halfWidth: 62,
  paint(context) {
    shape(context, WHITE, "M-11-4L-6.5-73H6.5L11-4z");
    onPaint(context, () => {
      for (const y of [-60, -34]) shape(context, "#b9503f", `M-12 ${y}q12-3 24 0v13q-12-3-24 0z`);
      shape(context, SHADE, "M-12 0V-74H-2L-3.6 0z");
    });
    context.globalCompositeOperation = "destination-over";
    knoll(context, 60, 9);
    context.globalCompositeOperation = "source-over";
    for (const y of [-68, -44, -18]) block(context, GLASS, 1.4, y, 2.2, 4.4);
    block(context, "#ffe9a0", -5, -87, 10, 12);
    disc(context, "#ffffff", 0.5, -82, 2.6);
    line(context, SLATE, 0.7, "M-5-87v12M5-87v12M-2-87v12M-9.5-74v-4.5h19v4.5");
    shape(
      context,
      SLATE,
      "M-10-75h20l-3 3.4h-14zM-6.6-86.5Q-5-93-.6-94L0-100L.6-94Q5-93 6.6-86.5z",
    );
    placed(context, { x: -32, y: -3 }, 0.52, () => cottage(context, 0, 0, WHITE, 40));
    shape(context, "#f1ead8", "M-44 0v-4Q0-6 36-4v4Q0-1-44 0");
  },
};

/** An old coastguard station, with its lookout and its signal mast. */
export const CLUBHOUSE: Sprite = {
  halfWidth: 116,
  contactShadow: true,
  paint(context) {
    placed(context, { x: -76, y: 0 }, 1.5, () => cottage(context, 0, 0, WHITE, 58));
    block(context, WHITE, 8, -80, 34, 80);
    block(context, SHADE, 8, -80, 10, 80);
    block(context, GLASS, 11, -76, 28, 12);
    line(context, WHITE, 1.4, "M18-76v12M25-76v12M32-76v12");
    shape(context, SLATE, "M3-79L25-96L47-79zM4-62h42v3H4z");
    disc(context, GLASS, 30, -44, 5);
    shape(context, "#2f7f9c", "M23 0V-18a7 7 0 0 1 14 0V0z");
    line(context, WHITE, 1.6, "M56 0V-98");
    line(context, WHITE, 0.5, "M56-96L74 0");
    ["#2c4a68", "#e9c443", "#2f7f9c", "#d9749f"].forEach((colour, n) => {
      shape(context, colour, `M${58 + 2.8 * n} ${-84 + 15 * n}l13 2l-10 8z`);
    });
    block(context, STONE, -104, -6, 122, 6);
    block(context, STONE, 42, -6, 40, 6);
  },
};

export const HUTS: Sprite = {
  halfWidth: 200,
  paint(context) {
    shape(context, "#f8e9bc", "M-198 0Q-170-18-60-18H120Q180-14 198 0Q0 8-198 0");
    ["#3f9cb0", "#efc75e", "#e88f9c", "#4f7fc0", "#7fc0a0"].forEach((colour, n) => {
      placed(context, { x: 64 * n - 122, y: -3 - 2.5 * n }, 1 - 0.04 * n, () => {
        shape(context, "#23405a30", "M22 0l-50 4l-26-8h30z");
        shape(context, colour, "M-38-6V-58L0-82L22-56V-4H-22z");
        for (const x of [-17, 13]) block(context, WHITE, x, -56, 4, 52);
        shape(context, SHADE, "M-38-6V-58L-22-56V-4z");
        shape(context, SLATE, "M-41-56L-18-83H0L-24-53z");
        line(context, WHITE, 3, "M-24-54L0-82L25-54M-24-3H24");
        block(context, WHITE, -8, -46, 16, 42);
        block(context, GLASS, -5, -42, 10, 12);
      });
    });
  },
};

export const PRIORY: Sprite = {
  halfWidth: 104,
  paint(context) {
    knoll(context, 102, 12);
    const lancet = (x: number, y: number, half: number, tall: number) =>
      `M${x - half} ${y}h${2 * half}v${-0.6 * tall}q0 ${-0.25 * tall} ${-half} ${-0.4 * tall}q${-half} ${0.15 * tall} ${-half} ${0.4 * tall}z`;
    const nave = "M-68-5V-24l8-3l3-12l12-2l4 5l10-1l4-11l12 1l3-5H0V-3z";
    shape(
      context,
      STONE_SHADE,
      nave + [-50, -31, -13].map((x) => lancet(x, -14, 4, x < -40 ? 17 : 20)).join(""),
    );
    const gable = "M-2-3V-52L17-76V-90L25-99L33-90V-76L42-64l1 8l9 5V-3z";
    shape(context, STONE, gable + lancet(25, -22, 10, 42) + lancet(25, -78, 3.4, 12));
    line(context, STONE, 1.6, "M25-22V-46l-7-9M25-46l7-9");
    shape(context, "#e6dcc2", "M48-3V-38l6 8l4 27zM-4-3l1-36l6-3V-3z");
    line(context, "#9a937f", 0.9, "M6-12h8M34-15h9M38-34h7M5-46h6M20-8h9M20-70h8");
    shape(context, "#4f7a48", "M-70-4q-3-18 8-22q8 4 6 11q12 0 14 12z");
    shape(context, STONE, "M62-4l3-8l8 1l3 8zM78-2l3-5l6 5z");
  },
};

/** The lifeboat on its slipway, below the boathouse. */
export const LIFEBOAT: Sprite = {
  halfWidth: 150,
  paint(context) {
    shape(context, "#f8e9bc", "M-90 0Q-30-14 60-14T148-2Q40 8-90 0");
    const piles = series(9, (_, n) => `M${22 * n - 62}-4V${Math.max(-14 - 5.4 * n, -30)}`);
    line(context, "#4c4644", 3.4, `${piles.join("")}M26-4l22-26l22 26l22-26l22 26`);
    line(context, "#7a6a5c", 5, "M-134-1L6-31H122");
    block(context, WHITE, 10, -68, 106, 36);
    shape(context, "#c3cfdd", "M8-32V-68L32-94L56-68V-32z");
    shape(context, GLASS, "M17-32V-58q15-16 30 0V-32z");
    shape(context, "#b9503f", "M30-97H96L122-66H57zM30-97L3-67h6L34-93z");
    for (const x of [66, 82, 98]) block(context, GLASS, x, -58, 8, 12);
    placed(context, { x: -46, y: -22 }, 1, () => {
      context.rotate(-0.21);
      line(context, SLATE, 1.2, "M10-36V-56M3-48H17");
      shape(context, "#f08a30", "M-20-16l9-20H18v10H32v10z");
      shape(context, GLASS, "M-12-25l4-8H0v8zM4-25v-8h9v8z");
      shape(context, "#1c3450", "M-52-23Q-10-14 44-18L41 0H-30Q-46-6-52-23");
      line(context, WHITE, 2.2, "M-50-21Q-10-12 43-16");
    });
    surf(context, -134, -92);
  },
};

export const HARBOUR: Sprite = {
  halfWidth: 170,
  paint(context) {
    shape(context, TURF, "M-100-12Q-50-62 40-66Q120-66 168-2L100 0z");
    cottage(context, -8, -54, WHITE);
    cottage(context, 40, -58, "#8fc8d8");
    cottage(context, -44, -36, "#f2b9b0");
    cottage(context, 76, -38, "#f3d98a");
    cottage(context, 18, -34, "#b9d8b0", 39);
    ["#efc75e", "#4f9cc0", WHITE, "#e88f8c", "#6fb8a8"].forEach((colour, n) => {
      cottage(context, 92 - 42 * n, -14, colour);
    });
    surf(context, -152, -110);
    shape(context, "#2f94c2", "M-120-3H120Q60 4 0 4T-120-3");
    shape(context, STONE, "M-150-3l2-12H132l14 13z");
    shape(
      context,
      STONE_SHADE,
      `M-150-3v-4H141l5 5z${series(13, (_, n) => `M${21 * n - 138}-13h2v8h-2z`).join("")}`,
    );
    shape(context, WHITE, "M-143-15l2-24h6l2 24z");
    shape(context, "#3f8c68", "M-143-38l5-9l5 9z");
    placed(context, { x: -100, y: 3 }, 0.44, () => boat("#b9664a").paint(context));
    placed(context, { x: -4, y: 3 }, 0.36, () => boat(WHITE).paint(context));
  },
};
