/** The lie of the land round each hole: its hillsides, its loch, and its drifts of bracken. */
import { clamp, mix } from "../../../shares";
import { easeInOut, type Spot, series } from "../../geometry";
import type { Colour, Patch, Site } from "../landscape";
import { type Random, rolling } from "../shared/planting";

/** How high the glen's sides rise on the left and on the right, by the hole's number. */
const SIDES_M = [
  [14, 14],
  [22, 10],
  [4, 4],
  [0, 0],
  [16, 30],
  [30, 8],
  [26, 26],
  [12, 24],
  [38, 26],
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
  5 * Math.sin(z / 29) +
  150 * (1 - easeInOut((z + 30) / 130)) -
  (z > lengthM - 20 ? 26 * easeInOut((z - lengthM + 20) / 60) : 0);

/** Return a loch that lies along the left of a hole, and runs on to the horizon. */
export function loch(site: Site): Patch[] {
  const { untilM } = site;
  const water = (fill: Patch["fill"], outM: number): Patch => ({
    outline: [
      ...series(60, (share) => {
        const z = mix(-30, untilM, share ** 1.5);
        return { x: -shoreM(site, z) - outM * (1 + 0.3 * Math.sin(z / 33 + outM)), z };
      }),
      { x: -200, z: untilM + 900 },
      { x: -1500, z: untilM + 200 },
      { x: -900, z: -30 },
    ],
    fill,
  });
  return [water("shore", -3), water("waterDeep", 0), water("water", 16), water("shallows", 70)];
}

/** Return a drift of low plants. Every other corner is lifted, which gives it a bristling edge. */
export function drift(centre: Spot, halfM: number, fill: Colour, random: Random): Patch {
  const phase = 7 * random();
  // A broad drift lies far off, where bristles would cost time and not be seen.
  const [corners, bristleM] = halfM > 30 ? [26, 0] : [40, 0.9];
  const outline = series(corners, (_, n) => {
    const angle = (n / corners) * 2 * Math.PI;
    const out =
      halfM * (0.86 + 0.16 * Math.sin(3 * angle + phase) + 0.1 * Math.sin(5 * angle - phase));
    return {
      x: centre.x + out * Math.cos(angle),
      z: centre.z + 1.5 * out * Math.sin(angle),
      aboveM: n % 2 ? bristleM * random() : 0,
    };
  });
  return { outline, fill, detail: true };
}
