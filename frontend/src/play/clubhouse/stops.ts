/** What the map shows of each week and place, worked out from the tour. */
import type { TourView, Trophy, Week } from "../../messages";
import type { ChallengeId, CourseId, RivalId } from "../tour-ids";

export type Choice = CourseId | ChallengeId;

export interface Stop {
  week: Week;
  when: "past" | "now" | "next" | "later";
  won: Trophy[];
}

export type Glimpse =
  | { kind: "course" | "cup" | "final"; course: CourseId }
  | { kind: "rival"; rival: RivalId }
  | { kind: "challenge"; challenge: ChallengeId }
  | { kind: "season"; season: number };

export function stopsOf(tour: TourView): Stop[] {
  return tour.weeks.map((week) => {
    const ahead = week.number - tour.week;
    const when = ahead < 0 ? "past" : ahead === 0 ? "now" : ahead === 1 ? "next" : "later";
    const atStake = [
      ["course", week.opens_course && week.course],
      ["cup", week.for_cup && week.course],
      ["rival", week.rival],
      ["challenge", week.challenge],
    ];
    const won = atStake.flatMap(
      ([kind, subject]) =>
        tour.trophies.find((each) => each.kind === kind && each.subject === subject) ?? [],
    );
    return { week, when, won };
  });
}

/** Return the courses that the first season has yet to open, and that next week does not. */
export function veiledCourses(tour: TourView): CourseId[] {
  if (tour.season > 1) return [];
  return tour.weeks
    .filter((week) => week.opens_course && week.number > tour.week + 1)
    .map((week) => week.course);
}

/** Return the best of what the next week brings. */
export function glimpseOf(tour: TourView): Glimpse {
  const next = tour.weeks.find((week) => week.number === tour.week + 1);
  if (!next) return { kind: "season", season: tour.season + 1 };
  const { course, rival, challenge } = next;
  if (next === tour.weeks.at(-1)) return { kind: "final", course };
  if (next.opens_course) return { kind: "course", course };
  if (rival) return { kind: "rival", rival };
  return challenge ? { kind: "challenge", challenge } : { kind: "cup", course };
}

export function isCourse(tour: TourView, choice: Choice): choice is CourseId {
  return tour.weeks.some((week) => week.course === choice);
}

/** Return the course where the tour is this week, whatever the player has chosen. */
export function courseOfTheWeek(tour: TourView): CourseId {
  return tour.weeks.find((week) => week.number === tour.week)?.course ?? tour.event.course;
}
