/** Puts the tour's events and results into words. */
import type { EventResult, EventView, TourView, Week } from "../messages";
import type { Texts } from "./texts/catalogue";
import type { ChallengeId } from "./tour-ids";

/** Words a distance in the player's units. */
export type Distance = (distanceM: number, decimals?: number) => string;

export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

export const countsPoints = (id: ChallengeId) => id === "target-greens";

/** The ladder's first rungs are less than a metre apart. */
export const decimalsIn = (id: ChallengeId) => (id === "putting-ladder" ? 1 : 0);

export function challengeScore(
  texts: Texts,
  id: ChallengeId,
  score: number,
  distance: Distance,
): string {
  if (countsPoints(id)) return texts.tour.challenge.points(Math.round(score));
  // No shot is shown as shorter than 1, but a score can be nothing.
  return score ? distance(score, decimalsIn(id)) : "0";
}

export const eventName = ({ names }: Texts, { challenge, course }: EventView): string =>
  challenge ? names.challenges[challenge.id] : names.courses[course];

/** How far an event has got: its hole, or its balls. */
export function eventPlace({ golf, tour }: Texts, { challenge, hole }: EventView): string {
  if (!challenge) return `${golf.hole} ${hole?.number ?? 1}`;
  const { balls, played } = challenge;
  return played ? tour.challenge.left(balls - played) : tour.challenge.balls(balls);
}

export function resultName({ names, ready }: Texts, { challenge, course }: EventResult): string {
  if (challenge) return names.challenges[challenge];
  return course ? names.courses[course] : ready.course;
}

export const resultScore = (texts: Texts, result: EventResult, distance: Distance): string =>
  result.challenge
    ? challengeScore(texts, result.challenge, result.score, distance)
    : texts.golf.shots(result.score);

export const resultToPar = ({ tour }: Texts, { challenge, score, pars }: EventResult): string =>
  challenge ? "" : tour.toPar(score - sum(pars));

/** Return the strokes that came off the player's score, over the holes that both sides finished. */
export function strokesGiven({ challenge, card, match }: EventResult): number {
  if (challenge || match?.role !== "opponent") return 0;
  return Math.max(sum(card.slice(0, match.card.length)) - match.ours, 0);
}

/** Return the best that can be said of a result in 3 words, and all of it for the voice. */
export function praiseOf({ tour }: Texts, result: EventResult): [written: string, spoken: string] {
  const { match, for_cup, is_record } = result;
  // Partners have no target in a challenge, so they are only thanked.
  const noTarget = result.challenge && match?.role === "partner";
  const verdict = match && tour.verdicts[match.role][noTarget ? "lost" : match.verdict];
  const won = match?.verdict === "won";
  const record = is_record && tour.record;
  // Against a guest or the ghost, the cup goes by the score, and only its trophy tells.
  const cup = for_cup && won && match.who !== "guest" && match.who !== "ghost" && tour.cupWon;
  const news = cup || verdict;
  const written = (won ? news?.[0] : record || news?.[0]) || tour.wellPlayed;
  return [written, [news?.[1], record].filter(Boolean).join(" ") || written];
}

/** Return the names of what a week brings. */
export function newIn({ names, tour }: Texts, week: Week, weeks: Week[]): string[] {
  const isLast = week.number === weeks.length;
  return [
    week.opens_course && names.courses[week.course],
    week.for_cup && (isLast ? tour.final : tour.cup),
    week.rival && names.companions[week.rival],
    week.challenge && names.challenges[week.challenge],
  ].filter((each) => typeof each === "string");
}

/** Return what is new this week, until a shot has been played in it. */
export function newsOf(texts: Texts, { week, week_is_new, weeks }: TourView): string[] {
  const now = weeks[week - 1];
  return week_is_new && now ? newIn(texts, now, weeks) : [];
}

export function glimpseOf(texts: Texts, { week, weeks }: TourView): string[] {
  const next = weeks[week];
  return next ? newIn(texts, next, weeks) : [texts.tour.newSeason];
}

const MOST_RESULTS = 3;

/** Return the latest results that there is room for, in order. Rounds go before challenges. */
export function resultsShown(finished: EventResult[]): EventResult[] {
  const rounds = finished.filter(({ challenge }) => !challenge);
  const kept = [...finished.filter(({ challenge }) => challenge), ...rounds].slice(-MOST_RESULTS);
  return finished.filter((each) => kept.includes(each));
}
