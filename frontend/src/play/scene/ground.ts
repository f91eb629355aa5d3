/** Turns a hole's data, or the range's length, into patches of coloured ground. */
import type { Hazard, Hole, Lie } from "../../messages";
import { mix } from "../shares";
import { bridge, crossingOutline, gorge, isInCrossing, river } from "./crossings";
import { distance, oval, type Spot, series } from "./geometry";
import { COLLAR_M, green } from "./green";
import { bunker, isBeside, pond } from "./hazards";
import type { Cliff, Patch, Site } from "./landscapes/landscape";
import type { LitLandscape } from "./lighting";
import { IN_PLAY_M } from "./route";

export interface Ground {
  /** In the order of painting. */
  patches: Patch[];
  gorges: Cliff[];
  /** These are painted after the gorges. */
  bridges: Patch[];
  site: Site;
}

type Style = LitLandscape;

export const RANGE_HALF_WIDTH_M = 20;
const STRIPE_M = 17;
const BEHIND_TEE_M = 42;
// A ball may end 22 m past the pin, and still be on the fairway.
const PAST_PIN_M = 32;
const ROUNDED_M = 12;
// A wide canvas sees this far beyond the ball.
const SEEN_M = 520;

/** Return how long a range must be for a shot of `farthestM`. It grows by 100 m at a time. */
export const rangeLength = (farthestM: number) =>
  100 * Math.max(Math.ceil((farthestM + 30) / 100), 3);

function hazardAt(hole: Hole | null, spot: Spot): Hazard | undefined {
  return hole?.hazards.find(({ centre, half_width_m, half_length_m }) => {
    const across = (spot.x - centre.x) / half_width_m;
    return Math.hypot(across, (spot.z - centre.z) / half_length_m) <= 1;
  });
}

/** Return what a ball lies in, for a ball of which the station does not say. */
export function lieAt(hole: Hole | null, spot: Spot): Lie {
  if (hole && distance(spot, hole.pin) <= hole.green_radius_m) return "green";
  if (Math.abs(spot.x) <= (hole?.fairway_half_width_m ?? RANGE_HALF_WIDTH_M)) return "fairway";
  return hazardAt(hole, spot)?.lie ?? "rough";
}

export function holeGround(hole: Hole, style: Style): Ground {
  const { pin, hazards, crossings, fairway_half_width_m: halfWidthM } = hole;
  const endM = pin.z + PAST_PIN_M;
  const of = (lie: string) => hazards.filter((each) => each.lie === lie);
  const [firstCut, ...mown] = fairway(halfWidthM, endM, style) as [Patch, ...Patch[]];
  const { palette, isHighContrast = false } = style;
  const { surround, turf } = green(hole, palette, isHighContrast);
  const apronM = hole.green_radius_m + 5;
  const aprons = hole.apron ? [oval(hole.apron, apronM, apronM + 2, 0.1)] : [];
  const patches: Patch[] = [
    ...aprons.map((outline): Patch => ({ outline, fill: "firstCut" })),
    surround,
    firstCut,
    ...of("water").flatMap((each) => pond(each)),
    ...mown,
    ...turf,
    ...of("sand").flatMap((each) => bunker(each, isHighContrast)),
    ...crossings.flatMap((each): Patch[] =>
      each.kind === "water"
        ? river(each)
        : [{ outline: crossingOutline(each, 2), fill: "sandShade" }],
    ),
    ...tee(),
  ];
  return {
    patches,
    gorges: crossings
      .filter(({ kind }) => kind === "gorge")
      .map((each) => gorge(each, style.gorge)),
    bridges: crossings.flatMap((each) => bridge(each, halfWidthM)),
    site: siteOf(hole, halfWidthM, pin.z, endM),
  };
}

export function rangeGround(lengthM: number, style: Style): Ground {
  const site = siteOf(null, RANGE_HALF_WIDTH_M, lengthM, lengthM + 40);
  const mown = fairway(RANGE_HALF_WIDTH_M, lengthM + 40, style);
  return { patches: [...mown, ...tee()], gorges: [], bridges: [], site };
}

function siteOf(hole: Hole | null, halfWidthM: number, lengthM: number, endM: number): Site {
  return {
    hole,
    seed: hole?.number ?? 0,
    lengthM,
    fromM: -SEEN_M / 2,
    untilM: endM + SEEN_M,
    inPlayM: IN_PLAY_M,
    landmarkSpot: hole ? { x: -44, z: lengthM + 44 } : { x: -62, z: 0.75 * lengthM },
    isRough(spot, marginM) {
      const beside = spot.z > -BEHIND_TEE_M - marginM && spot.z < endM + marginM;
      if (beside && Math.abs(spot.x) < halfWidthM + marginM) return false;
      if (hole && distance(spot, hole.pin) < hole.green_radius_m + COLLAR_M + marginM) return false;
      if (hole?.crossings.some((each) => isInCrossing(each, spot, marginM + 2))) return false;
      return !hole?.hazards.some((each) => isBeside(each, spot, marginM + 1.5));
    },
  };
}

/**
 * Return the first cut, the fairway and its stripes. The fairway keeps within a metre of
 * its true edge.
 */
function fairway(halfWidthM: number, endM: number, { mowing }: Style): Patch[] {
  /** `across` runs from -1 at the left edge to 1 at the right. */
  const at = (across: number, z: number, cutM: number): Spot => {
    const [fromM, untilM] = [-BEHIND_TEE_M - cutM, endM + cutM];
    const held = Math.min(Math.max(z, fromM), untilM);
    const toEnd = Math.min(Math.min(held - fromM, untilM - held) / (ROUNDED_M + 2 * cutM), 1);
    const side = Math.sign(across);
    const sway = Math.sin(held / 24 + 2 * side) + 0.5 * Math.sin(held / 53 + side);
    const widthM = halfWidthM + 0.6 * sway + cutM * (1 + 0.42 * sway);
    const edgeM = widthM * Math.sqrt(toEnd * (2 - toEnd));
    return { x: side * Math.min(Math.abs(across) * widthM, edgeM), z: held };
  };
  const strip = (near: number, far: number, cutM: number, left = -1, right = 1): Spot[] => {
    const count = Math.ceil((far - near) / 7) + 1;
    // The points crowd at the two ends, where the edge turns.
    const along = (share: number) => mix(near, far, (1 - Math.cos(Math.PI * share)) / 2);
    return [
      ...series(count, (share) => at(right, along(share), cutM)),
      ...series(count, (share) => at(left, along(1 - share), cutM)),
    ];
  };
  const stripe = (outline: Spot[]): Patch => ({ outline, fill: "fairwayStripe", detail: true });
  const stripes = {
    along: [-0.6, 0.2].map((left) => stripe(strip(-BEHIND_TEE_M, endM, 0, left, left + 0.4))),
    across: series(Math.floor((endM + BEHIND_TEE_M) / (2 * STRIPE_M)), (_, n) => {
      const z = 2 * STRIPE_M * n - BEHIND_TEE_M + 8;
      return stripe(strip(z, z + STRIPE_M, 0));
    }),
  };
  return [
    { outline: strip(-BEHIND_TEE_M - 6, endM + 6, 6), fill: "firstCut" },
    { outline: strip(-BEHIND_TEE_M, endM, 0), fill: "fairway" },
    ...mowing.flatMap((way) => stripes[way]),
  ];
}

/** Return turf that is flush with the fairway, and wide enough for two people. */
function tee(): Patch[] {
  const outline = series(48, (_, n) => {
    const angle = (n / 48) * 2 * Math.PI;
    const squared = (value: number) => Math.sign(value) * Math.abs(value) ** 0.6;
    return { x: 21 * squared(Math.cos(angle)) - 4, z: 24 * squared(Math.sin(angle)) - 5 };
  });
  const collar = outline.map(({ x, z }) => ({ x: 1.12 * x, z: 1.14 * z }));
  return [
    { outline: collar, fill: "fringe", detail: true },
    { outline, fill: "green" },
  ];
}
