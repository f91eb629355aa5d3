import { describe, expect, test } from "vitest";
import type { EventResult, Result, SessionView, Trophy } from "../../src/messages";
import { promptOf } from "../../src/play/prompt";
import type { Stage } from "../../src/play/staged-shot";
import { CATALOGUE, type Language } from "../../src/play/texts/catalogue";
import type { GolfNews } from "../../src/play/untold";
import {
  challenge,
  event,
  eventResult,
  hole,
  matchResult,
  result,
  session,
  slider,
  state,
  stroke,
  tourShot,
} from "../builders";

interface Fields extends Partial<SessionView> {
  stage?: Stage;
  trophy?: Trophy;
  begun?: boolean;
  untold?: GolfNews;
}

const CUE = "Straighten your knee.";
const CALF = "gastrocnemius-medialis";
const ON_THE_WAY = event({ strokes: 1, lie: "fairway" });
const WINDY = {
  event: { ...ON_THE_WAY, wind: 0.5 },
  sliders: [slider(), slider({ muscle: CALF, watched: true })],
};

function prompt(fields: Fields, language: Language = "en") {
  const {
    stage,
    trophy,
    begun = false,
    untold = { finished: [], trophies: [] },
    ...changes
  } = fields;
  const { last } = changes;
  return promptOf(
    { texts: CATALOGUE[language], language, distance: (distanceM) => `${distanceM} m` },
    {
      state: state(),
      session: session({ game: "tour", event: ON_THE_WAY, repetitions_done: 1, ...changes }),
      moment: { begun, held: false, afterShot: Boolean(last) },
      staged:
        last && stage
          ? { shown: { ...last, key: "1", flicker: false }, stage, trophy, arrivedS: 0, cut: begun }
          : null,
      untold,
    },
  );
}

const through = (fields: Fields) =>
  (["flight", "landed", "done"] as const).map((stage) => prompt({ ...fields, stage }).text);
const ending = (changes: Partial<EventResult>): Fields => ({
  last: result({
    stroke: stroke({ hole_score: 4 }),
    tour: tourShot({ finished: eventResult(changes) }),
  }),
  stage: changes.challenge ? "challenge-result" : "ceremony",
});

describe("the next shot", () => {
  test.each<[SessionView["task"], string]>([
    ["gold-line", "Gold line: short cut."],
    ["moving-band", "Approach. Hold in the band."],
    ["long-hold", "Bunker. Hold longer."],
    ["low-band", "Putt. Hold in the band."],
  ])("asks for its task, %s", (task, text) => expect(prompt({ task }).text).toBe(text));

  test("does not ask for a task that is turned off", () => {
    const spared = prompt({ task: "reach", event: { ...ON_THE_WAY, shot: "bunker" } });
    expect(spared).toMatchObject({ text: CUE, spoken: `Bunker shot. ${CUE}` });
  });

  test("says which move plays it, as a set begins", () => {
    expect(prompt({ task: "low-band", repetitions_done: 0 }).spoken).toBe(
      `${CUE} Putt gently. Hold in the band.`,
    );
  });

  test("is announced with its hole's name on the tee, and with the rule of a challenge", () => {
    expect(prompt({ event: event({ hole: hole({ number: 8 }) }) }).spoken).toBe(
      `Hole 8, Windmill. ${CUE}`,
    );
    expect(prompt({ event: event({ challenge: challenge() }) }).spoken).toBe(
      `Longest drive. Your longest ball counts. ${CUE}`,
    );
  });

  test("in a wind lights the watched muscle, until the swing begins", () => {
    expect(prompt(WINDY)).toMatchObject({
      text: "Wind: calf quiet.",
      lit: { muscle: CALF, as: "quiet" },
    });
    expect(prompt({ ...WINDY, begun: true })).toEqual({ icon: "person", text: CUE, spoken: "" });
  });
});

describe("between shots of different kinds", () => {
  const captions = (advice: Result["advice"], from: Result["task"], task: Result["task"]) =>
    through({ last: result({ advice, hint_muscle: CALF, task: from }), task });
  const [PUTT, APPROACH] = ["Putt. Hold in the band.", "Approach. Hold in the band."];

  test("advice that holds for any shot stays while the ball is followed", () =>
    expect(captions("relax-watched-muscle", "reach", "low-band")).toEqual([
      "Keep calf quiet.",
      "Keep calf quiet.",
      PUTT,
    ]));
  test("praise gives way sooner", () =>
    expect(captions("well-done", "reach", "low-band")).toEqual(["Well done!", PUTT, PUTT]));
  test("nobody is told to push before a putt", () =>
    expect(captions("push-harder", "reach", "low-band")).toEqual([PUTT, PUTT, PUTT]));
  test("nor to ease off once the band has moved", () =>
    expect(captions("ease-off", "moving-band", "moving-band")).toEqual([
      APPROACH,
      APPROACH,
      APPROACH,
    ]));
  test("and a wind is told in time, though the task is the same", () =>
    expect(through({ ...WINDY, last: result({ advice: "hold-longer" }) }).at(-1)).toBe(
      "Wind: calf quiet.",
    ));
});

describe("a shot's news", () => {
  test("of a short cut is cheered, and of a lay-up is no reproach", () => {
    const did = (changes: Parameters<typeof tourShot>[0]) =>
      prompt({ last: result({ task: "gold-line", tour: tourShot(changes) }), stage: "landed" });
    expect(did({ short_cut: true })).toMatchObject({ text: "Short cut!", tone: "cheer" });
    expect(did({ laid_up: true }).text).toBe("The safe way round.");
    expect(did({ laid_up: true }).tone).toBeUndefined();
  });

  test("explains a putt that was given", () => {
    const last = result({ stroke: stroke({ hole_score: 4 }), tour: tourShot({ tap_in: 1 }) });
    expect(prompt({ last, stage: "card" }).text).toBe("Tap-in. Par!");
  });

  test("praises a kept beat, and says nothing of a missed one", () => {
    const bucket = (streak: number) =>
      prompt({
        event: event({ challenge: challenge({ id: "bucket", played: 3, streak }) }),
        last: result(),
        stage: "flight",
      }).text;
    expect([bucket(3), bucket(1)]).toEqual(["On the beat!", "Well done!"]);
  });
});

describe("an ending", () => {
  test.each<[string, Partial<EventResult>, string]>([
    ["alone", {}, "1 under par. Well played!"],
    ["with a win", { match: matchResult() }, "1 under par. You win!"],
    ["with a tie", { score: 12, match: matchResult({ verdict: "tied" }) }, "Level par. A tie!"],
    [
      "with a loss",
      { score: 15, match: matchResult({ verdict: "lost" }) },
      "3 over par. Good match!",
    ],
    [
      "with a loss and a record",
      { is_record: true, match: matchResult({ verdict: "lost" }) },
      "1 under par. New best!",
    ],
    [
      "with shots given",
      { card: [5, 4, 6], score: 15, match: matchResult({ who: "guest" }) },
      "4 shots given. You win!",
    ],
    [
      "with a guest who is a hole behind, and gave none",
      { match: matchResult({ who: "guest", card: [5, 3], ours: 7, theirs: 8 }) },
      "1 under par. You win!",
    ],
    ["with the cup", { for_cup: true, match: matchResult() }, "1 under par. Cup won!"],
    [
      "without the cup",
      { for_cup: true, match: matchResult({ verdict: "lost" }) },
      "1 under par. Good match!",
    ],
    ["of a challenge", { challenge: "longest-drive", is_record: true }, "New best!"],
  ])("%s", (_name, changes, text) => expect(prompt(ending(changes)).text).toBe(text));

  test.each(["en", "es"] as const)(
    "has at most 6 words in %s, and is always cheered",
    (language) => {
      for (const role of ["opponent", "partner"] as const)
        for (const verdict of ["won", "tied", "lost"] as const) {
          const { text, tone } = prompt(
            ending({ score: 20, match: matchResult({ role, verdict }) }),
            language,
          );
          expect(text.split(" ").length, text).toBeLessThanOrEqual(6);
          expect(tone).toBe("cheer");
        }
    },
  );

  test("that was cut short is told at the rest, unless the leg is tiring", () => {
    const untold = {
      finished: [eventResult({ match: matchResult() })],
      trophies: [{ kind: "tees", subject: "2", day: 1 } as const],
    };
    const { text, spoken } = prompt({ phase: "rest", untold });
    expect(text).toBe("The Park: 1 under par. You win!");
    expect(spoken).toMatch(/^Good work. Take a rest. .*You win the match! You are promoted/);
    expect(prompt({ phase: "rest", untold, tiring: true }).text).toBe(
      "Tired? Pause to rest longer.",
    );
  });
});
