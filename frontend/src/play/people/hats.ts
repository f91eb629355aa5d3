/** Hats and head coverings, in the head's own measures. */

import type { Hat, Tone } from "./appearance";
import { ellipsoid, hull, type Pen, ring } from "./pen";
import {
  type Bearing,
  drawBand,
  drawOnShell,
  drawShell,
  facing,
  type HeadSpace,
  hairline,
  type Shell,
} from "./shell";
import type { Skeleton } from "./skeleton";
import { add, DEGREE, dot, place, type Vector } from "./space";

// biome-ignore format: A row is one side of the cap's edge.
const CAP: Shell = {
  centre: [0, 0.3, -0.03],
  radii: [0.83, 0.86, 0.96],
  edge: hairline([[10, 21], [35, 18], [60, 11], [90, 2], [120, -6], [150, -12], [172, -14]]),
};
/** A cap's peak is arched, so it is made of three convex pieces, each between two of these ribs. */
const PEAK_RIBS: Vector[][] = [-1, -0.4, 0.4, 1].map((across) => {
  const arch = 1 - across ** 2;
  const root: Vector = [0.8 * across, 0.43 + 0.24 * arch, 0.3 + 0.6 * arch];
  const rim: Vector = [0.8 * across * (1 + 0.3 * arch), 0.42 + 0.1 * arch, 0.95 + 0.75 * arch];
  return [root, rim, add(root, [0, -0.09, 0]), add(rim, [0, -0.07, 0])];
});
// biome-ignore format: A row is one side of the turban's edge.
const TURBAN: Shell = {
  centre: [0, 0.5, -0.05],
  radii: [0.98, 1.02, 1.06],
  edge: hairline([[1, 14], [20, 2], [42, -13], [66, -30], [92, -40], [130, -48], [172, -52]]),
};
// biome-ignore format: A row is one fold.
const TURBAN_FOLDS: Bearing[][] = [
  [[-70, -28], [-40, -10], [0, 15], [22, 36], [44, 58]],
  [[-110, -22], [-76, -10], [-40, 10], [-8, 32], [8, 58]],
  [[-110, 4], [-76, 14], [-44, 32], [-26, 58]],
  [[8, 23], [40, 6], [76, -12], [110, -24]],
  [[22, 37], [50, 24], [80, 10], [110, 0]],
];
// biome-ignore format: A row is one side of the scarf's edge.
const HEADSCARF: Shell = {
  centre: [0, 0.1, -0.05],
  radii: [0.9, 1.04, 1.02],
  edge: hairline([[6, 28], [28, 21], [46, 4], [56, -18], [80, -36], [110, -66], [170, -78]]),
};
// biome-ignore format: A row is one fold.
const HEADSCARF_HEM: Bearing[][] = [[[-66, -28], [-58, 6], [-36, 29], [0, 40], [36, 29], [58, 6], [66, -28]]];
const WRAPPED = ellipsoid(HEADSCARF.centre, HEADSCARF.radii);
const TURBAN_BACK = ellipsoid(TURBAN.centre, TURBAN.radii);
const FLAT_TOP: Vector[] = [
  ...ring([0, 0.5, -0.2], 0.88, 0.84).filter(([, , z]) => z < 0),
  ...ring([0, 0.72, 0], 0.95, 1),
  ...ring([0, 1, -0.15], 0.7, 0.74),
  ...ring([0, 1.14, -0.2], 0.3, 0.36, 6),
  ...ring([0, 0.6, 0.75], 0.78, 0.55).filter(([, , z]) => z > 0.7),
];
const BERET = ellipsoid([0, 0, 0], [1.06, 0.36, 1.02]).map(
  ([x, y, z]): Vector => [x + 0.14, 0.82 + y - 0.22 * x + 0.14 * z, z - 0.06],
);

/** A hat with a brim all round: the brim's width and droop, and the crown's height and taper. */
const BRIMMED = {
  "sun-hat": { brim: 1.62, droop: 0.2, crown: 0.76, top: 0.72, rounding: 1 },
  boater: { brim: 1.5, droop: 0, crown: 0.6, top: 0.98, rounding: 0.006 },
  campaign: { brim: 1.8, droop: 0, crown: 0.95, top: 0.36, rounding: 1 },
};
type Brimmed = (typeof BRIMMED)[keyof typeof BRIMMED];
const brimOf = ({ kind }: Hat) => (BRIMMED as Partial<Record<Hat["kind"], Brimmed>>)[kind];
// A hat is worn on the back of the head, so that the eyes show when the head is bowed.
const TILT = 0.17;
const AROUND = Array.from({ length: 25 }, (_, n) => (15 * n + 180) * DEGREE);

/** Return a closed ring about a hat's axis, `out` times as wide as the head. */
const hatRing = (out: number, height: number) =>
  AROUND.map((angle): Vector => {
    const z = (0.1 + 0.84 * out) * Math.cos(angle);
    return [0.84 * out * Math.sin(angle), 0.5 + height + TILT * z, z - 0.04 - TILT * height];
  });
const ribs = (a: Vector[], b: Vector[]) => a.map((point, n) => [point, b[n] as Vector] as const);

/** Draw what the face will cover. */
export function drawHatBehind(pen: Pen, head: HeadSpace, body: Skeleton, hat: Hat): void {
  const dark: Tone = [hat.tone[1], hat.tone[1]];
  const brimmed = brimOf(hat);
  if (brimmed) pen.lump(dark, hatRing(brimmed.brim, -brimmed.droop).map(head.at));
  if (hat.kind === "turban") pen.lump(dark, TURBAN_BACK.map(head.at));
  if (hat.kind !== "headscarf") return;
  const drape = [...ring([0, -0.012, 0], 0.072, 0.05), [0, -0.06, 0.062] as const].map((point) =>
    place(body.neck, body.chest, point),
  );
  pen.lump(hat.tone, [...drape, ...ring([0, -0.5, 0], 0.78, 0.7).map(head.at)], 0.1);
  pen.lump(dark, [...WRAPPED, ...ring([0, -1.12, 0.4], 0.4, 0.45)].map(head.at));
}

export function drawHat(pen: Pen, head: HeadSpace, hat: Hat): void {
  const { tone, band } = hat;
  const brimmed = brimOf(hat);
  if (brimmed) drawBrimmed(pen, head, hat, brimmed);
  else if (hat.kind === "turban") {
    drawShell(pen, head, TURBAN, tone);
    drawOnShell(pen, head, TURBAN, tone[1], 0.05, TURBAN_FOLDS);
  } else if (hat.kind === "headscarf") {
    drawShell(pen, head, HEADSCARF, tone);
    drawOnShell(pen, head, HEADSCARF, band, 0.05, HEADSCARF_HEM);
  } else if (hat.kind === "beret") {
    drawBand(pen, head, tone[1], ribs(hatRing(1, -0.04), hatRing(1, 0.2)));
    pen.line(tone[1], 0.1 * head.size, [head.at([0.2, 1.1, -0.1]), head.at([0.26, 1.32, -0.1])]);
    pen.lump(tone, BERET.map(head.at), 0.08);
  } else if (hat.kind === "flat-cap") {
    drawBand(pen, head, tone[1], ribs(hatRing(1, -0.1), hatRing(1, 0.15)));
    drawPeak(pen, head, tone[1], 0.84);
    pen.lump(tone, FLAT_TOP.map(head.at), 0.08);
  } else if (hat.kind === "visor") {
    drawBand(pen, head, tone[0], ribs(hatRing(1, -0.06), hatRing(0.96, 0.2)));
    drawPeak(pen, head, tone[1], 1);
  } else {
    drawShell(pen, head, CAP, tone);
    drawPeak(pen, head, tone[1], 1);
    if (head.toViewer[2] > 0.35)
      pen.oval(
        band,
        head.at([0, 0.86, 0.7]),
        head.direction([0.11, 0, 0]),
        head.direction([0, 0.09, -0.08]),
      );
  }
}

function drawPeak(pen: Pen, head: HeadSpace, colour: string, length: number): void {
  pen.context.beginPath();
  for (const n of [0, 1, 2]) {
    const piece = PEAK_RIBS.slice(n, n + 2)
      .flat()
      .map(([x, y, z]) => head.at([x, y, z * length]));
    pen.loop(hull(piece.map(pen.view.project)), 0.03 * head.size);
  }
  pen.stroke(colour, 0.04 * head.size);
  pen.fill(colour);
}

function drawBrimmed(pen: Pen, head: HeadSpace, { tone, band }: Hat, shape: Brimmed): void {
  const base = hatRing(1, 0);
  const edge = hatRing(shape.brim, -shape.droop);
  const tipped = dot(head.toViewer, [0, 1, -TILT]);
  const fromAbove = tipped > -shape.droop;
  const brim = () =>
    drawBand(
      pen,
      head,
      tone[fromAbove ? 0 : 1],
      ribs(base, edge),
      (near) => tipped > 0.15 || near > -0.1,
    );
  if (fromAbove) brim();
  const crown = [
    ...base.filter((point) => facing(head, point) > -0.15),
    ...hatRing(0.99, 0.3),
    ...hatRing((1.1 + shape.top) / 2.1, 0.7 * shape.crown),
    ...hatRing(shape.top, shape.crown),
  ];
  pen.lump(tone, crown.map(head.at), 0.14, shape.rounding);
  drawBand(pen, head, band, ribs(hatRing(1, 0.03), hatRing(0.99, 0.22)));
  if (!fromAbove) brim();
}
