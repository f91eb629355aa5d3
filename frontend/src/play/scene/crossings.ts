/** Water or a gorge right across a hole, and the footbridge over it. */
import type { Crossing } from "../../messages";
import { clamp, mix } from "../shares";
import { type Spot, scatter, series } from "./geometry";
import type { Cliff, Corner, Landscape, Patch } from "./landscapes/landscape";
import { IN_PLAY_M } from "./route";

/** A crossing reaches this far to each side. */
const REACH_M = 190;

/** Return the near and the far bank at `x`. In play they are never outside the true ones. */
export function banksAt({ from_m, to_m }: Crossing, x: number): [near: number, far: number] {
  const half = (to_m - from_m) / 2;
  const out = clamp((Math.abs(x) - IN_PLAY_M) / (REACH_M - IN_PLAY_M));
  const middle = from_m + half + 30 * out * Math.sin(x / 33 + from_m);
  const bank = (side: number) => {
    const bays = 2 + Math.sin(x / 11 + 2 * side + from_m) + Math.sin(x / 23 + side);
    return middle + side * (half - Math.min(0.09 * half, 2) * bays) * Math.sqrt(1 - out ** 1.5);
  };
  return [bank(-1), bank(1)];
}

export function isInCrossing(crossing: Crossing, { x, z }: Spot, marginM: number): boolean {
  const [near, far] = banksAt(crossing, x);
  return Math.abs(x) < REACH_M && z > near - marginM && z < far + marginM;
}

/** Return its outline, grown by `extraM`. With `roughM` the banks are jagged. */
export function crossingOutline(crossing: Crossing, extraM = 0, roughM = 0): Spot[] {
  const random = scatter(Math.round(crossing.from_m));
  const bank = (side: 0 | 1) =>
    series(roughM ? 44 : 64, (share) => {
      const x = (REACH_M * (1 - 2 * side) * Math.sinh(2 * (2 * share - 1))) / Math.sinh(2);
      const [near, far] = banksAt(crossing, x);
      const inM = Math.min(roughM * random() - extraM, (far - near) / 2);
      return { x, z: side ? far - inM : near + inM };
    });
  return [...bank(0), ...bank(1)];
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

export function river(crossing: Crossing): Patch[] {
  const random = scatter(Math.round(crossing.to_m));
  const outline = crossingOutline(crossing);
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
    { outline, fill: "shallows" },
    { outline: crossingOutline(crossing, -0.08 * widthM), fill: "water", detail: true },
    { outline: crossingOutline(crossing, -0.24 * widthM), fill: "waterDeep", detail: true },
    ...glints,
  ];
}

export const gorge = (crossing: Crossing, { depthM, ...rock }: Landscape["gorge"]): Cliff => ({
  ...rock,
  outline: crossingOutline(crossing, 0, 4),
  heightM: -depthM,
  widthM: crossing.to_m - crossing.from_m,
});

/** Return an arched footbridge at `x`: its shadow, its rails and its deck. */
export function bridge({ from_m, to_m, kind }: Crossing, x: number): Patch[] {
  const archM = kind === "water" ? Math.min(0.12 * (to_m - from_m) + 1.5, 4) : 0.5;
  const at = (aside: number, share: number, aboveM: number): Corner => ({
    x: x + aside,
    z: mix(from_m - 3, to_m + 3, share),
    aboveM: aboveM + 4 * archM * share * (1 - share),
  });
  const ribbon = (fill: Patch["fill"], one: [number, number], other: [number, number]): Patch => ({
    outline: [
      ...series(9, (share) => at(one[0], share, one[1])),
      ...series(9, (share) => at(other[0], 1 - share, other[1])),
    ],
    fill,
    detail: true,
  });
  // The rail and its posts are one outline, like a comb.
  const rail = (aside: number): Patch => ({
    outline: [
      ...series(7, (share) => [
        at(aside - 0.25, share, 2.5),
        at(aside - 0.25, share, -0.8),
        at(aside + 0.25, share, -0.8),
        at(aside + 0.25, share, 2.5),
      ]).flat(),
      ...series(7, (share) => at(aside, 1 - share, 3.2)),
    ],
    fill: "chalk",
    detail: true,
  });
  return [
    ribbon("bridgeShade", [3, 0], [3, -1.4]),
    { ...ribbon("bridge", [-3, 0], [3, 0]), detail: false },
    rail(-3),
    rail(3),
  ];
}
