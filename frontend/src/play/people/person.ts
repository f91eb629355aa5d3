/** The one way to draw a person: a skeleton's parts, from the farthest to the nearest. */

import type { Appearance } from "./appearance";
import { drawApron, drawNeckwear, drawOverwear, drawSkirt } from "./garments";
import { drawBehindBody, drawHead } from "./head";
import { drawArm, drawLeg } from "./limbs";
import type { Pen } from "./pen";
import { SIDES, type Side, type Skeleton } from "./skeleton";
import { between, subtract, type Vector } from "./space";
import { drawHips, drawNeck, drawShirt } from "./trunk";

// An arm this far beyond the middle of the chest is hidden by it.
const BEHIND = 0.036;

/** Something in the hands. It is drawn behind the body if `at` is, and else under the near arms. */
export interface Held {
  at: Vector;
  draw(): void;
}

/** What a person sits in or leans on. Its `near` parts cover all of them but the near arms. */
export interface Support {
  far(): void;
  near(): void;
}

export function drawPerson(
  pen: Pen,
  body: Skeleton,
  look: Appearance,
  held?: Held,
  support?: Support,
): void {
  const before = (point: Vector, other: Vector) => pen.view.nearness(subtract(point, other));
  const byDepth = (depth: (side: Side) => number) => [...SIDES].sort((a, b) => depth(a) - depth(b));
  const chest = between(body.waist, body.neck, 0.7);
  const armDepth = (side: Side) => {
    const { upper, lower } = body.arms[side];
    return before(between(upper.from, between(lower.from, lower.to, 0.3), 0.5), chest);
  };
  const legs = byDepth((side) => {
    const { upper } = body.legs[side];
    return before(between(upper.from, upper.to, 0.25), body.pelvis);
  });
  const arms = byDepth(armDepth);
  const behind = (side: Side) => armDepth(side) < -BEHIND;
  const heldBehind = held && before(held.at, chest) < -BEHIND;

  const pastHead = (side: Side) => {
    const { wrist } = body.arms[side].hand;
    return wrist[1] > body.neck[1] && before(wrist, body.skull) < 0;
  };
  const drawArms = (chosen: (side: Side) => boolean) => {
    for (const side of arms.filter(chosen)) drawArm(pen, body, look, side);
  };

  if (heldBehind) held.draw();
  support?.far();
  drawBehindBody(pen, body, look);
  drawArms(behind);
  drawHips(pen, body, look);
  for (const side of legs) drawLeg(pen, body, look, side);
  if (look.cut === "skirt") drawSkirt(pen, body, look);
  if (look.apron) drawApron(pen, body, look, look.apron);
  drawShirt(pen, body, look);
  if (look.over) drawOverwear(pen, body, look, look.over);
  if (look.hat?.kind !== "headscarf") drawNeck(pen, body, look);
  if (look.neckwear) drawNeckwear(pen, body, look, look.neckwear);
  support?.near();
  const headInFront = arms.some(pastHead);
  if (!headInFront) drawHead(pen, body, look);
  if (!heldBehind) held?.draw();
  drawArms((side) => !behind(side) && pastHead(side));
  if (headInFront) drawHead(pen, body, look);
  drawArms((side) => !behind(side) && !pastHead(side));
}
