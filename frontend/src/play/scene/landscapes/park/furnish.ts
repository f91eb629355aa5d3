/** Plants the park. Each hole has its own trees, its own meadow and a landmark. */
import type { Crossing, Hazard } from "../../../../messages";
import { mix } from "../../../shares";
import { banksAt } from "../../crossings";
import { type Spot, scatter, series } from "../../geometry";
import type { Colour, Furnishing, Patch, Prop, Site, Sprite } from "../landscape";
import { bird, flock, moving } from "../shared/life";
import { belt, pick, type Random, ribbon, type Species } from "../shared/planting";
import { teeTree } from "../shared/tee-tree";
import { deer, SHEEP, SWAN } from "./animals";
import * as built from "./landmarks";
import * as plants from "./plants";

const OAK: Species = [plants.OAK_TREE, 33];
const LIME: Species = [plants.LIME_TREE, 34];
const CHESTNUT: Species = [plants.CHESTNUT, 38];
const BEECH: Species = [plants.COPPER_BEECH, 36];
const CHERRY: Species = [plants.CHERRY, 25];
const POPLAR: Species = [plants.POPLAR, 46];
const BIRCH: Species = [plants.BIRCHES, 33];
const SPRUCE: Species = [plants.SPRUCE, 40];
const CEDAR: Species = [plants.CEDAR, 36];
const WILLOW: Species = [plants.WILLOW, 30];
const SHRUBS = plants.SHRUBS.map((sprite): Species => [sprite, 5.5]);
const UNDERGROWTH = [...plants.TUFTS, ...plants.FLOWERS, plants.LUPINS].map(
  (sprite): Species => [sprite, sprite === plants.LUPINS ? 4 : 2.6],
);
const ROOK = bird("#3f5a6b");
/** The holes that have no other creature. */
const WITH_ROOKS = [3, 5];
const [STAG, HIND] = [deer(true), deer(false)];
const BALLOONS = ["#d9573f", "#3f86b8", "#eba93a"].map(built.balloon);
const BOATS = ["#d9573f", "#f2c14a", "#3f86b8"].map(built.sailingBoat);

interface Theme {
  landmark: Omit<Prop, "spot">;
  trees: readonly Species[];
  /** The gap between groves. A wide one makes open country. */
  everyM: number;
  /** The crops of the fields beyond the path. */
  meadow?: readonly Colour[];
  /** A tree that shades the tee, which then has a flower border too. */
  shade?: Sprite;
  extras?(site: Site, random: Random): Prop[];
}

const HOME: Theme = {
  landmark: { sprite: built.CLUBHOUSE, heightM: 42 },
  trees: [CHESTNUT, LIME, OAK, CHERRY],
  everyM: 62,
};

/** By the hole's number. The range and the challenges lie by the clubhouse. */
const THEMES: readonly Theme[] = [
  { ...HOME, extras: (site) => balloons(site, 1) },
  {
    landmark: { sprite: built.BANDSTAND, heightM: 48 },
    trees: [LIME, CHERRY, CHESTNUT],
    shade: plants.SHADE_TREES[0],
    everyM: 62,
    extras: (site) => balloons(site, 3),
  },
  {
    landmark: { sprite: built.GLASSHOUSE, heightM: 42 },
    trees: [CHERRY, CHERRY, WILLOW],
    everyM: 40,
  },
  {
    landmark: { sprite: built.MANOR, heightM: 50 },
    trees: [LIME],
    shade: plants.SHADE_TREES[1],
    everyM: 400,
    extras: (site) => avenue(site),
  },
  {
    landmark: { sprite: plants.GREAT_OAK, heightM: 78 },
    trees: [OAK],
    everyM: 120,
    extras: (site) => herd(site),
  },
  {
    landmark: { sprite: built.ROTUNDA, heightM: 50 },
    trees: [CEDAR, BEECH, SPRUCE],
    shade: plants.SHADE_TREES[2],
    everyM: 56,
  },
  {
    landmark: { ...moving(built.WATERMILL, 8), heightM: 54 },
    trees: [BIRCH, SPRUCE, LIME],
    everyM: 44,
    extras: (site, random) =>
      [-1, 1].flatMap((side) =>
        belt(site, random, {
          species: [[plants.BLUEBELLS, 3.4]],
          across: [30 * side, 70 * side],
          everyM: 44,
          clump: [3, 9],
          along: [0, site.lengthM],
        }),
      ),
  },
  {
    landmark: { sprite: built.BOATHOUSE, heightM: 52 },
    trees: [WILLOW, WILLOW, POPLAR],
    everyM: 70,
  },
  {
    landmark: { ...moving(built.WINDMILL, 9), heightM: 80 },
    trees: [POPLAR, OAK],
    everyM: 190,
    meadow: ["#c4c765", "#a9bd5c", "#d8c970"],
    extras: (site, random) =>
      belt(site, random, {
        species: [[SHEEP, 4.4]],
        across: [36, 56],
        everyM: 50,
        clump: [3, 16],
        along: [0.3 * site.lengthM, 0.6 * site.lengthM],
      }),
  },
  { ...HOME, trees: [BEECH, BEECH, CHESTNUT, LIME], everyM: 50 },
];

export function furnish(site: Site): Furnishing {
  const { hole, seed, inPlayM, lengthM, landmarkSpot } = site;
  const random = scatter(seed + 11);
  const { landmark, trees, everyM, meadow, shade, extras } = THEMES[seed] ?? HOME;
  const sides = [-1, 1].flatMap((side) => {
    const across = (near: number, far: number) => [side * near, side * far] as const;
    const played = [-60, lengthM + 70] as const;
    return [
      {
        species: trees,
        across: across(inPlayM + 8, inPlayM + 30),
        everyM,
        clump: [3, 13] as const,
      },
      {
        species: [...trees, OAK, CHESTNUT],
        across: across(120, 330),
        everyM: (shade ? 130 : 60) + everyM,
        clump: [3, 20] as const,
      },
      {
        species: SHRUBS,
        across: across(36, 56),
        everyM: 85,
        clump: [2, 6] as const,
        along: played,
      },
      {
        species: UNDERGROWTH,
        across: across(25, 50),
        everyM: 34,
        clump: [2, 4] as const,
        along: played,
      },
    ];
  });
  // A wood closes the view behind the green.
  const behind = {
    species: trees,
    across: [-70, 70],
    everyM: 10 + everyM / 4,
    clump: [2, 16],
  } as const;
  const crossings = hole?.crossings.filter(({ kind }) => kind === "water") ?? [];
  const ponds = hole?.hazards.filter(({ lie }) => lie === "water") ?? [];
  return {
    props: [
      {
        ...landmark,
        spot: { ...landmarkSpot, x: landmarkSpot.x - (seed === 9 ? 22 : 8) },
        landmark: true,
      },
      ...(shade ? teeGarden(site, shade) : []),
      ...sides.flatMap((plan) => belt(site, random, plan)),
      ...belt(site, random, { ...behind, along: [lengthM + 80, lengthM + 170] }),
      ...ponds.flatMap((pond) => pondLife(pond, random)),
      ...crossings.flatMap((crossing) => riverLife(crossing, seed === 7, random)),
      ...(WITH_ROOKS.includes(seed) ? flock(ROOK, { x: -10, z: lengthM + 120 }, 56, 3) : []),
      ...(extras?.(site, random) ?? []),
    ],
    patches: [
      ...(meadow ? fields(site, meadow) : []),
      seed === 4 ? oakWalk(site) : path(site),
      ...(shade ? DAPPLES : []),
    ],
  };
}

/** Return a footpath that winds along the left, out of any ball's reach. */
const path = (site: Site): Patch => ({
  outline: ribbon(site, (z) => -site.inPlayM - 1 + 5 * Math.sin(z / 34 + site.seed), 2),
  fill: "path",
  detail: true,
});

/** Return a walk that loops round the great oak. A path inside its dogleg would fold on itself. */
function oakWalk({ landmarkSpot: { x, z } }: Site): Patch {
  const edge = (outM: number) =>
    series(40, (share) => {
      const aside = 2 * share - 1;
      return {
        x: x + 16 + outM - 260 * aside ** 4 - 40 * aside ** 2,
        z: z + (62 + 2 * outM) * aside,
      };
    });
  return { outline: [...edge(2), ...edge(-2).reverse()], fill: "path", detail: true };
}

const teeGarden = (site: Site, sprite: Sprite): Prop[] => [
  ...teeTree(site, sprite),
  ...series(5, (_, n) => ({
    sprite: plants.FLOWER_BED,
    spot: n < 3 ? { x: 31 + 4 * n, z: 22 + 13 * n } : { x: -30, z: 12 * n + 10 },
    heightM: 7,
  })).filter(({ spot }) => site.isRough(spot, 2)),
];

/** The shade under a tee's tree, and the flecks of sun in it. */
const DAPPLES = series(9, (_, n): Patch => {
  const [x, z, halfM] = n ? [-21 - ((n * 7) % 19), 3.6 * n - 6, 1.4 + (n % 3) / 2] : [-36, 10, 22];
  return {
    outline: series(n ? 9 : 48, (share) => {
      const [angle, out] = [2 * Math.PI * share, halfM * (1 + 0.12 * Math.sin(44 * share))];
      return { x: x + out * Math.cos(angle), z: z + out * Math.sin(angle) };
    }),
    fill: n ? "firstCut" : "#2a6a48",
    detail: true,
  };
});

/** Return fields that lie side by side beyond the path, each with a hedge and its furrows. */
function fields({ lengthM, inPlayM }: Site, crops: readonly Colour[]): Patch[] {
  const [near, far] = [-inPlayM - 12, -inPlayM - 170];
  const strip = (fromM: number, untilM: number): Spot[] => [
    { x: near, z: fromM },
    { x: near, z: untilM },
    { x: far, z: untilM + 26 },
    { x: far, z: fromM + 26 },
  ];
  return series(Math.ceil(lengthM / 70), (_, n): Patch[] => {
    const z = 70 + 70 * n;
    return [
      { outline: strip(z, z + 64), fill: "bank", raisedM: 2.6, detail: true },
      { outline: strip(z, z + 64), fill: crops[n % crops.length] as Colour, detail: true },
      ...[12, 30, 48].map(
        (m): Patch => ({ outline: strip(z + m, z + m + 4), fill: "shadow", detail: true }),
      ),
    ];
  }).flat();
}

const balloons = ({ lengthM }: Site, count: number): Prop[] =>
  BALLOONS.slice(0, count).map((sprite, n) => ({
    sprite,
    spot: { x: [-78, 46, -10][n] as number, z: lengthM + 50 * n },
    heightM: [30, 22, 15][n] as number,
    aboveM: [60, 62, 80][n] as number,
    life: { rightMPerS: 1.5, upMPerS: 2 },
    landmark: true,
  }));

/** The row on the left is a landmark, so that it stands whatever it hides. */
const avenue = (site: Site): Prop[] =>
  series(2 * Math.floor((site.lengthM - 130) / 34), (_, n) => ({
    sprite: plants.POPLAR,
    spot: { x: (n % 2 ? 1 : -1) * (site.inPlayM + 1), z: 17 * n },
    heightM: 31,
    landmark: n % 2 === 0,
  })).filter(({ spot }) => site.isRough(spot, 1));

const herd = ({ lengthM }: Site): Prop[] =>
  series(3, (_, n) => ({
    ...moving(n === 1 ? STAG : HIND, 2 + 0.6 * n),
    spot: { x: -34 - 11 * n, z: 0.62 * lengthM + 10 * (n % 2) },
    heightM: n === 1 ? 10 : 8 - 0.5 * n,
  }));

const swan = (spot: Spot): Prop => ({ sprite: SWAN, spot, heightM: 5, life: { rightMPerS: 1.6 } });
const reeds = (spot: Spot, random: Random): Prop => ({
  sprite: plants.REEDS,
  spot,
  heightM: mix(5, 7.5, random()),
});

function pondLife(
  { centre, half_width_m: width, half_length_m: length }: Hazard,
  random: Random,
): Prop[] {
  const at = (angle: number, out: number): Spot => ({
    x: centre.x + Math.sign(centre.x) * out * width * Math.sin(angle),
    z: centre.z + out * length * Math.cos(angle),
  });
  return [
    ...[0.2, 0.4, 1.4, 2.5, 2.7, 3].map((angle) => reeds(at(angle, 1.06), random)),
    ...[0.4, 2.7].map((angle) => ({ sprite: plants.LILIES, spot: at(angle, 0.8), heightM: 2.2 })),
    swan(at(2.2, 0.6)),
    swan(at(-1.2, 0.5)),
  ];
}

function riverLife(crossing: Crossing, hasBoats: boolean, random: Random): Prop[] {
  const at = (x: number, share: number): Spot => ({ x, z: mix(...banksAt(crossing, x), share) });
  const banks = [-58, -44, -40, 24, 28, 44, 49, 70].map((x) =>
    reeds(at(x, pick([0, 1], random)), random),
  );
  if (crossing.to_m - crossing.from_m < 26) return banks;
  const afloat: Prop[] = hasBoats
    ? BOATS.slice(0, crossing.to_m - crossing.from_m > 60 ? 2 : 0).map((sprite, n) => ({
        sprite,
        spot: at([-56, 30, 52][n] as number, 0.3 + 0.2 * n),
        heightM: 13,
        life: { rightMPerS: 2 },
        landmark: true,
      }))
    : [-44, -34, -8, 4, 16, 30, 40, 52].map((x) => ({
        sprite: plants.LILIES,
        spot: at(x, mix(0.15, 0.8, random())),
        heightM: 2.8,
      }));
  return [...banks, ...afloat, swan(at(hasBoats ? -30 : 12, 0.5)), swan(at(26, 0.7))];
}
