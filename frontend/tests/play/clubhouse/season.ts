import type { TourView, Trophy } from "../../../src/messages";
import { tour, week } from "../../builders";

const COURSES = ["park", "links", "highlands", "canyon", "alpine", "island"] as const;

/** Return a tour of twelve weeks. A character joins in week 2, and a challenge opens in 2 and 4. */
export function season(changes: Partial<TourView> = {}): TourView {
  const weeks = COURSES.flatMap((course, n) => [
    week({
      number: 2 * n + 1,
      course,
      opens_course: true,
      for_cup: false,
      rival: null,
      challenge: null,
    }),
    week({
      number: 2 * n + 2,
      course,
      opens_course: false,
      for_cup: true,
      rival: n === 0 ? "captain" : null,
      challenge: n === 0 ? "target-greens" : n === 1 ? "bucket" : null,
    }),
  ]);
  return tour({ weeks, ...changes });
}

export const won = (kind: Trophy["kind"], subject: string | number): Trophy => ({
  kind,
  subject: String(subject),
  day: 1,
});
