import { expect, test } from "vitest";
import type { Trophy } from "../../../src/messages";
import { emblemOf } from "../../../src/play/clubhouse/art/emblems";
import { handicapText, teesName, trophyName, wordsIn } from "../../../src/play/clubhouse/words";
import { won } from "./season";

const { names, trophies } = wordsIn("en");
const SUBJECTS: Record<Trophy["kind"], string[]> = {
  days: ["1", "3", "150"],
  course: Object.keys(names.courses),
  cup: Object.keys(names.courses),
  rival: Object.keys(names.companions).filter((who) => who !== "ghost" && who !== "guest"),
  challenge: Object.keys(names.challenges),
  feat: Object.keys(trophies.feats),
  tees: ["2", "5", "6", "40"],
  season: ["1", "2"],
};
const KINDS = Object.keys(SUBJECTS) as Trophy["kind"][];

test.each(["en", "es"] as const)(
  "each trophy has a name of its own in %s, of three words at most",
  (language) => {
    const all = KINDS.flatMap((kind) =>
      SUBJECTS[kind].map((subject) => trophyName(language, won(kind, subject))),
    );
    expect(new Set(all).size).toBe(all.length);
    expect(all.filter((name) => name.split(" ").length > 3)).toEqual([]);
  },
);

test("each course, character, challenge and feat has a sign of its own", () => {
  const subjects = [
    ...SUBJECTS.course,
    ...SUBJECTS.rival,
    ...SUBJECTS.challenge,
    ...SUBJECTS.feat,
    "unknown",
  ];
  expect(new Set(subjects.map((each) => emblemOf(each).slice(1).join())).size).toBe(
    subjects.length,
  );
});

test.each(["moon", "", "constructor", "-1"])(
  "the unknown subject “%s” is named by its kind",
  (subject) => {
    expect(KINDS.map((kind) => trophyName("en", won(kind, subject)))).toEqual([
      "Days played",
      "A new course",
      "A cup",
      "A match won",
      "A challenge",
      "Fine play",
      "New tees",
      "A full season",
    ]);
    expect(emblemOf(subject)).toBe(emblemOf("unknown"));
  },
);

test("the first tees have colours, and then numbers with no last", () => {
  expect([1, 5, 6, 120].map((tees) => teesName("en", tees))).toEqual([
    "Red tees",
    "Black tees",
    "Tees 6",
    "Tees 120",
  ]);
});

test("a handicap under 0 has a plus, unless it rounds to 0", () => {
  expect([18.44, 7, 0, -0.04, -1.2].map((each) => handicapText("en", each))).toEqual([
    "18.4",
    "7.0",
    "0.0",
    "0.0",
    "+1.2",
  ]);
  expect(handicapText("es", -1.2)).toBe("+1,2");
});
