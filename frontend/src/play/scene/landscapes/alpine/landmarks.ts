/** The valley's great sights: the viaduct, the falls, the cable car, the glacier and the ibex. */
import { mix } from "../../../shares";
import { scatter } from "../../geometry";
import { block, type Context, disc, line, placed, shape, vertical } from "../../paint";
import type { Sprite } from "../landscape";
import { posed } from "../shared/life";
import { ibex } from "./animals";
import { granite } from "./granite";
import { spire } from "./plants";
import { mountainside, skyline } from "./slopes";

const CRIMSON = "#c22f3a";
const STEEL = "#2c3a5c";

export const VIADUCT: Sprite = {
  halfWidth: 184,
  paint(context) {
    mountainside(context, skyline(-90, 0, -40, 50, 20, 30, 90, 0), 1);
    context.save();
    context.scale(0.74, 0.74);
    context.save();
    // The line climbs to the right, and the piers stay upright.
    context.transform(1, -0.1, 0, 1, 0, 0);
    for (let x = -85; x < 80; x += 34) {
      const foot = 0.1 * (x + 17);
      const bay = (at: number) =>
        `M${at} ${foot}V-56h34V${foot}h-5l-1-${foot + 37}a11 11 0 0 0-22 0l-1 ${foot + 37}z`;
      shape(context, "#4a5378", bay(x - 3));
      shape(context, "#d3bc98", bay(x));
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
    context.restore();
    mountainside(
      context,
      skyline(-180, 0, -150, 76, -120, 100, -94, 82, -74, 62, -58, 36, -36, 0),
      0.56,
    );
    mountainside(context, skyline(34, 0, 56, 44, 70, 72, 94, 88, 122, 62, 150, 40, 180, 0), 0.6);
  },
};

export const FALLS = posed(3, 170, (context, turn) => {
  mountainside(
    context,
    skyline(
      -166,
      0,
      -136,
      58,
      -100,
      82,
      -70,
      100,
      -42,
      90,
      -20,
      76,
      12,
      74,
      38,
      92,
      64,
      80,
      96,
      54,
      166,
      0,
    ),
    0.5,
  );
  context.scale(0.84, 0.84);
  shape(context, "#46557c", "M-14-90H12L22-60L30-6H-30L-21-54z");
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
    line(context, STEEL, 1.2, "M-106-17Q-80-36-56-58Q10-66 66-86M-106-14Q-80-33-56-55Q10-63 66-83");
    line(context, STEEL, 1.5, "M-65 0L-58-54H-54L-47 0M-65-54L-47-58");
    line(context, STEEL, 0.9, "M-64-4L-49-16L-61-28L-53-38L-58-48M-48-4L-63-16L-51-28L-59-38");
    placed(context, { x: 2, y: -68 }, 1.35, () => cabin(context));
    for (const [x, y] of [
      [60, -65],
      [-122, 0],
    ] as const)
      placed(context, { x, y }, 1, () => {
        shape(context, "#b9783f", "M0 0V-27L38-21V0z");
        shape(context, "#5b3a30", "M0 0V-27L12-25V0z");
        block(context, STEEL, 15, -17, 20, 7);
        line(context, "#5b3a30", 3, "M-1-28L41-21");
      });
    granite(context, [-56, 2, 16, 9]);
    for (const x of [-76, -34, -24, 14, 24]) spire(context, x, 1, 28 + 5 * Math.sin(x));
  },
};

export const GLACIER_TONGUE: Sprite = {
  halfWidth: 150,
  paint(context) {
    granite(context, [20, -6, 100, 90], [-66, -4, 62, 72]);
    const ice =
      "M22-90L48-92L74-80Q44-76 54-62Q92-50 100-30L94-6H-92L-96-28Q-70-52-14-62Q16-68 4-82z";
    shape(context, vertical(context, -92, -26, "#f3f1ec", "#e2f2f8", "#bce8f2"), ice);
    shape(context, "#9dc6ec", "M4-82Q16-68-14-62Q-70-52-96-28L-72-26Q-56-48-2-58Q32-66 4-82");
    shape(context, "#8e9abe", "M36-84Q28-74 34-62Q36-48 12-30H19Q42-48 36-62Q30-74 36-84");
    for (const [x, y, wide] of [
      [14, -70, 16],
      [-12, -56, 38],
      [40, -55, 24],
      [-44, -46, 58],
      [38, -45, 44],
    ] as const)
      shape(context, "#58b2d8", `M${x} ${y}l${0.5 * wide} 2l${0.5 * wide}-3l${-0.4 * wide} 7z`);
    shape(context, "#5fd6d2", "M-124-3L-90-10H96L126-3Q60 5-40 3z");
    // The snout breaks into towers of ice, each of its own size.
    const random = scatter(6);
    for (let x = -96; x < 88; ) {
      const [wide, top] = [mix(13, 30, random()), -mix(24, 40, random())];
      const edge = x + wide * mix(0.3, 0.6, random());
      shape(context, "#3f9bd0", `M${x - 2}-5L${x + 2} ${top + 7}L${edge} ${top}L${x + wide}-5z`);
      const face = `M${edge - 3}-4l4 ${0.5 * top}L${edge} ${top}L${x + wide + 2} ${top + 5}L${x + wide}-5z`;
      shape(context, vertical(context, top, -5, "#e4f8fa", "#7fd2e8"), face);
      x += wide;
    }
    shape(context, "#1f5aa4", "M-44-4L-37-15L-24-22L-12-16L-2-4z");
    shape(context, "#e4f8fa", "M-68 1l5-8l9 2l5 6zM30 2l7-7l10 7z");
    granite(context, [108, 0, 30, 56], [-112, 1, 30, 38], [132, 2, 17, 20]);
  },
};

export const IBEX_ROCK: Sprite = {
  halfWidth: 130,
  paint(context) {
    // A spur steps down from the summit, and the ibex stand on its last ledges.
    mountainside(
      context,
      skyline(
        -126,
        0,
        -98,
        66,
        -70,
        100,
        -46,
        88,
        -24,
        64,
        0,
        52,
        40,
        52,
        48,
        34,
        76,
        33,
        88,
        14,
        126,
        0,
      ),
      0.36,
    );
    placed(context, { x: 26, y: -52 }, 0.25, () => ibex(context));
    placed(context, { x: 64, y: -33 }, 0.16, () => ibex(context));
  },
};
