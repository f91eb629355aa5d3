/** The valley's great sights: the viaduct, the falls, the cable car, the glacier and the ibex. */
import { block, type Context, disc, line, placed, shape, vertical } from "../../paint";
import type { Sprite } from "../landscape";
import { posed } from "../shared/life";
import { ibex } from "./animals";
import { granite } from "./granite";
import { spire } from "./plants";

const CRIMSON = "#c22f3a";
const STEEL = "#2c3a5c";

export const VIADUCT: Sprite = {
  halfWidth: 136,
  contactShadow: true,
  paint(context) {
    for (const x of [-56, -22, 12, 44]) spire(context, x, -2, 36 + x / 6);
    context.save();
    // The line climbs to the right, and the piers stay upright.
    context.transform(1, -0.1, 0, 1, 0, 0);
    for (let x = -85; x < 80; x += 34) {
      const foot = 0.1 * (x + 17);
      const bay = (at: number) => `M${at} ${foot}V-56h34V${foot}h-5l-1-${foot + 37}a11 11 0 0 0-22 0l-1 ${foot + 37}z`;
      shape(context, "#7683a6", bay(x - 3));
      shape(context, "#ded6c4", bay(x));
    }
    block(context, "#f3efe4", -88, -58, 176, 3);
    for (const x of [-62, -23, 16]) {
      block(context, STEEL, x + 3, -61, 37, 3);
      shape(context, CRIMSON, `M${x}-60V-74h35l2 6v8z`);
      line(context, "#e9eef6", 2.4, `M${x + 1}-75h33`);
      block(context, "#f7f1e2", x, -64, 37, 1);
      for (let n = 0; n < 5; n++) block(context, "#d4f2f6", x + 2.5 + 6.6 * n, -72, 4.8, 6);
    }
    line(context, STEEL, 1, "M30-76l6-4l-5-4h8");
    context.restore();
    granite(context, [102, -1, 33, 98], [-104, 0, 30, 62], [82, 1, 22, 36], [-82, 1, 18, 22]);
    spire(context, -118, 1, 52);
    spire(context, 118, 2, 50);
  },
};

export const FALLS = posed(3, 92, (context, turn) => {
  spire(context, -40, -70, 28);
  spire(context, 42, -66, 30);
  block(context, "#46557c", -24, -88, 48, 84);
  granite(context, [-32, -4, 32, 92], [32, -4, 32, 96], [-62, -2, 26, 58], [62, -2, 27, 62]);
  shape(context, "#2a929f", "M-58-3Q-30-12 30-10L62-3Q30 5-20 3z");
  shape(context, "#5fd6d2", "M-50-3Q0-11 54-3Q20 4-20 2z");
  const water = vertical(context, -90, -8, "#7fdde2", "#dcf7f8", "#f3fbfb");
  shape(context, water, "M-10-88Q0-91 9-88Q12-70 11-54Q17-50 18-6H-17Q-16-46-11-52z");
  for (let n = 0; n < 9; n++) {
    const down = (0.37 * n + turn / 3) % 1;
    line(context, "#74cbe0", 1.2, `M${(n - 4) * (1.8 + 1.4 * down)} ${-84 + 56 * down}v13`);
  }
  for (let n = -3; n < 4; n++)
    disc(context, "#f3fbfbd8", 7 * n, -8, 8, 9 - 1.6 * Math.abs(n) + Math.sin(n + 6.28 * turn));
  granite(context, [-50, 2, 16, 15], [44, 2, 14, 11]);
  spire(context, -76, 1, 48);
  spire(context, 72, 2, 40);
});

function cabin(context: Context): void {
  line(context, STEEL, 1.4, "M-4 1.4L4-1.4M0 0Q3 5 0 10");
  shape(context, "#f2b632", "M-9 10H9L12 18L10 28H-10L-12 18z");
  shape(context, "#c4822a", "M-9 10H-5L-7 18L-6 28H-10L-12 18z");
  shape(context, STEEL, "M-4 13H1V19H-5zM2.4 13H8L10 19H2.4zM-9 13H-7L-8 19H-11zM-8 9H8v2H-8z");
}

export const CABLE_CAR: Sprite = {
  halfWidth: 124,
  paint(context) {
    granite(context, [78, -2, 44, 72], [44, 0, 26, 34], [104, 1, 18, 26]);
    line(context, STEEL, 0.9, "M-106-17Q-80-36-56-58Q10-66 66-86M-106-14Q-80-33-56-55Q10-63 66-83");
    line(context, STEEL, 1.5, "M-65 0L-58-54H-54L-47 0M-65-54L-47-58");
    line(context, STEEL, 0.9, "M-64-4L-49-16L-61-28L-53-38L-58-48M-48-4L-63-16L-51-28L-59-38");
    placed(context, { x: 2, y: -68 }, 1.15, () => cabin(context));
    for (const [x, y] of [[60, -65], [-122, 0]] as const)
      placed(context, { x, y }, 1, () => {
        shape(context, "#f7f1e2", "M0 0V-27L38-21V0z");
        shape(context, "#a9b8d4", "M0 0V-27L12-25V0z");
        block(context, STEEL, 15, -17, 20, 7);
        line(context, "#5b3a30", 3, "M-1-28L41-21");
      });
    granite(context, [-56, 2, 16, 9]);
    for (const x of [-30, 22]) spire(context, x, 1, 30);
  },
};

export const GLACIER_TONGUE: Sprite = {
  halfWidth: 150,
  paint(context) {
    granite(context, [-84, -4, 58, 92], [90, -4, 56, 98]);
    shape(context, "#e4f1f8", "M-66-80L-40-88L-22-84L4-94L30-88L66-90Q62-66 96-40H-100Q-62-58-66-80");
    shape(context, "#8fd0e8", "M-52-72q26 5 48-4q-20 11-48 4M6-78q24 4 44-3q-18 10-44 3M-20-62q36 4 70-7q-28 15-70 7");
    shape(context, "#2a929f", "M-126-3L-90-10H96L130-3Q60 5-40 3z");
    shape(context, "#5fd6d2", "M-112-3L0-8L118-3Q50 4-40 2z");
    for (let n = 0; n < 10; n++) {
      const [x, top] = [-100 + 19.4 * n, -(56 - 0.7 * (n - 4.5) ** 2 + 6 * Math.sin(2.4 * n))];
      shape(context, "#4aa6d6", `M${x - 2}-6L${x + 1} ${top + 5}l9-5l11 4L${x + 22}-6z`);
      const ice = vertical(context, top, -6, "#e4f8fa", "#86d8ea");
      shape(context, ice, `M${x + 9}-5l-3 ${0.4 * top}L${x + 10} ${top}l11 4L${x + 20}-6z`);
    }
    shape(context, "#2f86c4", "M-26-5Q-22-36 0-37Q22-34 26-5z");
    shape(context, "#173f86", "M-15-5Q-12-27 2-27Q16-24 19-5z");
    shape(context, "#e4f8fa", "M-58 0l5-8l9 2l5 6zM40 1l7-7l10 7z");
    granite(context, [-122, 1, 26, 32], [122, 1, 26, 26]);
  },
};

export const IBEX_ROCK: Sprite = {
  halfWidth: 70,
  contactShadow: true,
  paint(context) {
    granite(context, [-2, -2, 34, 62], [-38, 0, 28, 34], [36, 0, 30, 28], [-4, 2, 20, 18]);
    placed(context, { x: 0, y: -57 }, 0.43, () => ibex(context));
    context.scale(-1, 1);
    placed(context, { x: -40, y: -25 }, 0.24, () => ibex(context));
  },
};
