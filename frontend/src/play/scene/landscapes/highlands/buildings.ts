/** The glen's buildings. Each shows a shaded front and a sunlit gable on its right. */
import { series } from "../../geometry";
import { block, type Context, disc, line, placed, shape, vertical } from "../../paint";
import type { Sprite } from "../landscape";
import { posed } from "../shared/life";
import { knoll, STONE } from "./landmarks";
import { birch, boulder, pine, plant, rowan, undergrowth } from "./plants";

type Walls = readonly [shade: string, lit: string];
const WHITEWASH: Walls = ["#c9c6d2", "#fdf4e0"];
const GRANITE: Walls = ["#6e6270", "#f0d4a4"];
const SLATE = "#313750";
const LAMPLIGHT = "#f8d488";

/** Paint a house from its lower left corner, with rows of windows and a chimney on its gable. */
function house(
  context: Context,
  [x, y, long, tall, gable]: readonly [number, number, number, number, number],
  [shade, lit]: Walls,
  roof = SLATE,
): void {
  const [half, rise] = [gable / 2, 0.66 * gable];
  placed(context, { x, y }, 1, () => {
    block(context, shade, 0, -tall, long + 1, tall);
    shape(
      context,
      lit,
      `M${long} 0V${-tall}l${half - 3} ${4 - rise}v-10h6v10L${long + gable} ${-tall}V0z`,
    );
    shape(context, roof, `M-3 ${1 - tall}l${half + 1} ${-rise}h${long}L${long} ${1 - tall}z`);
    block(context, "#2a284030", 0, 1 - tall, long, 2.4);
    block(context, SLATE, long + half - 3.6, -tall - rise - 7, 7.2, 1.6);
    for (let up = tall - 7; up > 9; up -= 16) {
      for (let at = 6; at < long - 8; at += 14) {
        block(context, SLATE, at - 0.8, -up - 0.8, 6.6, 8.6);
        block(context, (at + up) % 3 ? LAMPLIGHT : "#7f8cac", at, -up, 5, 7);
      }
      block(context, SLATE, long + half - 2, -up, 4, 7);
    }
  });
}

function turret(
  context: Context,
  x: number,
  y: number,
  half: number,
  tall: number,
  [shade, lit]: Walls,
): void {
  const top = y - tall;
  shape(context, shade, `M${x - half} ${top}V${y}l${half} 4l${half}-4V${top}z`);
  shape(context, lit, `M${x} ${top}V${y + 4}l${half}-4V${top}z`);
  shape(
    context,
    SLATE,
    `M${x - half - 1.5} ${top}l${half + 1.5} ${-2.6 * half}l${half + 1.5} ${2.6 * half}z`,
  );
  shape(
    context,
    "#7a7f9a",
    `M${x + 0.4 * half} ${top}L${x} ${top - 2.6 * half}L${x + half + 1.5} ${top}z`,
  );
  block(context, SLATE, x - 1, top + 3, 2.4, 5);
}

function dyke(context: Context, from: number, to: number): void {
  block(context, STONE.dark, from, -6, to - from, 7);
  for (let x = from; x < to; x += 7) {
    boulder(context, x + 3, -3 + Math.sin(x), 4);
    boulder(context, x, 2, 4.4);
  }
}

function smoke(context: Context, x: number, y: number, turn: number): void {
  const sway = 4 * Math.sin(2 * Math.PI * turn);
  shape(context, "#f2eef0a0", `M${x} ${y}q-2-9-14-11t-26 ${sway - 10}q12-1 26 3t16 ${18 - sway}z`);
}

export const CROFT = posed(3, 134, (context, turn) => {
  plant(context, pine, -70, 0.9, -8);
  knoll(context, -132, 132, 14);
  house(context, [-92, -6, 36, 16, 20], GRANITE);
  house(context, [-42, -7, 66, 27, 38], WHITEWASH, "#a88448");
  line(context, "#75582f", 0.9, series(6, (_, n) => `M${11 * n - 37}-33l17-23`).join(""));
  block(context, "#2f5560", -23.5, -28, 9, 21);
  smoke(context, 42, -66, turn);
  plant(context, rowan, 86, 0.6, -4);
  dyke(context, -108, -30);
  dyke(context, -2, 104);
  undergrowth(context, -120, -100, 6);
  undergrowth(context, 96, 120, 6);
});

export const DISTILLERY = posed(3, 124, (context, turn) => {
  plant(context, pine, -92, 0.62);
  shape(context, "#7d5450", "M-56 0L-53-78h6L-44 0z");
  shape(context, "#bb7a58", "M-49 0V-78h2L-44 0z");
  smoke(context, -51, -78, turn);
  // Each kiln has a pagoda roof.
  for (const x of [-14, 26])
    placed(context, { x, y: 0 }, x < 0 ? 1 : 0.88, () => {
      block(context, GRANITE[0], -17, -52, 34, 52);
      block(context, GRANITE[1], 5, -52, 12, 52);
      shape(context, SLATE, "M-20-51Q-8-62-5-76H5Q8-62 20-51z");
      shape(context, "#7a7f9a", "M6-51L2-76H5Q8-62 20-51z");
      block(context, "#33283a", -4, -83, 8, 8);
      shape(context, "#c98248", "M-12-81Q-3-84 0-99Q3-84 12-81z");
      block(context, SLATE, -8, -46, 4, 6);
    });
  house(context, [-90, 0, 88, 22, 22], WHITEWASH);
  house(context, [24, 0, 34, 30, 30], WHITEWASH);
  shape(context, "#2f5560", "M66 0v-10a7 7 0 0 1 14 0V0z");
  for (const [x, y] of [
    [92, -4],
    [101, -4],
    [96.5, -11.5],
  ] as const) {
    disc(context, "#4f302c", x, y, 4.8);
    disc(context, "#c9965a", x, y, 3.5);
  }
  dyke(context, -100, 20);
  undergrowth(context, -112, -84, 6);
});

/** It stands on a rock in the loch, which mirrors it. */
export const CASTLE: Sprite = {
  halfWidth: 96,
  paint(context) {
    const mirror = vertical(context, -20, 4, "#3c4668b0", "#3c466800");
    shape(context, mirror, "M-84-20H60L40-10L22-8V4H-34V-8L-66-10z");
    line(context, "#e6ecec90", 0.7, "M-70-14h40M-10-11h44M-40-6h36M-6-2h30");
    context.translate(0, -18);
    context.scale(0.82, 0.82);
    plant(context, pine, -76, 0.5, -6);
    house(context, [-70, -8, 36, 28, 18], GRANITE);
    house(context, [8, -8, 22, 26, 22], GRANITE);
    house(context, [-36, -8, 36, 66, 26], GRANITE);
    turret(context, -36, -62, 5, 14, GRANITE);
    turret(context, 26, -62, 5, 14, GRANITE);
    const merlons = "v-3h4v3h3".repeat(6);
    shape(context, "#574f62", `M-52-6V-22${merlons}V-6z`);
    shape(context, "#cfb48e", `M-10-6V-22${merlons}V-6z`);
    shape(context, STONE.dark, "M6-6v-8a4 4 0 0 1 8 0v8z");
    shape(context, "#66683f", "M-104 0Q-80-14-40-10T64-6L66 0z");
    for (const x of [-92, -70, -44, -22, 4, 30, 52]) boulder(context, x, 1, 7 + Math.abs(x % 4));
  },
};

/** The clubhouse is a shooting lodge with a round tower. */
export const LODGE: Sprite = {
  halfWidth: 112,
  contactShadow: true,
  paint(context) {
    plant(context, pine, -76, 0.86);
    house(context, [-84, 0, 50, 28, 24], WHITEWASH);
    house(context, [-40, 0, 78, 46, 36], WHITEWASH);
    turret(context, -4, -3, 12, 62, WHITEWASH);
    turret(context, 74, -34, 5, 15, WHITEWASH);
    shape(context, "#2f5560", "M-10 0v-16a6 6 0 0 1 12 0V0z");
    plant(context, birch, 92, 0.56);
    dyke(context, -96, -20);
    dyke(context, 16, 96);
  },
};
