/** The hips, the shirt, the neck and the collar. */

import { mix } from "../shares";
import { type Appearance, sleeveTone } from "./appearance";
import { hull, type Pen, ring, type Tube } from "./pen";
import { LOWER_SPINE, SIDES, type Skeleton } from "./skeleton";
import {
  type Axes,
  add,
  between,
  DEGREE,
  ease,
  place,
  scale,
  subtract,
  unit,
  type Vector,
  type View,
} from "./space";

/** A slice of the trunk, at a height above the hip joints. */
type Slice = readonly [height: number, halfWidth: number, halfDepth: number, forward: number];

const TRUNKS: Record<Appearance["build"] | "lean" | "sturdy", readonly Slice[]> = {
  broad: [
    [-0.05, 0.05, 0.03, -0.006],
    [-0.015, 0.096, 0.062, -0.008],
    [0.03, 0.094, 0.063, -0.004],
    [0.1, 0.088, 0.064, 0.004],
    [0.16, 0.092, 0.066, 0.004],
    [0.22, 0.1, 0.07, 0.003],
    [0.262, 0.102, 0.06, -0.002],
    [0.29, 0.084, 0.044, -0.006],
    [0.318, 0.034, 0.028, -0.006],
  ],
  full: [
    [-0.05, 0.066, 0.036, -0.008],
    [-0.015, 0.112, 0.076, -0.008],
    [0.03, 0.114, 0.082, 0.002],
    [0.1, 0.116, 0.092, 0.016],
    [0.16, 0.11, 0.086, 0.014],
    [0.22, 0.107, 0.08, 0.009],
    [0.262, 0.104, 0.064, 0],
    [0.29, 0.086, 0.046, -0.006],
    [0.318, 0.036, 0.03, -0.006],
  ],
  lean: [
    [-0.05, 0.05, 0.03, -0.006],
    [-0.015, 0.092, 0.058, -0.008],
    [0.03, 0.086, 0.056, -0.005],
    [0.1, 0.075, 0.05, 0.002],
    [0.16, 0.079, 0.054, 0.003],
    [0.22, 0.087, 0.059, 0.003],
    [0.26, 0.09, 0.052, -0.002],
    [0.288, 0.077, 0.04, -0.006],
    [0.316, 0.03, 0.026, -0.006],
  ],
  sturdy: [
    [-0.05, 0.062, 0.032, -0.008],
    [-0.015, 0.105, 0.068, -0.011],
    [0.03, 0.102, 0.067, -0.006],
    [0.12, 0.082, 0.058, 0.004],
    [0.165, 0.087, 0.063, 0.005],
    [0.21, 0.095, 0.076, 0.011],
    [0.257, 0.094, 0.057, -0.001],
    [0.287, 0.079, 0.04, -0.006],
    [0.315, 0.03, 0.026, -0.006],
  ],
  slight: [
    [-0.05, 0.06, 0.03, -0.008],
    [-0.015, 0.099, 0.064, -0.012],
    [0.03, 0.094, 0.062, -0.007],
    [0.07, 0.083, 0.055, 0],
    [0.12, 0.067, 0.047, 0.004],
    [0.165, 0.075, 0.053, 0.004],
    [0.21, 0.084, 0.068, 0.01],
    [0.255, 0.086, 0.052, -0.001],
    [0.286, 0.074, 0.038, -0.006],
    [0.314, 0.028, 0.025, -0.006],
  ],
};
const NECK_RADIUS = { broad: 0.027, slight: 0.023, full: 0.029 };
const BELT = { from: 0.044, to: 0.062 };
const HEM = 0.048;
const BLAZER_HEM = -0.012;

function slicesOf({ build, softness }: Appearance): readonly Slice[] {
  if (build === "slight") return softness === 1 ? TRUNKS.slight : TRUNKS.lean;
  return build === "broad" && softness === 1 ? TRUNKS.sturdy : TRUNKS[build];
}

/** Return a slice's middle and half axes. The spine bends and twists from the hips to the chest. */
export function sliceAt(body: Skeleton, look: Appearance, height: number, slack = 0) {
  const slices = slicesOf(look);
  const next = Math.max(
    slices.findIndex(([at]) => at >= height),
    1,
  );
  const [a, b] = [slices[next - 1], slices[next]] as [Slice, Slice];
  const value = (n: 1 | 2 | 3) => mix(a[n], b[n], (height - a[0]) / (b[0] - a[0]));
  const axis = (name: keyof Axes) =>
    unit(between(body.hips[name], body.chest[name], ease(height, 0.02, 0.24)));
  const above = height - LOWER_SPINE;
  const spine = add(body.waist, above < 0 ? body.hips.up : body.chest.up, above);
  const forward = axis("forward");
  return {
    centre: add(spine, forward, value(3)),
    wide: scale(axis("left"), value(1) + slack),
    deep: scale(forward, value(2) + slack),
    up: axis("up"),
  };
}

/** Return the trunk between two heights. */
export function trunkTube(
  view: View,
  body: Skeleton,
  look: Appearance,
  from = -0.05,
  to = slicesOf(look).at(-1)?.[0] ?? 0,
  slack = 0,
): Tube {
  const flat = (direction: Vector) => {
    const { x, y } = view.project(direction);
    return { x: x / Math.hypot(x, y), y: y / Math.hypot(x, y) };
  };
  const inner = slicesOf(look)
    .map(([at]) => at)
    .filter((at) => at > from && at < to);
  const rungs = [from, ...inner, to].map((height) => {
    const { centre, wide, deep, up } = sliceAt(body, look, height, slack);
    const [c, u, v, along] = [
      view.project(centre),
      view.project(wide),
      view.project(deep),
      flat(up),
    ];
    const half = Math.hypot(u.x * along.y - u.y * along.x, v.x * along.y - v.y * along.x);
    return {
      a: { x: c.x + along.y * half, y: c.y - along.x * half },
      b: { x: c.x - along.y * half, y: c.y + along.x * half },
      shade: 0.9 * (1 - ease(height, 0.22, 0.29)),
    };
  });
  const up = to < LOWER_SPINE ? body.hips.up : unit(subtract(body.neck, body.pelvis));
  const sag = 0.1 + 0.4 * view.nearness(body.hips.up);
  return { rungs, axis: flat(up), start: -sag, end: to < LOWER_SPINE ? -sag : 0 };
}

export function drawHips(pen: Pen, body: Skeleton, look: Appearance): void {
  pen.tubes(look.trousers, trunkTube(pen.view, body, look, -0.04, 0.085));
}

export function drawShirt(pen: Pen, body: Skeleton, look: Appearance): void {
  const { view } = pen;
  const front = (height: number) => {
    const { centre, deep } = sliceAt(body, look, height);
    return add(centre, deep);
  };
  if (look.belt) {
    pen.context.beginPath();
    pen.tube(trunkTube(view, body, look, BELT.from, BELT.to + 0.008, 0.001), 0);
    pen.fill(look.belt);
    const buckle = front((BELT.from + BELT.to) / 2 + 0.002);
    if (view.nearness(body.hips.forward) > 0.3)
      pen.oval("#b08d4a", buckle, scale(body.hips.left, 0.012), scale(body.hips.up, 0.008));
  }
  drawShoulders(pen, body, look);
  const { over } = look;
  const covered = over && over.kind !== "bib" && over.kind !== "dungarees";
  const hem = over?.kind === "blazer" ? BLAZER_HEM : look.belt ? BELT.to : HEM;
  pen.tubes(
    covered ? over.tone : look.shirt,
    trunkTube(view, body, look, hem, undefined, over?.kind === "blazer" ? 0.007 : 0.003),
  );

  if (!over && view.nearness(body.chest.forward) > 0.15) {
    pen.line(look.shirt[1], 0.011, [front(0.285), front(0.262), front(0.238)]);
    pen.line(look.trim[0], 0.0045, [front(0.262), front(0.2615)]);
    pen.line(look.trim[0], 0.0045, [front(0.244), front(0.2435)]);
  }
}

/** Slope the shirt from the neck to each shoulder, wherever the arms have drawn them. */
function drawShoulders(pen: Pen, body: Skeleton, look: Appearance): void {
  const radius = look.build === "slight" ? 0.0245 : 0.03;
  const disc = (centre: Vector, size: number) => {
    const { x, y } = pen.view.project(centre);
    return ring([x, 0, y], size, size).map(([across, , down]) => ({ x: across, y: down }));
  };
  const points = [
    ...SIDES.flatMap((side) => disc(body.arms[side].upper.from, radius)),
    ...disc(place(body.neck, body.chest, [0, -0.018, -0.014]), radius + 0.006),
  ];
  pen.context.beginPath();
  pen.loop(hull(points), 0.01);
  pen.fill(sleeveTone(look)[0]);
}

export function drawNeck(pen: Pen, body: Skeleton, look: Appearance): void {
  const { view, context } = pen;
  const radius = NECK_RADIUS[look.softness === 1 && look.build === "broad" ? "slight" : look.build];

  const around = (degrees: number, out: number, height: number) =>
    place(body.neck, body.chest, [
      (radius + out) * Math.sin(degrees * DEGREE),
      height,
      (radius + out) * Math.cos(degrees * DEGREE) - 0.003,
    ]);
  // The collar stands up behind the neck, and falls to two points in front.
  const fold = (degrees: number) => {
    const low = 1 - ease(Math.abs(degrees), 0, 95);
    return around(degrees, 0.001 + 0.014 * low ** 2, 0.019 - 0.042 * low);
  };
  const rim = (degrees: number) => {
    const back = Math.abs(degrees) / 180;
    const low = Math.max(1 - 1.8 * back, 0) ** 1.4;
    const wider = Math.sign(degrees) * 40 * (1 - back) ** 3;
    return around(degrees + wider, 0.012 + 0.022 * low, 0.003 - 0.044 * low);
  };
  const collar = (colour: string, shown: (degrees: number) => boolean) => {
    context.beginPath();
    for (const way of [-1, 1]) {
      const angles = [4, 25, 50, 75, 100, 125, 150, 182].map((each) => way * each).filter(shown);
      const edge = [...angles.map(fold), ...angles.map(rim).reverse()];
      if (angles.length > 1) pen.loop(edge.map(view.project), 0.002);
    }
    pen.fill(colour);
  };
  const faces = (degrees: number) =>
    view.nearness(unit(subtract(around(degrees, 0, 0), around(0, -radius, 0))));
  // From behind, the body hides the collar's points.
  const fromBehind = view.nearness(body.chest.forward) < -0.1;
  collar(look.trim[1], (degrees) => !fromBehind || faces(degrees) > -0.3);
  const top = place(body.skull, body.head, [0, -0.03, -0.012]);
  pen.line(look.skin[1], 2 * radius, [top, around(0, -radius, 0.02)]);
  const throat = [-90, -50, -25, -4, 4, 25, 50, 90].map(fold);
  if (view.nearness(body.chest.forward) > -0.1) {
    pen.context.beginPath();
    pen.loop(hull([...throat, top].map(view.project)), 0.002);
    pen.fill(look.skin[1]);
  }
  collar(look.trim[0], (degrees) => faces(degrees) > -0.3);
}
