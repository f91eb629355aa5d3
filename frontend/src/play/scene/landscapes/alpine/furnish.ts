/** Shapes and plants the valley. The round starts in pasture, and climbs past the trees to snow. */
import { clamp, mix } from "../../../shares";
import { banksAt } from "../../crossings";
import { distance, type Spot, scatter } from "../../geometry";
import type { Furnishing, Patch, Prop, Site, Sprite } from "../landscape";
import { bird, flock, moving } from "../shared/life";
import { belt, pick, type Random, rolling, type Species } from "../shared/planting";
import { COWS, MARMOTS, PARAGLIDER } from "./animals";
import { CHALET, CHAPEL, COVERED_BRIDGE, HUT } from "./buildings";
import { BOULDERS, DRIFT, SLABS, TOWER } from "./granite";
import { tarn, torrent } from "./ground";
import { CABLE_CAR, FALLS, GLACIER_TONGUE, IBEX_ROCK, VIADUCT } from "./landmarks";
import { BUTTERCUP_DRIFT, GENTIAN_DRIFT, GREAT_FIR, LARCHES, ROSE_DRIFT, SPRUCES } from "./plants";
import { BARE_SIDES, WOODED_SIDES } from "./slopes";

const sized = (heightM: number, ...sprites: Sprite[]) =>
  sprites.map((sprite): Species => [sprite, heightM]);
const SPRUCE = sized(42, ...SPRUCES);
const LARCH = sized(38, ...LARCHES);
const CRAGS = [...sized(28, TOWER), ...sized(15, SLABS), ...sized(10, ...BOULDERS)];
const CHOUGH = bird("#1c2740");

/** Animals keep well up the right of the hole, where neither the golfer nor the map hides them. */
const cows = ({ lengthM }: Site): Prop[] =>
  COWS.map((sprite, n) => ({
    sprite,
    spot: { x: [29, 43, 31][n] as number, z: 0.31 * lengthM + 22 * n },
    heightM: 9,
  }));
const marmots = (): Prop[] => [{ sprite: MARMOTS, spot: { x: 27, z: 78 }, heightM: 9 }];
const choughs = ({ lengthM }: Site) => flock(CHOUGH, { x: -110, z: lengthM }, 84, 3);
const paraglider = ({ lengthM }: Site): Prop[] => [
  {
    sprite: PARAGLIDER,
    spot: { x: -92, z: 0.8 * lengthM },
    heightM: 30,
    aboveM: 112,
    life: { rightMPerS: 4, upMPerS: -1 },
    landmark: true,
  },
];

interface Theme {
  landmark: Omit<Prop, "spot">;
  /** What stands on the valley's sides, and the gap between its masses. */
  cover: readonly Species[];
  everyM: number;
  /** How high the left side of the valley rises. */
  sideM: number;
  flower: Sprite;
  /** The height of the late snow's drifts, if it has any. */
  snowM?: number;
  /** The heights of the mountainsides that close in on the left and the right, or 0 for none. */
  flanksM?: readonly [left: number, right: number];
  /** Where great firs frame the left of the view from the tee. */
  firs?: Spot;
  life(site: Site): Prop[];
  waters?(site: Site, landmarkSpot: Spot): Patch[];
}

const HOME: Theme = {
  landmark: { sprite: CHALET, heightM: 48 },
  cover: [...SPRUCE, ...LARCH],
  everyM: 80,
  sideM: 14,
  flower: GENTIAN_DRIFT,
  life: paraglider,
};
const HIGH = { cover: CRAGS, everyM: 140, flower: GENTIAN_DRIFT };

/** By the hole's number. The range and the challenges lie by the chalet. */
const THEMES: readonly Theme[] = [
  HOME,
  {
    ...HOME,
    landmark: { sprite: CHAPEL, heightM: 72 },
    everyM: 110,
    flower: BUTTERCUP_DRIFT,
    flanksM: [150, 180],
    firs: { x: -46, z: 92 },
    life: cows,
  },
  {
    ...HOME,
    landmark: { ...moving(FALLS, 9), heightM: 88 },
    cover: SPRUCE,
    everyM: 56,
    flower: ROSE_DRIFT,
    life: choughs,
    waters: torrent,
  },
  { ...HOME, landmark: { sprite: VIADUCT, heightM: 92 }, cover: LARCH, life: () => [] },
  {
    ...HOME,
    landmark: { sprite: CABLE_CAR, heightM: 62 },
    cover: [...CRAGS, ...sized(30, SPRUCES[2])],
    everyM: 120,
    sideM: 0,
    snowM: 11,
    life: marmots,
  },
  {
    ...HIGH,
    landmark: { sprite: HUT, heightM: 62 },
    sideM: 22,
    snowM: 16,
    flanksM: [120, 0],
    life: marmots,
  },
  {
    ...HIGH,
    landmark: { sprite: GLACIER_TONGUE, heightM: 72 },
    sideM: 8,
    snowM: 13,
    life: choughs,
    waters: (_, { x, z }) => tarn({ x: x - 34, z: z - 24 }, 46, 70),
  },
  {
    ...HOME,
    landmark: { sprite: IBEX_ROCK, heightM: 92 },
    cover: [...SPRUCE, ...LARCH],
    everyM: 70,
    flanksM: [130, 130],
    firs: { x: -64, z: 22 },
    sideM: 0,
    waters: (_, { x, z }) => tarn({ x: x - 66, z: z - 20 }, 78, 120),
    flower: ROSE_DRIFT,
  },
  {
    ...HOME,
    landmark: { sprite: COVERED_BRIDGE, heightM: 70 },
    cover: SPRUCE,
    everyM: 74,
    flanksM: [170, 190],
    firs: { x: -48, z: 30 },
    sideM: 20,
    waters: torrent,
    life: () => [],
  },
  { ...HOME, life: choughs },
];

const themeOf = (seed: number) => THEMES[seed] ?? HOME;

export function relief(spot: Spot, seed: number): number {
  const sideM = spot.x < 0 ? themeOf(seed).sideM : 22;
  return sideM * clamp((Math.abs(spot.x) - 50) / 130) + 0.4 * sideM * rolling(spot, 210, seed);
}

export function furnish(site: Site): Furnishing {
  const { seed, inPlayM, lengthM, landmarkSpot } = site;
  const random = scatter(seed + 40);
  const { landmark, cover, everyM, flower, snowM, flanksM, firs, life, waters } = themeOf(seed);
  const spot = { ...landmarkSpot, x: landmarkSpot.x - 14 };
  const patches = waters?.(site, spot) ?? [];
  const along = [0, lengthM + 40] as const;
  const sides = [-1, 1].flatMap((side) => {
    const across = (near: number, far: number) => [side * near, side * far] as const;
    return [
      {
        species: cover,
        across: across(inPlayM + 18, inPlayM + 40),
        everyM,
        clump: [2, 14] as const,
      },
      snowM
        ? {
            species: sized(snowM, DRIFT),
            across: across(inPlayM + 4, inPlayM + 44),
            everyM: 84,
            along,
          }
        : {
            species: cover,
            across: across(115, 230),
            everyM: (flanksM ? 4 : 1.6) * everyM,
            clump: [2, 26] as const,
          },
      { species: sized(5.5, ...BOULDERS), across: across(34, 58), everyM: 180, along },
      {
        species: sized(4, flower),
        across: across(34, 50),
        everyM: 130,
        clump: [2, 8] as const,
        along,
      },
    ];
  });
  const behind = {
    species: cover,
    across: [-130, 60],
    everyM: everyM / 2,
    along: [lengthM + 70, lengthM + 170],
  } as const;
  const creatures = life(site).filter((each) => each.aboveM || site.isRough(each.spot, 2));
  const hasRoom = (prop: Prop) =>
    !patches.some(({ outline }) => isAround(outline, prop.spot)) &&
    creatures.every((each) => distance(each.spot, prop.spot) > 24);
  return {
    props: [
      { ...landmark, spot, landmark: true },
      ...(flanksM ? flanks(site, flanksM, !snowM) : []),
      ...(firs ? greatFirs(firs) : []),
      ...creatures,
      ...[...sides, behind].flatMap((plan) => belt(site, random, plan)).filter(hasRoom),
      ...bankStones(site, random),
    ],
    patches,
  };
}

/** Return the valley's steep sides. Only beyond the green is its right in the picture. */
function flanks({ lengthM }: Site, heightsM: readonly number[], isWooded: boolean): Prop[] {
  const [left, right] = isWooded ? WOODED_SIDES : BARE_SIDES;
  const [leftM = 0, rightM = 0] = heightsM;
  return [
    { sprite: left, spot: { x: -160, z: 0.86 * lengthM }, heightM: leftM, landmark: true },
    { sprite: right, spot: { x: 8, z: lengthM + 140 }, heightM: rightM, landmark: true },
  ].filter(({ heightM }) => heightM);
}

const greatFirs = ({ x, z }: Spot): Prop[] => [
  { sprite: GREAT_FIR, spot: { x, z }, heightM: 62, landmark: true },
  { sprite: GREAT_FIR, spot: { x: x - 9, z: z - 5 }, heightM: 74, landmark: true },
  // The one on the right gives way when it would hide the hole.
  { sprite: GREAT_FIR, spot: { x: 46, z: 56 }, heightM: 54 },
];

/** Whether an outline has corners on all four sides of a spot. */
const isAround = (outline: readonly Spot[], { x, z }: Spot) =>
  new Set(outline.map((corner) => `${corner.x < x} ${corner.z < z}`)).size === 4;

function bankStones({ hole }: Site, random: Random): Prop[] {
  return (hole?.crossings ?? []).flatMap((crossing) =>
    [-70, -48, 30, 52].map((x, n) => ({
      sprite: pick(BOULDERS, random),
      spot: { x, z: banksAt(crossing, x)[n % 2 ? 1 : 0] },
      heightM: mix(4, 7.5, random()),
    })),
  );
}
