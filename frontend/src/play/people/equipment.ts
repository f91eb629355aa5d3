/** The club and the cup. */

import type { Club } from "../../messages";
import { GOLD, GRAPHITE, STEEL } from "./colours";
import type { Stance } from "./golf-swing";
import { ellipsoid, type Pen, ring } from "./pen";
import type { Held } from "./person";
import { add, between, cross, place, scale, squareTo, unit, type Vector } from "./space";

/** Return a blade whose top edge leans back by `loft`, and whose sole is `deep`. */
function blade(loft: number, height: number, deep = 0.022): Vector[] {
  return [-0.004, 0.06].flatMap((toe): Vector[] => [
    [0.008, -0.004, toe],
    [0.008 - deep, -0.004, toe],
    [0.008 - deep, 0.008, toe],
    [0.008 - loft, toe > 0 ? height : 0.012, toe],
  ]);
}

/** Each head is measured from the shaft's end: toward the target, up the shaft, and to the toe. */
const CLUB_HEADS: Record<Club, Vector[]> = {
  driver: ellipsoid([-0.014, 0.013, 0.024], [0.03, 0.019, 0.042]),
  wood: ellipsoid([-0.011, 0.009, 0.02], [0.025, 0.015, 0.035]),
  iron: blade(0.026, 0.03),
  wedge: blade(0.036, 0.026),
  putter: blade(0.004, 0.012, 0.042),
};

export function heldClub(
  pen: Pen,
  { grip, shaft, face, length }: Omit<Stance, "pose">,
  kind: Club,
): Held {
  const end = add(grip, shaft, length);
  const left = squareTo(shaft, face);
  // The sole lies level at address, and not square to the sloping shaft.
  const up = squareTo(left, add(scale(shaft, -1), cross(shaft, left), 0.9));
  const axes = { left, up, forward: cross(left, up) };
  const draw = () => {
    pen.line(STEEL[1], 0.014, [grip, end]);
    pen.line("#eef3f7", 0.008, [grip, end]);
    pen.line(GRAPHITE[1], 0.016, [add(grip, shaft, -0.042), add(grip, shaft, 0.08)]);
    const head = CLUB_HEADS[kind].map((point) => place(end, axes, point));
    pen.lump(kind === "driver" || kind === "wood" ? GRAPHITE : STEEL, head, 0.22, 0.007);
  };
  return { at: between(grip, end, 0.3), draw };
}

/** The cup is held by its stem, which is at `middle`. */
export function heldCup(pen: Pen, middle: Vector): Held {
  const size = 1.1;
  // The handles are to either side, however its holder is turned.
  const left = unit(cross([0, 1, 0], pen.view.toViewer));
  const axes = { left, up: [0, 1, 0] as const, forward: cross(left, [0, 1, 0]) };
  const at = (point: Vector) => place(middle, axes, scale(point, size));
  const turned = (...rings: [height: number, radius: number][]) =>
    rings.flatMap(([height, radius]) => ring([0, height, 0], radius, radius)).map(at);
  const draw = () => {
    for (const way of [-1, 1]) {
      const handle: Vector[] = [
        [way * 0.06, 0.1, 0],
        [way * 0.125, 0.115, 0],
        [way * 0.115, -0.015, 0],
        [way * 0.025, 0.002, 0],
      ];
      pen.line(GOLD[1], 0.012 * size, handle.map(at));
    }
    pen.lump(GOLD, turned([-0.05, 0.014], [0, 0.01]), 0.3, 0.004);
    pen.lump(GOLD, turned([-0.06, 0.042], [-0.04, 0.014]), 0.2, 0.004);
    pen.lump(GOLD, turned([-0.012, 0.018], [0.015, 0.05], [0.06, 0.066], [0.13, 0.072]), 0.2, 0.02);
    pen.oval(GOLD[1], at([0, 0.13, 0]), [0.074 * size, 0, 0], [0, 0, 0.074 * size]);
    pen.line("#fff6d8", 0.008 * size, [
      at([0.04, 0.1, 0]),
      at([0.04, 0.05, 0]),
      at([0.024, 0.025, 0]),
    ]);
  };
  return { at: add(middle, [0, 0, 1]), draw };
}
