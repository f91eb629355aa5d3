/** Each kind of trophy as an object of its own, on a grid of 100 that it stands at the foot of. */
import type { Trophy } from "../../../messages";
import { block, type Context, disc, line, ring, shape, star } from "../../scene/paint";
import { numberOf } from "../subjects";
import { across, at, circle, rounded, within, write } from "./brush";
import { drawSign, emblemOf } from "./emblems";

export type Prize = Pick<Trophy, "kind" | "subject">;
type Metal = readonly [light: string, middle: string, dark: string];

const GOLD: Metal = ["#fdeeb5", "#e2b34c", "#a06f1f"];
const SILVER: Metal = ["#ffffff", "#cfd8e0", "#8393a3"];
const BRONZE: Metal = ["#f8d0a4", "#d48f52", "#94562a"];
const CREAM = "#fffaea";
const INK = "#2c2118";
const CUT = "#4a3820";
const TEES = ["#d6402f", "#f7c531", "#f6f3ea", "#2f6fc0", "#26292e"];
const LATER_TEES = ["#7d4aa8", "#12868a", "#c2417a", "#d9772a"];

export const teeColour = (tees: number) =>
  TEES[tees - 1] ?? (LATER_TEES[tees % LATER_TEES.length] as string);

const polished = (c: Context, [light, middle, dark]: Metal, half: number) =>
  across(c, -half, half, middle, light, middle, middle, dark);

const wooden = (c: Context, half: number) =>
  across(c, -half, half, "#96603a", "#b07646", "#83502e", "#5f371f");

function plinth(c: Context, half: number, metal = GOLD) {
  shape(c, wooden(c, half), rounded(-half + 3, -13, 2 * half - 6, 11, 1.5));
  shape(c, "#55301b", rounded(-half, -4, 2 * half, 4, 1.5));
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

/** Return a small number that is always the same for a subject, to tell it from its neighbours. */
const variety = (subject: string) =>
  [...subject].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);

/** Cut the subject's sign into the metal. */
function engrave(c: Context, subject: string, metal: Metal, y: number, size: number) {
  drawSign(c, emblemOf(subject), metal[0], 0.6, y + 0.7, size);
  drawSign(c, emblemOf(subject), CUT, 0, y, size);
}

/** Cast the subject's sign in the metal, lit from the upper left and edged to show on paper. */
function cast(c: Context, subject: string, [light, middle, dark]: Metal, y: number, size: number) {
  for (const [colour, shift] of [
    [dark, -1.4],
    [dark, 1.5],
    [light, -0.7],
    [middle, 0.2],
  ] as const)
    drawSign(c, emblemOf(subject), colour, shift, y + shift / 2, size);
}

/** An engraved plate on a stand. More days earn a finer metal and a larger plate. */
function salver(c: Context, subject: string) {
  const days = numberOf(subject) ?? 0;
  const metal = days >= 50 ? GOLD : days >= 10 ? SILVER : BRONZE;
  at(c, 0, 0, Math.min(0.7 + 0.06 * Math.log(days + 1), 1), () => {
    line(c, "#4c2a18", 5, "M-14-20-24-3M14-20 24-3");
    disc(c, metal[2], 0, -52, 46);
    disc(c, polished(c, metal, 45), 0, -52, 44.5);
    for (let n = 0; n < 44; n++)
      disc(c, metal[2], 41 * Math.sin(n / 7), -52 + 41 * Math.cos(n / 7), 1.1);
    disc(c, across(c, -34, 34, metal[2], metal[1], metal[0]), 0, -52, 34);
    disc(c, across(c, -31, 40, metal[1], metal[0], metal[1]), 0, -52, 31.5);
    ring(c, metal[2], 0.7, { x: 0, y: -52 }, 28);
    line(c, metal[2], 1.1, "M-13-35q7 5 13 0 6 5 13 0M-13-70q7-5 13 0 6-5 13 0");
    figure(c, subject, CUT, -52, 29, 44);
    line(c, "#8a5634", 5, "M-19-13v8h38v-8M-27-2.5h54");
  });
}

/** The course's landmark in brass, on a block of wood. */
function statuette(c: Context, subject: string) {
  cast(c, subject, GOLD, -49, 72);
  shape(c, wooden(c, 33), rounded(-33, -19, 66, 9, 2));
  plinth(c, 40);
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
  engrave(c, subject, GOLD, -65, 28);
  plinth(c, 26);
}

function shield(c: Context, subject: string) {
  const outline = "M0-42q16 9 36 6 4 58-36 80-40-22-36-80 20 3 36-6Z";
  plinth(c, 22);
  at(c, 0, -53, 1, () => {
    shape(c, "#c9935a", outline);
    at(c, 0, 0, 0.92, () => shape(c, wooden(c, 36), outline));
    at(c, 0, 0, 0.66, () => shape(c, polished(c, GOLD, 36), outline));
    engrave(c, subject, GOLD, -3, 30);
  });
}

function tankard(c: Context, subject: string) {
  line(c, SILVER[2], 5.5, "M20-60c27-6 25 34 2 38");
  shape(c, polished(c, SILVER, 25), "M-21-68h42l3 56 4 6v6h-56v-6l4-6Z");
  line(c, SILVER[2], 1.3, "M-21-61h42M-23-14h46M-27-6h54");
  disc(c, SILVER[0], 0, -68, 22, 3.6);
  disc(c, SILVER[2], 0, -68, 19, 2.2);
  engrave(c, subject, SILVER, -38, 30);
}

function goblet(c: Context, subject: string) {
  shape(c, polished(c, SILVER, 16), "M-3-48h6q-1 30 13 35h-32q14-5 13-35");
  shape(c, polished(c, SILVER, 22), "M-22-95h44q3 46-22 51-25-5-22-51");
  disc(c, polished(c, SILVER, 7), 0, -36, 7, 3);
  disc(c, SILVER[0], 0, -95, 23, 3.6);
  disc(c, GOLD[1], 0, -95, 20, 2.2);
  engrave(c, subject, SILVER, -72, 27);
  plinth(c, 22, SILVER);
}

function matchPrize(c: Context, subject: string) {
  ([shield, tankard, goblet][variety(subject) % 3] ?? shield)(c, subject);
}

/** A medal in its open case, which is lined with the challenge's colour. */
function medal(c: Context, subject: string) {
  shape(c, wooden(c, 34), rounded(-33, -76, 66, 70, 4));
  shape(c, emblemOf(subject)[0], rounded(-28, -71, 56, 60, 2));
  block(c, "#00000066", -28, -71, 56, 60);
  shape(c, CREAM, "M-15-71h9L0-60l6-11h9L5-54H-5Z");
  disc(c, GOLD[2], 0.7, -36, 22);
  disc(c, polished(c, GOLD, 22), 0, -37, 21);
  engrave(c, subject, GOLD, -37, 26);
  plinth(c, 38);
}

/** The feat's sign in metal, on a turned column. */
function column(c: Context, subject: string) {
  const kind = variety(subject);
  const metal = kind % 2 ? GOLD : SILVER;
  const top = -24 - 13 * (kind % 3);
  line(c, metal[2], 3, `M0 ${top}v-10`);
  cast(c, subject, metal, top - 25, 46);
  shape(c, wooden(c, 14), `M-13 ${top}h26Q5 ${top / 2 - 6} 15-12h-30Q-5 ${top / 2 - 6}-13 ${top}`);
  shape(c, polished(c, metal, 18), rounded(-18, top - 3, 36, 4.5, 2));
  plinth(c, 24, metal);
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
  days: salver,
  course: statuette,
  cup,
  rival: matchPrize,
  challenge: medal,
  feat: column,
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
