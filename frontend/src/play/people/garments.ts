/** What is worn over the shirt and the legs, and at the neck. */

import { clamp, mix } from "../shares";
import type { Appearance, Neckwear, Overwear, Tone } from "./appearance";
import { GOLD, STEEL } from "./colours";
import { type Pen, ring } from "./pen";
import { SIDES, type Skeleton } from "./skeleton";
import {
  add,
  between,
  cross,
  DEGREE,
  dot,
  place,
  scale,
  subtract,
  unit,
  type Vector,
} from "./space";
import { sliceAt, trunkTube } from "./trunk";

/** A place on the trunk: its height above the hip joints, and degrees from the front to the left. */
type Spot = readonly [height: number, around: number];

const SLACK = 0.004;

/** Draws on the surface of the trunk. What lies round the far side is held at the outline. */
class Cloth {
  constructor(
    private readonly pen: Pen,
    private readonly body: Skeleton,
    private readonly look: Appearance,
  ) {}

  /** Return a spot's point, and whether it is in view. `side` is 0 for the front and 180 for the back. */
  private locate([height, around]: Spot, side: number): [Vector, boolean] {
    const { centre, wide, deep, up } = sliceAt(this.body, this.look, height, SLACK);
    const across = cross(up, this.pen.view.toViewer);
    const middle = Math.atan2(-dot(deep, across), dot(wide, across)) / DEGREE;
    const off = ((((side - middle) % 360) + 540) % 360) - 180 + around;
    const angle = (middle + clamp(off, -90, 90)) * DEGREE;
    return [add(add(centre, wide, Math.sin(angle)), deep, Math.cos(angle)), Math.abs(off) < 88];
  }

  at(spot: Spot): Vector {
    return this.locate(spot, 0)[0];
  }

  panel(colour: string, spots: Spot[], side = 0): void {
    const located = spots.map((spot) => this.locate(spot, side));
    if (located.some(([, shown]) => shown))
      this.pen.patch(
        colour,
        located.map(([point]) => point),
        0.004,
      );
  }

  line(colour: string, width: number, spots: Spot[], side = 0): void {
    const shown = spots.map((spot) => this.locate(spot, side)).filter(([, seen]) => seen);
    if (shown.length > 1)
      this.pen.line(
        colour,
        width,
        shown.map(([point]) => point),
      );
  }

  stud(colour: string, width: number, [height, around]: Spot): void {
    this.line(colour, width, [
      [height, around],
      [height + 0.0005, around],
    ]);
  }
}

const flipped = (spots: Spot[]) => spots.map(([height, around]): Spot => [height, -around]);
/** Return a whole outline from its left half. */
const whole = (half: Spot[]) => [...half, ...flipped(half).reverse()];
const bothSides = (spots: Spot[]) => [spots, flipped(spots)];

// biome-ignore format: A row is one line of the pattern.
export function drawOverwear(pen: Pen, body: Skeleton, look: Appearance, over: Overwear): void {
  const cloth = new Cloth(pen, body, look);
  const { kind, tone: [lit, shade], detail } = over;
  const opening = (lowest: number) =>
    cloth.panel(look.shirt[0], whole([[lowest, 0], [0.26, 15], [0.29, 27], [0.312, 70]]));
  if (kind === "waistcoat" || kind === "slipover")
    for (const armhole of bothSides([[0.19, 100], [0.215, 58], [0.262, 46], [0.29, 52], [0.302, 100], [0.29, 100], [0.262, 100]]))
      cloth.panel(look.shirt[0], armhole);
  if (kind === "blazer") {
    for (const lapel of bothSides([[0.13, 0], [0.255, 40], [0.268, 32], [0.282, 44], [0.305, 70], [0.29, 20]]))
      cloth.panel(shade, lapel);
    opening(0.16);
    cloth.line(shade, 0.003, [[0.14, 0], [0.06, 0], [-0.012, 2]]);
    for (const height of [0.12, 0.075]) cloth.stud(detail, 0.012, [height, -4]);
    cloth.panel(detail, [[0.222, 32], [0.222, 52], [0.198, 52], [0.184, 42], [0.198, 32]]);
    for (const pocket of bothSides([[0.045, 28], [0.045, 44], [0.045, 62]])) cloth.line(shade, 0.005, pocket);
  } else if (kind === "waistcoat") {
    opening(0.205);
    for (const height of [0.185, 0.15, 0.115, 0.08]) cloth.stud(detail, 0.01, [height, 0]);
    cloth.line(detail, 0.003, [[0.115, 0], [0.08, 20], [0.115, 38]]);
  } else if (kind === "slipover") {
    opening(0.24);
    for (const around of [-46, 0, 46])
      cloth.panel(detail, [[0.215, around], [0.17, around + 19], [0.125, around], [0.17, around - 19]]);
    for (const around of [-46, 0, 46])
      cloth.panel(shade, [[0.19, around], [0.17, around + 8], [0.15, around], [0.17, around - 8]]);
  } else if (kind === "bib") {
    for (const side of [0, 180]) {
      cloth.panel(lit, whole([[0.02, 0], [0.02, 35], [0.024, 70], [0.12, 70], [0.21, 56], [0.262, 46], [0.3, 78], [0.308, 66], [0.262, 20], [0.255, 0]]), side);
      cloth.line(shade, 0.003, [[0.085, -44], [0.085, 0], [0.085, 44]], side);
      cloth.line(detail, 0.012, [[0.205, -13], [0.205, 14]], side);
      cloth.line(detail, 0.012, [[0.205, 14], [0.13, -4]], side);
    }
  } else {
    pen.tubes(over.tone, trunkTube(pen.view, body, look, 0.02, 0.115, SLACK));
    for (const side of [0, 180]) {
      for (const strap of bothSides([[0.2, 26], [0.262, 30], [0.29, 40], [0.306, 70]])) cloth.line(shade, 0.014, strap, side);
      cloth.panel(lit, whole([[0.09, 0], [0.09, 46], [0.16, 38], [0.222, 34], [0.222, 0]]), side);
    }
    cloth.panel(shade, whole([[0.135, 0], [0.14, 17], [0.185, 17]]));
    for (const around of [-26, 26]) cloth.stud(detail, 0.011, [0.21, around]);
  }
}

// biome-ignore format: A row is one piece of cloth.
export function drawNeckwear(pen: Pen, body: Skeleton, look: Appearance, { kind, tone }: Neckwear): void {
  const cloth = new Cloth(pen, body, look);
  const [lit, shade] = tone;
  if (kind === "scarf") {
    cloth.panel(shade, [[0.29, -34], [0.29, 0], [0.24, -4], [0.19, -6], [0.19, -32], [0.24, -28]]);
    cloth.panel(lit, [[0.29, 0], [0.29, 40], [0.21, 32], [0.09, 40], [0.09, 8], [0.21, 5]]);
    const loops = [...ring([0, 0.02, 0], 0.036, 0.036), ...ring([0, -0.012, 0.008], 0.052, 0.046), [0, -0.045, 0.05] as const];
    pen.lump(tone, loops.map((point) => place(body.neck, body.chest, point)), 0.2);
  } else if (kind === "bow-tie") {
    for (const wing of bothSides([[0.277, 0], [0.291, 27], [0.263, 19]])) cloth.panel(lit, wing);
    cloth.stud(shade, 0.012, [0.277, 0]);
  } else if (kind === "neckerchief") {
    for (const end of bothSides([[0.27, 0], [0.24, 15], [0.205, 9], [0.235, 0]])) cloth.panel(shade, end);
    for (const side of bothSides([[0.312, 70], [0.29, 22], [0.268, 0]])) cloth.line(lit, 0.012, side);
    cloth.stud(lit, 0.018, [0.266, 0]);
  } else {
    const [face, rim] = kind === "medal" ? GOLD : ["#ffffff", STEEL[1]];
    for (const side of bothSides([[0.305, 64], [0.27, 18], [0.215, 0]])) cloth.line(lit, kind === "medal" ? 0.008 : 0.004, side);
    cloth.stud(rim, 0.04, [0.205, 0]);
    cloth.stud(face, 0.03, [0.205, 0]);
    if (kind === "stopwatch") cloth.line(rim, 0.003, [[0.205, 0], [0.215, 3]]);
  }
}

/** Draw a skirt, which hangs from the waist around both thighs to the knee. */
export function drawSkirt(pen: Pen, body: Skeleton, look: Appearance): void {
  const around = (height: number) => {
    const { centre, wide, deep } = sliceAt(body, look, height, SLACK);
    return ring([0, 0, 0], 1, 1).map(([x, , z]) => add(add(centre, wide, x), deep, z));
  };
  const flare = look.build === "full" ? 0.066 : 0.056;
  const hems = SIDES.flatMap((side) => {
    const { from, to, front } = body.legs[side].upper;
    const across = cross(front, unit(subtract(to, from)));
    const centre = between(from, to, 0.94);
    return ring([0, 0, 0], flare, 0.042).map(([x, , z]) => add(add(centre, across, x), front, z));
  });
  pen.lump(look.trousers, [...around(0.07), ...around(0), ...hems], 0.07, 0.012);
  if (pen.view.nearness(body.hips.forward) < 0.5) return;
  for (const side of SIDES) {
    const { from, to, front } = body.legs[side].upper;
    pen.line(
      look.trousers[1],
      0.0025,
      [0.4, 0.9].map((along) => add(between(from, to, along), front, 0.042)),
    );
  }
}

export function drawApron(pen: Pen, body: Skeleton, look: Appearance, [lit, shade]: Tone): void {
  if (pen.view.nearness(body.hips.forward) < -0.2) return;
  const cloth = new Cloth(pen, body, look);
  const hem = (side: "left" | "right", outward: number) => {
    const { from, to } = body.legs[side].lower;
    return add(
      add(between(from, to, 0.25), body.hips.forward, 0.04),
      scale(body.hips.left, outward * 0.042),
    );
  };
  const [left, right] = [hem("left", 1), hem("right", -1)];
  const waist = [66, 0, -66].map((around) => cloth.at([0.07, around]));
  pen.patch(lit, [...waist, cloth.at([0, -72]), right, left, cloth.at([0, 72])], 0.006);
  for (const share of [0.3, 0.7])
    pen.line(shade, 0.003, [cloth.at([-0.015, mix(40, -40, share)]), between(left, right, share)]);
}
