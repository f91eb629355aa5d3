/** Snow peaks with glaciers between them, above the valley's wooded sides. */
import { mix } from "../../../shares";
import { type Point, scatter, series } from "../../geometry";
import { block, type Context, onPaint, placed, polygon, shape, vertical } from "../../paint";
import { HORIZON_PERIOD, type HorizonLayer } from "../landscape";
import type { Random } from "../shared/planting";
import { hill, type Ridge, ridge } from "../shared/ridges";

/** `snow` is the share of it that lies under snow. The higher `sharp` is, the more it is a horn. */
type Peak = readonly [x: number, height: number, half: number, snow: number, sharp: number];
type Faces = readonly [snow: string, rock: string];

// The snow is never pure white, so that the ball is the brightest thing in the picture.
const LIT: Faces = ["#f3f1ec", "#a0a6c2"];
const SHADE: Faces = ["#9dbbea", "#586fae"];

/** Paint a thing on both sides of the layer's join. */
function wrapped(context: Context, x: number, scale: number, draw: () => void): void {
  for (const at of [x - HORIZON_PERIOD, x, x + HORIZON_PERIOD])
    if (at > -300 && at < HORIZON_PERIOD + 300) placed(context, { x: at, y: 0 }, scale, draw);
}

function within(context: Context, outline: readonly Point[], draw: () => void): void {
  context.save();
  context.beginPath();
  for (const { x, y } of outline) context.lineTo(x, y);
  context.clip();
  draw();
  context.restore();
}

/** Return a ridge that runs down from a point to the valley floor, in steps. */
const spur = (from: Point, reach: number, sharp: number, jag: number, random: Random): Point[] =>
  series(9, (share, n) => ({
    x: from.x + reach * share ** sharp + (n && (n % 2 ? -jag : jag) * mix(0.2, 1, random())),
    y: from.y * (1 - share) + (n && 0.05 * from.y * random() * (n % 2 ? 1 : -0.6)),
  }));

function peak(context: Context, [seed, height, half, snow, sharp]: Peak): void {
  const random = scatter(seed);
  const top = { x: 0, y: -height };
  const flank = (side: number) => spur(top, side * half, sharp, -side * 0.05 * half, random);
  const [left, right] = [flank(-1), flank(1)];
  const arete = spur(top, mix(-0.36, 0.08, random()) * half, 1, 0.075 * half, random);
  // Snow runs far down the gullies, and rock climbs the ribs between them.
  const snowLine = series(23, (share, n) => {
    const y = -height * (1 - snow + (n % 2 ? 0.2 : -0.16) * random());
    return { x: (2 * share - 1) * half * 0.75 * (1.25 + y / height), y };
  });
  const ribs = series(16, (share) => {
    const down = mix(0.08, snow, share);
    const across = mix(-0.8, 0.8, random());
    const [x, y] = [across * half * down ** sharp, -height * (1 - down)];
    const long = height * mix(0.05, 0.16, random());
    const [lean, wide] = [0.9 * across * long, 0.22 * long];
    return `M${x} ${y}l${0.4 * lean + wide} ${0.45 * long}l${-0.4 * wide} ${0.12 * long}L${x + lean} ${y + long}L${x + 0.4 * lean - wide} ${y + 0.55 * long}z`;
  }).join("");
  const face = (outline: Point[], [snowColour, rock]: Faces) =>
    within(context, outline, () => {
      block(context, rock, -2 * half, -height, 4 * half, height + 9);
      polygon(context, snowColour, [
        { x: -half, y: -height },
        { x: -half, y: -height * (1 - snow) },
        ...snowLine,
        { x: half, y: -height * (1 - snow) },
        { x: half, y: -height },
      ]);
      shape(context, rock, ribs);
    });
  /** Return the facet between two ridges that leave one point. */
  const facet = (from: Point, one: number, other: number) => [
    ...spur(from, one * half, 0.9, 2.5, random),
    ...spur(from, other * half, 1.2, 3.5, random).reverse(),
  ];
  const whole = [...[...left].reverse(), ...right];
  face(whole, LIT);
  within(context, whole, () => {
    face([{ x: -2 * half, y: 9 }, { x: -half, y: -height }, ...arete], SHADE);
    face(facet(right[2] as Point, 0.02, 0.24), ["#c3d5f2", "#7f8dba"]);
    face(facet(right[4] as Point, -0.06, 0.14), SHADE);
    face(facet(left[3] as Point, -0.14, 0.1), ["#c9daf4", "#7486ba"]);
    face(facet(arete[4] as Point, -0.36, -0.12), ["#86a6df", "#4a609f"]);
  });
}

/** A river of ice, which winds down from the snows of the peak behind it. */
function glacier(context: Context): void {
  const ice =
    "M-44-98L-22-112L-8-104L8-116L20-102L40-100L26-84L36-72Q70-50 44-24L56 0H-84Q-66-36-30-52L-20-66L-28-82z";
  placed(context, { x: -5, y: 3 }, 1, () => shape(context, "#5f8fcc", ice));
  shape(context, vertical(context, -108, -30, "#dbe7f7", "#e2f4f8", "#9fe0ec"), ice);
  for (let n = 0; n < 9; n++) {
    const [x, y, wide] = [(n % 2 ? 10 : -14) - Math.max(0, 8 * (n - 5)), -84 + 6 * n, 14 + 3 * n];
    shape(
      context,
      "#62b8de",
      `M${x} ${y}q${wide / 2} 3 ${wide}-2q${-wide / 2} ${6 + n / 2}-${wide} 2`,
    );
  }
}

const BACK: readonly Peak[] = [
  [262, 146, 250, 0.62, 0.95],
  [500, 118, 200, 0.6, 1],
  [850, 140, 260, 0.62, 0.9],
  [1290, 122, 220, 0.6, 1],
  [1600, 138, 250, 0.62, 0.95],
];
/** A white massif, a lone horn, a long ridge and a group of rock towers. */
const FRONT: readonly Peak[] = [
  [110, 146, 130, 0.6, 1],
  [24, 182, 235, 0.66, 0.98],
  [440, 128, 170, 0.5, 0.95],
  [640, 188, 205, 0.64, 1.5],
  [1165, 150, 190, 0.56, 0.95],
  [1052, 178, 200, 0.66, 1.05],
  [1372, 146, 90, 0.3, 1.3],
  [1470, 152, 90, 0.3, 1.3],
  [1420, 176, 120, 0.38, 1.4],
];
const GLACIERS = [268, 846, 1612];

/** Cover a slope with rows of spruce, wherever `density` is above zero. */
function forest(context: Context, top: Ridge, size: number, density: Ridge, tones: string[]): void {
  const random = scatter(size * 10);
  for (let row = 0; row < 14; row++) {
    let trees = "";
    for (let x = 0; x < HORIZON_PERIOD; x += size * mix(0.3, 0.6, random())) {
      const y = top(x) + size * (0.25 + 0.6 * row + 0.3 * random());
      const tall = size * mix(0.8, 1.3, random());
      if (y < 8 && density(x + 16 * row) > 0.5 * random())
        trees += `M${x} ${y - tall}l${0.3 * tall} ${tall}h${-0.6 * tall}z`;
    }
    shape(context, tones[row % tones.length] as string, trees);
  }
}

const SIDES = ridge(32, [3, 24, 1.2], [7, 11, 0.4], [17, 3, 0]);
const FOOT = ridge(10, [3, 14, 4], [8, 7, 2]);

export const HORIZON: readonly HorizonLayer[] = [
  {
    above: 194,
    below: 0,
    // At this rate no two holes have the same skyline.
    turns: 0.975,
    paint(context) {
      const haze = (top: string, foot: string) =>
        onPaint(context, () =>
          block(context, vertical(context, -110, 0, top, foot), 0, -190, HORIZON_PERIOD, 200),
        );
      for (const each of BACK) wrapped(context, each[0], 1, () => peak(context, each));
      haze("#8fbcec40", "#7faee4c0");
      for (const x of GLACIERS) wrapped(context, x, 1, () => glacier(context));
      for (const each of FRONT) wrapped(context, each[0], 1, () => peak(context, each));
      haze("#7fb2e400", "#7fb2e4a0");
    },
  },
  {
    above: 84,
    below: 24,
    turns: 1,
    paint(context) {
      hill(context, SIDES, -64, "#4a8594", "#62a39c");
      forest(context, SIDES, 8, ridge(-0.95, [13, 0.7, 0]), ["#2f648a", "#386f90"]);
      hill(context, FOOT, -30, "#7dba84", "#9ccb94");
      forest(context, FOOT, 13, ridge(-0.3, [9, 1, 2]), ["#2d6578", "#38737e"]);
      // The foot melts into the ground.
      context.globalCompositeOperation = "destination-out";
      block(context, vertical(context, 8, 23, "#0000", "#000"), -9, 8, HORIZON_PERIOD + 18, 40);
    },
  },
];
