/** The lie of the land round each hole: its hillsides, its loch, and its drifts of heather. */
import { clamp, mix } from "../../../shares";
import { glint } from "../../crossings";
import { easeInOut, type Spot, series } from "../../geometry";
import type { Colour, Patch, Site } from "../landscape";
import { type Random, rolling } from "../shared/planting";

/** How high the glen's sides rise on the left and on the right, by the hole's number. */
const SIDES_M = [
  [14, 14],
  [22, 10],
  [4, 4],
  [38, 26],
  [0, 30],
  [30, 8],
  [0, 0],
  [12, 24],
  [26, 26],
  [0, 16],
] as const;

export function relief(spot: Spot, seed: number): number {
  const [leftM, rightM] = SIDES_M[seed] ?? SIDES_M[0];
  const out = easeInOut((Math.abs(spot.x) - 50) / 130);
  // The sides fall away in the distance, so that they never hide the far hills.
  const near = 1 - 0.6 * clamp((Math.abs(spot.x) - 220) / 300);
  return (spot.x < 0 ? leftM : rightM) * out * near * mix(0.4, 1.2, rolling(spot, 210, seed));
}

/** Where a loch's near shore is, as its distance to the left at each z. */
export const shoreM = ({ lengthM }: Site, z: number) =>
  54 +
  5 * Math.sin(z / 21) +
  2 * Math.sin(z / 8) +
  150 * (1 - easeInOut((z + 30) / 130)) -
  (z > lengthM - 20 ? 26 * easeInOut((z - lengthM + 20) / 60) : 0);

/** Return a loch that lies along the left of a hole, and runs on to the horizon. */
export function loch(site: Site, random: Random): Patch[] {
  const { untilM, lengthM } = site;
  const water = (fill: Patch["fill"], outM: number): Patch => ({
    outline: [
      ...series(70, (share) => {
        const z = mix(-30, untilM, share ** 1.5);
        return { x: -shoreM(site, z) - outM * (1 + 0.4 * Math.sin(z / 33 + outM)), z };
      }),
      { x: -200, z: untilM + 900 },
      { x: -1500, z: untilM + 200 },
      { x: -900, z: -30 },
    ],
    fill,
  });
  const glints = series(14, (share) => {
    const z = mix(60, lengthM + 120, share);
    return glint({ x: -shoreM(site, z) - mix(20, 110, random()), z }, mix(6, 16, random()));
  });
  return [
    water("shore", -3),
    water("waterDeep", 0),
    water("water", 12),
    water("shallows", 70),
    ...glints,
  ];
}

/** Return a ragged drift of low plants. Its top is raised over its shade, which gives it depth. */
export function drift(
  centre: Spot,
  halfM: number,
  [shade, top]: readonly [Colour, Colour],
  random: Random,
): Patch[] {
  const phase = 7 * random();
  const outline = series(40, (_, n) => {
    const angle = (n / 40) * 2 * Math.PI;
    const lobes = 0.2 * Math.sin(3 * angle + phase) + 0.14 * Math.sin(7 * angle + 2 * phase);
    const out = halfM * (0.8 + lobes + 0.1 * random());
    return { x: centre.x + out * Math.cos(angle), z: centre.z + 1.7 * out * Math.sin(angle) };
  });
  return [
    { outline, fill: shade, raisedM: -0.8, detail: true },
    { outline, fill: top, detail: true },
  ];
}
