/** The valley's chalet, chapel, hut and covered bridge, each on its own site. */
import { block, type Context, disc, line, shape } from "../../paint";
import type { Sprite } from "../landscape";
import { granite } from "./granite";
import { spire } from "./plants";

const [PLASTER, PLASTER_SHADE] = ["#f7f1e2", "#a9b8d4"];
const [TIMBER, TIMBER_SHADE, TIMBER_LIT] = ["#a5683a", "#5b3a30", "#dba462"];
const [SLATE, SLATE_LIT] = ["#46557c", "#7886a8"];
const GLASS = "#263a58";

function shuttered(context: Context, shutters: string, y: number, ...xs: number[]): void {
  for (const x of xs) {
    block(context, shutters, x - 7.5, y, 15, 9);
    block(context, PLASTER, x - 4, y - 0.5, 8, 10);
    block(context, GLASS, x - 3.2, y + 0.4, 6.4, 8.2);
    line(context, PLASTER, 0.7, `M${x} ${y}v9M${x - 3} ${y + 4}h6`);
  }
}

function balcony(context: Context, left: number, right: number, y: number): void {
  block(context, TIMBER_SHADE, left, y, right - left, 9);
  for (let x = left; x < right - 1; x += 3.5) block(context, TIMBER_LIT, x, y, 2.4, 7);
  line(context, "#2f7050", 3, `M${left} ${y}H${right}`);
  for (let x = left + 1; x < right; x += 3)
    disc(context, x % 2 ? "#e87fae" : "#c9487e", x, y - 1 + Math.sin(x * x), 1.6);
}

export const CHALET: Sprite = {
  halfWidth: 116,
  contactShadow: true,
  paint(context) {
    spire(context, -96, -4, 84);
    spire(context, 98, -4, 72);
    shape(context, PLASTER_SHADE, "M-80-6V-30H-36V-4z");
    shape(context, TIMBER_SHADE, "M-80-28V-56L-36-62V-28z");
    for (const x of [-72, -54]) for (const y of [-46, -22]) block(context, GLASS, x, y, 6, 9);
    block(context, PLASTER, -36, -28, 108, 24);
    shape(context, TIMBER, "M-36-28V-62L18-88L72-62V-28z");
    for (let y = -60; y < -28; y += 4) block(context, "#5b3a3038", -36, y, 108, 0.8);
    shape(context, TIMBER_SHADE, "M-44-56L18-90L80-56H72L18-81L-36-55z");
    shape(context, SLATE, "M-92-51L-32-87L18-93L-48-55z");
    line(context, SLATE_LIT, 0.8, "M-78-60L-34-65M-64-68L-18-74M-48-78L-2-84");
    line(context, TIMBER_LIT, 3.4, "M-48-55L18-91L84-55");
    block(context, PLASTER, -26, -98, 8, 15);
    block(context, PLASTER_SHADE, -26, -98, 3, 15);
    block(context, SLATE, -27.5, -100, 11, 2.5);
    shuttered(context, "#2f7050", -73, 9, 27);
    shuttered(context, "#2f7050", -49, -20, 5, 31, 56);
    shuttered(context, "#2f7050", -21, -22, -3, 39, 58);
    balcony(context, -8, 45, -62);
    balcony(context, -41, 77, -36);
    shape(context, TIMBER_SHADE, "M12-4V-17a6 6 0 0 1 12 0V-4z");
    shape(context, "#b4b6c0", "M-42-5H84L88 1H-42z");
    shape(context, "#7683a6", "M-42-5L-86-7L-88-2L-42 1z");
    block(context, "#dedcd6", 8, -5, 20, 6);
    granite(context, [-90, 1, 14, 11], [94, 2, 12, 8]);
  },
};

export const CHAPEL: Sprite = {
  halfWidth: 62,
  contactShadow: true,
  paint(context) {
    spire(context, -46, -4, 58);
    spire(context, 48, -4, 46);
    block(context, PLASTER_SHADE, -40, -27, 34, 23);
    block(context, PLASTER, 8, -62, 15, 58);
    block(context, PLASTER_SHADE, 3, -62, 6, 50);
    shape(context, PLASTER, "M-16-4V-27L-3-44L10-27V-4z");
    shape(context, SLATE, "M-44-25L-30-43L-3-46L-18-25z");
    line(context, TIMBER_SHADE, 1.8, "M-18-25L-3-45L12-25M2-62H24");
    shape(
      context,
      "#27606c",
      "M5-63Q-4-72 6-79Q12-82 11.5-87L13-93L14.5-87Q14-82 20-79Q30-72 21-63z",
    );
    shape(context, "#56ac9c", "M13-63Q9-73 13-82V-92L14.5-87Q14-82 20-79Q30-72 21-63z");
    line(context, "#a5e0c8", 1.2, "M19-77Q24-73 22-68");
    line(context, "#d9a93c", 1, "M13-92V-100M10.6-97H15.4");
    const arch = (x: number, y: number, tall: number) =>
      `M${x} ${y}v${-tall}a2 2 0 0 1 4 0v${tall}z`;
    shape(
      context,
      GLASS,
      arch(-35, -12, 7) + arch(-26, -12, 7) + arch(14, -51, 6) + arch(-5, -27, 3),
    );
    disc(context, "#d9a93c", 16, -43, 3.8);
    disc(context, GLASS, 16, -43, 2.8);
    line(context, PLASTER, 0.6, "M16-45V-43H17.6");
    shape(context, TIMBER, "M-7-4V-15a4 4 0 0 1 8 0V-4z");
    shape(context, "#b4b6c0", "M-46-5H40V0H-46z");
    shape(context, "#dedcd6", "M-8-5H2L6 2H-10zM-46-6H-10v1.5H-46zM4-6H40v1.5H4z");
    granite(context, [-48, 1, 11, 10], [44, 1, 12, 8]);
  },
};

export const HUT: Sprite = {
  halfWidth: 92,
  contactShadow: true,
  paint(context) {
    granite(context, [-4, -2, 72, 48], [-58, 0, 30, 32], [56, 0, 32, 28]);
    shape(context, TIMBER_SHADE, "M-46-40V-66H-8V-36z");
    shape(context, "#c4864a", "M-8-36V-66L15-88L38-66V-39z");
    shape(context, TIMBER, "M-8-66L15-88L38-66z");
    shape(context, SLATE, "M-52-63L-28-87L15-91L-12-62z");
    line(context, SLATE, 2.4, "M-52-62L-12-61L15-88L43-62");
    line(context, "#f3f1ec", 3, "M-28-88L15-91L43-65");
    shuttered(context, "#2f62c4", -60, 3, 27);
    shuttered(context, "#2f62c4", -78, 15);
    for (const x of [-39, -24]) block(context, GLASS, x, -57, 6, 8);
    block(context, TIMBER_SHADE, 11, -48, 8, 11);
    line(context, TIMBER_SHADE, 1.4, "M20-44H60M52-44v6M60-44v6M44-44v6M36-44v6M56-37L42-24");
    line(context, TIMBER_LIT, 2.6, "M-8-37H62");
    shape(context, "#e9eef6", "M-88 1Q-60-14-30-6Q-4-16 24-5Q50-9 72 2Q0 5-88 1");
    granite(context, [-22, 2, 16, 12]);
  },
};

export const COVERED_BRIDGE: Sprite = {
  halfWidth: 124,
  paint(context) {
    for (const [x, height] of [
      [-104, 84],
      [-84, 96],
      [88, 90],
      [108, 70],
    ] as const)
      spire(context, x, -4, height);
    granite(context, [0, -8, 70, 40]);
    shape(context, "#5fd6d2", "M-18-44H14Q24-22 56-8L70 1Q0 7-70 1L-50-10Q-24-22-18-44");
    line(
      context,
      "#e2fcf6",
      2.4,
      "M-8-36Q-12-22-26-14M6-36Q8-22 22-12M-1-26V-12M-40-5q12-4 22 0M6-3q14-5 30 0",
    );
    line(context, TIMBER_SHADE, 4, "M-62-18L-30-44M62-18L30-44");
    block(context, "#33262c", -74, -72, 148, 26);
    for (let x = -72; x < 70; x += 24)
      line(context, TIMBER_LIT, 2, `M${x}-56V-70L${x + 24}-56V-70L${x}-56`);
    block(context, TIMBER, -75, -57, 150, 14);
    for (let x = -71; x < 75; x += 5) block(context, "#5b3a3060", x, -57, 0.8, 14);
    shape(context, SLATE_LIT, "M-84-69L-70-86H70L84-69z");
    shape(context, SLATE, "M-84-69L-70-86L-62-72H82L84-69z");
    granite(context, [-76, 0, 36, 47], [76, 0, 38, 47], [-42, 2, 16, 14], [46, 2, 13, 10]);
  },
};
