/** Each kind of trophy as an object of its own, on a grid of 100 that it stands at the foot of. */
import type { Trophy } from "../../../messages";
import { block, type Context, disc, line, shape, star, vertical } from "../../scene/paint";
import { numberOf } from "../subjects";
import { across, at, circle, rounded, within, write } from "./brush";
import { drawSign, emblemOf } from "./emblems";

export type Prize = Pick<Trophy, "kind" | "subject">;
type Metal = readonly [light: string, middle: string, dark: string];

const GOLD: Metal = ["#fff0b0", "#f5c242", "#b97d17"];
const SILVER: Metal = ["#ffffff", "#cfd8e0", "#8393a3"];
const BRONZE: Metal = ["#f8d0a4", "#d48f52", "#94562a"];
const CREAM = "#fffaea";
const INK = "#2c2118";
const TEES = ["#d6402f", "#f7c531", "#f6f3ea", "#2f6fc0", "#26292e"];
const LATER_TEES = ["#7d4aa8", "#12868a", "#c2417a", "#d9772a"];

export const teeColour = (tees: number) =>
  TEES[tees - 1] ?? (LATER_TEES[tees % LATER_TEES.length] as string);

const polished = (c: Context, [light, middle, dark]: Metal, half: number) =>
  across(c, -half, half, middle, light, middle, middle, dark);

function plinth(c: Context, half: number, metal = GOLD) {
  shape(
    c,
    across(c, -half, half, "#8a5634", "#6d3f24", "#4c2a18"),
    rounded(-half + 3, -13, 2 * half - 6, 11, 1.5),
  );
  shape(c, "#3f2314", rounded(-half, -4, 2 * half, 4, 1.5));
  shape(c, metal[1], rounded(-9, -10.5, 18, 4.5, 1));
}

/** Write the subject's number, or draw a star where it is none. */
function figure(
  c: Context,
  subject: string,
  colour: string,
  y: number,
  size: number,
  room: number,
) {
  if (numberOf(subject)) write(c, colour, subject, 0, y, { size, room });
  else star(c, colour, { x: 0, y }, size / 2);
}

function sunDisc(c: Context, subject: string) {
  const days = numberOf(subject) ?? 0;
  const metal = days >= 50 ? GOLD : days >= 10 ? SILVER : BRONZE;
  shape(c, polished(c, metal, 12), "M-4-30h8q0 13 9 17h-26q9-4 9-17");
  for (let n = 0; n < 16; n++) {
    at(c, 0, -59, 1, () => {
      c.rotate((n * Math.PI) / 8);
      const tip = n % 2 ? -35 : -40;
      shape(c, metal[1], `M-6-25 0 ${tip}V-25Z`);
      shape(c, metal[2], `M6-25 0 ${tip}V-25Z`);
    });
  }
  disc(c, polished(c, metal, 28), 0, -59, 28);
  disc(c, metal[2], 0, -59, 23.5);
  disc(c, days >= 100 ? "#24406f" : CREAM, 0, -59, 22);
  figure(c, subject, days >= 100 ? CREAM : INK, -59, 30, 35);
  plinth(c, 24, metal);
}

function plate(c: Context, subject: string) {
  const emblem = emblemOf(subject);
  line(c, "#4c2a18", 5, "M-14-20-22-3M14-20 22-3");
  disc(c, GOLD[2], 0, -50, 43);
  disc(c, across(c, -40, 44, "#ffffff", CREAM, "#d9d2bd"), 0, -50, 41.3);
  for (let n = 0; n < 20; n++) {
    const angle = (n * Math.PI) / 10;
    disc(c, emblem[0], 35.5 * Math.sin(angle), -50 + 35.5 * Math.cos(angle), n % 2 ? 1.3 : 2.4);
  }
  disc(c, GOLD[1], 0, -50, 30);
  disc(c, emblem[0], 0, -50, 28);
  drawSign(c, emblem, CREAM, 0, -51, 37);
  line(c, "#6d3f24", 5, "M-17-12v7h34v-7M-24-2.5h48");
}

function cup(c: Context, subject: string) {
  const emblem = emblemOf(subject);
  for (const way of [-1, 1]) {
    at(c, 0, 0, way, () => {
      line(c, GOLD[way > 0 ? 2 : 1], 4.5, "M26-80c21-9 20 22-7 31");
      shape(c, emblem[0], "M36-63q8 12 9 29l-5-4-4 5q3-16-3-28Z");
      disc(c, emblem[0], 35.5, -63, 3.6);
    });
  }
  shape(c, polished(c, GOLD, 17), "M-4-38h8q-1 18 13 21v4h-34v-4q14-3 13-21");
  shape(c, polished(c, GOLD, 29), "M-29-90h58q1 46-24 54h-10q-25-8-24-54");
  disc(c, polished(c, GOLD, 9), 0, -33, 8.5, 3.2);
  disc(c, GOLD[0], 0, -90, 31, 5.5);
  disc(c, GOLD[2], 0, -90.4, 27, 3.4);
  disc(c, GOLD[2], 0, -64, 17.5);
  disc(c, emblem[0], 0, -64, 16);
  drawSign(c, emblem, CREAM, 0, -64.5, 21);
  plinth(c, 26);
}

function shield(c: Context, subject: string) {
  const emblem = emblemOf(subject);
  const outline = "M0-42q16 9 36 6 4 58-36 80-40-22-36-80 20 3 36-6Z";
  plinth(c, 22, SILVER);
  at(c, 0, -53, 1, () => {
    shape(c, across(c, -36, 36, "#a06a40", "#6d3f24"), outline);
    at(c, 0, 0, 0.84, () => shape(c, polished(c, SILVER, 36), outline));
    at(c, 0, 0, 0.75, () => {
      shape(c, emblem[0], outline);
      within(c, outline, () => block(c, "#00000022", 0, -50, 50, 100));
    });
    drawSign(c, emblem, CREAM, 0, -3, 34);
  });
}

function medal(c: Context, subject: string) {
  const emblem = emblemOf(subject);
  line(c, "#6d3f24", 4, "M0-10v-84M-27-94h54");
  plinth(c, 22);
  for (const way of [-1, 1]) {
    at(c, 0, 0, way, () => {
      shape(c, emblem[0], "M6-97h18L9-62H-9Z");
      shape(c, CREAM, "M13-97h4L2-62h-4Z");
    });
  }
  disc(c, GOLD[2], 0, -42, 27);
  disc(c, polished(c, GOLD, 26), 0, -42.5, 25.5);
  disc(c, emblem[0], 0, -42.5, 20.5);
  drawSign(c, emblem, CREAM, 0, -43, 27);
}

function crystal(c: Context, subject: string) {
  const emblem = emblemOf(subject);
  shape(c, "#d5eef7", "M0-98 33-72 23-12h-46l-10-60Z");
  shape(c, "#ffffff", "M0-98v9l-25 20-8-3Z");
  shape(c, "#8fbfd6", "M33-72 23-12l-6-5 8-52Z");
  shape(c, emblem[0], "M0-89 25-69l-8 52h-34l-8-52Z");
  shape(c, vertical(c, -89, -17, "#ffffff44", "#ffffff00"), "M0-89 14-78l-34 42-5-33Z");
  drawSign(c, emblem, "#ffffff", 0, -54, 33);
  star(c, "#ffffff", { x: 24, y: -80 }, 9, 4);
  plinth(c, 29, SILVER);
}

function teedBall(c: Context, subject: string) {
  const tees = numberOf(subject) ?? TEES.length + 1;
  const peg = "M-19-52q19 8 38 0 0 7-12 14L4-12h-8l-3-26q-12-7-12-14Z";
  line(c, GOLD[1], 3, peg);
  shape(c, teeColour(tees), peg);
  within(c, peg, () =>
    block(c, across(c, -14, 16, "#ffffff44", "#ffffff00", "#00000044"), -20, -60, 40, 50),
  );
  disc(c, "#b9c4cc", 0, -73, 24.5);
  within(c, circle(0, -73, 24), () => {
    disc(c, "#ffffff", -3, -76, 23.5);
    for (let n = 0; n < 49; n++) {
      const row = Math.floor(n / 7);
      disc(c, "#8393a32e", (n % 7) * 7.5 - 24 + (row % 2) * 3.7, row * 7 - 94, 1.9);
    }
  });
  figure(c, subject, INK, -73, 27, 34);
  shape(c, "#3f9a52", "M-22-12l2-9 4 6 3-8 4 7 4-4 5 5 5-6 4 5 4-7 3 8 4-5 2 8Z");
  plinth(c, 28);
}

function wreath(c: Context, subject: string) {
  shape(c, polished(c, GOLD, 12), "M-4-30h8q0 13 9 17h-26q9-4 9-17");
  for (const way of [-1, 1]) {
    at(c, 0, -56, way, () => {
      for (let n = 0; n < 8; n++) {
        c.rotate(n ? -0.36 : -0.12);
        shape(c, GOLD[1], "M0 33q6 11 18 6-7-9-18-6");
        shape(c, GOLD[2], "M0 33q12 2 15-9-11-1-15 9");
      }
    });
  }
  disc(c, polished(c, GOLD, 24), 0, -56, 24);
  disc(c, "#14532d", 0, -56, 21);
  figure(c, subject, GOLD[0], -56, 30, 32);
  star(c, GOLD[0], { x: 0, y: -91 }, 8);
  plinth(c, 30);
}

const OBJECTS: Record<Trophy["kind"], (c: Context, subject: string) => void> = {
  days: sunDisc,
  course: plate,
  cup,
  rival: shield,
  challenge: medal,
  feat: crystal,
  tees: teedBall,
  season: wreath,
};

/** Draw the trophy standing on a point, `size` high and no wider than that. */
export function drawTrophy(
  context: Context,
  { kind, subject }: Prize,
  x: number,
  y: number,
  size: number,
) {
  at(context, x, y, size / 100, () => OBJECTS[kind](context, subject));
}
