/** Hair, as a shell around the skull that ends at a hairline, and what hangs from it. */

import type { Appearance, Tone } from "./appearance";
import { ellipsoid, type Pen } from "./pen";
import {
  type Bearing,
  drawBand,
  drawOnShell,
  drawShell,
  facing,
  type HeadSpace,
  hairline,
  onShell,
  onSphere,
  type Shell,
} from "./shell";
import type { Skeleton } from "./skeleton";
import { dot, place, type Vector } from "./space";

// biome-ignore format: A row is one side of a hairline.
const HAIR: Record<Exclude<Appearance["hairStyle"], "bald">, Shell> = {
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
  long: {
    centre: [0, 0.14, -0.05],
    radii: [0.88, 1, 0.99],
    edge: hairline(
      [[16, 40], [30, 28], [48, 8], [62, -24], [84, -52], [120, -66], [170, -74]],
      [[-8, 32], [18, 22], [46, 4], [62, -24], [84, -52], [120, -66], [170, -74]],
    ),
  },
  curly: {
    centre: [0, 0.22, -0.06],
    radii: [0.84, 0.92, 0.95],
    edge: hairline([[8, 30], [40, 27], [58, 8], [72, -20], [88, -12], [104, -16], [118, -42], [145, -52], [175, -55]]),
  },
};
const BUN = ellipsoid([0, 1.02, -0.74], [0.44, 0.42, 0.44]);
const BOB = [
  ...ellipsoid([0, 0.1, -0.1], [0.88, 0.9, 0.9]),
  ...ellipsoid([0, -0.5, -0.2], [0.98, 0.34, 0.8]),
];
// biome-ignore format: A row is one strand, swept back from the parting.
const STRANDS: Bearing[][] = [
  [[-34, 40], [-58, 24], [-90, 16], [-118, 20]],
  [[-44, 56], [-76, 44], [-112, 38]],
  [[-4, 44], [24, 32], [52, 22]],
];

const LOW_BUN = ellipsoid([0, -0.3, -1.05], [0.44, 0.4, 0.38]);
const LONG = ellipsoid([0, 0.1, -0.1], [0.88, 0.9, 0.9]);
/** Each row of curls: its degrees above the middle, and the degrees around at which it starts. */
const CURLS = (
  [
    [80, 90],
    [58, 20],
    [36, 12],
    [16, 62],
    [-4, 88],
    [-26, 122],
  ] as const
).flatMap(([above, from]) => {
  const step = 24 / Math.cos((above * Math.PI) / 180);
  const row: Vector[] = [];
  for (let around = from; around < 180; around += step)
    row.push(onSphere([around, above]), onSphere([-around, above + 3]));
  return row;
});
/** What a bald head keeps: a fringe from one temple, round the back, to the other. */
const FRINGE = [68, 80, 95, 112, 135, 158, 180, 202, 225, 248, 265, 280, 292].map((around) => {
  const back = 1 - Math.abs(around - 180) / 112;
  const at = (above: number) => onShell(HAIR.curly, onSphere([around, above]));
  return [at(-8 + 20 * Math.min(3.5 * back, 1) ** 0.6), at(-26 - 26 * back)] as const;
});

const isCovered = ({ hat }: Appearance) => hat?.kind === "headscarf" || hat?.kind === "turban";
const isFlattened = ({ hat }: Appearance) => hat !== undefined && hat.kind !== "visor";

export const hidesEars = (look: Appearance) =>
  look.hat?.kind === "headscarf" || (!isCovered(look) && ["bob", "long"].includes(look.hairStyle));

/** Return the head's space, in which hair that would stand above a hat is pressed under it. */
function underHat(head: HeadSpace, look: Appearance): HeadSpace {
  if (!isFlattened(look)) return head;
  return { ...head, at: ([x, y, z]) => head.at([x, Math.min(y, 0.54 + 0.17 * z), z]) };
}

/** Draw the length of long hair, which lies on the back however the head turns. */
export function drawLongHair(
  pen: Pen,
  head: HeadSpace,
  body: Skeleton,
  look: Appearance,
  onTop: boolean,
): void {
  if (look.hairStyle !== "long" || isCovered(look)) return;
  if (onTop !== pen.view.nearness(body.chest.forward) < 0.1) return;
  const ends = [-1, 1].flatMap((way): Vector[] => [
    [way * 0.076, 0, -0.03],
    [way * 0.056, -0.085, -0.066],
    [way * 0.03, -0.1, -0.08],
  ]);
  const points = [
    ...LONG.map(underHat(head, look).at),
    ...ends.map((end) => place(body.neck, body.chest, end)),
  ];
  pen.lump(onTop ? look.hair : [look.hair[1], look.hair[1]], points);
}

/** Draw what the face will cover: the far side of the hair, and a bun or a bob's length. */
export function drawHairBehind(pen: Pen, whole: HeadSpace, look: Appearance): void {
  const style = look.hairStyle;
  if (isCovered(look) || style === "long") return;
  const head = underHat(whole, look);
  const dark: Tone = [look.hair[1], look.hair[1]];
  if (style === "bald") drawBand(pen, head, dark[0], FRINGE, () => true);
  else if (style === "bob") pen.lump(dark, BOB.map(head.at));
  else if (style === "curly") drawCurls(pen, head, look, false);
  else {
    if (style === "bun")
      pen.lump(look.hair, (isFlattened(look) ? LOW_BUN : BUN).map(head.at), 0.25);
    if (!isFlattened(look) || style === "bun")
      pen.lump(dark, ellipsoid(HAIR[style].centre, HAIR[style].radii).map(head.at));
  }
}

export function drawHair(pen: Pen, whole: HeadSpace, body: Skeleton, look: Appearance): void {
  const style = look.hairStyle;
  if (isCovered(look)) return;
  const head = underHat(whole, look);
  if (style === "bald") {
    drawBand(pen, head, look.hair[0], FRINGE, (facingViewer) => facingViewer > 0.02);
    return;
  }
  if (style === "long") drawLocks(pen, head, body, look);
  drawShell(pen, head, HAIR[style], look.hair);
  if (style === "curly") drawCurls(pen, head, look, true);
  else if (!isFlattened(look)) drawOnShell(pen, head, HAIR[style], look.hair[1], 0.026, STRANDS);
}

/** Draw the hair that falls in front of each shoulder. */
function drawLocks(pen: Pen, head: HeadSpace, body: Skeleton, look: Appearance): void {
  if (pen.view.nearness(body.chest.forward) < 0.1) return;
  for (const way of [-1, 1]) {
    if (facing(head, [way, 0, 0.2]) < -0.35) continue;
    const onChest = (x: number, y: number, z: number) =>
      place(body.neck, body.chest, [way * x, y, z]);
    pen.patch(look.hair[0], [
      head.at([way * 0.72, 0.2, 0.2]),
      head.at([way * 0.92, 0.3, -0.1]),
      head.at([way * 0.98, -0.5, -0.1]),
      onChest(0.074, -0.01, 0.02),
      onChest(0.04, -0.085, 0.056),
      onChest(0.038, -0.01, 0.03),
      head.at([way * 0.74, -0.6, 0.1]),
    ]);
  }
}

function drawCurls(pen: Pen, head: HeadSpace, look: Appearance, near: boolean): void {
  const { context, view } = pen;
  const centres = CURLS.filter(
    (curl) =>
      dot(curl, head.toViewer) > 0 === near &&
      (!isFlattened(look) || curl[1] < 0.3 - 0.6 * curl[2]),
  ).map((curl) => view.project(head.at(onShell(HAIR.curly, curl))));
  const discs = (colour: string, radius: number, toLight: number) => {
    context.beginPath();
    for (const { x, y } of centres) {
      const [cx, cy] = [x + toLight * head.size, y - toLight * head.size];
      context.moveTo(cx + radius * head.size, cy);
      context.arc(cx, cy, radius * head.size, 0, 2 * Math.PI);
    }
    pen.fill(colour);
  };
  discs(look.hair[1], 0.22, 0);
  if (near) discs(look.hair[0], 0.19, 0.025);
}
