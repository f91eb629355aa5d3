/** Turns a few points into a shore of cliffs or sand, with the sea all round it. */
import { clamp, mix } from "../../../shares";
import { distance, type Spot, series } from "../../geometry";
import { routeOf } from "../../route";
import type { Cliff, Colour, Corner, Patch, Rock, Site } from "../landscape";
import type { Random } from "../shared/planting";

export const SEA = "#1f74b4";
export const SURF = "#f2fbfb";
/** Most faces are turned from the sun, and are bright all the same with light off the water. */
const CHALK: Rock["strata"] = [
  ["#dfe0e0", "#fdf5e0"],
  ["#dadcde", "#fbf2dc"],
  ["#d5d8dc", "#f8eed6"],
  ["#cfd3da", "#f3e8cd"],
  ["#c4cad5", "#ebdfc3"],
  ["#8f9cb0", "#b4b0a4"],
];
/** The lowest bands of a sea cliff are the water at its foot. */
const WASH: Rock["strata"] = [
  [SURF, SURF],
  ["#3fa2c6", "#3fa2c6"],
];
/** No shore comes closer than this to the centre line. */
const NEAREST_M = 47;

type Pairs = readonly (readonly [number, number])[];

export interface Shore {
  /** The left side from tee to pin: x, and a share of the hole's length. */
  side: Pairs;
  /** On round the back of the green: x, and metres past the pin. */
  cape: Pairs;
  /** The right side, from the pin back to the tee. Without it the land goes on. */
  back?: Pairs;
  /** The height of the cliffs. A beach has none. */
  cliffM: number;
}

export interface Coast {
  cliffs: Cliff[];
  patches: Patch[];
  isLand(spot: Spot, marginM?: number): boolean;
  /** Whether a spot is on water that no cliff's face is drawn over. */
  isOpenSea(spot: Spot): boolean;
}

export function coastOf(site: Site, shore: Shore, random: Random): Coast {
  const { cliffM } = shore;
  const rounded = cutCorners(corners(site, shore));
  const edge = cliffM ? jagged(rounded, site, random) : cutCorners(rounded);
  const outline = [
    { x: -900, z: -3000 },
    ...edge,
    { x: 9000, z: shore.back ? -9000 : site.lengthM },
    { x: 9000, z: 9000 },
    { x: -9000, z: 9000 },
    { x: -9000, z: -9000 },
  ];
  const isHilly = Boolean(site.hole?.heights.length);
  // Where no face is seen the sea is a patch, which costs less than a drop.
  const hasFaces = cliffM > 0 && !isHilly;
  const flat = isHilly ? roundHill(site, outline) : hasFaces ? [] : [outline];
  const drop: Cliff = {
    outline,
    heightM: -1.6 * cliffM,
    strata: [...CHALK, ...WASH],
    surface: SEA,
  };
  const isSea = (spot: Spot) => encloses(outline, spot);
  const isOpenSea = ({ x, z }: Spot) => {
    const faceM = 16 + cliffM * (2.2 + Math.max(z, 0) / 90);
    return [-0.15, 0, 0.3, 0.6, 1].every((on) =>
      isSea({ x: x - 0.5 * on * faceM, z: z + on * faceM }),
    );
  };
  const waves = series(44, (share) => ({
    // Beside a hill the ground slopes, and a wave would slope with it.
    x: -mix(isHilly ? 120 : 55, 260, random() ** 1.5),
    z: mix(-30, site.lengthM + 120, share),
  }))
    .filter(isOpenSea)
    .map((spot) => whitecap(spot, mix(2.5, 6, random())));
  return {
    cliffs: hasFaces ? [drop] : [],
    patches: [
      ...flat.map((outline): Patch => ({ outline, fill: SEA })),
      ...(cliffM ? brink(edge) : beach(edge)),
      ...waves,
    ],
    isLand: ({ x, z }, marginM = 0) =>
      [-marginM, marginM].every((by) => !isSea({ x: x + by, z }) && !isSea({ x, z: z + by })),
    isOpenSea,
  };
}

/**
 * Return the sea in parts that overlap behind the green. In one piece it would be drawn across a
 * hill, from the water on one side to that on the other.
 */
function roundHill(site: Site, sea: Spot[]): Corner[][] {
  const tip = sea.findIndex(({ x }) => x > 0);
  const left = [
    ...sea.slice(0, tip + 1),
    ...outToSea(site, sea[tip] as Spot, 0.8),
    ...sea.slice(-2),
  ];
  const right = [...sea.slice(tip - 1, -2), ...outToSea(site, sea[tip - 1] as Spot, 1.1).reverse()];
  // A brow cuts the sea in two. Water a little lower down fills the hairline between the parts.
  return [right, left.map((spot) => ({ ...spot, aboveM: -1 })), left];
}

/** Return the shore's corners. */
function corners({ lengthM, fromM }: Site, { side, cape, back }: Shore): Spot[] {
  const along = (pairs: Pairs) => pairs.map(([x, share]) => ({ x, z: share * lengthM }));
  const left = [{ x: -70, z: fromM }, { x: -52, z: -50 }, ...along(side)];
  const right = back ? [...along(back), { x: 110, z: fromM }] : [{ x: 420, z: lengthM + 60 }];
  return [...left, ...cape.map(([x, pastM]) => ({ x, z: lengthM + pastM })), ...right];
}

/**
 * Return a line to the horizon that slants left, as the camera does. It keeps its height, or it
 * would show through a hill.
 */
function outToSea({ hole }: Site, from: Spot, slant: number): Corner[] {
  const route = routeOf(hole);
  return series(30, (_, n) => {
    const outM = 50 * (1.18 ** (n + 1) - 1);
    const spot = { x: from.x - slant * outM, z: from.z + outM };
    return { ...spot, aboveM: route.heightAt(from) - route.heightAt(spot) };
  });
}

const between = (from: Spot, to: Spot, share: number): Spot => ({
  x: mix(from.x, to.x, share),
  z: mix(from.z, to.z, share),
});

const cutCorners = (edge: readonly Spot[]): Spot[] =>
  edge
    .slice(1)
    .flatMap((to, n) => [0.22, 0.78].map((share) => between(edge[n] as Spot, to, share)));

/** Break an edge into buttresses, whose faces are in the sun and in the shade by turns. */
function jagged(edge: readonly Spot[], { lengthM }: Site, random: Random): Spot[] {
  return edge.slice(1).flatMap((to, n) => {
    const from = edge[n] as Spot;
    // Only an edge that runs out to the left, or in to the right, turns its face to the golfer.
    const isSeen = to.x < from.x && to.z > -20;
    const count = isSeen ? Math.ceil(distance(from, to) / Math.max(5, -to.x / 14)) : 1;
    return series(count, (_, k) => {
      const { x, z } = between(from, to, (k + 0.8 * random()) / count);
      const isBeside = z < lengthM + 40 && Math.abs(x) < NEAREST_M;
      return {
        x: isBeside ? Math.sign(x) * NEAREST_M : x,
        z: z + (isSeen ? mix(-1, 1, random()) * (2 + Math.max(z, 0) / 50) : 0),
      };
    });
  });
}

/** Return a band along an edge, between two distances inland. Its inner side wavers. */
function strip(edge: readonly Spot[], fill: Colour, fromM: number, toM: number, waverM = 0): Patch {
  const inland = (byM: number, waves: number) =>
    edge.map((spot, n) => {
      const [before, after] = [edge[n - 2] ?? spot, edge[n + 2] ?? spot];
      const share = (byM + waves * Math.sin(1.3 * n)) / (distance(before, after) || 1);
      return { x: spot.x + share * (after.z - before.z), z: spot.z - share * (after.x - before.x) };
    });
  return { outline: [...inland(fromM, 0), ...inland(toM, waverM).reverse()], fill, detail: true };
}

/** Return the chalk and the foam that show below an edge whose face is turned from the golfer. */
function brink(edge: readonly Spot[]): Patch[] {
  const left = edge.filter(({ x }) => x < 0);
  const shore = left.slice(1).flatMap((to, n) => {
    const from = left[n] as Spot;
    const count = to.z > -40 && to.x > -70 ? Math.ceil(distance(from, to) / 14) : 1;
    return series(count, (_, k) => {
      const spot = between(from, to, k / count);
      // They narrow to nothing before the edge runs out to the left, and the face itself is seen.
      const turn = left.slice(n + 1).find(({ x }) => x < spot.x - 24);
      return {
        ...spot,
        shown: spot.x < -70 ? 0 : turn ? clamp(distance(spot, turn) / 70 - 0.7) : 1,
      };
    });
  });
  const below = (fill: Colour, outM: number): Patch => {
    const outer = shore.map(({ x, z, shown }, n) => ({
      x: x - shown * (outM + Math.sin(n * n)),
      z,
    }));
    return { outline: [...shore, ...outer.reverse()], fill, detail: true };
  };
  return [
    below(SURF, 11),
    below("#a9b4c9", 8),
    below("#f3e8cd", 4.4),
    strip(edge, "#8fb25e", 0, 7, 4),
  ];
}

const beach = (edge: readonly Spot[]): Patch[] => [
  strip(edge, "#2f9cc4", -12, -36, 3),
  strip(edge, "#62cbd0", 1, -16, 2),
  strip(edge, SURF, 1, -3.4, 1.6),
  strip(edge, "#f8e9bc", 2, 22, 2),
  strip(edge, "#dfcb9c", 0, 4, 1),
];

const whitecap = ({ x, z }: Spot, halfM: number): Patch => ({
  outline: [
    { x: x - halfM, z: z - 0.45 * halfM },
    { x, z, aboveM: 0.6 },
    { x: x + halfM, z: z + 0.45 * halfM },
  ],
  fill: "#c8e8f4",
  detail: true,
});

function encloses(outline: readonly Spot[], { x, z }: Spot): boolean {
  const crossed = outline.filter((to, n) => {
    const from = outline.at(n - 1) as Spot;
    return from.z > z !== to.z > z && x < between(from, to, (z - from.z) / (to.z - from.z)).x;
  });
  return crossed.length % 2 === 1;
}
