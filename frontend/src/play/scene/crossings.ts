/** Water or a gorge right across a hole, and the footbridge over it. */
import type { Crossing } from "../../messages";
import { clamp, mix } from "../shares";
import { easeInOut, holds, type Spot, scatter, series } from "./geometry";
import type { Cliff, Corner, Landscape, Patch } from "./landscapes/landscape";
import { IN_PLAY_M } from "./route";

/** A crossing reaches this far to each side. */
const REACH_M = 190;
/** A river's water runs this far past the coast, over the beach and the surf. */
const MOUTH_M = 13;

/** The x at which a crossing ends on the left and on the right, for its near bank and its far one. */
type Ends = readonly (readonly [left: number, right: number])[];
const INLAND: Ends = series(2, () => [-REACH_M, REACH_M]);
type Channel = Crossing & { ends?: Ends };

/** Return the near and the far bank at `x`. In play they are never outside the true ones. */
export function banksAt({ from_m, to_m }: Crossing, x: number): [near: number, far: number] {
  const half = (to_m - from_m) / 2;
  const outM = Math.max(Math.abs(x) - IN_PLAY_M, 0);
  const free = easeInOut(outM / 45);
  const middle = from_m + half + 20 * free * Math.sin(x / 27 + from_m);
  const swell = 1 + free * (0.3 + 0.35 * Math.sin(x / 19 + to_m));
  const taper = Math.sqrt(1 - clamp(outM / (REACH_M - IN_PLAY_M)) ** 1.5);
  const bank = (side: number) => {
    // One bank comes in roughly where the other goes out, so it winds within its true banks.
    const bay = (1 + side * Math.sin(x / 12 + 0.45 * side + from_m)) / 2;
    return middle + side * (half - Math.min(0.6 * half, 11) * bay) * swell * taper;
  };
  return [bank(-1), bank(1)];
}

export function isInCrossing(crossing: Crossing, { x, z }: Spot, marginM: number): boolean {
  const [near, far] = banksAt(crossing, x);
  return Math.abs(x) < REACH_M && z > near - marginM && z < far + marginM;
}

/** Return its outline, grown by `extraM`, and run on by `pastM` at a coast. A gorge's is jagged. */
export function crossingOutline(crossing: Channel, extraM = 0, pastM = 0): Spot[] {
  const { kind, from_m, to_m, ends = INLAND } = crossing;
  const roughM = kind === "gorge" ? Math.min(0.18 * (to_m - from_m), 8) : 0;
  const random = scatter(Math.round(crossing.from_m));
  const bank = (side: 0 | 1) => {
    const [left, right] = ends[side] as Ends[number];
    return series(56, (share, n) => {
      const step = 2 * share - 1 + (roughM && n % 55 ? 0.025 * (random() - 0.5) : 0);
      const x = (REACH_M * (1 - 2 * side) * Math.sinh(2 * step)) / Math.sinh(2);
      return {
        x: clamp(x, Math.max(left - pastM, -REACH_M), Math.min(right + pastM, REACH_M)),
        jag: mix(n % 2, random(), 0.6),
      };
    })
      .filter(({ x }, n, all) => x !== all[n - 1]?.x)
      .map(({ x, jag }) => {
        const [near, far] = banksAt(crossing, x);
        const inM = Math.min(roughM * jag - extraM, (far - near) / 2);
        return { x, z: side ? far - inM : near + inM };
      });
  };
  return [...bank(0), ...bank(1)];
}

/** End each bank where it meets one of `seas` and does not come out again. */
export function endedAt(seas: readonly Spot[][], crossing: Crossing): Channel {
  const end = (bank: 0 | 1, side: number) => {
    const isSea = (x: number) =>
      seas.some((sea) => holds(sea, { x, z: banksAt(crossing, x)[bank] }));
    let outM = REACH_M;
    while (outM > IN_PLAY_M + 2 && isSea(side * (outM - 2))) outM -= 2;
    return side * outM;
  };
  return { ...crossing, ends: ([0, 1] as const).map((bank) => [end(bank, -1), end(bank, 1)]) };
}

export function glint({ x, z }: Spot, halfM: number): Patch {
  const outline = [
    { x: x - halfM, z },
    { x, z: z - 0.8 },
    { x: x + halfM, z },
    { x, z: z + 0.8 },
  ];
  return { outline, fill: "waterShine", detail: true };
}

export function river(crossing: Channel): Patch[] {
  const random = scatter(Math.round(crossing.to_m));
  const outline = crossingOutline(crossing);
  const water = (inM: number) => crossingOutline(crossing, -inM, MOUTH_M);
  const widthM = crossing.to_m - crossing.from_m;
  const glints = series(12, (share) => {
    const x = mix(-75, 75, share);
    const [near, far] = banksAt(crossing, x);
    return glint({ x, z: mix(near, far, mix(0.2, 0.75, random())) }, mix(2.5, 6, random()));
  });
  return [
    { outline: crossingOutline(crossing, 2), fill: "shore" },
    { outline, fill: "bank", raisedM: 1.5, detail: true },
    { outline, fill: "waterShade", raisedM: 0.8, detail: true },
    { outline: water(0), fill: "shallows" },
    { outline: water(0.08 * widthM), fill: "water", detail: true },
    { outline: water(0.24 * widthM), fill: "waterDeep", detail: true },
    ...glints,
  ];
}

export const gorge = (crossing: Channel, { depthM, ...rock }: Landscape["gorge"]): Cliff => ({
  ...rock,
  outline: crossingOutline(crossing, 0, 2),
  heightM: -depthM,
  widthM: crossing.to_m - crossing.from_m,
});

/** A bridge is right of the fairway, away from the golfer, where the first cut is always land. */
const [BRIDGE_ASIDE_M, HALF_DECK_M] = [3.5, 3];

export const isOnBridge = ({ from_m, to_m }: Crossing, halfWidthM: number, { x, z }: Spot) =>
  Math.abs(x - halfWidthM - BRIDGE_ASIDE_M - 8) < 20 && z > from_m - 16 && z < to_m + 20;

/** Return a footbridge with a footing on each bank, beside a fairway of that half width. */
export function bridge(crossing: Crossing, halfWidthM: number): Patch[] {
  const x = halfWidthM + BRIDGE_ASIDE_M;
  const banks = [-HALF_DECK_M, HALF_DECK_M].map((asideM) => banksAt(crossing, x + asideM));
  const fromM = Math.min(...banks.map(([near]) => near)) - 3;
  const toM = Math.max(...banks.map(([, far]) => far)) + 5;
  const arch = (share: number) => 4 * share * (1 - share);
  /** `side` is -1 on the far side and 1 on the near one. */
  const at = (side: number, share: number, aboveM: number, rightM = 0): Corner => ({
    x: x + HALF_DECK_M * side + rightM,
    z: mix(fromM, toM, share),
    aboveM: aboveM + 0.8 * arch(share),
  });
  const edge = (side: number, aboveM: number) => series(10, (share) => at(side, share, aboveM));
  const between = (fill: Patch["fill"], one: Corner[], other: Corner[]): Patch => ({
    outline: [...one, ...other.reverse()],
    fill,
    detail: true,
  });
  /** Return one edge of a handrail, with four posts that reach from it to `postM`. */
  const comb = (side: number, railM: number, postM: number) =>
    series(4, (share) =>
      [railM, postM, postM, railM].map((upM, k) => at(side, share, upM, k < 2 ? -0.35 : 0.35)),
    ).flat();
  const rail = (side: number) => between("bridgeShade", comb(side, 3, 3.5), comb(side, 2.4, 0));
  const footing = (nearM: number, farM: number) => {
    const across = (z: number) => [-1.4, 1.4].map((side) => ({ x: x + HALF_DECK_M * side, z }));
    return between("path", across(nearM), across(farM));
  };
  return [
    footing(fromM - 4, fromM + 2),
    footing(toM - 4, toM + 7),
    between("bridgeShade", edge(1, -1.3), edge(1, 0.3)),
    { ...between("bridge", edge(-1, 0), edge(1, 0)), detail: false },
    rail(-1),
    rail(1),
  ];
}
