/** What people have built on the island. All of it is lit from within. */
import { series } from "../../geometry";
import { block, type Context, disc, line, placed, shape, vertical } from "../../paint";
import type { Sprite } from "../landscape";
import { foliage } from "../shared/trees";
import { garland, halo, LAMPLIGHT, lantern, reflection, TIMBER, TORCH } from "./lights";
import { banana, CAY, FOREST, palm } from "./plants";

const DECK = "#c08c68";

/** Paint a thatched roof, whose eaves are at `y` and catch the light from below. */
function thatch(context: Context, y: number, half: number, tall: number, ridge: number): void {
  const slope = (from: number) =>
    `L${from * ridge} ${y - tall}H${ridge}Q${0.5 * (half + ridge) - 2} ${y - 0.3 * tall} ${half} ${y}z`;
  const left = `M${-half} ${y}Q${2 - 0.5 * (half + ridge)} ${y - 0.3 * tall} ${-ridge} ${y - tall}`;
  shape(context, vertical(context, y - tall, y, "#2e2650", "#60425c"), left + slope(-1));
  shape(context, "#a07c88", `M${0.56 * half} ${y}${slope(0.8)}`);
  const fringe = series(
    Math.round(half / 2),
    () => `l${half / Math.round(half / 2)} 2.6l${half / Math.round(half / 2)}-2.6`,
  );
  shape(context, "#e0a470", `M${-half} ${y - 0.6}${fringe.join("")}z`);
  line(context, TIMBER, 1.4, `M${-ridge - 3} ${y - tall - 2}l3 2H${ridge}l3-2`);
}

/** Paint a room that is open to the air, with its floor at `y`. */
function room(context: Context, y: number, half: number, tall: number, bays: number): void {
  halo(context, 0, y - tall / 2, Math.min(1.7 * half, tall / 2 - y + 3));
  block(
    context,
    vertical(context, y - tall, y, "#f09858", LAMPLIGHT, "#fff0c0"),
    -half,
    y - tall,
    2 * half,
    tall,
  );
  const posts = series(bays + 1, (share) => `M${half * (2 * share - 1)} ${y}v${-tall}`);
  line(context, TIMBER, 1.7, posts.join(""));
  line(context, "#8a5448", 0.9, `M${-half} ${y - 0.3 * tall}H${half}`);
}

/** Paint a deck on piles, which stand in water at y = -12. */
function staging(context: Context, from: number, to: number): void {
  disc(context, "#14689048", (from + to) / 2, -11, (to - from) / 2 + 3, 3);
  for (let x = from + 3; x < to; x += 11) block(context, TIMBER, x - 1, -26, 2, 15);
  block(context, TIMBER, from, -26, to - from, 3.4);
  block(context, DECK, from, -27.4, to - from, 1.8);
}

function stiltHouse(context: Context): void {
  staging(context, -31, 31);
  room(context, -27, 22, 24, 3);
  block(context, "#8a5a58", -22, -51, 14, 24);
  block(context, LAMPLIGHT, -18, -44, 6, 8);
  thatch(context, -49, 35, 36, 7);
  reflection(context, 6, -12, 13);
}

export const PIER: Sprite = {
  halfWidth: 188,
  paint(context) {
    placed(context, { x: 112, y: -12 }, 0.62, () => CAY.paint(context));
    staging(context, -124, 86);
    shape(context, DECK, "M85-27.4L106-15H97L85-23z");
    placed(context, { x: -92, y: 0 }, 1, () => {
      room(context, -27, 25, 28, 4);
      thatch(context, -54, 39, 20, 14);
      block(context, LAMPLIGHT, -11, -80, 22, 6);
      thatch(context, -79, 21, 18, 1);
      reflection(context, 0, -12, 18);
    });
    line(context, "#7a5058", 1, "M-66-36H84");
    for (const x of [-54, -8, 38]) {
      line(context, TIMBER, 1.8, `M${x + 46}-27V-62`);
      garland(context, [x, -60, x + 46, -60], 3, 2.8);
      reflection(context, x + 23, -12, 7);
    }
  },
};

export const STILT_HOUSES: Sprite = {
  halfWidth: 124,
  paint(context) {
    placed(context, { x: 0, y: -8 }, 0.8, () => {
      staging(context, -110, 150);
      for (const x of [-108, 92]) placed(context, { x, y: 0 }, 1, () => stiltHouse(context));
      garland(context, [-76, -50, -36, -56], 3);
      garland(context, [20, -56, 60, -50], 3);
    });
    placed(context, { x: -6, y: 0 }, 1.12, () => stiltHouse(context));
  },
};

export const PAVILION: Sprite = {
  halfWidth: 128,
  contactShadow: true,
  paint(context) {
    palm(context, -84, 0.9, -12, 2);
    palm(context, 86, 0.78, 14, 5);
    for (const side of [-1, 1])
      placed(context, { x: 60 * side, y: 0 }, 1, () => {
        room(context, -7, 26, 20, 4);
        thatch(context, -26, 36, 20, 16);
      });
    room(context, -8, 36, 30, 5);
    thatch(context, -37, 54, 22, 24);
    room(context, -59, 20, 10, 6);
    thatch(context, -68, 34, 28, 5);
    for (const x of [-29, -14.5, 0, 14.5, 29]) lantern(context, x, -29, 2.2);
    block(context, "#54467c", -94, -7, 188, 7);
    block(context, DECK, -96, -8.4, 192, 1.8);
    for (let n = 0; n < 3; n++)
      block(context, n % 2 ? DECK : "#f0c48c", -14 - 4 * n, 2.8 * n - 7, 28 + 8 * n, 2.8);
    for (const side of [-1, 1]) {
      foliage(context, FOREST, 4 + side, [
        [92 * side, -5, 17, 9],
        [62 * side, -2, 18, 6],
      ]);
      banana(context, 104 * side, 0.3, 3 + side);
      placed(context, { x: 34 * side, y: 3 }, 0.3, () => TORCH.paint(context));
    }
  },
};

export const SCHOONER: Sprite = {
  halfWidth: 76,
  paint(context) {
    disc(context, "#14689058", -4, -9, 54, 4);
    line(context, TIMBER, 1.4, "M-16-20V-99M20-20V-92M44-25L73-32");
    const sails = [
      "M-18-30V-76L-42-90Q-48-56-60-33z",
      "M18-30V-72L-4-84Q-6-54-13-31z",
      "M23-82Q40-56 44-30L23-31Q28-56 23-82",
      "M24-88Q54-60 69-34L48-33Q44-60 24-88",
      "M-18-79V-97L-39-91z",
    ];
    shape(context, vertical(context, -96, -28, "#d4c8f4", "#fff0ec", "#ffd49c"), sails.join(""));
    shape(
      context,
      "#7a68b440",
      "M-42-90Q-48-56-60-33L-46-32Q-38-60-36-86zM-4-84Q-6-54-13-31H-3Q2-56 1-81z",
    );
    block(context, "#8a5448", -42, -27, 22, 6);
    shape(context, "#252450", "M-58-25Q-8-17 52-27Q44-16 36-10H-46Q-54-15-58-25");
    line(context, "#f0c48c", 1.2, "M-57-24Q-8-16 51-26");
    for (const x of [-38, -22, -6, 10, 26]) {
      lantern(context, x, -15.5, 1.2);
      reflection(context, x, -10, 4);
    }
    lantern(context, -58, -30, 2.2);
    garland(context, [-16, -97, 20, -91], 4, 1.2);
  },
};

/** A split gate of lava stone, at the head of a lit stair. */
export const FIRE_GATE: Sprite = {
  halfWidth: 92,
  contactShadow: true,
  paint(context) {
    halo(context, 0, -46, 46);
    for (const side of [-1, 1]) {
      foliage(context, FOREST, 3 + side, [
        [54 * side, -20, 24, 17],
        [70 * side, -7, 18, 10],
      ]);
      for (let tier = 0; tier < 6; tier++) {
        const [y, wide] = [-36 - 12 * tier, 30 - 4.8 * tier];
        block(context, side > 0 ? "#454880" : "#282c5c", 10 * side, y, wide * side, 13);
        block(context, "#e8a478", 10 * side, y, 2.6 * side, 13);
        shape(
          context,
          "#9484bc",
          `M${13 * side} ${y}h${side * (wide - 4)}l${5 * side}-5l${-side} 7.4H${13 * side}z`,
        );
      }
    }
    for (let tier = 0; tier < 3; tier++) {
      const [y, half] = [8 * tier - 24, 46 + 9 * tier];
      block(context, "#282c5c", -half, y, 2 * half, 8);
      block(context, "#7a6ca8", -half - 1, y, 2 * half + 2, 1.6);
    }
    for (let n = 0; n < 8; n++)
      block(context, n % 2 ? "#b87868" : "#f8c890", -10 - 1.4 * n, 3 * n - 24, 20 + 2.8 * n, 3);
    for (const x of [-52, -30, 30, 52])
      placed(context, { x, y: Math.abs(x) > 40 ? -13 : 2 }, 0.38, () => TORCH.paint(context));
  },
};
