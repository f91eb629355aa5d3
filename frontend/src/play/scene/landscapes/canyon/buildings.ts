/** What people have built in the desert, and the spring. Each stands on a site of its own. */
import { series } from "../../geometry";
import { block, type Context, disc, line, placed, ring, shape, vertical } from "../../paint";
import type { Sprite } from "../landscape";
import { posed } from "../shared/life";
import { AGAVE, PRICKLY_PEAR, palm, SAGE } from "./plants";
import { paintButte, stone } from "./rocks";

const TIMBER = "#462a40";
const TIMBER_LIT = "#d8905c";
const LAMP = "#ffd878";
const DOOR = "#2c7c84";
/** The front, the sunlit side, and the shade under an edge. */
type Plaster = readonly [string, string, string];
const ADOBE: Plaster = ["#b87868", "#f8bc80", "#925c64"];
const LIME: Plaster = ["#ecd0c0", "#fff2cc", "#bc98a4"];

function room(
  context: Context,
  [front, lit, shade]: Plaster,
  x: number,
  width: number,
  height: number,
) {
  shape(context, lit, `M${x} 0V${2 - height}q0-3 3-3h${width}l4 2V0z`);
  shape(
    context,
    vertical(context, -height, 0, front, front, shade),
    `M${x} 0V${3 - height}q0-3 3-3h${width - 6}q3 0 3 3V0z`,
  );
}

const opening = (
  context: Context,
  fill: string,
  x: number,
  y: number,
  half: number,
  tall: number,
) =>
  shape(
    context,
    fill,
    `M${x - half} ${y}v${half - tall}a${half} ${half} 0 0 1 ${2 * half} 0V${y}z`,
  );

/** Paint scrub along the foot of a building, so that it sits in the land. */
function scrub(context: Context, ...xs: number[]): void {
  xs.forEach((x, n) => {
    const plant = [SAGE, AGAVE, SAGE, PRICKLY_PEAR][n % 4] as Sprite;
    placed(context, { x, y: 3 }, n % 2 ? 0.15 : 0.1, () => plant.paint(context));
  });
}

/** The clubhouse: terraces of adobe, with the lamps lit. */
export const LODGE: Sprite = {
  halfWidth: 108,
  contactShadow: true,
  paint(context) {
    for (const [x, width, height] of [
      [-30, 44, 92],
      [-62, 50, 66],
      [6, 50, 62],
      [-92, 62, 38],
      [34, 54, 34],
    ] as const) {
      room(context, ADOBE, x, width, height);
      for (let at = x + 6; at < x + width - 3; at += 8)
        line(context, TIMBER, 2, `M${at} ${7 - height}l-2 1.5`);
      for (let at = x + 9; at < x + width - 10; at += 19) {
        block(context, DOOR, at - 1.2, 13 - height, 10.4, 13);
        block(context, LAMP, at, 14.2 - height, 8, 10.6);
      }
    }
    block(context, "#5c3850", -30, -30, 64, 30);
    opening(context, LAMP, 2, 0, 8, 24);
    line(context, TIMBER, 2.6, "M-34-30H38M-28-30V0M-12-30V0M16-30V0M32-30V0");
    scrub(context, -94, -70, -48, 52, 74, 92);
  },
};

export const MISSION: Sprite = {
  halfWidth: 110,
  contactShadow: true,
  paint(context) {
    palm(context, -70, 84, -6);
    palm(context, -56, 68, 5);
    room(context, LIME, -96, 74, 28);
    shape(context, "#9c4848", "M-100-26L-92-38H-24V-26z");
    for (const x of [-84, -68, -52, -36]) opening(context, "#6c4460", x, 0, 5.5, 20);
    const gable = "M-26 0V-48h5q1-10 10-11q2-12 13-12t13 12q9 1 10 11h5V0z";
    placed(context, { x: 2, y: -1 }, 1, () => shape(context, LIME[1], gable));
    shape(context, vertical(context, -70, 0, LIME[0], LIME[0], LIME[2]), gable);
    opening(context, ADOBE[0], 2, 0, 11, 31);
    opening(context, LAMP, 2, 0, 7, 26);
    disc(context, ADOBE[0], 2, -47, 6.5);
    disc(context, TIMBER, 2, -47, 4);
    disc(context, DOOR, 45, -80, 11, 13);
    shape(context, "#8cd0b4", "M45-93a11 13 0 0 1 11 13h-5q0-9-6-13");
    line(context, TIMBER, 1.4, "M45-93V-101M42-98h6");
    room(context, LIME, 33, 19, 80);
    room(context, LIME, 30, 25, 54);
    opening(context, "#6c4460", 42.5, -59, 5, 16);
    shape(context, LAMP, "M39-62q1-8 3.5-8t3.5 8z");
    opening(context, "#6c4460", 42.5, -28, 2.5, 11);
    room(context, ADOBE, 58, 36, 12);
    scrub(context, -96, -76, -24, 28, 62, 92);
  },
};

/** Paint a tapering frame of four legs with crossed braces. */
function frame(
  context: Context,
  x: number,
  foot: number,
  head: number,
  height: number,
  bays: number,
) {
  const half = (n: number) => foot + ((head - foot) * n) / bays;
  const y = (n: number) => (-height * n) / bays;
  const braces = series(
    bays,
    (_, n) =>
      `M${x - half(n)} ${y(n)}L${x + half(n + 1)} ${y(n + 1)}H${x - half(n + 1)}L${x + half(n)} ${y(n)}`,
  );
  line(context, TIMBER, 1, braces.join(""));
  line(context, TIMBER_LIT, 2, `M${x + foot + 0.8} 0L${x + head + 0.8} ${-height}`);
  line(
    context,
    TIMBER,
    2,
    `M${x - foot} 0L${x - head} ${-height}M${x + foot} 0L${x + head} ${-height}`,
  );
}

export const WIND_PUMP = posed(3, 68, (context, turn) => {
  frame(context, -28, 16, 12, 30, 2);
  block(context, "#7c4858", -45, -56, 34, 26);
  block(context, TIMBER_LIT, -18, -56, 7, 26);
  line(context, TIMBER, 1.1, "M-45-50h34M-45-37h34M-48-30h40M-11-34H18V0");
  shape(context, TIMBER, "M-48-55L-28-67L-8-55z");
  frame(context, 20, 13, 2, 76, 5);
  line(context, TIMBER, 1.4, "M20-79H-8");
  shape(context, DOOR, "M0-79l-16-7l3 7l-3 7z");
  line(context, TIMBER, 1.2, "M34-9H66M34-4H66M44 1V-12M55 1V-12M65 1V-12");
  scrub(context, -54, -36, 2, 32);
  context.translate(21, -79);
  ring(context, TIMBER, 0.9, { x: 0, y: 0 }, 13);
  for (let n = 0; n < 14; n++) {
    context.rotate((Math.PI / 7) * (n ? 1 : turn));
    shape(context, TIMBER, "M0-3L-3-21H3z");
  }
  disc(context, TIMBER, 0, 0, 3);
});

/** A train on a timber bridge between two bluffs. */
export const TRESTLE: Sprite = {
  halfWidth: 216,
  paint(context) {
    // The cliffs are wider than the view from the green, and the line runs through both.
    paintButte(
      context,
      [
        [-194, -120, 92],
        [-122, -52, 100],
      ],
      14,
      3,
    );
    paintButte(
      context,
      [
        [52, 112, 80],
        [110, 160, 62],
        [158, 194, 46],
      ],
      14,
      5,
    );
    context.scale(0.76, 0.76);
    for (const x of [-102, 96]) {
      shape(context, "#eeb07c", `M${x - 19}-58v-21a19 19 0 0 1 38 0v21z`);
      shape(context, "#24162e", `M${x - 14}-58v-21a14 14 0 0 1 28 0v21z`);
    }
    for (const x of [-66, -33, 0, 33, 66]) frame(context, x, 13, 6, 58, 4);
    line(context, TIMBER, 1.4, "M-90-44H90M-90-29H90");
    line(context, TIMBER, 3.4, "M-122-60H116");
    for (const x of [-84, -50]) {
      shape(context, "#3c8088", `M${x}-64v-13q15-5 31 0v13z`);
      for (const at of [3, 10, 17, 24]) block(context, LAMP, x + at, -75, 4, 5);
    }
    shape(
      context,
      "#30203c",
      "M-16-64v-10h13v-8h-2v-2h16v2h-1v6h7q2-6 5 0h7v-5l-3-6h11l-3 6v5h4v9l8 6H-16z",
    );
    block(context, LAMP, 1, -80, 6, 5);
    for (const x of [-79, -58, -45, -24, -10, 4, 14, 32]) disc(context, "#30203c", x, -64, 3);
    shape(
      context,
      "#ffe6d0d0",
      "M32-88q2-9-8-9q-6-7-16-4q-14-3-24 2q-14-1-26 5q20 0 30 1q14 3 24 0q12 0 20 5",
    );
    scrub(context, -120, -44, 10, 48, 110);
  },
};

/** A head frame and its winding house, against the hill that it digs into. */
export const MINE = posed(2, 104, (context, turn) => {
  placed(context, { x: -40, y: 0 }, 0.68, () =>
    paintButte(
      context,
      [
        [-44, 10, 100],
        [8, 34, 76],
      ],
      32,
      3,
    ),
  );
  line(context, TIMBER, 2.6, "M34-80L74 0M48-52H36M60-28H38");
  line(context, TIMBER, 0.7, "M34-97L82-22M18-88V-10");
  frame(context, 26, 15, 8, 78, 4);
  block(context, TIMBER, 13, -80, 27, 3);
  ring(context, TIMBER, 2, { x: 28, y: -89 }, 10);
  line(context, TIMBER, 1, turn ? "M18-89h20M28-99v20" : "M21-96l14 14M35-96l-14 14");
  shape(context, "#7c4858", "M52 1V-18L68-30L84-18V1z");
  shape(context, TIMBER_LIT, "M84 1V-18H98V0z");
  shape(context, DOOR, "M68-31H86L101-17H84z");
  block(context, LAMP, 63, -16, 9, 9);
  block(context, "#281830", -48, -19, 18, 21);
  line(context, TIMBER_LIT, 2.4, "M-49 2L-47-20H-31L-29 2M-51-20h24");
  shape(context, "#30203c", "M-20-11h18l-3 10h-12z");
  disc(context, "#d8d0dc", -11, -11, 7, 2.4);
  for (const x of [-15, -7]) disc(context, "#30203c", x, 0, 2.4);
  scrub(context, -84, -64, 46, 92);
});

/** A spring that falls from a cleft into a grove of palms. */
export const SPRING: Sprite = {
  halfWidth: 108,
  paint(context) {
    paintButte(
      context,
      [
        [-70, -8, 92],
        [-14, 14, 78],
        [8, 58, 80],
      ],
      24,
      9,
    );
    shape(context, "#3c1c44a0", "M-7-62l3-11h7l4 9L14 0H-15z");
    shape(
      context,
      vertical(context, -68, 0, "#8cdcd4", "#e8fff0"),
      "M-4-64h8Q8-40 10 2H-10Q-8-40-4-64",
    );
    line(context, "#3fb0b8", 1, "M-1-60L-3-26M3-46L5-10");
    for (const [x, height, lean] of [
      [-62, 62, -14],
      [-42, 76, 4],
      [46, 66, -6],
      [62, 98, 12],
      [76, 58, 6],
    ] as const)
      palm(context, x, height, lean);
    stone(context, -16, 3, 0.13);
    stone(context, 17, 3, 0.1);
    scrub(context, -72, -54, -34, 36, 56, 80);
  },
};
