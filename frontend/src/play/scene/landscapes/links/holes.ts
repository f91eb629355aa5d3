/** Each hole's shore, its landmark, and what grows and lives there. */
import type { Sprite } from "../landscape";
import { TALL_SHIP, WRECK } from "./boats";
import { CHAPEL, CLUBHOUSE, HARBOUR, HUTS, LIGHTHOUSE } from "./buildings";
import type { Shore } from "./coast";
import { ARCH, STACKS, STONES } from "./rocks";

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

const HEADLAND = pairs(-52, -6, -110, 4, -150, 30, -130, 80, -40, 110, 60, 100);
const SNUB = pairs(-48, 20, -44, 62, 0, 70, 60, 66);

/** The range and the challenges lie by the clubhouse. */
export const HOME: Theme = {
  landmark: [CLUBHOUSE, 44, -62, 40],
  isle: [46, -340, 120],
  side: pairs(-48, 0.05, -50, 0.26, -96, 0.3, -92, 0.4, -50, 0.48, -50, 0.8),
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
    landmark: [WRECK, 48, -88, 20],
    side: pairs(-58, 0, -58, 0.2, -66, 0.3, -62, 0.9),
    cape: pairs(-76, 20, -60, 80, 60, 90),
    cliffM: 0,
    cover: "dunes",
    animals: "seals",
  },
  {
    landmark: [CHAPEL, 54, -46, 22],
    side: pairs(-52, 0, -50, 0.4, -50, 0.7, -50, 0.9),
    cape: pairs(-50, 0, -52, 30, -50, 56, -20, 58, 46, 58),
    cliffM: 24,
    cover: "gorse",
    hasWall: true,
  },
  {
    landmark: [STONES, 44, -74, 34],
    isle: [44, -270, 70],
    side: pairs(-90, 0, -110, 0.3, -120, 0.6, -110, 0.9),
    cape: pairs(-130, 30, -90, 110, 60, 120),
    cliffM: 10,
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
    side: pairs(-48, 0, -48, 0.5, -48, 0.8, -70, 0.86, -112, 0.8, -116, 0.94, -64, 1),
    cape: pairs(-48, 20, -44, 46, 0, 52, 44, 46, 48, 20),
    back: pairs(70, 0.9, 48, 0.7, 48, 0.2, 60, -0.3),
    cliffM: 18,
    cover: "thrift",
    animals: "puffins",
  },
  {
    landmark: [LIGHTHOUSE, 82, -70, 26],
    side: pairs(-48, 0, -48, 0.5, -48, 0.8),
    cape: pairs(-50, -10, -92, 0, -120, 22, -100, 62, -30, 76, 60, 70),
    cliffM: 22,
    cover: "gorse",
  },
];
