/** When each part of a shot happens. The scene, the sounds and the page's words all keep to it. */
import type { EventView, Shot, Stroke, TourShot, Trophy } from "../messages";

/** A shot for as long as it is on the screen. */
export interface ShownShot {
  key: string;
  shot: Shot;
  stroke: Stroke | null;
  /** Null for a practice ball, which leaves the round's ball where it was. */
  stars: number | null;
  longest: boolean;
  flicker: boolean;
  /** What the shot did on the tour. */
  tour?: TourShot | null;
  /** The round or challenge as it stood before the shot. The session already holds what follows. */
  event?: EventView | null;
}

/** Seconds from the shot's arrival. A putt lands as it stops. */
export interface Timing {
  strikeS: number;
  landingS: number;
  restS: number;
  doneS: number;
}

const DOWNSWING_S = 0.14;
const LONGEST_AIR_S = 1.65;
const ROLL_S = 0.7;
const PLUG_S = 0.25;
const LONGEST_PUTT_S = 2.2;
const LINGER_S = 1.2;
const HOLE_CARD_S = 3.4;
const CEREMONY_S = 6;
const CHALLENGE_RESULT_S = 3.5;
const TROPHY_S = 3;
const PROMOTION_S = 4.5;
// The summary shows them all, so play need not wait for more.
const MOST_TROPHIES_SHOWN = 2;

export const isPutt = ({ shot }: ShownShot) => shot.club === "putter";
export const isHoled = ({ stroke }: ShownShot) => stroke?.lie === "cup";
export const endsChallenge = ({ tour }: ShownShot) => Boolean(tour?.finished?.challenge);
export const endsRound = ({ stroke, tour }: ShownShot) =>
  Boolean(stroke?.hole_score) && (tour ? tour.finished !== null : stroke?.after.hole.number === 1);

export const isPromotion = ({ kind }: Trophy) => kind === "tees";
const trophyS = (trophy: Trophy) => (isPromotion(trophy) ? PROMOTION_S : TROPHY_S);
const weightOf = (trophy: Trophy) => (isPromotion(trophy) ? 2 : Number(trophy.kind === "cup"));

/** Return the trophies with a promotion and a cup first. */
export const greatestFirst = (trophies: Trophy[]): Trophy[] =>
  [...trophies].sort((a, b) => weightOf(b) - weightOf(a));

const trophiesShown = ({ tour }: ShownShot) =>
  greatestFirst(tour?.trophies ?? []).slice(0, MOST_TROPHIES_SHOWN);
const trophiesS = (shown: ShownShot) =>
  trophiesShown(shown).reduce((sum, each) => sum + trophyS(each), 0);
const endingS = (shown: ShownShot) =>
  endsRound(shown) ? CEREMONY_S : endsChallenge(shown) ? CHALLENGE_RESULT_S : 0;

export function timingOf(shown: ShownShot): Timing {
  const { shot, stroke } = shown;
  const travelS = isPutt(shown)
    ? Math.min(1.1 + 0.3 * Math.sqrt(shot.distance_m), LONGEST_PUTT_S)
    : Math.min(0.85 + 0.14 * Math.sqrt(shot.apex_m), LONGEST_AIR_S);
  const landingS = DOWNSWING_S + travelS;
  const runsS = isPutt(shown) || stroke?.lie === "water" ? 0 : ROLL_S;
  const restS = landingS + (stroke?.lie === "sand" ? PLUG_S : runsS);
  const afterS = stroke?.hole_score ? HOLE_CARD_S : LINGER_S;
  const doneS = restS + afterS + endingS(shown) + trophiesS(shown);
  return { strikeS: DOWNSWING_S, landingS, restS, doneS };
}

const endingStartS = (shown: ShownShot) =>
  timingOf(shown).doneS - trophiesS(shown) - endingS(shown);

/** Return when the ceremony takes over from the last hole's card, or null if there is none. */
export const ceremonyStartS = (shown: ShownShot): number | null =>
  endsRound(shown) ? endingStartS(shown) : null;

/** Return when a challenge's result is told, or null if the shot did not end one. */
export const challengeResultStartS = (shown: ShownShot): number | null =>
  endsChallenge(shown) ? endingStartS(shown) : null;

/** Return each new trophy with the time at which it is presented. They come last of all. */
export function trophyStartsS(shown: ShownShot): [Trophy, number][] {
  let startS = timingOf(shown).doneS - trophiesS(shown);
  return trophiesShown(shown).map((trophy) => {
    startS += trophyS(trophy);
    return [trophy, startS - trophyS(trophy)];
  });
}

/** Return the share of its way that the ball has gone, from 0 to 1. */
export function progressAt(shown: ShownShot, elapsedS: number): number {
  const { strikeS, landingS, restS } = timingOf(shown);
  if (elapsedS <= strikeS) return 0;
  if (elapsedS >= restS) return 1;
  const share = (elapsedS - strikeS) / (landingS - strikeS);
  // A putt that drops is still rolling as it reaches the cup.
  if (isPutt(shown)) return slowing(share, isHoled(shown) ? 0.85 : 1);
  const carry = carryShare(shown);
  // Drag slows the ball, so that it climbs shallow and comes down steep.
  if (elapsedS < landingS) return carry * slowing(share, 0.65);
  return carry + (1 - carry) * slowing((elapsedS - landingS) / (restS - landingS), 1);
}

/** Return the metres so far, for the count-up. */
export const distanceAt = (shown: ShownShot, elapsedS: number): number =>
  shown.shot.distance_m * progressAt(shown, elapsedS);

function carryShare({ shot, stroke }: ShownShot): number {
  if (stroke?.lie === "water" || !shot.distance_m) return 1;
  return stroke?.lie === "sand" ? 0.995 : shot.carry_m / shot.distance_m;
}

/** Go from 0 to 1 while slowing down: to a stop if `braking` is 1, and not at all if it is 0. */
const slowing = (share: number, braking: number) => share + braking * share * (1 - share);
