/** A green holds the rules' circle and keeps close to it. Its collar is a pear or a kidney. */
import type { Hole } from "../../messages";
import { mix } from "../shares";
import { blend } from "./colour";
import { type Spot, series } from "./geometry";
import { isBeside } from "./hazards";
import type { Palette, Patch } from "./landscapes/landscape";

const STRAY_M = 1.9;
/** The collar reaches this far beyond the circle at most. */
export const COLLAR_M = 11;
const CORNERS = 72;
/** Each shape's lobes, by their angle and their size: a pear, a kidney and a boomerang. */
// biome-ignore format: A row is one shape.
const SHAPES = [
  [[0, 1], [2.5, 0.35], [3.8, 0.35]],
  [[0, 1], [2.4, 0.85]],
  [[0, 0.7], [2, 1], [4.1, 0.3]],
] as const;

const angleOf = (n: number) => (2 * Math.PI * n) / CORNERS;

/** Return how far the shape bulges at an angle, from 0 to 1. */
function bulgeAt({ number }: Hole, angle: number): number {
  const lobes = SHAPES[number % SHAPES.length] ?? SHAPES[0];
  const sizes = lobes.map(
    ([at, size]) => size * Math.exp(3.6 * (Math.cos(angle - at - 2.2 * number) - 1)),
  );
  return Math.min(
    sizes.reduce((sum, each) => sum + each),
    1,
  );
}

const beyond = ({ pin, green_radius_m }: Hole, angle: number, outM: number): Spot => ({
  x: pin.x + (green_radius_m + outM) * Math.sin(angle),
  z: pin.z + (green_radius_m + outM) * Math.cos(angle),
});

/** Return the collar's width at each corner. It gives way to sand and water. */
function collarWidthsM(hole: Hole): number[] {
  const widthsM = series(CORNERS, (_, n) => {
    const wantedM = mix(1, COLLAR_M, bulgeAt(hole, angleOf(n)));
    const isFree = (outM: number) =>
      !hole.hazards.some((each) => isBeside(each, beyond(hole, angleOf(n), outM), 1.5));
    let outM = 1;
    while (outM < wantedM && isFree(outM)) outM += 0.1;
    return outM;
  });
  const near = (all: number[], n: number) =>
    series(7, (_, k) => all.at((n + k - 3) % CORNERS) ?? 0);
  return widthsM
    .map((_, n) => Math.min(...near(widthsM, n)))
    .map((_, n, least) => near(least, n).reduce((sum, each) => sum + each) / 7);
}

/**
 * Return the longer grass that goes under the fairway, and the turf that goes over it. A green
 * that is `plain` has only a line round it.
 */
export function green(hole: Hole, palette: Palette, plain: boolean) {
  const rim = (angle: number, outM = 0) =>
    beyond(hole, angle, 0.05 + STRAY_M * bulgeAt(hole, angle) + outM);
  const edge = (outM: number) => series(CORNERS, (_, n) => rim(angleOf(n), outM));
  const widthsM = collarWidthsM(hole);
  const collar = (outM: number) => widthsM.map((each, n) => beyond(hole, angleOf(n), each + outM));
  // Each stripe is the part of the green between two slanting chords.
  const stripes = series(6, (_, n): Patch => {
    const side = (share: number) => Math.acos((2 * n + 0.5 + share) / 6 - 1);
    const slant = 0.9 * hole.number - 0.5;
    const outline = [
      ...series(6, (share) => rim(slant + side(share))),
      ...series(6, (share) => rim(slant - side(1 - share))),
    ];
    return { outline, fill: "greenStripe", detail: true };
  });
  const surround: Patch = { outline: collar(4.5), fill: "firstCut" };
  const border: Patch[] = plain
    ? [{ outline: edge(1.4), fill: "fringe" }]
    : [
        // The near side's shade lifts the green above the fairway.
        { outline: collar(0.3), fill: "firstCut", raisedM: -1.1, detail: true },
        { outline: collar(0), fill: blend(palette.fairway, palette.green, 0.62) },
      ];
  const turf: Patch[] = [...border, { outline: edge(0), fill: "green" }, ...stripes];
  return { surround, turf };
}
