/** All that a hole or the range is made of, before any camera looks at it. */
import { targetRings } from "./challenges";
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
  const ground = hole ? holeGround(hole, landscape) : rangeGround(lengthM, landscape);
  const { site } = ground;
  const { props, patches = [], cliffs = [] } = landscape.furnish(site);
  const route = routeOf(hole);
  return {
    site,
    floor: [
      ...cliffs.filter(({ heightM }) => heightM < 0),
      ...patches,
      ...ground.patches,
      ...(hole && stance.challenge?.id === "target-greens" ? targetRings(hole) : []),
      ...ground.gorges,
      ...ground.bridges,
      ...(hole ? [] : rangeLines(lengthM, unitM)),
    ],
    walls: cliffs.filter(({ heightM }) => heightM > 0),
    props: hole ? props : [...props, ...rangeProps(lengthM, unitM)],
    heightAt: (spot) =>
      route.heightAt(spot) + route.wildnessAt(spot) * landscape.relief(spot, site.seed),
  };
}
