/** The walking stick and the wheelchair, and how a body rests on each. */

import type { Appearance } from "./appearance";
import { GRAPHITE, STEEL } from "./colours";
import { ANKLE_HEIGHT, planted } from "./feet";
import { type Pen, ring } from "./pen";
import type { Support } from "./person";
import { bothSides, type Pose } from "./skeleton";
import { add, type Vector } from "./space";

export type Aid = NonNullable<Appearance["aid"]>;

export const STICK = { top: [0.2, 0.5, 0.085], foot: [0.255, 0.006, 0.11] } as const;
export const WHEEL = { out: 0.142, radius: 0.178, z: -0.035 };
const FOOTPLATE = 0.04;
const WOOD = ["#a8703c", "#5c381c"] as const;
const FRAME = "#b8c2cc";

/** All that an aid holds still: the hips, the legs, and the hand that rests on it. */
export const RESTING: Record<Aid, Pick<Pose, "pelvis" | "legs"> & { arm: Pose["arms"]["left"] }> = {
  stick: {
    pelvis: [0.012, 0.508, -0.015],
    legs: bothSides((_, outward) => ({
      foot: planted(outward * 0.085, 0, outward * 14),
      kneeToward: [outward * 0.1, 0, 1],
    })),
    arm: {
      hand: {
        wrist: add(STICK.top, [-0.016, 0.036, -0.024]),
        along: [0.4, -0.6, 0.7],
        palm: [0, -1, -0.4],
        curl: 0.85,
      },
      elbowToward: [0.8, 0, -1],
    },
  },
  wheelchair: {
    pelvis: [0, 0.335, -0.01],
    legs: bothSides((_, outward) => ({
      foot: {
        ankle: [outward * 0.048, FOOTPLATE + ANKLE_HEIGHT + 0.006, 0.235],
        yaw: outward * 4,
        pitch: 0,
        bend: 0,
      },
      kneeToward: [outward * 0.05, 1, 1],
    })),
    arm: {
      hand: {
        wrist: [WHEEL.out, 2 * WHEEL.radius + 0.04, 0],
        along: [0.1, -0.8, 0.6],
        palm: [-0.5, -0.6, -0.6],
        curl: 0.8,
      },
      elbowToward: [0.7, 0, -1],
    },
  },
};

export function supportOf(pen: Pen, aid: Aid): Support {
  if (aid === "wheelchair") return wheelchair(pen);
  const near = pen.view.nearness([STICK.top[0], 0, STICK.top[2]]) > 0.09;
  const draw = (wanted: boolean) => () => {
    if (near !== wanted) return;
    const { top, foot } = STICK;
    pen.line(WOOD[1], 0.017, [top, foot]);
    pen.line(WOOD[0], 0.008, [top, foot]);
    pen.line(GRAPHITE[1], 0.022, [foot, add(foot, [-0.002, 0.016, 0])]);
    pen.line(WOOD[1], 0.02, [
      add(top, [-0.02, 0, -0.01]),
      add(top, [0.04, 0.012, 0.02]),
      add(top, [0.046, -0.016, 0.024]),
    ]);
  };
  return { far: draw(false), near: draw(true) };
}

/** A light sports chair with a low back and no arms, which leaves room to swing. */
function wheelchair(pen: Pen): Support {
  const { context, view } = pen;
  const nearSide = view.nearness([1, 0, 0]) > 0 ? 1 : -1;
  const side = (way: number) => {
    const x = way * 0.108;
    pen.line(GRAPHITE[1], 0.012, [
      [x, 0.13, 0.2],
      [x, 0.034, 0.17],
    ]);
    pen.oval(GRAPHITE[1], [x, 0.034, 0.17], [0, 0.034, 0], [0, 0, 0.034]);
    pen.oval(STEEL[0], [x, 0.034, 0.17], [0, 0.014, 0], [0, 0, 0.014]);
    const tube: Vector[] = [
      [x, 0.45, -0.095],
      [x, 0.26, -0.085],
      [x, 0.265, -0.06],
      [x, 0.275, 0.14],
      [x, 0.27, 0.2],
      [x, 0.13, 0.205],
      [0.8 * x, FOOTPLATE, 0.23],
    ];
    pen.line(GRAPHITE[1], 0.019, tube);
    if (way === nearSide) pen.line(FRAME, 0.01, tube);
    // The wheels lean in at the top.
    const circle = (radius: number, out: number, count: number) =>
      ring([0, 0, 0], radius, radius, count).map(([y, , z]) =>
        view.project([way * (WHEEL.out + out + 0.02 - 0.11 * y), WHEEL.radius + y, WHEEL.z + z]),
      );
    const hoop = (colour: string, width: number, radius: number, out = 0) => {
      context.beginPath();
      pen.loop(circle(radius, out, 12));
      pen.stroke(colour, width);
    };
    if (way !== nearSide) {
      // The far wheel is mostly hidden, and its spokes would only clutter the near one's.
      hoop(GRAPHITE[1], 0.022, WHEEL.radius - 0.008);
      return;
    }
    const hub = circle(0.012, 0.012, 10);
    context.beginPath();
    circle(WHEEL.radius - 0.014, 0, 10).forEach((end, n) => {
      pen.curve([hub[n] ?? end, end], true);
    });
    pen.stroke(FRAME, 0.003);
    hoop(GRAPHITE[1], 0.022, WHEEL.radius - 0.008);
    hoop(FRAME, 0.007, WHEEL.radius - 0.026, 0.012);
    pen.oval(
      GRAPHITE[1],
      [way * (WHEEL.out + 0.032), WHEEL.radius, WHEEL.z],
      [0, 0.02, 0],
      [0, 0, 0.02],
    );
  };
  const slab = (points: [y: number, z: number][], half: number) =>
    pen.lump(
      GRAPHITE,
      points.flatMap(([y, z]): Vector[] => [
        [-half, y, z],
        [half, y, z],
      ]),
      0.2,
      0.012,
    );
  return {
    far: () => {
      side(-nearSide);
      slab(
        [
          [0.3, -0.07],
          [0.3, -0.1],
          [0.48, -0.08],
          [0.48, -0.11],
        ],
        0.104,
      );
      slab(
        [
          [0.26, -0.09],
          [0.295, -0.09],
          [0.26, 0.17],
          [0.295, 0.17],
        ],
        0.104,
      );
      slab(
        [
          [FOOTPLATE + 0.006, 0.19],
          [FOOTPLATE + 0.006, 0.32],
          [FOOTPLATE - 0.008, 0.19],
          [FOOTPLATE - 0.008, 0.32],
        ],
        0.088,
      );
    },
    near: () => side(nearSide),
  };
}
