/** Furnishes the glen. Each hole has one landmark, one group of animals and a few stands of trees. */
import { mix } from "../../../shares";
import { banksAt } from "../../crossings";
import { distance, type Spot, scatter, series } from "../../geometry";
import type { Furnishing, Patch, Prop, Site, Sprite } from "../landscape";
import { moving } from "../shared/life";
import { mirrored, pick, type Random } from "../shared/planting";
import { teeTree } from "../shared/tee-tree";
import { cow, EAGLE, GOOSE, GRAZING_HIND, HIND, STAG } from "./animals";
import { CASTLE, CROFT, DISTILLERY, LODGE } from "./buildings";
import { ABBEY, CAIRN, FALLS, STAG_CRAG, STANDING_STONES, VIADUCT } from "./landmarks";
import { drift, loch, shoreM } from "./moor";
import {
  BIRCHES,
  BOULDERS,
  BRACKEN_BANKS,
  GREAT_BIRCHES,
  HEATHER_BANKS,
  PINES,
  RIPPLES,
  ROWANS,
} from "./plants";

type Unplaced = Omit<Prop, "spot">;

/** Each cover's colours run from beside the fairway out to the far slopes. */
const COVERS = {
  heather: { fills: ["#9c8838", "#b8a444"], banks: HEATHER_BANKS },
  bracken: { fills: ["#c47c2c", "#dc9c3c"], banks: BRACKEN_BANKS },
  stony: { fills: ["#dcc05c", "#ecd474"], banks: [BOULDERS] },
} as const;

const CATTLE: readonly Unplaced[] = [
  { sprite: cow("#6b3524", "#a8582a", "#d98c40"), heightM: 10 },
  { sprite: mirrored(cow("#2a2430", "#40343c", "#66525a")), heightM: 9 },
  { sprite: cow("#94683a", "#c99a58", "#ecc884"), heightM: 6.5 },
];
const DEER: readonly Unplaced[] = [
  { sprite: STAG, heightM: 10 },
  { ...moving(HIND, 2), heightM: 9 },
  { sprite: mirrored(GRAZING_HIND), heightM: 9 },
];

interface Theme {
  landmark: Unplaced;
  /** How much further to the left a wide landmark stands, to leave the flag clear. */
  asideM: number;
  /** The drifts take these in turn. */
  cover: readonly (keyof typeof COVERS)[];
  trees: readonly Sprite[];
  /** How many stands of trees there are in each of its woods. */
  stands: number;
  animals(site: Site): Prop[];
  hasLoch?: boolean;
}

const herd = (animals: readonly Unplaced[]) => (site: Site) => {
  const z = Math.min(0.32 * site.lengthM, 78);
  return animals
    .map((each, n) => ({ ...each, spot: { x: 30 + 8 * n, z: z + (n % 2 ? 26 : -3 * n) } }))
    .filter(({ spot }) => site.isRough(spot, 1));
};

const geese = ({ lengthM }: Site): Prop[] =>
  series(7, (_, n) => ({
    ...moving(GOOSE, 6 + (n % 3), -8),
    spot: { x: -120 + 6 * Math.abs(n - 2) + n, z: lengthM },
    heightM: 4.6,
    aboveM: 76 + 3.6 * (n - 2),
  }));

const eagle = ({ lengthM }: Site): Prop[] => [
  {
    sprite: EAGLE,
    spot: { x: 6, z: lengthM + 40 },
    heightM: 5.5,
    aboveM: 46,
    life: { rightMPerS: -5 },
  },
];

/** By the hole's number. The range and the challenges lie by the lodge. */
const THEMES = [
  {
    landmark: { sprite: LODGE, heightM: 50 },
    asideM: 4,
    cover: ["heather", "bracken"],
    trees: BIRCHES,
    stands: 1,
    animals: geese,
  },
  {
    landmark: { ...moving(CROFT, 4), heightM: 50 },
    asideM: 14,
    cover: ["bracken", "heather"],
    trees: ROWANS,
    stands: 1,
    animals: herd(CATTLE),
  },
  {
    landmark: { sprite: STANDING_STONES, heightM: 48 },
    asideM: 16,
    cover: ["heather"],
    trees: [BIRCHES[2]],
    stands: 1,
    animals: geese,
  },
  {
    landmark: { sprite: CAIRN, heightM: 42 },
    asideM: 8,
    cover: ["stony", "heather"],
    trees: ROWANS,
    stands: 1,
    animals: eagle,
  },
  {
    landmark: { ...moving(VIADUCT, 3), heightM: 80 },
    asideM: 56,
    cover: ["heather", "bracken"],
    trees: BIRCHES,
    stands: 1,
    animals: eagle,
  },
  {
    landmark: { sprite: STAG_CRAG, heightM: 60 },
    asideM: 16,
    cover: ["bracken", "bracken", "heather"],
    trees: [...PINES, BIRCHES[0]],
    stands: 2,
    animals: herd(DEER.slice(1)),
  },
  {
    landmark: { sprite: ABBEY, heightM: 64 },
    asideM: 18,
    cover: ["bracken", "heather", "stony"],
    trees: BIRCHES,
    stands: 2,
    animals: herd(DEER),
  },
  {
    landmark: { ...moving(DISTILLERY, 4), heightM: 66 },
    asideM: 18,
    cover: ["heather", "heather", "bracken"],
    trees: BIRCHES,
    stands: 1,
    animals: geese,
  },
  {
    landmark: { ...moving(FALLS, 9), heightM: 74 },
    asideM: 18,
    cover: ["bracken", "heather"],
    trees: [PINES[1], BIRCHES[2], ...ROWANS],
    stands: 1,
    animals: eagle,
  },
  {
    landmark: { sprite: CASTLE, heightM: 76 },
    asideM: 26,
    cover: ["heather"],
    trees: BIRCHES,
    stands: 1,
    animals: geese,
    hasLoch: true,
  },
] as const satisfies readonly Theme[];

/** The holes whose tees have a long view, which no birch frames. */
const OPEN_TEES = [4, 7, 9];

export function furnish(site: Site): Furnishing {
  const random = scatter(site.seed + 23);
  const theme: Theme = THEMES[site.seed] ?? THEMES[0];
  const { x, z } = site.landmarkSpot;
  const animals = theme.animals(site);
  // Animals graze in a clearing, where their coats show.
  const isFree = (spot: Spot) =>
    site.isRough(spot, 0) &&
    !(theme.hasLoch && spot.x - 8 < -shoreM(site, spot.z)) &&
    animals.every((each) => each.aboveM || distance(each.spot, spot) > 24);
  const moor = moorland(site, theme, isFree, random);
  const props = [...moor.props, ...woods(site, theme, random), ...banksides(site, random)];
  return {
    props: [
      { ...theme.landmark, spot: { x: x - theme.asideM, z }, landmark: true },
      ...(OPEN_TEES.includes(site.seed) ? [] : teeTree(site, GREAT_BIRCHES[site.seed % 3 ? 0 : 1])),
      ...props.filter(({ spot }) => isFree(spot)),
      ...animals,
      ...(theme.hasLoch ? ripples(site, random) : []),
    ],
    patches: [...moor.patches, ...(theme.hasLoch ? loch(site) : [])],
  };
}

/** Return drifts down both sides, small by the fairway and broad on the slopes, and their plants. */
function moorland(site: Site, { cover }: Theme, isFree: (spot: Spot) => boolean, random: Random) {
  const [patches, props]: [Patch[], Prop[]] = [[], []];
  let count = 0;
  for (const [x, halfM, row] of [
    [-94, 38, 1],
    [100, 40, 1],
    [-42, 19, 0],
    [42, 19, 0],
  ] as const)
    for (
      let z = halfM * (random() - 0.5);
      z < site.lengthM + 30 + halfM;
      z += mix(3.2, 4.2, random()) * halfM
    ) {
      const centre = { x: x * mix(0.9, 1.15, random()), z };
      // The flag would be lost against bracken.
      const kind = z > site.lengthM - 10 && !row ? "heather" : cover[count++ % cover.length];
      const { fills, banks } = COVERS[kind as keyof typeof COVERS];
      if (!isFree(centre)) continue;
      patches.push(drift(centre, halfM, fills[row], random));
      for (const share of row || centre.x > 0 ? [-0.5] : [-0.9, 0.7])
        props.push({
          sprite: pick<Sprite>(banks, random),
          spot: { x: centre.x + 0.6 * halfM * (random() - 0.5), z: z + share * halfM },
          heightM: mix(6.4, 9, random()) * (row ? 1.4 : 1),
        });
    }
  return { patches, props };
}

const ripples = (site: Site, random: Random): Prop[] =>
  series(6, (share) => {
    const z = mix(80, site.lengthM, share);
    const spot = { x: -shoreM(site, z) - mix(32, 80, random()), z };
    return { sprite: RIPPLES, spot, heightM: 6, life: { rightMPerS: 1 } };
  });

/** Return woods that line the way, and stand to each side of the green. */
function woods({ lengthM }: Site, { trees, stands, asideM }: Theme, random: Random): Prop[] {
  const centres = [
    { x: -66, z: 0.72 * lengthM },
    ...(stands > 1 ? [{ x: -128, z: 96 }] : []),
    { x: -96 - 2 * asideM, z: lengthM + 70 },
    { x: 62, z: lengthM + 50 },
    ...series(Math.floor(lengthM / 190), (_, n) => ({ x: n % 2 ? -150 : 66, z: 130 + 70 * n })),
  ];
  return centres.flatMap(({ x, z }, wood) =>
    series(stands, (_, n) => ({
      sprite: trees[(wood + n) % trees.length] as Sprite,
      spot: { x: x + Math.sign(x) * 17 * n, z: z + (n % 2 ? 34 : -4 * n) },
      heightM: mix(42, 52, random()),
    })),
  );
}

/** Return boulders on the banks of each burn, and heather round each pool. */
function banksides({ hole }: Site, random: Random): Prop[] {
  const stones = (hole?.crossings ?? []).flatMap((crossing) =>
    [-62, -40, 27, 50].map((x, n) => ({
      sprite: BOULDERS,
      spot: { x, z: n % 2 ? banksAt(crossing, x)[1] + 3 : banksAt(crossing, x)[0] - 3 },
    })),
  );
  const pools = (hole?.hazards ?? []).filter(({ lie }) => lie === "water");
  const heather = pools.flatMap(({ centre, half_width_m, half_length_m }) =>
    [0.2, 1, 2.3, 3].map((angle, n) => ({
      sprite: n % 2 ? BOULDERS : HEATHER_BANKS[0],
      spot: {
        x: centre.x + Math.sign(centre.x) * (half_width_m + 2) * Math.sin(angle),
        z: centre.z + (half_length_m + 2) * Math.cos(angle),
      },
    })),
  );
  return [...stones, ...heather].map((each) => ({ ...each, heightM: mix(3.5, 6, random()) }));
}
