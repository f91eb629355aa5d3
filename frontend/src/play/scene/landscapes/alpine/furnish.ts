/** Shapes and plants the valley. The round starts in pasture, and climbs past the trees to snow. */
import { clamp, mix } from "../../../shares";
import { banksAt } from "../../crossings";
import { type Spot, scatter, series } from "../../geometry";
import type { Furnishing, Patch, Prop, Site, Sprite } from "../landscape";
import { bird, flock, moving } from "../shared/life";
import { belt, pick, type Random, rolling, type Species } from "../shared/planting";
import { COWS, MARMOTS, PARAGLIDER } from "./animals";
import { CHALET, CHAPEL, COVERED_BRIDGE, HUT } from "./buildings";
import { BOULDERS, CRAG } from "./granite";
import { CABLE_CAR, FALLS, GLACIER_TONGUE, IBEX_ROCK, VIADUCT } from "./landmarks";
import { ALPENROSES, EDELWEISS, GENTIANS, LARCHES, SPRUCES } from "./plants";

const sized = (heightM: number, ...sprites: Sprite[]) =>
  sprites.map((sprite): Species => [sprite, heightM]);
const SPRUCE = sized(42, ...SPRUCES);
const LARCH = sized(38, ...LARCHES);
const CRAGS = [...sized(28, CRAG), ...sized(13, ...BOULDERS)];
const CHOUGH = bird("#1c2740");

const cows = (): Prop[] =>
  COWS.map((sprite, n) => ({
    sprite,
    spot: { x: [34, 47, 36][n] as number, z: 46 + 13 * n },
    heightM: 8.6,
  }));
const marmots = (): Prop[] => [{ sprite: MARMOTS, spot: { x: 32, z: 34 }, heightM: 8 }];
const choughs = ({ lengthM }: Site) => flock(CHOUGH, { x: 6, z: lengthM }, 48, 3);
const paraglider = ({ lengthM }: Site): Prop[] => [
  {
    sprite: PARAGLIDER,
    spot: { x: 24, z: 0.8 * lengthM },
    heightM: 26,
    aboveM: 62,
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
  /** The size of the late snow's patches, if it has any. */
  snowM?: number;
  life(site: Site): Prop[];
}

const HOME: Theme = {
  landmark: { sprite: CHALET, heightM: 48 },
  cover: [...SPRUCE, ...LARCH],
  everyM: 80,
  sideM: 14,
  flower: GENTIANS,
  life: paraglider,
};
const HIGH = { cover: CRAGS, everyM: 90, flower: EDELWEISS };

/** By the hole's number. The range and the challenges lie by the chalet. */
const THEMES: readonly Theme[] = [
  HOME,
  { ...HOME, landmark: { sprite: CHAPEL, heightM: 72 }, everyM: 130, life: cows },
  { ...HOME, landmark: { sprite: VIADUCT, heightM: 72 }, cover: LARCH, life: () => [] },
  {
    ...HOME,
    landmark: { ...moving(FALLS, 9), heightM: 76 },
    cover: SPRUCE,
    everyM: 56,
    flower: ALPENROSES,
    life: choughs,
  },
  {
    ...HOME,
    landmark: { sprite: CABLE_CAR, heightM: 62 },
    cover: [...CRAGS, ...sized(30, SPRUCES[2])],
    sideM: 0,
    snowM: 9,
    life: marmots,
  },
  { ...HIGH, landmark: { sprite: HUT, heightM: 62 }, sideM: 26, snowM: 26, life: choughs },
  { ...HIGH, landmark: { sprite: GLACIER_TONGUE, heightM: 64 }, sideM: 8, snowM: 18, life: marmots },
  {
    ...HOME,
    landmark: { sprite: IBEX_ROCK, heightM: 78 },
    cover: [...CRAGS, ...LARCH],
    sideM: 36,
    snowM: 10,
    flower: ALPENROSES,
  },
  {
    ...HOME,
    landmark: { sprite: COVERED_BRIDGE, heightM: 58 },
    cover: SPRUCE,
    everyM: 54,
    sideM: 44,
    life: () => [],
  },
  { ...HOME, life: cows },
];

const themeOf = (seed: number) => THEMES[seed] ?? HOME;

export function relief(spot: Spot, seed: number): number {
  const sideM = spot.x < 0 ? themeOf(seed).sideM : 22;
  return sideM * clamp((Math.abs(spot.x) - 50) / 130) + 14 * rolling(spot, 170, seed);
}

export function furnish(site: Site): Furnishing {
  const { seed, inPlayM, lengthM, landmarkSpot } = site;
  const random = scatter(seed + 40);
  const { landmark, cover, everyM, flower, snowM, life } = themeOf(seed);
  const along = [0, lengthM + 40] as const;
  const sides = [-1, 1].flatMap((side) => {
    const across = (near: number, far: number) => [side * near, side * far] as const;
    return [
      { species: cover, across: across(inPlayM + 22, inPlayM + 44), everyM },
      { species: cover, across: across(130, 280), everyM: 1.2 * everyM, clump: [2, 26] as const },
      { species: sized(5.5, ...BOULDERS), across: across(34, 58), everyM: 95, along },
      { species: sized(3, flower), across: across(28, 46), everyM: 80, clump: [3, 5] as const, along },
    ];
  });
  return {
    props: [
      { ...landmark, spot: { ...landmarkSpot, x: landmarkSpot.x - 14 }, landmark: true },
      ...life(site).filter(({ spot, aboveM }) => aboveM || site.isRough(spot, 2)),
      ...sides.flatMap((plan) => belt(site, random, plan)),
      ...bankStones(site, random),
    ],
    patches: snowM ? lateSnow(site, snowM, random) : [],
  };
}

function bankStones({ hole }: Site, random: Random): Prop[] {
  return (hole?.crossings ?? []).flatMap((crossing) =>
    [-70, -48, 30, 52].map((x, n) => ({
      sprite: pick(BOULDERS, random),
      spot: { x, z: banksAt(crossing, x)[n % 2 ? 1 : 0] },
      heightM: mix(4, 7.5, random()),
    })),
  );
}

/** Return fingered patches of snow with a blue edge. They lie where no ball can end. */
function lateSnow(site: Site, sizeM: number, random: Random): Patch[] {
  return series(Math.ceil(site.lengthM / 46) + 2, (_, n): Patch[] => {
    const halfM = sizeM * mix(0.8, 1.3, random());
    const outM = site.inPlayM + 1.3 * halfM + (n % 3 === 1 ? 50 : 0);
    const [x, z, phase] = [(n % 3 === 2 ? 1 : -1) * outM, 20 + 46 * n, 7 * random()];
    const outline = series(48, (_, k) => {
      const angle = (k / 24) * Math.PI;
      const out = 0.9 + 0.22 * Math.sin(3 * angle + phase) + 0.16 * Math.sin(7 * angle + 2 * phase);
      return { x: x + halfM * out * Math.cos(angle), z: z + 1.5 * halfM * out * Math.sin(angle) };
    });
    if (!outline.every((spot) => site.isRough(spot, 0))) return [];
    return [
      { outline, fill: "#8fb2e2", detail: true },
      { outline, fill: "#e2ebf7", raisedM: 0.9 },
    ];
  }).flat();
}
