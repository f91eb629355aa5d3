/** The shore round a hole: beaches, the lagoon and the open sea. */
import { clamp, mix } from "../../../shares";
import { crossingOutline } from "../../crossings";
import { type Spot, scatter, series } from "../../geometry";
import { pond } from "../../hazards";
import { routeOf } from "../../route";
import type { Patch, Site } from "../landscape";

/** How far the grass reaches to the left and right of the centre line, and past the pin. */
export interface Shores {
  leftM: number;
  rightM: number;
  behindM: number;
}

export interface Coast {
  /** Return the spot that lies so far to seaward of the grass's edge, beside a place on the hole. */
  offshore(side: number, z: number, outM: number): Spot;
  isLand(spot: Spot): boolean;
  patches: Patch[];
}

const BEACH = "#d9b4b8";
const CAPE_M = 44;
const FROM_M = -140;
/** From the land outward: where each band begins, how much its edge wanders, and its colour. */
const BANDS: readonly (readonly [outM: number, wanderM: number, fill: Patch["fill"]])[] = [
  [0, 0, BEACH],
  [9, 2.5, "#f4dce4"],
  [10.6, 3, "shallows"],
  [28, 8, "water"],
  [96, 20, "#6a7cb4"],
  [200, 30, "#b888b8"],
];

export function coastOf(site: Site, { leftM, rightM, behindM }: Shores): Coast {
  const { hole, lengthM, seed } = site;
  const route = routeOf(hole);
  // The sea is level, so it keeps to the foot of a hill.
  const flankM = (z: number) => 70 * clamp((route.heightAt({ x: 0, z }) - route.baseM - 1.5) / 14);
  const capeZ = lengthM + behindM - CAPE_M;
  const reachM = (side: number, z: number) => {
    const bays = 5 * (1 + Math.sin(z / 31 + 2 * seed + side));
    // No ball strays far while it is near the tee, so there the water comes close.
    const nearTee = side < 0 ? 20 * clamp((90 - z) / 70) : 0;
    // A landmark that stands on land has a headland of its own.
    const headland =
      side < 0 && behindM > 90 ? 44 * Math.exp(-(((z - lengthM - 50) / 60) ** 2)) : 0;
    return (side < 0 ? leftM : rightM) + bays - nearTee + headland + flankM(z);
  };
  const offshore = (side: number, z: number, outM: number) => ({
    x: side * (reachM(side, z) + outM),
    z,
  });
  /** Return a line that keeps `outM` from the grass, up the left, round the cape and back. */
  const contour = (outM: number, wanderM: number): Spot[] => {
    const half = (side: number) => {
      const out = (z: number) =>
        outM + wanderM * Math.sin(z / (17 + 0.14 * outM) + 0.05 * outM + side);
      // A frame pays for each corner, so a far line has few.
      const stepM = reachM(side, 0) > 200 ? 120 : 11 + 0.12 * outM;
      const flank = series(Math.ceil((capeZ - FROM_M) / stepM) + 1, (share) => {
        const z = mix(FROM_M, capeZ, share);
        return offshore(side, z, out(z));
      });
      const cape = series(9, (_, n) => {
        const angle = ((n + 1) * Math.PI) / 19;
        const wide = out(capeZ + 30 * angle);
        return {
          x: offshore(side, capeZ, wide).x * Math.cos(angle),
          z: capeZ + (CAPE_M + flankM(lengthM) + wide) * Math.sin(angle),
        };
      });
      return [...flank, ...cape];
    };
    return [...half(-1), ...half(1).reverse()];
  };
  const open = [
    { x: 9000, z: -6000 },
    { x: 9000, z: 9000 },
    { x: -9000, z: 9000 },
    { x: -9000, z: -6000 },
  ];
  // Each band runs a little under the next, so that no grass shows between them.
  const bands = BANDS.map(([outM, wanderM, fill], n): Patch => {
    const next = BANDS[n + 1];
    const far = next ? contour(next[0] + 3 + 0.06 * next[0], next[1]).reverse() : open;
    return { outline: [...contour(outM, wanderM), ...far], fill };
  });
  const random = scatter(seed);
  const ripples = series(9, (share): Patch => {
    const { x, z } = offshore(-1, mix(0, capeZ + 40, share), mix(18, 130, random()));
    const halfM = mix(3, 8, random());
    // They lie across the usual line of sight, which is to the left of the hole.
    const outline = [
      { x: x - halfM, z: z - 0.5 * halfM },
      { x, z: z - 0.7 },
      { x: x + halfM, z: z + 0.5 * halfM },
      { x, z: z + 0.7 },
    ];
    return { outline, fill: "#ffb4c4b0", detail: true };
  });
  return {
    offshore,
    isLand({ x, z }) {
      const across = x / reachM(Math.sign(x) || 1, Math.min(z, capeZ));
      return Math.hypot(across, Math.max(z - capeZ, 0) / (CAPE_M + flankM(lengthM))) < 1;
    },
    patches: [...bands, ...ripples],
  };
}

/** Return the sand along a hole's channels. The sea is painted over it. */
export const strands = ({ hole }: Site): Patch[] =>
  (hole?.crossings ?? [])
    .filter(({ kind }) => kind === "water")
    .map((each) => ({ outline: crossingOutline(each, 7), fill: BEACH }));

/** Return the sand round each pool, which tells its dark water from the dark grass. */
export const poolRims = ({ hole }: Site): Patch[] =>
  (hole?.hazards ?? [])
    .filter(({ lie }) => lie === "water")
    .map(({ centre, half_width_m: widthM, half_length_m: lengthM }) => {
      const [wider] = pond({ centre, half_width_m: widthM + 2.5, half_length_m: lengthM + 7 });
      return { outline: (wider as Patch).outline, fill: BEACH };
    });
