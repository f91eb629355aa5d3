/** Beards and glasses, in the head's own measures. */

import type { Appearance } from "./appearance";
import { hull, type Pen, ring } from "./pen";
import { facing, type HeadSpace } from "./shell";
import type { Vector } from "./space";

const WAYS = [-1, 1];
const CHIN: Vector[] = [
  ...ring([0, -0.6, 0.3], 0.72, 0.54),
  ...ring([0, -0.95, 0.42], 0.54, 0.46),
  ...ring([0, -1.2, 0.54], 0.24, 0.24, 6),
];
const CHEEK: Vector[] = [
  [0.77, -0.05, 0.08],
  [0.73, -0.05, 0.24],
  [0.78, -0.55, 0.1],
  [0.58, -0.7, 0.6],
];
const JOWL: Vector[] = [
  [0.76, -0.3, 0.2],
  [0.3, -0.5, 0.78],
  [0.3, -0.8, 0.75],
  [0.7, -0.7, 0.2],
];
const MOUSTACHE: Vector[] = [
  [-0.03, -0.42, 0.88],
  [0.2, -0.4, 0.84],
  [0.44, -0.58, 0.7],
  [0.2, -0.57, 0.84],
  [-0.03, -0.54, 0.88],
];

const onSide = (head: HeadSpace, way: number, points: Vector[]) =>
  points.map(([x, y, z]) => head.at([way * x, y, z]));

/** Draw a full beard, over which the mouth is then drawn. */
export function drawBeard(pen: Pen, head: HeadSpace, { hair }: Appearance): void {
  pen.lump(hair, CHIN.map(head.at), 0.12);
  pen.context.beginPath();
  for (const way of WAYS.filter((each) => facing(head, [each, 0, 0.3]) > -0.1))
    for (const piece of [CHEEK, JOWL])
      pen.loop(hull(onSide(head, way, piece).map(pen.view.project)), 0.004);
  pen.fill(hair[0]);
}

export function drawMoustache(pen: Pen, head: HeadSpace, { hair }: Appearance): void {
  pen.context.beginPath();
  for (const way of WAYS.filter((each) => facing(head, [each * 0.4, 0, 1]) > -0.1))
    pen.loop(hull(onSide(head, way, MOUSTACHE).map(pen.view.project)), 0.006);
  pen.stroke(hair[1], 0.04 * head.size);
  pen.fill(hair[0]);
}

export function drawGlasses(pen: Pen, head: HeadSpace, colour: string): void {
  const { context, view } = pen;
  const traced = (way: number, points: Vector[]) => onSide(head, way, points).map(view.project);
  context.beginPath();
  for (const way of WAYS) {
    if (facing(head, [way * 0.35, 0, 1]) > 0)
      pen.loop(
        traced(way, [
          [0.08, 0.18, 0.86],
          [0.6, 0.18, 0.74],
          [0.56, -0.24, 0.74],
          [0.11, -0.24, 0.86],
        ]),
        0.17 * head.size,
      );
    if (facing(head, [way, 0, 0.3]) > 0)
      pen.curve(
        traced(way, [
          [0.59, 0.06, 0.74],
          [0.76, 0.04, 0.1],
        ]),
        true,
      );
  }
  pen.curve(
    traced(1, [
      [-0.09, 0.03, 0.86],
      [0, 0.09, 0.88],
      [0.09, 0.03, 0.86],
    ]),
    true,
  );
  pen.stroke(colour, 0.052 * head.size);
}
