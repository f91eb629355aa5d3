/** Lanterns, torches and fireflies. */
import { mix } from "../../../shares";
import { scatter } from "../../geometry";
import { block, type Context, disc, glow, line, placed, shape, vertical } from "../../paint";
import type { Sprite } from "../landscape";
import { posed } from "../shared/life";

export const LAMPLIGHT = "#ffd588";
export const TIMBER = "#3a2a4c";

export function halo(context: Context, x: number, y: number, radius: number): void {
  glow(context, { x, y }, radius, "#ffc470a0", "#ffb06038", "#ffa86000");
}

export function lantern(context: Context, x: number, y: number, radius: number): void {
  halo(context, x, y, 4 * radius);
  disc(context, "#ffb868", x, y, radius, 1.2 * radius);
  disc(context, "#fff4cc", x, y, 0.62 * radius, 0.95 * radius);
}

/** Hang lanterns on a cord that sags between two points. */
export function garland(
  context: Context,
  [x0, y0, x1, y1]: readonly [number, number, number, number],
  count: number,
  radius = 1.9,
): void {
  const sag = 0.14 * Math.abs(x1 - x0);
  line(
    context,
    TIMBER,
    0.6,
    `M${x0} ${y0}Q${(x0 + x1) / 2} ${(y0 + y1) / 2 + 2 * sag} ${x1} ${y1}`,
  );
  for (let n = 0; n < count; n++) {
    const share = (n + 0.5) / count;
    const y = mix(y0, y1, share) + 4 * sag * share * (1 - share);
    lantern(context, mix(x0, x1, share), y + radius, radius);
  }
}

/** Paint the broken reflection of a light, from the waterline at `top` down to the sprite's foot. */
export function reflection(context: Context, x: number, top: number, half: number): void {
  for (let y = top + 2, n = 0; y < 3; y += 3, n++)
    disc(context, "#ffe9b0d0", x + (n % 2 ? 1.4 : -1.4), y, half * (1 - 0.14 * n), 0.7);
}

/** Paper lanterns adrift, each above its own reflection. */
export const FLOATING_LANTERNS: Sprite = {
  halfWidth: 130,
  paint(context) {
    for (const [x, y, size] of [
      [-90, -22, 2],
      [0, -4, 2.6],
      [90, -34, 1.7],
    ] as const)
      placed(context, { x, y }, size, () => {
        reflection(context, 0, -16, 6);
        lantern(context, 0, -21, 4);
        block(context, TIMBER, -5, -17, 10, 1.6);
      });
  },
};

/** A bamboo torch, in the pool of its own light. */
export const TORCH: Sprite = {
  halfWidth: 44,
  paint(context) {
    context.save();
    context.scale(1, 0.26);
    halo(context, 0, -28, 44);
    context.restore();
    halo(context, 0, -70, 34);
    halo(context, 0, -72, 24);
    line(context, "#b9825a", 3.6, "M0-7V-54");
    shape(context, "#6a4048", "M-7-64H7L3-50H-3z");
    shape(context, "#ffb050", "M-6-64Q-11-76 2-93Q1-83 7-76Q10-69 6-64z");
    shape(context, "#fff6d0", "M-3-64Q-6-72 1-81Q7-70 3-64z");
  },
};

/** A paper lantern that has been let go, to rise on the evening air. */
export const SKY_LANTERN: Sprite = {
  halfWidth: 52,
  paint(context) {
    halo(context, 0, -50, 52);
    shape(
      context,
      vertical(context, -74, -28, "#ff9c60", LAMPLIGHT, "#fff8dc"),
      "M-10-28L-17-62Q0-84 17-62L10-28z",
    );
  },
};

export const FIREFLIES = posed(3, 90, (context, turn) => {
  const random = scatter(2);
  for (let n = 0; n < 9; n++) {
    const at = { x: mix(-76, 76, random()), y: mix(-88, -12, random()) };
    const radius = 8 + 3 * Math.sin(2 * Math.PI * turn + n);
    glow(context, at, radius, "#fcffc8", "#e8ff8868", "#e8ff8818", "#e8ff8800");
  }
});
