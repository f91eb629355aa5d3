import { describe, expect, test } from "vitest";
import type { Fault, Muscle, Result } from "../../src/messages";
import { promptOf, type Situation } from "../../src/play/prompt";
import type { Stage } from "../../src/play/staged-shot";
import { TASKS } from "../../src/play/tasks";
import { CATALOGUE, type Texts } from "../../src/play/texts/catalogue";
import {
  dose,
  event,
  hole,
  notice,
  result,
  sensors,
  session,
  shot,
  slider,
  state,
  stroke,
  trials,
} from "../builders";

/** What is going on: the session's fields, the leg's moment, and the shot on the screen. */
type Fields = NonNullable<Parameters<typeof session>[0]> &
  Partial<Situation["moment"]> & { stage?: Stage };
type Case = [name: string, fields: Fields, written: string, spoken?: string];

const { en, es } = CATALOGUE;
const SHIN = "tibialis-anterior";
const THIGH = "vastus-medialis";
const CALF = "gastrocnemius-medialis";
const LOOSE = sensors({ [SHIN]: "flat" });
const CUE = "Straighten your knee.";
const OWN = dose({
  exercise: "own-1",
  own: { name: "Bridge", instruction: "Lie on your back and lift your hips." },
});
const standing = (exercise: string): Fields => ({
  dose: dose({ exercise, standing: true }),
  on_feet: true,
});
const shotWith = (changes: Partial<Result>): Fields => ({
  last: result(changes),
  afterShot: true,
  repetitions_done: 1,
});

function prompt(fields: Fields, texts: Texts = en) {
  const { begun = false, held = false, afterShot = false, stage, ...changes } = fields;
  const shown = { ...(changes.last ?? result()), key: "1", flicker: false };
  const language = texts === en ? "en" : "es";
  return promptOf(
    { texts, language, distance: (distanceM) => `${distanceM} m` },
    {
      state: state({ plan: [OWN] }),
      session: session(changes),
      untold: { finished: [], trophies: [] },
      moment: { begun, held, afterShot },
      staged: stage ? { shown, stage, arrivedS: 0, cut: begun } : null,
    },
  );
}

function check(cases: Case[]): void {
  test.each(cases)("%s", (_name, fields, text, spoken) => {
    expect(prompt(fields)).toMatchObject({ text, spoken: spoken ?? text });
  });
}

/** During play, the most urgent comes first. */
const PRIORITY: Case[] = [
  ["a pause", { pause: "away" }, "Paused. Take your time."],
  [
    "a faulty sensor",
    { sensors: LOOSE },
    "Press sensor 2 down.",
    "Shin sensor has come off. Press it down.",
  ],
  ["a rest", { phase: "rest" }, "Good work. Take a rest."],
  ["a move that was held", { held: true }, "Foot down."],
  ["a repetition under way", { begun: true }, CUE, ""],
  [
    "a move that did not count",
    { notice: notice() },
    "Try once more.",
    "We could not tell that move. Try once more.",
  ],
  [
    "a sensor given up",
    { going_on_without: CALF },
    "Going on without calf.",
    "We go on without the calf sensor.",
  ],
  ["a hint", shotWith({ advice: "ease-off" }), "A little softer."],
  ["plain play", {}, CUE],
];

describe("one thing at a time", () => check(PRIORITY));

describe("of two things, the more urgent is said", () => {
  for (const [n, [name, urgent, text]] of PRIORITY.entries())
    for (const [otherName, other] of PRIORITY.slice(n + 1, -1))
      test(`${name}, with ${otherName}`, () =>
        expect(prompt({ ...other, ...urgent }).text).toBe(text));
});

describe("a hint", () => {
  check([
    [
      "names a weak muscle",
      shotWith({ advice: "push-harder", hint_muscle: SHIN }),
      "Shin: push more.",
    ],
    ["reads well with no muscle", shotWith({ advice: "push-harder" }), "A little more."],
    [
      "is the safe advice, not the score's",
      shotWith({ hint: "ease-off", advice: "stay-steady" }),
      "Slow and steady.",
    ],
    [
      "is not carried from a putt to the tee",
      shotWith({ task: "hold-band", advice: "ease-off" }),
      CUE,
    ],
    [
      "nor from a drive to a putt",
      { ...shotWith({ advice: "push-harder" }), task: "hold-band" },
      "Hold in the band.",
      "Putt gently. Hold the bar in the band.",
    ],
    ["nor into a new set", { ...shotWith({ advice: "ease-off" }), repetitions_done: 0 }, CUE],
    ["nor past a pause", { ...shotWith({ advice: "ease-off" }), afterShot: false }, CUE],
    [
      "gives way to the therapist's change",
      { ...shotWith({}), told: "harder" },
      "Your therapist raised the line.",
    ],
  ]);

  test.each<[Result["advice"], string | undefined]>([
    ["push-harder", "work"],
    ["wake-muscle", "work"],
    ["relax-watched-muscle", "quiet"],
    ["start-later", "quiet"],
    ["stay-steady", undefined],
    ["take-it-easy", undefined],
  ])("%s lights its muscle as %s", (advice, as) => {
    expect(prompt(shotWith({ advice, hint_muscle: CALF })).lit).toEqual(as && { muscle: CALF, as });
  });
});

describe("a hole ends on its card", () => {
  const holed = (hole_score: number) => {
    const after = { ...stroke().after, card: [4, 3, hole_score] };
    return shotWith({
      shot: shot({ club: "putter" }),
      advice: "ease-off",
      stroke: stroke({ hole: hole({ par: 4 }), hole_score, after }),
    });
  };
  check([
    ["which is not given away while the ball rolls", { ...holed(3), stage: "flight" }, CUE, ""],
    ["under par", { ...holed(3), stage: "card" }, "Birdie!", "Birdie! 3 shots."],
    [
      "over par, with no reproach",
      { ...holed(6), stage: "card" },
      "Hole complete!",
      "Hole complete! 6 shots.",
    ],
    [
      "and a round on its ceremony",
      { ...holed(4), stage: "ceremony" },
      "Round complete!",
      "Round complete! 11 shots.",
    ],
    ["unless the next repetition has begun", { ...holed(3), stage: "card", begun: true }, CUE, ""],
    ["and then the cue is given", { ...holed(3), stage: "done" }, CUE],
  ]);
});

describe("the lesson", () => {
  const lesson = (fields: Fields) =>
    [0, 1, 2].map((lesson_step) => prompt({ ...fields, phase: "lesson", lesson_step }).text);
  test("has the start, the move and the return", () =>
    expect(lesson(standing("knee-swing"))).toEqual([
      "Stand tall. Hold the chair.",
      "Kick forward. Toes up.",
      "Foot down.",
    ]));
  test("of a therapist's own exercise has its instruction", () =>
    expect(lesson({ dose: OWN })).toEqual(["Sit well back.", OWN.own?.instruction, "Now relax."]));
});

describe("the warm-up", () => {
  const phase = "calibration";
  const displaced = { kind: "moved" as const, muscles: [SHIN as Muscle] };
  const low = trials({ resting: true, retry: "low", to_check: [SHIN, THIGH] });
  check([
    ["begins still", { phase, trials: trials({ resting: true }) }, "Sit back. Relax your leg."],
    ["asks for strength", { phase }, `${CUE} Full strength!`, `Sit. ${CUE} As strong as you can.`],
    [
      "counts what is left",
      { phase, trials: trials({ done: 1 }) },
      "Good. Again. Full strength!",
      "Foot down. 2 more. As strong as you can.",
    ],
    [
      "offers a way on when it feels nothing",
      { phase, trials: trials({ retry: "no-effort" }), skip_to: "end" },
      CUE,
      `Take your time. Sit. ${CUE} Or press Pause, and choose “Stop”.`,
    ],
    [
      "stops to have low sensors checked",
      { phase: "sensors", trials: low },
      "Check sensors 1 and 2.",
      "Check sensors 1 and 2. Then we try again.",
    ],
    ["and then does not ask for that again", { phase, trials: low }, "Sit back. Relax your leg."],
    [
      "names a quiet muscle",
      { phase: "sensors", trials: trials({ retry: "faint-muscle", to_check: [SHIN] }) },
      "Check sensor 2.",
      "Shin is quiet. Check sensor 2. Then we try again.",
    ],
    [
      "shows the move in spite of a moved sensor",
      { phase, displaced },
      `${CUE} Full strength!`,
      `Sensor 2 may have moved. Check its spot. Sit. ${CUE} As strong as you can.`,
    ],
    ["as does play", { displaced }, CUE, `Sensor 2 may have moved. Check its spot. ${CUE}`],
  ]);
});

describe("a move that did not count is explained", () => {
  const other = (recognised: string) => ({
    notice: notice({ reason: "other-exercise", recognised }),
  });
  check([
    [
      "lost to a fault",
      { notice: notice({ reason: "fault" }) },
      "Sensor good. Go on.",
      "The sensor is good now. Please go on.",
    ],
    [
      "another exercise",
      other("knee-lift"),
      `This move: ${CUE}`,
      `That was “Knee lift”. No harm done. Sit. ${CUE}`,
    ],
    [
      "the therapist's own",
      other("own-1"),
      `This move: ${CUE}`,
      `That was “Bridge”. No harm done. Sit. ${CUE}`,
    ],
  ]);
});

describe("as play begins, the patient hears what is different today", () => {
  const quietShin = [slider({ faint: true }), slider({ muscle: THIGH })];
  check([
    [
      "a quiet muscle",
      { sliders: quietShin },
      "Shin: a little counts.",
      `Shin is quiet. Even a little counts. ${CUE}`,
    ],
    [
      "every muscle faint",
      { sliders: [slider({ faint: true })] },
      "Small moves count.",
      `Small moves count. ${CUE}`,
    ],
    [
      "a low warm-up",
      { tell_low_warm_up: true },
      "Days vary. That is fine.",
      `Days vary. That is fine. We keep your usual lines. ${CUE}`,
    ],
    [
      "with no word of hidden lines",
      { tell_low_warm_up: true, sliders_shown: false },
      "Days vary. That is fine.",
      `Days vary. That is fine. ${CUE}`,
    ],
    ["but not again in the next set", { sliders: quietShin, set_number: 2 }, CUE],
  ]);
});

describe.each([
  ["English", en, /relax|loose|let go|limp/i, /strong|strength|best|harder|push more/i, /^Sit/],
  [
    "Spanish",
    es,
    /relaj|suel?t|solt|afloj|floj|sin tensión/i,
    /fuerza|fuerte|ganas|empuje más/i,
    /^(Primero, )?siéntese/i,
  ],
] as const)("whatever happens, in %s", (_language, texts, relax, strength, sitFirst) => {
  const muscles = Object.keys(texts.muscles) as Muscle[];
  const hints = (Object.keys(texts.play.hints) as Result["advice"][]).flatMap((advice) =>
    [null, ...muscles].map((hint_muscle) => shotWith({ advice, hint_muscle })),
  );
  const faults = (Object.keys(texts.sensors.faults) as Fault[]).map(
    (fault): Fields => ({ sensors: sensors({ [THIGH]: fault }) }),
  );
  const warmUps = ([null, "no-effort", "low", "faint-muscle"] as const).flatMap((retry) =>
    [{ resting: true }, { done: 0 }, { done: 1 }].map(
      (each): Fields => ({
        phase: "calibration",
        assessing: true,
        trials: trials({ ...each, retry, to_check: retry ? [SHIN, THIGH] : [] }),
      }),
    ),
  );
  const inPlay: Fields[] = [
    ...PRIORITY.map(([, fields]) => fields),
    ...faults,
    ...warmUps,
    ...(["harder", "easier", "changed", "recalibrate"] as const).map((told) => ({ told })),
    ...muscles.map((muscle) => ({ going_on_without: muscle })),
    ...muscles.map((muscle) => ({ sliders: [slider({ muscle, faint: true }), slider()] })),
    ...(Object.keys(TASKS) as Result["task"][]).map((task) => ({ task, event: event() })),
    ...muscles.map((muscle) => ({
      event: event({ wind: 1 }),
      sliders: [slider({ muscle, watched: true })],
    })),
    { tiring: true },
    { tell_low_warm_up: true },
    { notice: notice({ reason: "other-exercise", recognised: "knee-lift" }) },
  ];
  const between: Fields[] = [
    ...[0, 1, 2].map((lesson_step): Fields => ({ phase: "lesson", lesson_step })),
    ...(["sensors", "stand-up", "sit-down", "rest", "summary"] as const).map((phase) => ({
      phase,
    })),
  ];
  const STANDING = [
    "weight-shift",
    "knee-lift",
    "knee-swing",
    "step-support",
    "knee-flexion",
    "free-play",
    "unknown",
  ].map(standing);
  const SEATED = Object.keys(texts.exercises).map(
    (exercise): Fields => ({ dose: dose({ exercise }) }),
  );
  const prompts = (patients: Fields[], moments: Fields[]) =>
    patients.flatMap((patient) =>
      moments.map((moment) => prompt({ ...moment, ...patient }, texts)),
    );
  const said = (patients: Fields[], moments: Fields[]) =>
    prompts(patients, moments).flatMap(({ text, spoken }) => [text, spoken]);
  const longerThan = (words: number, moments: Fields[]) =>
    prompts([...STANDING, ...SEATED, { dose: OWN }], moments)
      .map(({ text }) => text)
      .filter((text) => text.split(/\s+/).length > words);

  test("a hint has at most 4 words, and any caption of play at most 6", () => {
    expect(longerThan(4, hints)).toEqual([]);
    expect(longerThan(6, inPlay)).toEqual([]);
  });

  test("a standing patient is never told to relax, though a seated one is", () => {
    const moments = [...inPlay, ...between, ...hints];
    const ownStanding = { dose: { ...OWN, standing: true }, on_feet: true };
    expect(said([...STANDING, ownStanding], moments).filter((each) => relax.test(each))).toEqual(
      [],
    );
    expect(said(SEATED, moments).some((each) => relax.test(each))).toBe(true);
  });

  test("a tiring patient is never asked for strength, though a fresh one is", () => {
    const tiring = [...STANDING, ...SEATED].map((each) => ({ ...each, tiring: true }));
    expect(said(tiring, [...inPlay, ...between]).filter((each) => strength.test(each))).toEqual([]);
    expect(said(SEATED, inPlay).some((each) => strength.test(each))).toBe(true);
  });

  test("a standing patient is told to sit before reaching for a sensor", () => {
    expect(said(STANDING, faults).filter((each) => !sitFirst.test(each))).toEqual([]);
  });
});
