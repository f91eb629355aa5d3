import { expect, test } from "vitest";
import { CATALOGUE } from "../../src/play/texts/catalogue";
import { challengeScore, glimpseOf, newsOf, resultsShown } from "../../src/play/tour-words";
import { distanceText } from "../../src/play/units";
import { eventResult, tour, week } from "../builders";

const { en, es } = CATALOGUE;
const weeks = [
  week({ opens_course: true, rival: "greenkeeper" }),
  week({ number: 2, for_cup: true, challenge: "bucket" }),
  week({ number: 3, for_cup: true }),
];

test("what a week brings is news until its first shot", () => {
  expect(newsOf(en, tour({ weeks, week_is_new: true }))).toEqual(["The Park", "Greenkeeper"]);
  expect(newsOf(en, tour({ weeks }))).toEqual([]);
});

test("every week has a glimpse of the next, and the last of a new season", () => {
  expect([1, 2, 3].map((week) => glimpseOf(en, tour({ weeks, week })))).toEqual([
    ["The cup", "The bucket"],
    ["The final"],
    ["A new season"],
  ]);
});

test("the ladder's rungs can be told apart, and no score is shown where there is none", () => {
  const distance = (distanceM: number, decimals?: number) =>
    distanceText(distanceM, "metres", decimals, "es");
  const scores = [0, 1.5, 2.1].map((score) =>
    challengeScore(es, "putting-ladder", score, distance),
  );
  expect(scores).toEqual(["0", "1,5\u00a0m", "2,1\u00a0m"]);
});

test("a full summary drops challenges before rounds", () => {
  const finished = [1, 2, 3, 4, 5].map((score) =>
    eventResult({ score, challenge: score % 2 ? "bucket" : null }),
  );
  expect(resultsShown(finished).map(({ score }) => score)).toEqual([2, 4, 5]);
});
