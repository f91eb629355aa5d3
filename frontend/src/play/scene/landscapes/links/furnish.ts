/** Lays the coast round a hole, and puts on it what belongs to the land and to the sea. */
import { mix } from "../../../shares";
import { type Spot, scatter, series } from "../../geometry";
import type { Furnishing, Prop, Site, Sprite } from "../landscape";
import { flock } from "../shared/life";
import { type Belt, belt, type Random, type Species } from "../shared/planting";
import { GULL, PUFFINS, SEALS } from "./animals";
import { boat } from "./boats";
import { type Coast, coastOf } from "./coast";
import { HOME, THEMES, type Theme } from "./holes";
import { DUNES, GORSE, THRIFT, TUSSOCKS } from "./plants";
import { ISLE, WALL } from "./rocks";

const SAILS = [boat("#fffaee"), boat("#d9906a")] as const;
const sized = (sprites: readonly Sprite[], heightM: number) =>
  sprites.map((sprite): Species => [sprite, heightM]);
const COVER: Record<Theme["cover"], readonly Species[]> = {
  dunes: sized(DUNES, 8),
  gorse: sized(GORSE, 6),
  thrift: [[THRIFT, 3.4]],
};

export function furnish(site: Site): Furnishing {
  const { seed, lengthM } = site;
  const random = scatter(seed + 23);
  const theme = THEMES[seed] ?? HOME;
  const coast = coastOf(site, theme, random);
  const far = (sprite: Sprite, heightM: number, x: number, pastPinM: number): Prop => ({
    sprite,
    heightM,
    spot: { x, z: lengthM + pastPinM },
    landmark: true,
  });
  const gulls = flock(GULL, { x: -30, z: 0.3 * lengthM + 20 }, 52, theme.animals ? 1 : 3);
  return {
    props: [
      far(...theme.landmark),
      ...(theme.isle ? [far(ISLE, ...theme.isle)] : []),
      ...planting(site, theme, random).filter((prop) =>
        coast.isLand(prop.spot, (prop.heightM * prop.sprite.halfWidth) / 130),
      ),
      ...offshore(site, theme, coast, random),
      ...(theme.animals === "puffins"
        ? [{ sprite: PUFFINS, spot: { x: -36, z: 0.76 * lengthM }, heightM: 9 }]
        : []),
      ...(theme.hasWall ? walls(site) : []),
      ...gulls,
    ],
    patches: coast.patches,
    cliffs: coast.cliffs,
  };
}

function planting(site: Site, { cover }: Theme, random: Random): Prop[] {
  const along = [-40, site.lengthM + 60] as const;
  const plans = [-1, 1].flatMap((side): Belt[] => {
    const across = (near: number, far: number) => [side * near, side * far] as const;
    const isDunes = cover === "dunes";
    return [
      { species: COVER[cover], across: across(32, 40), everyM: 64, clump: [2, 8], along },
      { species: sized(TUSSOCKS, 4.4), across: across(24, 42), everyM: 56, clump: [2, 4], along },
      {
        species: isDunes || side > 0 ? sized(DUNES, isDunes ? 19 : 14) : COVER.gorse,
        across: across(56, 96),
        everyM: isDunes ? 38 : 70,
        along,
      },
    ];
  });
  // A bank of the same cover lies behind the green, where the approach looks.
  const behind: Belt = {
    species: [...COVER[cover], ...sized(TUSSOCKS, 5)],
    across: [-42, -28],
    everyM: 17,
    clump: [2, 5],
    along: [site.lengthM - 24, site.lengthM + 36],
  };
  return [...plans, behind].flatMap((plan) => belt(site, random, plan));
}

function offshore({ lengthM }: Site, theme: Theme, coast: Coast, random: Random): Prop[] {
  const afloat = (prop: Omit<Prop, "spot">, near: Spot): Prop[] =>
    series(14, (share) => ({
      x: near.x - 50 * share,
      z: near.z + 70 * share * mix(-1, 1, random()),
    }))
      // A far cliff's face covers more water, and no boat may lie on it.
      .filter(({ x, z }) => coast.isOpenSea({ x, z }) && coast.isOpenSea({ x, z: 1.3 * z }))
      .slice(0, 1)
      .map((spot) => ({ ...prop, spot }));
  // They lie under a cliff, or out in the shallows of a beach.
  const spot = theme.cliffM ? { x: -70, z: 0.52 * lengthM } : { x: -134, z: 0.76 * lengthM };
  const seals = { sprite: SEALS, heightM: 12, spot };
  return [
    ...SAILS.flatMap((sprite, n) =>
      afloat(
        { sprite, heightM: 17 - 3 * n, life: { rightMPerS: 2 } },
        { x: -150 - 50 * n, z: (0.6 + 0.35 * n) * lengthM },
      ),
    ),
    ...(theme.animals === "seals" ? [seals] : []),
  ];
}

/** Return the old field walls, which run out to the cliff top one behind another. */
const walls = ({ lengthM, isRough }: Site): Prop[] =>
  series(4, (share) => ({ x: -35, z: lengthM * mix(0.26, 0.95, share ** 1.2) }))
    .filter((spot) => isRough(spot, 2))
    .map((spot) => ({ sprite: WALL, spot, heightM: 7 }));
