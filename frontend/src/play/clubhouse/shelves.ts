/** Lays the trophies out on pages, with a few empty places for those that could come next. */
import type { TourView } from "../../messages";
import type { Prize } from "./art/trophies";
import { courseOfTheWeek, isCourse } from "./stops";
import { numberOf } from "./subjects";

export const PLACES_ON_A_PAGE = 8;
const MOST_HINTS = 3;
const DAYS_AWARDED = [1, 3, 5, 10, 20, 30, 40, 50, 60, 80, 100];
const THEN_EVERY_DAYS = 50;

export interface Place {
  trophy: Prize;
  won: boolean;
}

export function nextDaysAwarded(days: number): number {
  return (
    DAYS_AWARDED.find((each) => each > days) ??
    THEN_EVERY_DAYS * (Math.floor(days / THEN_EVERY_DAYS) + 1)
  );
}

/** Return the pages, with the newest trophy first. No page but an empty shelf's has only hints. */
export function shelvesOf(tour: TourView): Place[][] {
  const { length } = tour.trophies;
  const pages = Math.max(Math.ceil(length / PLACES_ON_A_PAGE), 1);
  const places = [
    ...[...tour.trophies].reverse().map((trophy) => ({ trophy, won: true })),
    ...toCome(tour).map((trophy) => ({ trophy, won: false })),
  ];
  return Array.from({ length: pages }, (_, n) =>
    places.slice(n * PLACES_ON_A_PAGE, (n + 1) * PLACES_ON_A_PAGE),
  );
}

/** Hint only at what is open to the player, so at nothing that the prescription rules out. */
function toCome(tour: TourView): Prize[] {
  const days = tour.trophies.map(
    ({ kind, subject }) => (kind === "days" && numberOf(subject)) || 0,
  );
  const open: Prize[] = [
    { kind: "days", subject: String(nextDaysAwarded(Math.max(0, ...days))) },
    ...tour.choices.map(
      (subject): Prize => ({ kind: isCourse(tour, subject) ? "course" : "challenge", subject }),
    ),
    { kind: "cup", subject: courseOfTheWeek(tour) },
  ];
  const isWon = ({ kind, subject }: Prize) =>
    tour.trophies.some((each) => each.kind === kind && each.subject === subject);
  return open.filter((each) => !isWon(each)).slice(0, MOST_HINTS);
}
