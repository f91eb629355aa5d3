/** Each hole's shore, its landmark, and what grows and lives there. */
import type { Sprite } from "../landscape";
import { TALL_SHIP, WRECK } from "./boats";
import { CLUBHOUSE, HARBOUR, HUTS, LIFEBOAT, LIGHTHOUSE, PRIORY } from "./buildings";
import type { Shore } from "./coast";
import { ARCH, STACKS } from "./rocks";

export interface Theme extends Shore {
  landmark: readonly [sprite: Sprite, heightM: number, x: number, pastPinM: number];
  /** Where an island lies out at sea. */
  isle?: readonly [heightM: number, x: number, pastPinM: number];
  cover: "dunes" | "gorse" | "thrift";
  animals?: "puffins" | "seals";
  hasWall?: boolean;
}

/** A shore is written as one run of numbers, two to each corner. */
const pairs = (...numbers: number[]) =>
  numbers.flatMap((x, n) => (n % 2 ? [] : [[x, numbers[n + 1] as number] as const]));

const HEADLAND = pairs(-52, -6, -130, -10, -520, -80, -520, -10, -130, 80, -40, 110, 60, 100);
const SNUB = pairs(-48, 20, -44, 62, 0, 70, 60, 66);

/** The range and the challenges lie by the clubhouse. */
export const HOME: Theme = {
  landmark: [CLUBHOUSE, 44, -62, 40],
  isle: [46, -400, 220],
  side: pairs(-48, 0.05, -50, 0.5, -50, 0.8),
  cape: HEADLAND,
  cliffM: 16,
  cover: "gorse",
};

/** By the hole's number. */
export const THEMES: readonly Theme[] = [
  HOME,
  {
    landmark: [STACKS, 78, -104, 90],
    side: pairs(-48, 0.02, -48, 0.6, -48, 0.86, -76, 0.92, -170, 0.8, -176, 0.9),
    cape: pairs(-90, 14, -44, 62, 0, 70, 60, 66),
    cliffM: 20,
    cover: "thrift",
  },
  {
    landmark: [HUTS, 36, -62, 34],
    side: pairs(-60, 0.05, -76, 0.2, -58, 0.4, -58, 0.7, -84, 0.92),
    cape: pairs(-150, 20, -170, 70, -60, 110, 60, 110),
    cliffM: 0,
    cover: "dunes",
  },
  {
    landmark: [ARCH, 62, -92, 44],
    side: pairs(-48, 0, -48, 0.95),
    cape: SNUB,
    cliffM: 14,
    cover: "thrift",
    animals: "puffins",
  },
  {
    landmark: [WRECK, 38, -70, 14],
    side: pairs(-58, 0, -58, 0.2, -66, 0.3, -70, 0.8),
    cape: pairs(-150, -16, -160, 60, -70, 130, 60, 110),
    cliffM: 0,
    cover: "dunes",
    animals: "seals",
  },
  {
    landmark: [PRIORY, 54, -46, 22],
    side: pairs(-52, 0, -50, 0.4, -50, 0.7, -50, 0.9),
    cape: pairs(-50, 0, -52, 30, -50, 56, -30, 96, 46, 130),
    cliffM: 24,
    cover: "gorse",
    hasWall: true,
  },
  {
    landmark: [LIFEBOAT, 46, -76, 42],
    isle: [44, -270, 70],
    side: pairs(-90, 0, -110, 0.3, -110, 0.6, -92, 0.9),
    cape: pairs(-90, 20, -70, 90, 60, 120),
    cliffM: 0,
    cover: "dunes",
  },
  {
    landmark: [HARBOUR, 54, -84, 36],
    side: pairs(-48, 0.02, -48, 0.3, -48, 0.6, -48, 0.9),
    cape: pairs(-48, 10, -46, 50, -70, 84, 0, 120, 60, 110),
    cliffM: 7,
    cover: "gorse",
    animals: "seals",
    hasWall: true,
  },
  {
    landmark: [TALL_SHIP, 66, -96, 76],
    side: pairs(
      -48,
      0,
      -48,
      0.5,
      -50,
      0.82,
      -90,
      0.86,
      -150,
      0.74,
      -320,
      0.5,
      -330,
      0.7,
      -150,
      0.98,
      -64,
      1.06,
    ),
    cape: pairs(-48, 20, -44, 46, 0, 52, 44, 46, 48, 20),
    back: pairs(70, 0.9, 48, 0.7, 48, 0.2, 60, -0.3),
    cliffM: 18,
    cover: "thrift",
    animals: "puffins",
  },
  {
    landmark: [LIGHTHOUSE, 82, -70, 26],
    side: pairs(-48, 0, -48, 0.5, -48, 0.8, -60, 0.94, -130, 0.92, -220, 0.86, -520, 0.7),
    cape: pairs(-520, -30, -200, 30, -100, 62, -30, 76, 60, 70),
    cliffM: 22,
    cover: "gorse",
  },
];
