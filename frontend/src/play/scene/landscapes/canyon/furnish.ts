/** Furnishes the canyon. Each hole has its own rocks, its own plants and a landmark. */
import { distance, type Spot, scatter } from "../../geometry";
import type { Furnishing, Prop, Site, Sprite } from "../landscape";
import { moving } from "../shared/life";
import { belt, type Random, type Species } from "../shared/planting";
import { BIGHORNS, COYOTE, HAWK, ROADRUNNER } from "./animals";
import * as built from "./buildings";
import * as plants from "./plants";
import * as rocks from "./rocks";
import { dunes, longShadow, mesaTop, oasis, sideCanyon } from "./terrain";

const sized = (heightM: number, ...sprites: Sprite[]) =>
  sprites.map((sprite): Species => [sprite, heightM]);
const SAGUAROS = sized(33, ...plants.SAGUAROS);
const YUCCAS = sized(21, plants.YUCCA);
const OCOTILLOS = sized(19, plants.OCOTILLO);
const BOULDERS = sized(6, ...rocks.BOULDERS);
const SCRUB = [
  ...sized(4, plants.SAGE, plants.SAGE, plants.DRY_GRASS),
  ...sized(6.5, plants.AGAVE, plants.PRICKLY_PEAR),
];

/** A great rock: its height, its x, and its z as a share of the hole's length. */
type Mass = readonly [sprite: Sprite, heightM: number, x: number, share: number];

interface Theme {
  landmark: Omit<Prop, "spot">;
  masses: readonly Mass[];
  /** What stands along the hole, and the gap between its clumps. */
  stands: readonly Species[];
  everyM: number;
  animal: Omit<Prop, "spot">;
  /** Return the hole's own ground, and what belongs on it. */
  ground?(site: Site, random: Random): Partial<Furnishing>;
  /** Whether the hole runs between the canyon's walls, which hide the far desert. */
  isWalled?: boolean;
  /** Whether the left is bare beyond the rough, because a canyon runs there. */
  hasRim?: boolean;
}

const SOARING = { ...moving(HAWK, 3, 7, 1), heightM: 10, aboveM: 74 };
const RUNNING = { ...moving(ROADRUNNER, 10, 9), heightM: 6.5 };
const CLIMBING = { sprite: BIGHORNS, heightM: 20 };
const HOWLING = { sprite: COYOTE, heightM: 16 };

const HOME: Theme = {
  landmark: { sprite: built.LODGE, heightM: 42 },
  masses: [[rocks.MESA, 66, -190, 0.7]],
  stands: SAGUAROS,
  everyM: 110,
  animal: SOARING,
};

/** By the hole's number. The range and the challenges lie by the lodge. */
const THEMES: readonly Theme[] = [
  HOME,
  {
    landmark: { sprite: rocks.MITTEN, heightM: 80 },
    masses: [
      [rocks.CASTLE, 120, -165, 0.56],
      [rocks.NEEDLES, 52, -135, 1.25],
    ],
    stands: SAGUAROS,
    everyM: 130,
    animal: { ...SOARING, aboveM: 100 },
    ground: mesaTop,
  },
  {
    landmark: { ...moving(built.WIND_PUMP, 12), heightM: 80 },
    masses: [[rocks.LEFT_WALL, 124, -128, 0.6]],
    isWalled: true,
    stands: [...SAGUAROS, ...sized(19, ...plants.SAGUAROS), ...OCOTILLOS],
    everyM: 70,
    animal: RUNNING,
  },
  {
    landmark: { sprite: rocks.ARCH, heightM: 66 },
    masses: [[rocks.WALL, 84, -168, 0.8]],
    stands: YUCCAS,
    everyM: 120,
    animal: SOARING,
  },
  {
    landmark: { sprite: rocks.BALANCED_ROCK, heightM: 80 },
    masses: [
      [rocks.LEFT_WALL, 104, -112, 0.4],
      [rocks.LEFT_WALL, 110, -175, 0.95],
    ],
    isWalled: true,
    stands: [...sized(12, ...rocks.BOULDERS), ...OCOTILLOS],
    everyM: 110,
    animal: CLIMBING,
  },
  {
    landmark: { sprite: rocks.HOODOO_CROWD, heightM: 58 },
    masses: [
      [rocks.HOODOOS[1], 66, -65, 0.26],
      [rocks.HOODOOS[0], 40, -52, 0.72],
    ],
    stands: YUCCAS,
    everyM: 150,
    animal: { ...SOARING, aboveM: 50 },
  },
  {
    landmark: { sprite: built.TRESTLE, heightM: 82 },
    masses: [[rocks.NEEDLES, 84, -128, 0.36]],
    stands: YUCCAS,
    everyM: 170,
    animal: RUNNING,
  },
  {
    landmark: { sprite: built.SPRING, heightM: 66 },
    masses: [[plants.PALMS, 56, -84, 0.27]],
    stands: sized(30, plants.PALMS),
    everyM: 150,
    animal: SOARING,
    ground: oasis,
  },
  {
    landmark: { ...moving(built.MINE, 6), heightM: 64 },
    masses: [[rocks.NEEDLES, 90, -190, 0.6]],
    stands: YUCCAS,
    everyM: 120,
    animal: SOARING,
    ground: sideCanyon,
    hasRim: true,
  },
  {
    landmark: { sprite: built.MISSION, heightM: 56 },
    masses: [[rocks.LEFT_WALL, 110, -142, 0.85]],
    isWalled: true,
    stands: SAGUAROS,
    everyM: 120,
    animal: HOWLING,
  },
];

const halfWidthOf = ({ sprite, heightM }: Omit<Prop, "spot">) => (sprite.halfWidth * heightM) / 100;

export function furnish(site: Site): Furnishing {
  const { seed, inPlayM, lengthM, landmarkSpot } = site;
  const random = scatter(seed + 71);
  const { landmark, masses, stands, everyM, animal, ground, hasRim, isWalled } =
    THEMES[seed] ?? HOME;
  const great: Prop[] = [
    // A wide landmark stands further left, so that the flag has open ground behind it.
    {
      ...landmark,
      spot: { ...landmarkSpot, x: landmarkSpot.x - Math.min(0.35 * halfWidthOf(landmark), 32) },
      landmark: true,
    },
    ...masses.map(([sprite, heightM, x, share]) => ({
      sprite,
      heightM,
      spot: { x, z: share * lengthM },
      // A wall frames the view, so it must stand even where the golfer is seen against it.
      landmark: true,
    })),
  ];
  // Only beyond the green is the right of the hole in the picture.
  if (isWalled)
    great.push({
      sprite: rocks.RIGHT_WALL,
      heightM: 150,
      spot: { x: 22, z: lengthM + 130 },
      landmark: true,
    });
  const played = [-30, lengthM + 90] as const;
  const planted = [-1, 1].flatMap((side) => {
    const across = (near: number, far: number) => [side * near, side * far] as const;
    const near = [
      { species: SCRUB, across: across(26, 42), everyM: 76, clump: [2, 5] as const, along: played },
      { species: BOULDERS, across: across(28, 42), everyM: 150, along: played },
    ];
    const far = [
      {
        species: stands,
        across: across(inPlayM + 6, inPlayM + 26),
        everyM,
        clump: [2, 12] as const,
      },
      {
        species: [...stands, ...SCRUB],
        across: across(90, 240),
        everyM: 3 * everyM,
        clump: [2, 16] as const,
      },
    ];
    return [...near, ...(hasRim && side < 0 ? [] : far.slice(0, isWalled ? 1 : 2))].flatMap(
      (plan) => belt(site, random, plan),
    );
  });
  const creature = { ...animal, spot: habitat(animal, site) };
  const isClear = ({ spot }: Prop) =>
    great.every((each) => distance(spot, each.spot) > 0.8 * halfWidthOf(each)) &&
    (creature.aboveM || distance(spot, creature.spot) > 30);
  const { props = [], patches = [], cliffs } = ground?.(site, random) ?? {};
  return {
    props: [...great, creature, ...props, ...planted.filter(isClear)],
    patches: [
      ...dunes(site, random, hasRim || isWalled ? [1] : [-1, 1]),
      ...patches,
      ...great.map((prop) => longShadow(prop.spot, halfWidthOf(prop), prop.heightM)),
    ],
    cliffs,
  };
}

/** Return a spot where an animal is seen from the tee, on firm ground. */
function habitat({ aboveM, heightM }: Omit<Prop, "spot">, site: Site): Spot {
  if (aboveM) return { x: -50, z: 0.52 * site.lengthM };
  const spot = heightM > 9 ? { x: -48, z: Math.min(0.62 * site.lengthM, 215) } : { x: 26, z: 76 };
  while (!site.isRough(spot, 4)) spot.z += 6;
  return spot;
}
