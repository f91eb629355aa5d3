/** Furnishes the glen. Each hole has one landmark, one group of animals and a few stands of trees. */
import { mix } from "../../../shares";
import { banksAt } from "../../crossings";
import { type Spot, scatter, series } from "../../geometry";
import type { Furnishing, Patch, Prop, Site, Sprite } from "../landscape";
import { moving } from "../shared/life";
import { mirrored, pick, type Random } from "../shared/planting";
import { cow, EAGLE, GOOSE, GRAZING_HIND, HIND, STAG } from "./animals";
import { CASTLE, CROFT, DISTILLERY, LODGE } from "./buildings";
import { ABBEY, CAIRN, FALLS, STAG_CRAG, STANDING_STONES, VIADUCT } from "./landmarks";
import { drift, loch, shoreM } from "./moor";
import { BIRCHES, BOULDERS, BRACKEN_BANKS, HEATHER_BANKS, PINES, ROWANS } from "./plants";

type Unplaced = Omit<Prop, "spot">;

const COVERS = {
  heather: { fills: ["#543c5e", "#7d5880"], banks: HEATHER_BANKS },
  bracken: { fills: ["#74462f", "#a4683a"], banks: BRACKEN_BANKS },
  scree: { fills: ["#5b566c", "#8f8890"], banks: [BOULDERS] },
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
  const z = Math.min(0.32 * site.lengthM, 88);
  return animals
    .map((each, n) => ({ ...each, spot: { x: 33 + 9 * n, z: z + (n % 2 ? 16 : -3 * n) } }))
    .filter(({ spot }) => site.isRough(spot, 1));
};

const geese = ({ lengthM }: Site): Prop[] =>
  series(7, (_, n) => ({
    ...moving(GOOSE, 6 + (n % 3), -8),
    spot: { x: -120 + 6 * Math.abs(n - 2) + n, z: lengthM },
    heightM: 4.6,
    aboveM: 92 + 3.6 * (n - 2),
  }));

const eagle = ({ lengthM }: Site): Prop[] => [
  {
    sprite: EAGLE,
    spot: { x: -8, z: lengthM + 20 },
    heightM: 7,
    aboveM: 58,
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
    trees: [],
    stands: 0,
    animals: geese,
  },
  {
    landmark: { ...moving(FALLS, 9), heightM: 74 },
    asideM: 18,
    cover: ["bracken", "heather"],
    trees: [...ROWANS, PINES[0]],
    stands: 2,
    animals: eagle,
  },
  {
    landmark: { ...moving(VIADUCT, 3), heightM: 70 },
    asideM: 56,
    cover: ["heather", "bracken"],
    trees: BIRCHES,
    stands: 1,
    animals: herd(DEER),
    hasLoch: true,
  },
  {
    landmark: { sprite: STAG_CRAG, heightM: 72 },
    asideM: 6,
    cover: ["bracken", "bracken", "heather"],
    trees: PINES,
    stands: 3,
    animals: herd(DEER.slice(1)),
  },
  {
    landmark: { sprite: CAIRN, heightM: 46 },
    asideM: 0,
    cover: ["scree", "heather"],
    trees: [],
    stands: 0,
    animals: eagle,
  },
  {
    landmark: { ...moving(DISTILLERY, 4), heightM: 66 },
    asideM: 18,
    cover: ["heather", "heather", "bracken"],
    trees: PINES,
    stands: 1,
    animals: geese,
  },
  {
    landmark: { sprite: ABBEY, heightM: 64 },
    asideM: 8,
    cover: ["bracken"],
    trees: BIRCHES,
    stands: 3,
    animals: herd(DEER),
  },
  {
    landmark: { sprite: CASTLE, heightM: 76 },
    asideM: 26,
    cover: ["heather"],
    trees: PINES,
    stands: 1,
    animals: geese,
    hasLoch: true,
  },
] as const satisfies readonly Theme[];

export function furnish(site: Site): Furnishing {
  const random = scatter(site.seed + 23);
  const theme: Theme = THEMES[site.seed] ?? THEMES[0];
  const { x, z } = site.landmarkSpot;
  const isDry = (spot: Spot, marginM: number) =>
    site.isRough(spot, marginM) && !(theme.hasLoch && spot.x - marginM < -shoreM(site, spot.z));
  const moor = moorland(site, theme, isDry, random);
  const props = [...moor.props, ...woods(site, theme, random), ...burnStones(site, random)];
  return {
    props: [
      { ...theme.landmark, spot: { x: x - theme.asideM, z }, landmark: true },
      ...props.filter(({ spot }) => isDry(spot, 0)),
      ...theme.animals(site),
    ],
    patches: [...moor.patches, ...(theme.hasLoch ? loch(site, random) : [])],
  };
}

/** Return drifts down both sides, small by the fairway and broad on the slopes, and their plants. */
function moorland(
  site: Site,
  { cover }: Theme,
  isDry: (spot: Spot, marginM: number) => boolean,
  random: Random,
) {
  const [patches, props]: [Patch[], Prop[]] = [[], []];
  let count = 0;
  for (const [x, halfM] of [
    [-190, 62],
    [-98, 40],
    [104, 44],
    [-42, 19],
    [42, 19],
  ] as const)
    for (
      let z = -20 + halfM * random();
      z < site.lengthM + 40 + 3 * halfM;
      z += mix(2.4, 3.6, random()) * halfM
    ) {
      const centre = { x: x * mix(0.9, 1.15, random()), z };
      const { fills, banks } = COVERS[cover[count++ % cover.length] as keyof typeof COVERS];
      if (!isDry(centre, 4)) continue;
      patches.push(...drift(centre, halfM, fills, random));
      if (halfM < 50)
        for (const share of halfM < 20 ? [-0.8, 0.7] : [0])
          props.push({
            sprite: pick<Sprite>(banks, random),
            spot: { x: centre.x + 0.6 * halfM * (random() - 0.5), z: z + share * halfM },
            heightM: mix(4.4, 6, random()) * (halfM < 20 ? 1 : 1.45),
          });
    }
  return { patches, props };
}

/** Return woods that frame the tee, line the way, and stand to each side of the green. */
function woods({ lengthM }: Site, { trees, stands, asideM }: Theme, random: Random): Prop[] {
  const centres = [
    { x: -66, z: 22 },
    { x: -124 - asideM, z: lengthM + 20 },
    { x: 62, z: lengthM + 50 },
    ...series(Math.floor(lengthM / 110), (_, n) => ({ x: n % 2 ? -74 : 66, z: 130 + 90 * n })),
  ];
  return centres.flatMap(({ x, z }, wood) =>
    series(stands, (_, n) => ({
      sprite: trees[(wood + n) % trees.length] as Sprite,
      spot: { x: x + Math.sign(x) * 17 * n, z: z + (n % 2 ? 34 : -4 * n) },
      heightM: mix(36, 46, random()),
    })),
  );
}

/** Return boulders on the banks of each burn. */
const burnStones = ({ hole }: Site, random: Random): Prop[] =>
  (hole?.crossings ?? []).flatMap((crossing) =>
    [-62, -40, 27, 50].map((x, n) => {
      const [near, far] = banksAt(crossing, x);
      return {
        sprite: BOULDERS,
        spot: { x, z: n % 2 ? far + 3 : near - 3 },
        heightM: mix(3.5, 6, random()),
      };
    }),
  );
