/** All that a hole or the range is made of, before any camera looks at it. */
import { targetRings } from "./challenges";
import { isVast } from "./cliffs";
import { endedAt, isOnBridge } from "./crossings";
import { holds, type Spot } from "./geometry";
import { holeGround, rangeGround, rangeLength } from "./ground";
import type { Cliff, Landscape, Patch, Prop, Site } from "./landscapes/landscape";
import { rangeLines, rangeProps } from "./range-markers";
import { routeOf } from "./route";
import type { Stance } from "./stance";

export interface Setting {
  site: Site;
  /** What lies on the ground or is sunk into it, in the order of painting. */
  floor: (Patch | Cliff)[];
  walls: Cliff[];
  props: Prop[];
  /** The hole's own height, with the landscape's hills. */
  heightAt(spot: Spot): number;
}

const SOFT: Patch["fill"][] = ["sand", "shallows", "water", "waterDeep"];

export const isCliff = (part: Patch | Cliff): part is Cliff => "strata" in part;

/** Whether someone would stand at a spot: it is not sand, water or a drop. */
export const isFirm = ({ floor }: Setting, spot: Spot): boolean =>
  !floor.some((part) => (isCliff(part) || SOFT.includes(part.fill)) && holds(part.outline, spot));

export function settingOf(stance: Stance, landscape: Landscape, unitM: number): Setting {
  const { hole } = stance;
  const lengthM = rangeLength(stance.farthestM);
  const inland = hole ? holeGround(hole, landscape) : rangeGround(lengthM, landscape);
  const { site } = inland;
  const { props, patches = [], cliffs = [] } = landscape.furnish(site);
  const drops = cliffs.filter(({ heightM }) => heightM < 0);
  // A sea may be painted in bands, of which only the last runs to the horizon.
  const bands = patches.some(isVast) ? patches.filter(({ detail }) => !detail) : [];
  const seas = [...drops, ...bands].map(({ outline }) => outline);
  // The coast is known only once the site is furnished, so the crossings are then laid again.
  const crossings = hole?.crossings.map((each) => endedAt(seas, each)) ?? [];
  const ground =
    hole && crossings.length && seas.length
      ? holeGround({ ...hole, crossings }, landscape)
      : inland;
  const isClear = ({ spot, landmark, aboveM }: Prop) =>
    landmark ||
    aboveM ||
    !hole?.crossings.some((each) => isOnBridge(each, hole.fairway_half_width_m, spot));
  const route = routeOf(hole);
  return {
    site,
    floor: [
      ...drops,
      ...patches,
      ...ground.patches,
      ...(hole && stance.challenge?.id === "target-greens" ? targetRings(hole) : []),
      ...ground.gorges,
      ...ground.bridges,
      ...(hole ? [] : rangeLines(lengthM, unitM)),
    ],
    walls: cliffs.filter(({ heightM }) => heightM > 0),
    props: hole ? props.filter(isClear) : [...props, ...rangeProps(lengthM, unitM)],
    heightAt: (spot) =>
      route.heightAt(spot) + route.wildnessAt(spot) * landscape.relief(spot, site.seed),
  };
}
