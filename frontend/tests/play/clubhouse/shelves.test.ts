import { expect, test } from "vitest";
import { nextDaysAwarded, shelvesOf } from "../../../src/play/clubhouse/shelves";
import { season, won } from "./season";

const hints = (...given: Parameters<typeof season>) =>
  shelvesOf(season(...given))
    .flat()
    .filter((place) => !place.won)
    .map(({ trophy }) => `${trophy.kind} ${trophy.subject}`);

test("days played are awarded often at first, and then every 50", () => {
  expect([0, 1, 5, 60, 80, 100, 149, 150].map(nextDaysAwarded)).toEqual([
    1, 3, 10, 80, 100, 150, 150, 200,
  ]);
});

test("an empty shelf has places for the first day, the first course and its cup", () => {
  expect(hints()).toEqual(["days 1", "course park", "cup park"]);
});

test("nothing is hinted at that is won already, or that is not open", () => {
  const trophies = [won("days", 1), won("days", 3), won("course", "park"), won("cup", "park")];
  expect(hints({ week: 2, trophies, choices: ["park"] })).toEqual(["days 5"]);
  expect(hints({ week: 2, trophies, choices: ["park", "bucket"] })).toEqual([
    "days 5",
    "challenge bucket",
  ]);
});

test.each([
  [1, 1],
  [8, 1],
  [9, 2],
  [64, 8],
  [65, 9],
])("%i trophies are each shown once, the newest first, on %i pages", (count, pages) => {
  const trophies = Array.from({ length: count }, (_, n) => won("tees", n + 2));
  const shelves = shelvesOf(season({ trophies }));
  const shown = shelves.flat().filter((place) => place.won);
  expect(shelves).toHaveLength(pages);
  expect(shown.map(({ trophy }) => Number(trophy.subject))).toEqual(
    trophies.map((_, n) => count + 1 - n),
  );
});
