/** Shells and bands around the skull, of which hair and hats are made. */

import { mix } from "../shares";
import type { Tone } from "./appearance";
import { hull, type Pen } from "./pen";
import { add, between, cross, DEGREE, dot, squareTo, unit, type Vector } from "./space";

/** A head's own measures, and how to turn them into the person's. */
export interface HeadSpace {
  size: number;
  at(point: Vector): Vector;
  direction(vector: Vector): Vector;
  toViewer: Vector;
}

export interface Shell {
  centre: Vector;
  radii: Vector;
  /** The hairline on a unit sphere, from the nape past the right ear, the brow and the left ear. */
  edge: Vector[];
}

/** Degrees around the head from the nose toward the left ear, and degrees above its middle. */
export type Bearing = readonly [around: number, above: number];

export function onSphere([around, above]: Bearing): Vector {
  const level = Math.cos(above * DEGREE);
  return [
    level * Math.sin(around * DEGREE),
    Math.sin(above * DEGREE),
    level * Math.cos(around * DEGREE),
  ];
}

export const hairline = (right: Bearing[], left = right) =>
  [...right.map(([around, above]): Bearing => [-around, above]).reverse(), ...left].map(onSphere);

export const onShell = ({ centre, radii }: Shell, [x, y, z]: Vector) =>
  add(centre, [x * radii[0], y * radii[1], z * radii[2]]);

/** Fill the part of a shell that is above its edge and faces the viewer. */
export function drawShell(pen: Pen, head: HeadSpace, shell: Shell, [lit, shade]: Tone): void {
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

/** Return how squarely the side of the head that a point is on faces the viewer. */
export function facing({ toViewer }: HeadSpace, [x, , z]: Vector): number {
  return (x * toViewer[0] + z * toViewer[2]) / Math.hypot(x, z);
}

/** Fill a strip around the head, between each rib and the next, where `shown` says so. */
export function drawBand(
  pen: Pen,
  head: HeadSpace,
  colour: string,
  ribs: readonly (readonly [Vector, Vector])[],
  shown = (facingViewer: number) => facingViewer > -0.08,
): void {
  pen.context.beginPath();
  ribs.forEach((rib, n) => {
    const next = ribs[n + 1];
    if (!next || !shown(facing(head, between(rib[0], next[0], 0.5)))) return;
    pen.loop(hull([...rib, ...next].map(head.at).map(pen.view.project)), 0);
  });
  // The line closes the seams between the pieces.
  pen.stroke(colour, 0.03 * head.size);
  pen.fill(colour);
}

/** Draw the parts of lines on a shell that are in view. */
export function drawOnShell(
  pen: Pen,
  head: HeadSpace,
  shell: Shell,
  colour: string,
  width: number,
  lines: Bearing[][],
): void {
  pen.context.beginPath();
  for (const line of lines) {
    const shown = line.map(onSphere).filter((point) => dot(point, head.toViewer) > 0.15);
    pen.curve(
      shown.map((point) => pen.view.project(head.at(onShell(shell, point)))),
      true,
    );
  }
  pen.stroke(colour, width * head.size);
}
