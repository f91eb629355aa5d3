/** The head and face. Its measures are in half heights of the head, from between the ears. */

import { mix } from "../shares";
import type { Appearance } from "./appearance";
import { drawBeard, drawGlasses, drawMoustache } from "./face-wear";
import { drawHair, drawHairBehind, drawLongHair, hidesEars } from "./hair";
import { drawHat, drawHatBehind } from "./hats";
import { ellipsoid, type Pen, ring } from "./pen";
import type { HeadSpace } from "./shell";
import type { Expression, Skeleton } from "./skeleton";
import { place, scale, type Vector } from "./space";

const SIZE = 0.07;
export const INK = "#2a1a19";
const BLUSH = "#e058441c";
const TEETH = "#fffaf2";
const WAYS = [-1, 1];

const skull = (jaw: number): Vector[] => [
  ...ring([0, 0.85, 0], 0.36, 0.44, 6),
  ...ring([0, 0.45, 0.02], 0.71, 0.8),
  ...ring([0, -0.3, 0.13], 0.74, 0.7),
  ...ring([0, -0.66, 0.25], 0.6 * jaw, 0.56),
  ...ring([0, -0.9, 0.4], 0.37 * jaw, 0.38, 8),
  ...ring([0, -1, 0.5], 0.17 * jaw, 0.18, 6),
  ...WAYS.flatMap((way): Vector[] => [
    [way * 0.5, 0.25, 0.68],
    [way * 0.5, -0.3, 0.7],
  ]),
];
const DOME = ellipsoid([0, 0.26, -0.02], [0.79, 0.76, 0.88]);
const SKULLS = { 0: skull(1.14), 0.5: skull(1.07), 1: skull(1) };
const FULL_SKULLS = { 0: skull(1.27), 0.5: skull(1.22), 1: skull(1.18) };

function headSpace({ view }: Pen, body: Skeleton): HeadSpace {
  const { left, up, forward } = body.head;
  const axes = { left: scale(left, SIZE), up: scale(up, SIZE), forward: scale(forward, SIZE) };
  return {
    size: SIZE,
    at: (point) => place(body.skull, axes, point),
    direction: (vector) => place([0, 0, 0], axes, vector),
    toViewer: [view.nearness(left), view.nearness(up), view.nearness(forward)],
  };
}

/** Draw the hair that the body will cover. */
export function drawBehindBody(pen: Pen, body: Skeleton, look: Appearance): void {
  if (look.hairStyle === "long") drawLongHair(pen, headSpace(pen, body), body, look, false);
}

export function drawHead(pen: Pen, body: Skeleton, look: Appearance): void {
  const head = headSpace(pen, body);
  const ears = (near: boolean) => {
    for (const way of hidesEars(look) ? [] : WAYS) {
      const facing = way * head.toViewer[0];
      if (facing > 0.2 === near && facing > -0.3) drawEar(pen, head, look, way);
    }
  };
  if (look.hat) drawHatBehind(pen, head, body, look.hat);
  drawLongHair(pen, head, body, look, true);
  drawHairBehind(pen, head, look);
  ears(false);
  const bones = (look.build === "full" ? FULL_SKULLS : SKULLS)[look.softness];
  const bare = look.hairStyle === "bald" && !look.hat;
  pen.lump(look.skin, (bare ? [...bones, ...DOME] : bones).map(head.at), 0.06);
  drawEyes(pen, head, body.expression, look);
  if (look.beard === "full") drawBeard(pen, head, look);
  drawMouth(pen, head, body.expression, look);
  if (look.beard) drawMoustache(pen, head, look);
  drawNose(pen, head, look);
  drawHair(pen, head, body, look);
  ears(true);
  if (look.glasses) drawGlasses(pen, head, look.glasses);
  if (look.hat) drawHat(pen, head, look.hat);
}

function drawEar(pen: Pen, { at, direction }: HeadSpace, look: Appearance, way: number): void {
  const centre = at([way * 0.76, -0.16, -0.02]);
  const [wide, tall] = [direction([way * 0.1, 0, -0.11]), direction([way * 0.02, 0.2, -0.03])];
  pen.oval(look.skin[0], centre, wide, tall);
  pen.oval(look.skin[1], centre, scale(wide, 0.45), scale(tall, 0.55));
}

function drawEyes(pen: Pen, head: HeadSpace, expression: Expression, look: Appearance): void {
  const { at, direction, toViewer } = head;
  const { smile, lookDown } = expression;
  const { softness } = look;
  for (const way of WAYS) {
    const facing = way * 0.45 * toViewer[0] + 0.89 * toViewer[2];
    if (facing < 0.08) continue;
    const line = (colour: string, width: number, ...points: Vector[]) =>
      pen.line(
        colour,
        width * SIZE,
        points.map(([x, y, z]) => at([way * x, y, z])),
      );
    const cheek = at([way * 0.43, -0.36, 0.6]);
    pen.oval(BLUSH, cheek, direction([0.15, 0, -way * 0.09]), direction([0, 0.12, 0]));
    if (pen.closeUp) {
      const white: Vector[] = [
        [0.16, -0.04, 0.72],
        [0.3, 0.11, 0.7],
        [0.47, -0.04, 0.62],
        [0.31, -0.1, 0.7],
      ];
      pen.patch(
        TEETH,
        white.map(([x, y, z]) => at([way * x, y, z])),
      );
    }
    const wide = mix(0.048, pen.closeUp ? 0.082 : 0.07, facing);
    pen.oval(
      INK,
      at([way * 0.3, -0.015 - 0.025 * lookDown, 0.7]),
      direction([wide * toViewer[2], 0, -wide * toViewer[0]]),
      direction([0, mix(0.078, 0.052, lookDown), 0]),
    );
    if (pen.closeUp) {
      const glint = at([way * 0.3 + 0.025, 0.005, 0.71]);
      pen.oval(TEETH, glint, direction([0.02, 0, 0]), direction([0, 0.02, 0]));
      if (!look.young)
        line(look.skin[1], 0.022, [0.26, -0.15, 0.72], [0.42, -0.16, 0.66], [0.54, -0.06, 0.56]);
    }
    const lid = mix(0.11, 0.035, lookDown);
    line(INK, mix(0.03, 0.042, softness), [0.2, 0, 0.73], [0.31, lid, 0.7], [0.45, -0.005, 0.62]);
    const brow = 0.19 + 0.05 * smile;
    const thickness = mix(0.085, 0.052, softness);
    line(
      look.hair[1],
      thickness,
      [0.17, brow, 0.77],
      [0.34, brow + 0.07, 0.72],
      [0.49, brow - 0.04, 0.6],
    );
    if (!look.young && look.beard !== "full")
      line(look.skin[1], 0.03, [0.22, -0.36, 0.77], [0.34, -0.43, 0.71], [0.37, -0.58, 0.65]);
  }
}

function drawNose(pen: Pen, { at, toViewer }: HeadSpace, look: Appearance): void {
  const tip = mix(1.05, 0.99, look.softness);
  const near = toViewer[0] > 0.1 ? 1 : -1;
  const bridge: Vector = [0, 0.04, 0.78];
  const body: Vector[] = [
    bridge,
    [0, -0.33, tip + 0.02],
    [0, -0.43, 0.8],
    [near * 0.1, -0.25, 0.6],
  ];
  pen.patch(look.skin[0], body.map(at), 0.07 * SIZE);
  // One line runs down the far side of the nose and under its tip.
  const edge: Vector[] = [
    [-near * 0.045, -0.08, 0.82],
    [-near * 0.1, -0.3, tip - 0.05],
    [-near * 0.08, -0.38, tip - 0.08],
    [near * 0.07, -0.385, 0.82],
  ];
  pen.line(look.skin[1], 0.055 * SIZE, edge.map(at));
}

function drawMouth(pen: Pen, { at }: HeadSpace, { smile }: Expression, look: Appearance): void {
  const shape = (colour: string, halfWidth: number, top: number, bottom: number) => {
    const edge = (y: number, way: number) => {
      const corner = (side: number): Vector => [side * halfWidth, mix(-0.59, -0.52, smile), 0.7];
      const points: Vector[] = [
        corner(-way),
        [-way * 0.14, y, 0.78],
        [way * 0.14, y, 0.78],
        corner(way),
      ];
      return points.map((point) => pen.view.project(at(point)));
    };
    pen.context.beginPath();
    pen.curve(edge(top, 1), true);
    pen.curve(edge(bottom, -1), false);
    pen.fill(colour);
  };
  const halfWidth = mix(0.21, 0.3, smile);
  const full = mix(0.008, 0.03, look.softness);
  shape(look.lips, halfWidth, -0.585 + full, mix(-0.63, -0.76, smile) - full);
  if (smile > 0.35) shape(TEETH, halfWidth - 0.04, -0.59, mix(-0.61, -0.69, smile));
}
