/** Hair and caps, as shells around the skull that end at a hairline. */

import { mix } from "../shares";
import type { Appearance, Tone } from "./appearance";
import { ellipsoid, hull, type Pen } from "./pen";
import { add, between, cross, DEGREE, dot, squareTo, unit, type Vector } from "./space";

/** A head's own measures, and how to turn them into the person's. */
export interface HeadSpace {
  size: number;
  at(point: Vector): Vector;
  direction(vector: Vector): Vector;
  toViewer: Vector;
}

interface Shell {
  centre: Vector;
  radii: Vector;
  /** The hairline on a unit sphere, from the nape past the right ear, the brow and the left ear. */
  edge: Vector[];
}

/** Degrees around the head from the nose toward the left ear, and degrees above its middle. */
type Bearing = readonly [around: number, above: number];

function onSphere([around, above]: Bearing): Vector {
  const level = Math.cos(above * DEGREE);
  return [
    level * Math.sin(around * DEGREE),
    Math.sin(above * DEGREE),
    level * Math.cos(around * DEGREE),
  ];
}

const hairline = (right: Bearing[], left = right) =>
  [...right.map(([around, above]): Bearing => [-around, above]).reverse(), ...left].map(onSphere);

// biome-ignore format: A row is one side of a hairline.
const HAIR: Record<string, Shell> = {
  short: {
    centre: [0, 0.18, -0.04],
    radii: [0.8, 0.92, 0.93],
    edge: hairline([[8, 27], [44, 32], [54, 14], [66, 4], [70, -22], [80, -22], [88, -8], [104, -12], [118, -42], [145, -52], [175, -55]]),
  },
  bun: {
    centre: [0, 0.2, -0.05],
    radii: [0.86, 0.93, 0.98],
    edge: hairline(
      [[14, 33], [22, 40], [27, 28], [44, 12], [60, -6], [76, -24], [100, -22], [118, -44], [145, -52], [175, -54]],
      [[2, 24], [22, 15], [44, 7], [62, -6], [76, -24], [100, -22], [118, -44], [145, -52], [175, -54]],
    ),
  },
  bob: {
    centre: [0, 0.12, -0.05],
    radii: [0.9, 1.02, 0.99],
    edge: hairline(
      [[4, 25], [28, 16], [50, 2], [62, -26], [84, -52], [120, -66], [170, -74]],
 [[18, 38], [32, 24], [50, 4], [62, -26], [84, -52], [120, -66], [170, -74]],
    ),
  },
};
// biome-ignore format: A row is one side of the cap's edge.
const CAP: Shell = {
  centre: [0, 0.3, -0.03],
  radii: [0.83, 0.86, 0.96],
  edge: hairline([[10, 21], [35, 18], [60, 11], [90, 2], [120, -6], [150, -12], [172, -14]]),
};
const BUN = ellipsoid([0, 1.02, -0.74], [0.44, 0.42, 0.44]);
const BOB = [
  ...ellipsoid([0, 0.1, -0.1], [0.88, 0.9, 0.9]),
  ...ellipsoid([0, -0.5, -0.2], [0.98, 0.34, 0.8]),
];
/** The brim is arched, so it is made of three convex pieces, each between two of these ribs. */
const BRIM_RIBS: Vector[][] = [-1, -0.4, 0.4, 1].map((across) => {
  const arch = 1 - across ** 2;
  const root: Vector = [0.8 * across, 0.43 + 0.24 * arch, 0.3 + 0.6 * arch];
  const rim: Vector = [0.8 * across * (1 + 0.3 * arch), 0.42 + 0.1 * arch, 0.95 + 0.75 * arch];
  return [root, rim, add(root, [0, -0.09, 0]), add(rim, [0, -0.07, 0])];
});
// biome-ignore format: A row is one strand, swept back from the parting.
const STRANDS: Bearing[][] = [
  [[-34, 40], [-58, 24], [-90, 16], [-118, 20]],
  [[-44, 56], [-76, 44], [-112, 38]],
  [[-4, 44], [24, 32], [52, 22]],
];

/** Draw what the face will cover: the far side of the hair, and a bun or a bob's length. */
export function drawHairBehind(pen: Pen, head: HeadSpace, look: Appearance): void {
  const dark: Tone = [look.hair[1], look.hair[1]];
  const { centre, radii } = (HAIR[look.hairStyle] ?? HAIR.short) as Shell;
  if (look.hairStyle === "bun") pen.lump(look.hair, BUN.map(head.at), 0.25);
  if (look.hairStyle === "bob") pen.lump(dark, BOB.map(head.at));
  else if (!look.hat) pen.lump(dark, ellipsoid(centre, radii).map(head.at));
}

export function drawHair(pen: Pen, head: HeadSpace, look: Appearance): void {
  const shell = (HAIR[look.hairStyle] ?? HAIR.short) as Shell;
  drawShell(pen, head, shell, look.hair);
  if (look.hat) {
    drawShell(pen, head, CAP, look.hat.tone);
    pen.context.beginPath();
    for (const n of [0, 1, 2]) {
      const piece = BRIM_RIBS.slice(n, n + 2)
        .flat()
        .map(head.at);
      pen.loop(hull(piece.map(pen.view.project)), 0.03 * head.size);
    }
    pen.stroke(look.hat.tone[1], 0.04 * head.size);
    pen.fill(look.hat.tone[1]);
    if (head.toViewer[2] > 0.35)
      pen.oval(
        look.trim[0],
        head.at([0, 0.86, 0.7]),
        head.direction([0.11, 0, 0]),
        head.direction([0, 0.09, -0.08]),
      );
    return;
  }
  for (const strand of STRANDS) {
    const shown = strand.map(onSphere).filter((point) => dot(point, head.toViewer) > 0.15);
    const points = shown.map((point) => head.at(onShell(shell, point)));
    pen.line(look.hair[1], 0.026 * head.size, points);
  }
}

const onShell = ({ centre, radii }: Shell, [x, y, z]: Vector) =>
  add(centre, [x * radii[0], y * radii[1], z * radii[2]]);

/** Fill the part of a shell that is above its edge and faces the viewer. */
function drawShell(pen: Pen, head: HeadSpace, shell: Shell, [lit, shade]: Tone): void {
  const [x, y, z] = head.toViewer;
  const near = unit([x / shell.radii[0], y / shell.radii[1], z / shell.radii[2]]);
  const up = squareTo(near, [0, 1, 0]);
  const right = cross(up, near);
  const outline = visibleCap(shell.edge, near, right, up);
  const fill = (points: Vector[], paint: () => void) => {
    pen.context.beginPath();
    pen.loop(points.map((point) => pen.view.project(head.at(onShell(shell, point)))));
    paint();
  };
  fill(outline, () => pen.fill(shade));
  const inLight = (point: Vector) => {
    const [across, above] = [dot(point, right), dot(point, up)];
    const shaded = Math.max(-across, 0) ** 3;
    return add(add(point, right, 0.2 * shaded), up, mix(0.07, 0, Math.max(above, 0)));
  };
  fill(outline.map(inLight), () => pen.fill(lit));
}

/** Follow an edge on the unit sphere where it is in view, and the sphere's outline where it is not. */
function visibleCap(edge: Vector[], near: Vector, right: Vector, up: Vector): Vector[] {
  const start = edge.findIndex((point) => dot(point, near) > 0);
  if (start < 0) return [];
  const points: Vector[] = [];
  let leftAt = 0;
  for (let n = start; n < start + edge.length; n++) {
    const [a, b] = [edge[n % edge.length], edge[(n + 1) % edge.length]] as [Vector, Vector];
    const [facingA, facingB] = [dot(a, near), dot(b, near)];
    if (facingA > 0) points.push(a);
    if (facingA > 0 === facingB > 0) continue;
    const crossing = unit(between(a, b, facingA / (facingA - facingB)));
    const angle = Math.atan2(dot(crossing, up), dot(crossing, right));
    if (facingA > 0) leftAt = angle;
    else {
      // The hair lies anticlockwise from where the edge left, save where it only dips out of view.
      const sweep = ((angle - leftAt + 4 * Math.PI + 0.8) % (2 * Math.PI)) - 0.8;
      const steps = Math.ceil(Math.abs(sweep) / 0.3);
      for (let step = 1; step < steps; step++) {
        const on = leftAt + (sweep * step) / steps;
        points.push(add(add([0, 0, 0], right, 1.01 * Math.cos(on)), up, 1.01 * Math.sin(on)));
      }
    }
    points.push(crossing);
  }
  return points;
}
