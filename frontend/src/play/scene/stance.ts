import type { ChallengeView, Club, CompanyView, EventView, Golfer, Hole } from "../../messages";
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
  company?: Pick<CompanyView, "who" | "ball" | "last"> | null;
  challenge?: Pick<ChallengeView, "id" | "balls" | "played"> | null;
  /** From 0 to 1, before it drops. */
  wind?: number;
  /** The gold line is on the bars, so the short cut can be earned. */
  goldOffered?: boolean;
  /** The step of the wind that is left. The director adds it, wherever there is wind. */
  breeze?: number | undefined;
  /** Where this challenge's balls lie on the range. The director adds them. */
  lying?: readonly Spot[];
}

/** Return all that a round or a challenge of the tour decides of a stance. */
export function stanceIn(event: EventView) {
  const { course, light, hole, ball, club, wind, company, challenge } = event;
  return {
    course,
    light,
    hole,
    ball,
    club,
    wind,
    company: company && { who: company.who, ball: company.ball, last: company.last },
    challenge: challenge && { id: challenge.id, balls: challenge.balls, played: challenge.played },
    // The best of any other challenge is no place on the range.
    bestM: challenge?.id === "longest-drive" ? challenge.best : null,
  } satisfies Partial<Stance>;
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
