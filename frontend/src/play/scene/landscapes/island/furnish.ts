/** Plants and lights the island. Each hole has its own shore or forest, landmark and animals. */
import { mix } from "../../../shares";
import { type Spot, scatter, series } from "../../geometry";
import type { Furnishing, Prop, Site } from "../landscape";
import { flock, moving } from "../shared/life";
import { belt, type Random, rolling, type Species } from "../shared/planting";
import { DOLPHINS, FLAMINGOS, PARROT, TURTLE } from "./animals";
import * as built from "./buildings";
import { type Coast, coastOf, poolRims, type Shores, strands } from "./coast";
import { FIREFLIES, FLOATING_LANTERNS, SKY_LANTERN, TORCH } from "./lights";
import * as plants from "./plants";
import * as wonders from "./wonders";

const PALMS = plants.PALMS.map((sprite): Species => [sprite, 42]);
const FOREST = plants.FORESTS.map((sprite): Species => [sprite, 44]);
const DARK_FOREST = FOREST.filter((_, n) => n !== 1);
const BEDS = plants.BORDER.map((sprite): Species => [sprite, 5.5]);
const BANANA: Species = [plants.BANANA, 20];
const FERN: Species = [plants.TREE_FERN, 25];
/** A shore as far off as this is out of sight. */
const INLAND_M = 420;

interface Theme {
  landmark: Omit<Prop, "spot">;
  /** Moves the landmark from the usual spot, to the right and onward, as into the sea. */
  shift?: readonly [asideM: number, onwardM: number];
  /** A hole in the forest has none. */
  shores?: Shores;
  trees: readonly Species[];
  animals: "flamingos" | "dolphins" | "turtles" | "parrots";
}

const HOME: Theme = {
  landmark: { sprite: built.PAVILION, heightM: 56 },
  shift: [-24, 0],
  shores: { leftM: 44, rightM: 48, behindM: 120 },
  trees: PALMS,
  animals: "flamingos",
};

/** By the hole's number. The range and the challenges lie by the pavilion. */
const THEMES: readonly Theme[] = [
  { ...HOME, shores: { leftM: 50, rightM: INLAND_M, behindM: 120 } },
  {
    landmark: { sprite: built.PIER, heightM: 50 },
    shift: [-10, 26],
    shores: { leftM: 44, rightM: INLAND_M, behindM: 52 },
    trees: [...PALMS, BANANA],
    animals: "flamingos",
  },
  {
    landmark: { sprite: wonders.BANYAN, heightM: 80 },
    shift: [-30, 0],
    shores: { leftM: 130, rightM: INLAND_M, behindM: 200 },
    trees: [BANANA, ...PALMS],
    animals: "flamingos",
  },
  {
    landmark: { sprite: built.STILT_HOUSES, heightM: 50 },
    shift: [-24, 8],
    shores: { leftM: 40, rightM: 42, behindM: 46 },
    trees: PALMS,
    animals: "dolphins",
  },
  {
    landmark: { ...moving(wonders.WATERFALL, 8), heightM: 80 },
    shift: [-10, -24],
    trees: FOREST,
    animals: "parrots",
  },
  {
    landmark: { sprite: wonders.ROPE_BRIDGE, heightM: 66 },
    shift: [-26, 0],
    trees: [FERN, ...FOREST],
    animals: "parrots",
  },
  {
    landmark: { sprite: built.FIRE_GATE, heightM: 58 },
    trees: [FERN, FERN, BANANA],
    animals: "parrots",
  },
  {
    landmark: { sprite: built.SCHOONER, heightM: 80 },
    shift: [-28, 10],
    shores: { leftM: 44, rightM: INLAND_M, behindM: 50 },
    trees: [...FOREST, ...PALMS],
    animals: "dolphins",
  },
  {
    landmark: { sprite: wonders.SEA_ARCH, heightM: 68 },
    shift: [-38, 14],
    shores: { leftM: 40, rightM: 40, behindM: 48 },
    trees: [[plants.PALMS[0], 40]],
    animals: "turtles",
  },
  HOME,
];

/** Only the forest has hills; beside the sea the land is level. */
export const relief = (spot: Spot, seed: number) =>
  (THEMES[seed] ?? HOME).shores ? 0 : 26 * rolling(spot, 190, seed);

export function furnish(site: Site): Furnishing {
  const { seed, inPlayM, lengthM, landmarkSpot } = site;
  const random = scatter(seed + 3);
  const theme = THEMES[seed] ?? HOME;
  const { landmark, shores, trees } = theme;
  const coast = shores && coastOf(site, shores);
  const played = [-30, lengthM + 40] as const;
  const planted = [-1, 1].flatMap((side) => {
    const across = (near: number, far: number) => [side * near, side * far] as const;
    return [
      {
        species: trees,
        across: across(inPlayM + 10, inPlayM + 34),
        everyM: 76,
        clump: [2, 12] as const,
      },
      { species: FOREST, across: across(120, 280), everyM: 170, clump: [1, 24] as const },
      { species: BEDS, across: across(28, 40), everyM: 110, clump: [2, 5] as const, along: played },
    ];
  });
  const behind = {
    species: FOREST,
    across: [-90, 60],
    everyM: 34,
    along: [lengthM + 90, lengthM + 190],
  } as const;
  const [asideM, onwardM] = theme.shift ?? [-12, 0];
  return {
    props: [
      {
        ...landmark,
        spot: { x: landmarkSpot.x + asideM, z: landmarkSpot.z + onwardM },
        landmark: true,
      },
      ...[...planted, behind]
        .flatMap((plan) => belt(site, random, plan))
        .filter(({ spot }) => coast?.isLand(spot) ?? true),
      ...(coast
        ? seaside(site, coast, random)
        : [...forestEdge(site, theme, random), ...fireflies(site, random)]),
      ...torches(site),
      ...poolside(site),

      ...animals(site, theme, coast),
      ...(seed === 9 ? skyLanterns(site, random) : []),
    ],
    patches: [...strands(site), ...poolRims(site), ...(coast?.patches ?? [])],
  };
}

/** Return torches down both edges of the fairway, which lead the eye to the green. */
function torches(site: Site): Prop[] {
  const asideM = (site.hole?.fairway_half_width_m ?? 20) + 7;
  const count = Math.min(Math.ceil(site.lengthM / 56), 9);
  return [-1, 1]
    .flatMap((side) =>
      series(count, (share) => ({ x: side * asideM, z: mix(14, site.lengthM - 16, share) })),
    )
    .filter((spot) => site.isRough(spot, 0))
    .map((spot) => ({ sprite: TORCH, spot, heightM: 9 }));
}

/** Return the forest that walls in a hole. It stands so near that it frames the view from the tee. */
function forestEdge(site: Site, { trees }: Theme, random: Random): Prop[] {
  const along = [10, site.lengthM + 60] as const;
  return [
    // As landmarks they stay behind the people, so they are dark and have no blossom.
    ...belt(site, random, {
      species: DARK_FOREST,
      across: [-112, -88],
      everyM: 48,
      along: [30, site.lengthM - 20],
    }).map((prop) => ({ ...prop, landmark: true })),
    ...belt(site, random, { species: trees, across: [52, 62], everyM: 70, along }),
    ...belt(site, random, {
      species: [FERN, BANANA, [plants.LANTERN_PALMS, 36]],
      across: [-52, -47],
      everyM: 52,
      along,
    }),
  ];
}

/** Return the lanterns that rise from the pavilion for the last hole of the tour. */
const skyLanterns = ({ landmarkSpot: { x, z } }: Site, random: Random): Prop[] =>
  series(8, (share, n) => ({
    sprite: SKY_LANTERN,
    spot: { x: x + mix(-80, 6, (n * 0.618) % 1), z: z + 10 },
    heightM: mix(13, 8, share) + 2 * random(),
    aboveM: mix(46, 84, share),
    life: { rightMPerS: -1, upMPerS: 3 },
  }));

/** Return the grove on the outer bank of each pool. */
const poolside = ({ hole }: Site): Prop[] =>
  (hole?.hazards ?? [])
    .filter(({ lie }) => lie === "water")
    .flatMap(({ centre: { x, z }, half_width_m: widthM, half_length_m: lengthM }) =>
      [BANANA, PALMS[2] as Species, FERN].map(([sprite, heightM], n) => ({
        sprite,
        spot: { x: x + Math.sign(x) * (1.3 * widthM + 10), z: z + (0.6 * n - 0.8) * lengthM },
        heightM: 0.8 * heightM,
      })),
    );

const fireflies = ({ lengthM }: Site, random: Random): Prop[] =>
  series(5, (share, n) => ({
    ...moving(FIREFLIES, 4, 0.6, 0.6),
    spot: { x: (n % 3 === 1 ? 1 : -1) * mix(30, 46, random()), z: mix(20, lengthM, share ** 1.4) },
    heightM: 12,
    aboveM: 2,
  }));

/** Return the palms that lean over the beach, and the lanterns and cays beyond it. */
function seaside(site: Site, { offshore }: Coast, random: Random): Prop[] {
  const { lengthM, seed, inPlayM } = site;
  const onBeach = (side: number, z: number, sprite: Prop["sprite"], heightM: number): Prop => {
    const { x } = offshore(side, z, 3);
    return { sprite, spot: { x: z > 0 ? side * Math.max(side * x, inPlayM + 1) : x, z }, heightM };
  };
  const palm = (n: number) => plants.PALMS[(n + seed) % 4] as Prop["sprite"];
  const palms = [
    // As a landmark, the palm that frames the tee stands even close behind a companion.
    // On a shorter hole the camera turns further, and the palm would stand behind the golfer.
    { ...onBeach(-1, -1, plants.PALMS[0], 64), landmark: lengthM > 240 },
    onBeach(-1, lengthM - 64, palm(1), 34),
    onBeach(1, 0.6 * lengthM, palm(0), 42),
    onBeach(1, 0.85 * lengthM, plants.LANTERN_PALMS, 36),
    onBeach(1, lengthM + 12, palm(2), 42),
  ];
  const cays = [0.25, 0.9].map((share, n) => ({
    sprite: plants.CAY,
    spot: offshore(-1, share * lengthM + 60 * random(), 130 + 50 * n),
    heightM: mix(22, 32, random()),
  }));
  const afloat = [0.3, 0.8].map((share) => ({
    sprite: FLOATING_LANTERNS,
    spot: offshore(-1, share * lengthM, 26),
    heightM: 11,
  }));
  return [...palms.filter(({ spot }) => site.isRough(spot, 0)), ...cays, ...afloat];
}

function animals({ hole, lengthM }: Site, theme: Theme, coast?: Coast): Prop[] {
  if (!coast || theme.animals === "parrots")
    return flock(PARROT, { x: -34, z: 0.5 * lengthM }, 40, 3);
  if (theme.animals === "turtles")
    return [0.56, 0.62, 0.7].map((share, n) => ({
      sprite: TURTLE,
      spot: coast.offshore(-1, share * lengthM, 4 + 3 * n),
      heightM: 6.5 - 0.5 * n,
    }));
  if (theme.animals === "dolphins")
    return [
      { ...moving(DOLPHINS, 6, 5), spot: coast.offshore(-1, 0.62 * lengthM, 30), heightM: 13 },
    ];
  const pool = hole?.hazards.find(({ lie }) => lie === "water");
  return [
    pool
      ? { sprite: FLAMINGOS, spot: pool.centre, heightM: 9 }
      : { sprite: FLAMINGOS, spot: coast.offshore(-1, 0.58 * lengthM, 17), heightM: 13 },
  ];
}
