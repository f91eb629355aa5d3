import { expect, test } from "vitest";
import {
  courseOfTheWeek,
  glimpseOf,
  stopsOf,
  veiledCourses,
} from "../../../src/play/clubhouse/stops";
import { event } from "../../builders";
import { season, won } from "./season";

test("the player is at this week's stop, between those passed and the next", () => {
  const whens = stopsOf(season({ week: 3 })).map(({ when }) => when);
  expect(whens.slice(0, 5)).toEqual(["past", "past", "now", "next", "later"]);
});

test("a trophy stands at the stop that it belongs to, the course's or the cup first", () => {
  const trophies = [
    won("rival", "captain"),
    won("days", 5),
    won("cup", "park"),
    won("course", "links"),
  ];
  const stops = stopsOf(season({ week: 4, trophies }));
  expect(stops.slice(0, 4).map((stop) => stop.won)).toEqual([
    [],
    [won("cup", "park"), won("rival", "captain")],
    [won("course", "links")],
    [],
  ]);
});

test("the mist lifts from a course a week before it opens, and does not come back", () => {
  expect(veiledCourses(season({ week: 7 }))).toEqual(["alpine", "island"]);
  expect(veiledCourses(season({ week: 8 }))).toEqual(["island"]);
  expect(veiledCourses(season({ week: 1, season: 2 }))).toEqual([]);
});

test.each([
  [1, { kind: "rival", rival: "captain" }],
  [2, { kind: "course", course: "links" }],
  [3, { kind: "challenge", challenge: "bucket" }],
  [5, { kind: "cup", course: "highlands" }],
  [11, { kind: "final", course: "island" }],
  [12, { kind: "season", season: 2 }],
])("in week %i there is something to look forward to", (week, glimpse) => {
  expect(glimpseOf(season({ week }))).toEqual(glimpse);
});

test("playing another course does not move the player on the map", () => {
  expect(courseOfTheWeek(season({ week: 7, event: event({ course: "park" }) }))).toBe("canyon");
});
