import { expect, test } from "vitest";
import type { EventView, Result } from "../../src/messages";
import { challengeOf, matchOf } from "../../src/play/scoreboard";
import { type Stage, type StagedShot, stagesOf } from "../../src/play/staged-shot";
import {
  challenge,
  company,
  event,
  eventResult,
  hole,
  matchResult,
  result,
  stroke,
  tourShot,
} from "../builders";

const staged = (stage: Stage, before: EventView, changes: Partial<Result> = {}): StagedShot => ({
  shown: { ...result(changes), key: "1", flicker: false, event: before },
  stage,
  arrivedS: 0,
  cut: false,
});
const HOLED = { stroke: stroke({ hole: hole({ number: 2 }), hole_score: 3 }), tour: tourShot() };
const BEFORE = event({ company: company({ card: [4], lead: -1 }) });

test("the lead does not change until the ball is in, and the hole's card shows both scores", () => {
  const after = event({ company: company({ card: [4, 5], lead: 1 }) });
  const at = (stage: Stage) => matchOf(after, staged(stage, BEFORE, HOLED));
  expect(at("flight")).toEqual({ who: "captain", role: "opponent", lead: -1 });
  expect(at("card")?.scores).toEqual([3, 5]);
  expect(at("done")).toEqual({ who: "captain", role: "opponent", lead: 1 });
});

test("a guest who is still playing the hole has no score on its card", () => {
  const after = event({ company: company({ who: "guest", card: [4], lead: -1 }) });
  expect(matchOf(after, staged("card", after, HOLED))).toEqual({
    who: "guest",
    role: "opponent",
    lead: -1,
  });
});

test("a ceremony shows the match that ended, though the next has another rival", () => {
  const next = event({ company: company({ who: "caddie" }) });
  const last = { ...HOLED, tour: tourShot({ finished: eventResult({ match: matchResult() }) }) };
  expect(matchOf(next, staged("card", BEFORE, last))).toMatchObject({
    who: "captain",
    scores: [3, 3],
  });
  expect(matchOf(next, staged("ceremony", BEFORE, last))).toMatchObject({
    who: "captain",
    scores: [11, 13],
  });
  expect(
    challengeOf(event({ challenge: challenge() }), staged("ceremony", BEFORE, last)),
  ).toBeNull();
});

test("with shots given, a ceremony shows the lead, and no second total for the player", () => {
  const finished = eventResult({ score: 15, match: matchResult({ who: "guest", ours: 11 }) });
  const last = { ...HOLED, tour: tourShot({ finished }) };
  expect(matchOf(BEFORE, staged("ceremony", BEFORE, last))).toEqual({
    who: "guest",
    role: "opponent",
    lead: 2,
  });
});

test("a challenge's last ball is counted as it lands, though a round has begun", () => {
  const before = event({ challenge: challenge({ played: 4, score: 150 }) });
  const last = {
    tour: tourShot({ finished: eventResult({ challenge: "longest-drive", score: 180 }) }),
  };
  const at = (stage: Stage) => challengeOf(BEFORE, staged(stage, before, last));
  expect(at("flight")).toMatchObject({ played: 5, score: 150 });
  expect(at("landed")).toMatchObject({ played: 5, score: 180 });
  expect(at("done")).toBeNull();
});

test("a round ends on its card, its ceremony and two trophies at most, a promotion first", () => {
  const trophies = (["feat", "days", "tees"] as const).map((kind) => ({
    kind,
    subject: "2",
    day: 1,
  }));
  const { shown } = staged("flight", BEFORE, {
    ...HOLED,
    tour: tourShot({ finished: eventResult(), trophies }),
  });
  const stages = stagesOf(shown);
  expect(stages.map(([stage, , trophy]) => trophy?.kind ?? stage)).toEqual([
    "landed",
    "card",
    "ceremony",
    "tees",
    "feat",
    "done",
  ]);
  const gapsS = stages.slice(1).map(([, startS], n) => startS - (stages[n]?.[1] ?? 0));
  expect(Math.min(...gapsS)).toBeGreaterThan(1);
});

test("a challenge ends on its result, with no card and no ceremony", () => {
  const { shown } = staged("flight", BEFORE, {
    tour: tourShot({ finished: eventResult({ challenge: "bucket" }) }),
  });
  expect(stagesOf(shown).map(([stage]) => stage)).toEqual(["landed", "challenge-result", "done"]);
});
