/** The clubhouse's room. Its five bays lie behind the five columns of the screen. */
import { block, type Context, disc, glow, line, shape, vertical } from "../../scene/paint";
import type { CourseId, Light } from "../../tour-ids";
import { drawCourse, drawPlayer, type Player } from "./borrowed";
import { across, at, faded, rounded, scatter, within } from "./brush";
import { drawTrophy, type Prize, teeColour } from "./trophies";

export interface Room extends Player {
  course: CourseId;
  light: Light;
  tees: number;
  /** The newest first. */
  trophies: Prize[];
  postcard: CourseId | null;
  fourWeeks: boolean;
}

const WIDTH = 1250;
const HEIGHT = 690;
const FLOOR = 520;
const BLEED = 1400;
const [OAK, WALNUT, DARK] = ["#a86f42", "#7b4a2b", "#4c2a18"];
const BRASS = "#e3b552";
// An upright sheet shows the middle of the room, above the buttons.
const UPRIGHT = { width: 720, foot: 0.76 };

export function paintRoom(c: Context, width: number, height: number, room: Room) {
  const upright = height > 1.2 * width;
  const scale = width / (upright ? UPRIGHT.width : WIDTH);
  // Where there is height to spare, the floor goes on under the buttons.
  const top = upright ? UPRIGHT.foot * height - scale * HEIGHT : 0.52 * (height - scale * HEIGHT);
  at(c, (width - scale * WIDTH) / 2, top, scale, () => {
    walls(c, -top / scale);
    mirror(c, room);
    cabinet(c, room.trophies);
    gardenWindow(c, room);
    // The fire has a bay of its own, so that the player is never seen against the flames.
    at(c, 322, 52, 0.9, () => fireplace(c));
    if (room.fourWeeks) twoShots(c);
    else {
      clock(c);
      dog(c);
    }
    desk(c, room);
    glow(c, { x: 885, y: 480 }, 380, "#ffb85c44", "#ffb85c00");
    if (room.highContrast) block(c, "#00000099", 0, -BLEED, WIDTH, 3 * BLEED);
    golfBag(c, room.tees);
    drawPlayer(c, room, 612, 652, 380);
  });
}

function walls(c: Context, ceiling: number) {
  block(c, vertical(c, 0, 400, "#1f4a40", "#35705a"), 0, -BLEED, WIDTH, BLEED + FLOOR);
  for (let x = 0; x < WIDTH; x += 44) block(c, "#ffffff09", x, -BLEED, 20, BLEED + FLOOR);
  block(c, DARK, 0, ceiling, WIDTH, 16);
  block(c, WALNUT, 0, 380, WIDTH, FLOOR - 380);
  for (let x = 12; x < WIDTH; x += 96) {
    block(c, "#00000026", x, 404, 76, 84);
    block(c, "#8a5634", x + 4, 408, 72, 80);
  }
  block(c, OAK, 0, 374, WIDTH, 12);
  block(c, DARK, 0, FLOOR - 16, WIDTH, 16);
  block(c, vertical(c, FLOOR, 760, "#a86f42", "#c9935a", "#a86f42"), 0, FLOOR, WIDTH, BLEED);
  for (let x = -900; x <= 900; x += 62)
    line(c, "#6d3f2440", 1.5, `M${625 + x} ${FLOOR}l${2 * x} 900`);
  block(c, vertical(c, FLOOR, 560, "#2a140a55", "#2a140a00"), 0, FLOOR, WIDTH, 40);
  for (const [colour, inset] of [
    ["#8f2f2c", 0],
    ["#e2bd7a", 13],
    ["#24406f", 18],
    ["#e2bd7a", 36],
    ["#a63d33", 40],
  ] as const) {
    disc(c, colour, 612, 626, 220 - 1.6 * inset, 62 - 0.7 * inset);
  }
}

function mirror(c: Context, room: Room) {
  const glass = rounded(62, 212, 126, 300, 63);
  disc(c, "#2a140a44", 125, 560, 86, 10);
  line(c, DARK, 9, "M48 350v200m154-200v200M30 558q18-18 36 0m118 0q18-18 36 0M48 532h154");
  line(c, WALNUT, 20, glass);
  line(c, BRASS, 7, glass);
  shape(c, vertical(c, 212, 512, "#d7ebe6", "#9dbfbb"), glass);
  within(c, glass, () => {
    block(c, "#b9a58a", 60, 462, 130, 60);
    faded(c, 0.85, () => at(c, 125, 492, -1, () => drawPlayer(c, room, 0, 0, 240)));
    shape(c, "#ffffff44", "M60 330 190 220v40L60 370ZM60 386l130-110v12L60 398Z");
  });
  for (const x of [48, 202]) disc(c, BRASS, x, 350, 8);
  block(c, WALNUT, 40, 178, 170, 8);
  line(c, BRASS, 3, "M54 186v12l12-12m130 0v12l-12-12");
  shape(c, "#d9c9a3", "M64 170q2-32 24-32t24 32q14 2 14 8H50q0-6 14-8");
  block(c, "#8f2f2c", 64, 162, 48, 7);
  shape(c, "#d6603f", "M140 178q0-30 22-30t22 24l22 6Z");
}

function cabinet(c: Context, trophies: Prize[]) {
  disc(c, "#2a140a44", 362, 548, 122, 10);
  shape(c, WALNUT, "M256 546V160q106-56 212 0v386Z");
  line(c, OAK, 11, "M252 160q110-56 220 0");
  block(c, vertical(c, 172, 456, "#f6dfae", "#dfb577"), 270, 172, 184, 284);
  for (const row of [0, 1, 2]) {
    const y = 262 + 95 * row;
    block(c, vertical(c, y - 90, y - 60, "#6d3f2455", "#6d3f2400"), 270, y - 90, 184, 30);
    block(c, OAK, 270, y, 184, 7);
    for (const [n, trophy] of trophies.slice(2 * row, 2 * row + 2).entries())
      drawTrophy(c, trophy, 318 + 88 * n, y, 80);
  }
  if (trophies.length <= 4) {
    for (const [n, colour] of ["#24406f", "#8f2f2c", "#2c5a48", "#7b4a2b"].entries()) {
      block(c, colour, 284 + 17 * n, 392 + 5 * (n % 2), 15, 60 - 5 * (n % 2));
      block(c, BRASS, 284 + 17 * n, 408, 15, 3);
    }
    for (const x of [392, 408, 424]) disc(c, "#ffffff", x, 426 - (x === 408 ? 5 : 0), 9);
    shape(c, "#8393a3", "M376 428h64q-4 24-32 24t-32-24");
  }
  shape(c, "#ffffff22", "M270 300 400 172h44L270 344Z");
  for (const x of [270, 366]) {
    block(c, DARK, x, 470, 88, 62);
    block(c, "#8a5634", x + 3, 473, 85, 59);
  }
  for (const x of [349, 377]) disc(c, BRASS, x, 500, 4);
}

function fireplace(c: Context) {
  block(c, "#d9c8a8", 496, -BLEED, 258, BLEED + 532);
  within(c, rounded(496, -BLEED, 258, BLEED + 532, 0), () => {
    const next = scatter(2);
    for (let row = -40; row < 16; row++) {
      for (let x = row % 2 ? 470 : 496; x < 754; x += 64) {
        shape(
          c,
          ["#c2ad8a", "#cdb995", "#b8a27f"][Math.floor(3 * next())] as string,
          rounded(x + 2, 34 * row + 2, 60, 30, 5),
        );
      }
    }
    block(
      c,
      across(c, 496, 754, "#2a140a33", "#2a140a00", "#2a140a00", "#2a140a44"),
      496,
      -BLEED,
      258,
      2 * BLEED,
    );
  });
  shape(c, "#24130e", "M530 532V410q95-56 190 0v122Z");
  glow(c, { x: 625, y: 500 }, 100, "#ff9a3ccc", "#ff6a2c00");
  for (const [colour, size] of [
    ["#e8622c", 1],
    ["#ffa63c", 0.74],
    ["#ffe28a", 0.44],
  ] as const) {
    at(c, 632, 520, 0.8 * size, () =>
      shape(
        c,
        colour,
        "M-62 0q-22-34 0-68 2 20 16 26-6-40 22-68 0 30 18 42 12-14 10-34 30 24 28 58 12-8 14-26Q84-30 62 0Z",
      ),
    );
  }
  line(c, DARK, 13, "M560 522l126-6M574 512l112 13");
  shape(c, "#9c8968", rounded(480, 528, 290, 16, 4));
  shape(c, WALNUT, rounded(482, 326, 286, 20, 4));
  block(c, "#2a140a44", 496, 346, 258, 7);
  for (const x of [512, 738]) {
    glow(c, { x, y: 272 }, 44, "#ffe9a8aa", "#ffe9a800");
    shape(c, BRASS, `M${x - 10} 326q8-4 7-20h6q-1 16 7 20Z`);
    block(c, "#fffaea", x - 4, 280, 8, 27);
    disc(c, "#ffc14d", x, 272, 3.5, 7);
  }
}

function gardenWindow(c: Context, { course, light, highContrast }: Room) {
  const pane = rounded(510, 150, 216, 330, 4);
  line(c, "#f3ead4", 18, pane);
  drawCourse(c, { course, light, highContrast }, 510, 150, 216, 330);
  shape(c, "#f3ead4", rounded(494, 480, 248, 14, 3));
  for (const way of [-1, 1]) {
    at(c, 618, 0, way, () => {
      shape(c, "#a63d33", "M76 126h62v384h-30q-4-110 12-174Q80 260 76 126");
      line(c, "#7d2826", 3, "M96 130q4 120 30 204m-8-204q0 120 12 204m-4 16q-8 70-4 156");
      line(c, BRASS, 6, "M118 338l20-4");
    });
  }
  line(c, BRASS, 6, "M478 126h280");
}

/** Draw a picture of two shots, over the mantelpiece. */
function twoShots(c: Context) {
  at(c, 885, 170, 1, () => {
    block(c, "#2a140a44", -82, 6, 170, 124);
    shape(c, BRASS, rounded(-86, 0, 172, 124, 4));
    block(c, vertical(c, 8, 100, "#a9d6ee", "#fff3cf"), -78, 8, 156, 108);
    block(c, "#6fb85c", -78, 94, 156, 22);
    line(c, "#5c7391", 3.5, "M-64 100q44-76 76 0");
    line(c, "#d9622c", 4.5, "M-64 100q80-140 128 0");
  });
}

function clock(c: Context) {
  shape(c, DARK, "M829 346v-9q24-2 26-28c4-38 56-38 60 0q2 26 26 28v9Z");
  disc(c, BRASS, 885, 312, 23);
  disc(c, "#fffaea", 885, 312, 19);
  line(c, DARK, 2.5, "M876 306l9 6 12-9");
}

function dog(c: Context) {
  at(c, 900, 604, 1, () => {
    disc(c, "#2a140a44", 0, 0, 88, 13);
    disc(c, "#24406f", 0, -8, 82, 19);
    disc(c, "#3a5c94", 0, -13, 74, 14);
    line(c, "#b9803c", 10, "M52-20q22 10-8 14");
    shape(c, "#d9a35a", "M-34-12c-4-40 30-46 56-42s42 20 34 42Z");
    line(c, "#b9803c", 3, "M22-14q-6-24 16-26");
    line(c, "#e6b872", 11, "M-20-12h-44");
    shape(c, "#e6b872", "M-22-22c4-30-32-34-40-14l-14 6q-4 12 12 13h30Z");
    shape(c, "#b9803c", "M-38-46q18-2 16 26-16 2-16-26");
    disc(c, "#2c2118", -76, -27, 4, 3.4);
    line(c, "#2c2118", 1.8, "M-56-33q4 3 8 0");
  });
}

function desk(c: Context, { postcard, light, highContrast }: Room) {
  shape(c, BRASS, rounded(1052, 164, 152, 116, 4));
  block(c, "#16382f", 1060, 172, 136, 100);
  line(c, "#d9c9a3", 4, "M1092 186l62 72M1164 186l-62 72");
  line(c, "#cfd8e0", 8, "M1154 258h14M1102 258h-14");
  disc(c, "#ffffff", 1128, 192, 7);
  disc(c, "#2a140a44", 1128, 562, 104, 10);
  line(c, DARK, 10, "M1046 470l-4 88m168-88 4 88");
  block(c, WALNUT, 1038, 452, 180, 38);
  shape(c, OAK, rounded(1028, 442, 200, 13, 4));
  disc(c, BRASS, 1128, 472, 4.5);
  glow(c, { x: 1192, y: 360 }, 130, "#ffe9a888", "#ffe9a800");
  line(c, BRASS, 6, "M1192 440v-80m-16 80h32");
  shape(c, "#ffeab8", "M1172 318h40l14 50h-68Z");
  if (!postcard) {
    for (const [n, colour] of ["#24406f", "#8f2f2c", "#d9c9a3"].entries())
      shape(c, colour, rounded(1056 + 5 * n, 427 - 15 * n, 88 - 12 * n, 15, 3));
    return;
  }
  at(c, 1098, 398, 1, () => {
    c.rotate(-0.07);
    block(c, "#fffdf7", -62, -42, 124, 84);
    drawCourse(c, { course: postcard, light, highContrast }, -56, -36, 112, 72);
    block(c, "#fffdf7", 30, -34, 24, 28);
    block(c, "#d6402f", 33, -31, 18, 22);
  });
}

/** Draw the player's bag, which has the colour of their tees. */
function golfBag(c: Context, tees: number) {
  at(c, 752, 580, -0.85, () => {
    disc(c, "#2a140a55", 0, 0, 36, 8);
    line(c, "#aab4be", 3.5, "M-10-130l-8-44M2-130v-56m9 56 9-38");
    line(c, "#dfe6ec", 8, "M-18-174l-11-2M20-168l11-3");
    disc(c, "#2b333c", 7, -188, 12, 8);
    const bag = rounded(-23, -136, 46, 136, 9);
    line(c, DARK, 5, "M-22-120q-30 30 0 76");
    shape(c, teeColour(tees), bag);
    within(c, bag, () => {
      for (const y of [-136, -14]) block(c, WALNUT, -24, y, 48, 14);
      block(c, across(c, -23, 23, "#ffffff33", "#ffffff00", "#00000044"), -24, -136, 48, 136);
    });
    shape(c, "#f3ead4", rounded(-13, -74, 28, 46, 6));
    line(c, WALNUT, 2, "M-8-64h18");
  });
}
