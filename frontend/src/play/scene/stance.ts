import type { Club, Golfer, Hole } from "../../messages";
import type { CourseId, Light } from "../tour-ids";
import type { Spot } from "./geometry";

/** Where the next shot is played from. The hole is null on the range. */
export interface Stance {
  course: CourseId;
  light: Light;
  hole: Hole | null;
  ball: Spot;
  club: Club;
  /** In the warm-up the golfer hits practice balls down the hole, and does not aim at the pin. */
  practising: boolean;
  /** Cards cover the land on both sides of the window. The bars leave a gap when hidden. */
  sidesCovered?: boolean;
  /** The longest shot so far, which the range marks. */
  bestM: number | null;
  /** The longest shot that the range must hold. */
  farthestM: number;
}

/** The player's preferences, as far as they change the picture. */
export interface Look {
  highContrast: boolean;
  /** Reduced motion. */
  still: boolean;
  /** The metres in the player's unit of distance, by which the range's posts are spaced. */
  unitM: number;
  golfer: Golfer;
}
