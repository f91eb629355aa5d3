/** The park's buildings, and the smaller things that stand about in it. */
import { series } from "../../geometry";
import { block, type Context, disc, line, placed, ring, shape } from "../../paint";
import type { Sprite } from "../landscape";
import { posed } from "../shared/life";

const WALL = "#fbf2da";
const WALL_SHADE = "#d5d2c4";
const TILES = "#b9593f";
const TILES_LIT = "#d67a50";
const GLASS = "#4c6f7e";
const COPPER_ROOF = "#4f948a";

function pane(context: Context, x: number, y: number, width: number, height: number): void {
  block(context, GLASS, x - width / 2, y, width, height);
  line(context, WALL, 0.7, `M${x} ${y}v${height}M${x - width / 2} ${y + 0.4 * height}h${width}`);
}

/** A pavilion with a veranda and a clock tower. */
export const CLUBHOUSE: Sprite = {
  halfWidth: 96,
  contactShadow: true,
  paint(context) {
    for (const x of [-56, 48]) {
      block(context, "#9c5440", x, -70, 7, 16);
      block(context, "#7d4436", x - 1, -72, 9, 2.5);
    }
    block(context, WALL_SHADE, -82, -36, 164, 36);
    shape(context, TILES, "M-93-33L-70-61H70L93-33z");
    shape(context, TILES_LIT, "M93-33L70-61H58L72-33z");
    line(context, "#9c4a3860", 0.7, "M-75-54H61M-81-47H65M-87-40H68");
    block(context, "#9aa5a2", -82, -33, 164, 4);
    for (const x of [-70, -52, -34, 34, 52, 70]) pane(context, x, -26, 9, 14);
    block(context, WALL, -7, -84, 14, 24);
    block(context, WALL_SHADE, -7, -84, 3.5, 24);
    shape(context, COPPER_ROOF, "M-10.5-83Q-3-87 0-97Q3-87 10.5-83z");
    line(context, "#c99a3a", 0.9, "M0-96V-99.5");
    disc(context, GLASS, 1, -76.5, 4.6);
    disc(context, "#ffffff", 1, -76.5, 3.7);
    line(context, GLASS, 0.8, "M1-79.3V-76.5L-1-75.4");
    shape(context, WALL, "M-23 0V-44L0-65L23-44V0z");
    line(context, "#8f4535", 3.2, "M-27-41L0-66L27-41");
    pane(context, 0, -49, 11, 11);
    shape(context, "#2f5f52", "M-6.5-3V-22A6.5 6.5 0 0 1 6.5-22V-3z");
    for (const side of [-1, 1]) {
      pane(context, 15 * side, -25, 6.5, 13);
      for (const x of [25, 43, 61, 79, 87]) block(context, WALL, side * x - 1, -33, 2, 31);
      line(context, WALL, 1.2, `M${24 * side}-10H${87 * side}M${24 * side}-32.5H${92 * side}`);
      for (let x = 28; x < 87; x += 3) block(context, WALL, side * x - 0.4, -10, 0.8, 8);
    }
    block(context, "#b5ad98", -90, -3, 180, 3);
    block(context, "#e2dac2", -13, -3, 26, 3);
  },
};

export const BANDSTAND: Sprite = {
  halfWidth: 56,
  contactShadow: true,
  paint(context) {
    for (const x of [-28, 0, 28]) block(context, "#b4bfb6", x - 1, -58, 2, 48);
    for (const x of [-42, -17, 17, 42]) block(context, WALL, x - 1.5, -58, 3, 48);
    line(context, WALL, 1.6, "M-42-47Q-30-62-17-47Q0-64 17-47Q30-62 42-47M-42-24H42");
    for (let x = -39; x < 42; x += 4.3) block(context, WALL, x, -24, 1, 13);
    shape(context, "#3d7a76", "M-54-58Q-16-68-5-88H5Q16-68 54-58z");
    shape(context, COPPER_ROOF, "M-20-58Q-7-70-2-88H5Q16-68 54-58z");
    shape(context, "#86bca0", "M22-58Q8-70 3-88H5Q16-68 54-58z");
    block(context, WALL, -53, -58.5, 106, 3.5);
    disc(context, COPPER_ROOF, 0, -89, 5.5, 4);
    line(context, "#c99a3a", 1.5, "M0-92V-99");
    block(context, "#b96a4c", -46, -11, 92, 11);
    block(context, "#955441", -46, -11, 28, 11);
    block(context, WALL, -48, -13, 96, 2.6);
  },
};

/** A round temple on a knoll. */
/** Paint low shrubs along the foot of a building, which join it to the ground. */
function hedge(context: Context, left: number, right: number, height: number): void {
  for (let x = left + 0.5 * height, n = 0; x < right; x += 0.6 * height, n++) {
    const radius = height * (n % 2 ? 0.5 : 0.62);
    disc(context, "#2f6a48", x, 3 - radius, 0.9 * radius, radius);
    disc(context, "#56974f", x + 0.2 * radius, 3 - 1.25 * radius, 0.6 * radius, 0.6 * radius);
  }
}

export const ROTUNDA: Sprite = {
  halfWidth: 80,
  paint(context) {
    shape(context, "#55944f", "M-80 0Q-50-4-34-15Q0-24 34-15Q50-4 80 0Q0 5-80 0");
    shape(context, "#74b256", "M10-19Q24-18 34-15Q50-4 80 0Q60 2 34 2Q30-10 10-19");
    for (const x of [-14, 0, 14]) block(context, "#aab4ae", x - 1.8, -64, 3.6, 42);
    for (const x of [-22, -8, 8, 22]) {
      block(context, WALL, x - 2.3, -64, 4.6, 42);
      block(context, WALL_SHADE, x - 2.3, -64, 1.6, 42);
    }
    shape(context, "#a9c4bc", "M-23-70A23 22 0 0 1 23-70z");
    shape(context, "#7da4a4", "M-23-70A23 22 0 0 1 0-92Q-11-86-11-70z");
    block(context, WALL, -27, -71, 54, 7);
    block(context, WALL_SHADE, -27, -66, 54, 2);
    disc(context, "#c99a3a", 0, -94.5, 2.8);
    block(context, WALL, -27, -24, 54, 4);
    block(context, WALL_SHADE, -31, -20, 62, 4);
    shape(context, WALL, "M-7-17H7L13 2H-13z");
    line(context, WALL_SHADE, 1.2, "M-8-13H8M-9-9H9M-10-5H10M-12-1H12");
    hedge(context, -62, -18, 11);
    hedge(context, 17, 58, 11);
  },
};

/** A palm house of white iron and glass. */
export const GLASSHOUSE: Sprite = {
  halfWidth: 98,
  contactShadow: true,
  paint(context) {
    const wings = "M-92-8V-28Q-92-50-66-50H66Q92-50 92-28V-8z";
    const dome = "M-36-8V-52Q-36-74-15-78V-84Q0-98 15-84V-78Q36-74 36-52V-8z";
    shape(context, "#8fc4c4", wings);
    shape(context, "#c4e6dc", "M50-50H66Q92-50 92-28V-8H72V-28Q72-48 50-50");
    for (const x of [-76, -54, 52, 74]) disc(context, "#4f9a78", x, -16, 11, 13);
    for (const x of [-80, -66, -52, 52, 66, 80])
      line(context, WALL, 1, `M${x}-8V-28Q${x}-46 ${0.8 * x}-50`);
    line(context, WALL, 2, `${wings}M-92-28H92`);
    shape(context, "#a5d4d2", dome);
    shape(context, "#dcf2e6", "M8-78H15Q36-74 36-52V-8H22V-52Q22-72 8-78");
    line(context, "#6b7a54", 2.4, "M-2-8Q1-34-1-56");
    for (const x of [-24, -14, 14, 24])
      shape(
        context,
        "#3f8c68",
        `M-1-56Q${0.6 * x}-${92 - Math.abs(x)} ${x}-${76 - 1.2 * Math.abs(x)}Q${0.5 * x}-62-1-56`,
      );
    for (const x of [-24, -12, 12, 24]) line(context, WALL, 1, `M${x}-8V-52Q${x}-72 ${0.4 * x}-78`);
    line(context, WALL, 2.2, `${dome}M-36-52H36M-15-78H15M-36-32H36M0-91V-99`);
    block(context, "#b96a4c", -95, -9, 190, 9);
    block(context, WALL, -96, -10.5, 192, 2.4);
    shape(context, WALL, "M-10 0V-22A10 10 0 0 1 10-22V0z");
    shape(context, "#2f5f52", "M-7 0V-21A7 7 0 0 1 7-21V0z");
  },
};

/** The great house at the end of the avenue. */
export const MANOR: Sprite = {
  halfWidth: 108,
  contactShadow: true,
  paint(context) {
    const [stone, shade, slate] = ["#f0d9a4", "#cdb68c", "#5d7285"];
    for (const x of [-60, -38, 33, 55]) block(context, shade, x, -76, 5, 16);
    shape(context, slate, "M-74-52L-64-68H64L74-52z");
    block(context, shade, -72, -52, 144, 52);
    for (const side of [-1, 1]) {
      block(context, stone, 86 * side - 16, -58, 32, 58);
      block(context, shade, 86 * side - 16, -58, 4, 58);
      shape(context, slate, `M${86 * side - 19}-58q14-6 19-22q5 16 19 22z`);
      shape(context, "#8598a6", `M${86 * side + 5}-58L${86 * side}-80q5 16 19 22z`);
      for (const x of [38, 57, 87]) for (const y of [-46, -23]) pane(context, side * x, y, 9, 15);
    }
    block(context, stone, -11, -80, 22, 16);
    shape(context, COPPER_ROOF, "M-14-79A14 15 0 0 1 14-79z");
    line(context, "#c99a3a", 1.4, "M0-93V-99");
    block(context, "#a8977c", -26, -52, 52, 52);
    shape(context, "#2f5f52", "M-5-5V-24A5 5 0 0 1 5-24V-5z");
    for (const x of [-24, -10, 10, 24]) block(context, WALL, x - 2.4, -52, 4.8, 48);
    shape(context, WALL, "M-31-50V-54L0-71L31-54V-50z");
    shape(context, shade, "M-19-55L0-66L19-55z");
    block(context, WALL, -32, -5, 64, 5);
    shape(context, "#dfd8a8", "M-32 0H32L40 4H-40z");
    hedge(context, -107, -38, 9);
    hedge(context, 36, 104, 9);
  },
};

export const WATERMILL = posed(3, 80, (context, turn) => {
  block(context, "#8c4a3a", -34, -98, 9, 24);
  block(context, WALL_SHADE, -66, -46, 62, 46);
  shape(context, "#b08c4c", "M-74-42L-56-84H22L-2-42z");
  shape(context, WALL, "M-6 0V-48L22-82L50-48V0z");
  line(
    context,
    "#5c4636",
    2,
    "M-6-48H50M-6-26H50M8-48V-64M36-48V-64M-6-26L8-48M50-26L36-48M-65-24H-6M-46-42V-24M-26-42V-24",
  );
  line(context, "#dcb968", 6.5, "M-9-44L22-84L54-45");
  block(context, "#a59c88", -67, -10, 118, 10);
  pane(context, 22, -66, 10, 13);
  for (const x of [-56, -16]) pane(context, x, -39, 9, 11);
  block(context, "#b9493a", -42, -21, 12, 21);
  const hub = { x: 48, y: -26 };
  placed(context, hub, 1, () => {
    context.rotate((turn * Math.PI) / 5);
    for (let n = 0; n < 10; n++) {
      context.rotate(Math.PI / 5);
      line(context, "#54402f", 2.2, "M0 0V-27");
    }
  });
  ring(context, "#7a5a3c", 5, hub, 21);
  disc(context, "#3d2f24", hub.x, hub.y, 4);
  // The wheel turns in a race between stone walls, and a sluice feeds it.
  block(context, "#5aa5ae", 18, -12, 56, 6);
  for (const x of [34, 46, 60]) disc(context, "#f2fafa", x, -10, 7, 2.6);
  block(context, "#a59c88", 14, -7, 62, 9);
  block(context, "#cfc6b0", 14, -8, 62, 2.2);
  line(context, "#857c6a", 0.7, "M14-2H76M24-6v4M40-6v4M56-6v4M32-2v4M48-2v4M66-2v4");
  hedge(context, -78, -48, 11);
  hedge(context, 66, 78, 14);
});

export const BOATHOUSE: Sprite = {
  halfWidth: 78,
  paint(context) {
    block(context, "#5aa5ae", -62, -5, 124, 5);
    for (const x of [-32, 32]) {
      shape(context, x < 0 ? "#3f6f9c" : "#4f86b4", `M${x - 32}-4V-46L${x}-76L${x + 32}-46V-4z`);
      line(
        context,
        "#ffffff30",
        0.8,
        `M${x - 31}-38h62M${x - 31}-46h62M${x - 22}-54h44M${x - 31}-30h62M${x - 31}-22h62M${x - 31}-14h62`,
      );
      shape(context, WALL, `M${x - 21}-4V-22a21 17 0 0 1 42 0V-4z`);
      shape(context, "#1f3a4c", `M${x - 18}-4V-22a18 14 0 0 1 36 0V-4z`);
      shape(context, x < 0 ? "#b98652" : "#e9dcb8", `M${x - 13}-12h26l-5 8h-16z`);
      line(context, TILES, 6, `M${x - 35}-45L${x}-78L${x + 35}-45`);
      line(context, WALL, 2, `M${x - 32}-43L${x}-73L${x + 32}-43`);
      disc(context, WALL, x, -55, 6);
      disc(context, GLASS, x, -55, 4.2);
    }
    line(context, "#54402f", 2, "M-60-2V3M-40-2V3M-20-2V3M0-2V3M20-2V3M40-2V3M60-2V3");
    block(context, "#c49a62", -66, -3, 132, 3);
    hedge(context, -78, -58, 15);
    hedge(context, 56, 74, 13);
    line(context, WALL, 1.4, "M0-48V-99");
    shape(context, "#f2c14a", "M0-99l20 5l-20 6z");
  },
};

export const WINDMILL = posed(8, 42, (context, turn) => {
  shape(context, WALL, "M-17 0L-9-58H9L17 0z");
  shape(context, WALL_SHADE, "M-17 0L-9-58H-3L-6 0z");
  shape(context, "#b96a4c", "M-18 0L-15.6-17H15.6L18 0z");
  shape(context, "#955441", "M-18 0L-15.6-17H-5L-6 0z");
  line(context, "#54463c", 1, "M-22-17H22M-22-22H22M-22-17v-5M-11-17v-5M0-17v-5M11-17v-5M22-17v-5");
  shape(context, "#2f5f52", "M-1 0V-9a3.5 3.5 0 0 1 7 0V0z");
  pane(context, 2, -38, 4.5, 7);
  shape(context, "#46606b", "M-12-57Q-11-69 0-72Q11-69 12-57z");
  context.translate(1, -61);
  context.rotate(0.6 + (turn * Math.PI) / 2);
  for (let n = 0; n < 4; n++) {
    context.rotate(Math.PI / 2);
    block(context, "#fffaf0", 0, -39, 9, 30);
    line(context, "#b9593f", 0.6, `M9-39V-9${series(6, (_, k) => `M0 ${-39 + 6 * k}h9`).join("")}`);
    line(context, "#54463c", 1.4, "M0 0V-40");
  }
  disc(context, "#b9493a", 0, 0, 2.6);
});

export const sailingBoat = (sail: string): Sprite => ({
  halfWidth: 46,
  paint(context) {
    disc(context, "#dff4f6a0", 0, -1, 45, 3.5);
    shape(context, sail, "M-1-98Q-12-50-36-21H-1z");
    shape(context, "#fffaf0", "M3-88Q28-56 34-20H3z");
    line(context, "#54463c", 2, "M1-99V-14");
    shape(context, "#8c4a3a", "M-38-15H42Q34-2 22-1H-30z");
  },
});

export const balloon = (colour: string): Sprite => ({
  halfWidth: 42,
  paint(context) {
    context.translate(0, -54);
    context.scale(0.9, 0.9);
    const gore = (half: number) =>
      `M0-50C${half * 1.3}-50 ${half * 1.3} 0 ${half * 0.25} 38H${-half * 0.25}C${-half * 1.3} 0 ${-half * 1.3}-50 0-50`;
    line(context, "#6b5a4c", 1.5, "M-9 38L-5 52M9 38L5 52");
    [44, 30, 12].forEach((half, n) => {
      shape(context, n % 2 ? "#fff3da" : colour, gore(half));
    });
    shape(context, "#2b4a6a24", "M0-50C-57-50-57 0-11 38H-4C-26 0-26-46 0-50");
    block(context, "#7c5f45", -6, 51, 12, 9);
  },
});
