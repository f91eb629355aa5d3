import { describe, expect, test } from "vitest";
import { promptOf, suspects } from "../../src/play/prompt";
import { CATALOGUE } from "../../src/play/texts/catalogue";
import { dose, notice, result, sensors, session, shot, slider, state, trials } from "../builders";

/** What is going on: the session's fields, and the three other things that a prompt depends on. */
type Situation = Parameters<typeof session>[0] &
  Partial<Pick<ReturnType<typeof state>, "trouble" | "plan">> & {
    fresh?: ReturnType<typeof result>;
  };
type Case = [name: string, situation: Situation, english: string, spanish: string];

function prompts({ trouble = null, plan = [], fresh, ...fields }: Situation): string[] {
  return [CATALOGUE.en, CATALOGUE.es].map((texts) =>
    promptOf(texts, state({ trouble, plan }), session(fields), fresh ?? null),
  );
}

function check(cases: Case[]): void {
  test.each(cases)("%s", (_name, situation, english, spanish) => {
    expect(prompts(situation)).toEqual([english, spanish]);
  });
}

const LOOSE = sensors({ "tibialis-anterior": "flat" });
const SAYS_LOOSE = [
  "Shin sensor is loose. Press it down.",
  "Espinilla: sensor suelto. Apriételo.",
] as const;
const SAYS_HOW = ["Sit. Straighten your knee.", "Siéntese. Estire la rodilla."] as const;
const SAYS_GO = [
  "Lift the bars past the line. Then relax.",
  "Suba las barras sobre la línea. Luego relaje.",
] as const;
const SAYS_BEST = [
  `${SAYS_HOW[0]} As strong as you can.`,
  `${SAYS_HOW[1]} Con toda su fuerza.`,
] as const;
const SHIN = "tibialis-anterior";
const THIGH = "vastus-medialis";
const OWN = dose({ exercise: "own-1", own: { name: "Bridge", instruction: "Lift your hips." } });

/** The most urgent comes first. */
const PRIORITY: Case[] = [
  [
    "trouble at the station",
    { trouble: "device" },
    "The sensor box is not answering. Check its cable.",
    "La caja de sensores no responde. Mire su cable.",
  ],
  ["a pause", { pause: "player" }, "Paused. Take your time.", "En pausa. Sin prisa."],
  [
    "a therapist's change",
    { told: "harder" },
    "Your therapist raised the line.",
    "Su terapeuta subió la línea.",
  ],
  ["the shot in the air", { fresh: result() }, "Well done!", "¡Muy bien!"],
  ["a rest", { phase: "rest" }, "Good work. Take a rest.", "Buen trabajo. Descanse."],
  ["a faulty sensor", { sensors: LOOSE }, ...SAYS_LOOSE],
  [
    "a moved sensor",
    { displaced: { kind: "moved", muscles: ["tibialis-anterior"] } },
    "Sensor 2 may have moved. Check its spot.",
    "El sensor 2 quizá se movió. Mire su sitio.",
  ],
  [
    "a move that did not count",
    { notice: notice() },
    "We could not tell that move. Try once more.",
    "No reconocimos ese movimiento. Pruebe otra vez.",
  ],
  [
    "the sensor check",
    { phase: "sensors" },
    "Checking the sensors. Keep still.",
    "Revisando los sensores. No se mueva.",
  ],
  [
    "the warm-up",
    { phase: "calibration", trials: trials({ resting: true }) },
    "Sit well back. Relax your leg.",
    "Siéntese bien. Relaje la pierna.",
  ],
  [
    "a putt",
    { task: "hold-band", band: { low: 0.3, high: 0.5 } },
    "Putt gently. Hold the bar in the band.",
    "Suave. Mantenga la barra en la franja.",
  ],
  [
    "a tiring leg",
    { tiring: true },
    "Your leg seems tired. Press Pause to rest.",
    "Su pierna parece cansada. Pulse Pausa y descanse.",
  ],
  [
    "free play",
    { free_line: 0, dose: dose({ exercise: "free-play" }) },
    "Pick any move. It picks your club.",
    "Elija un movimiento. Así elige el palo.",
  ],
  [
    "the last shot's hint",
    { last: result({ hint: "ease-off" }), repetitions_done: 1 },
    "A little softer.",
    "Un poco más suave.",
  ],
  [
    "hidden sliders",
    { sliders_shown: false },
    "Move, hold, then relax.",
    "Mueva, mantenga y relaje.",
  ],
  ["plain play", {}, ...SAYS_GO],
];

/** The pairs that do not simply follow that order, and what the patient is told instead. */
const EXCEPTIONS: Record<string, readonly string[]> = {
  "a therapist's change, with a faulty sensor": SAYS_LOOSE,
  "a therapist's change, with the warm-up": [
    "Sit well back. Relax your leg.",
    "Siéntese bien. Relaje la pierna.",
  ],
  "the shot in the air, with a move that did not count": [
    "We could not tell that move. Try once more.",
    "No reconocimos ese movimiento. Pruebe otra vez.",
  ],
  "a rest, with a tiring leg": [
    "Your leg seems tired. Press Pause for a longer rest.",
    "Su pierna parece cansada. Pulse Pausa para descansar más.",
  ],
};

describe("one thing at a time", () => check(PRIORITY));

describe("of two things, the more urgent is said", () => {
  for (const [n, [name, urgent, ...said]] of PRIORITY.entries()) {
    for (const [otherName, other] of PRIORITY.slice(n + 1, -1)) {
      if (urgent.phase && other.phase) continue; // A session is in one phase at a time.
      const pair = `${name}, with ${otherName}`;
      test(pair, () => expect(prompts({ ...other, ...urgent })).toEqual(EXCEPTIONS[pair] ?? said));
    }
  }
});

describe("trouble and changes are named", () =>
  check([
    [
      "no storage",
      { trouble: "storage" },
      "The game cannot save. Ask for help.",
      "El juego no puede guardar. Pida ayuda.",
    ],
    [
      "a missing sensor",
      { trouble: "plan" },
      "Your plan needs a sensor that is not here. Ask your therapist.",
      "Su plan necesita un sensor que no está. Hable con su terapeuta.",
    ],
    [
      "an easier line",
      { told: "easier" },
      "Your therapist lowered the line.",
      "Su terapeuta bajó la línea.",
    ],
    [
      "another change",
      { told: "changed" },
      "Your therapist changed the game a little.",
      "Su terapeuta cambió un poco el juego.",
    ],
    [
      "a new warm-up",
      { told: "recalibrate" },
      "Your therapist asks for a new warm-up.",
      "Su terapeuta pide calentar otra vez.",
    ],
  ]));

describe("a sensor's fault comes with its remedy", () =>
  check([
    [
      "hum",
      { sensors: sensors({ "vastus-medialis": "mains" }) },
      "Front thigh sensor hums. Press it down. Move away from cords.",
      "Muslo, delante: el sensor zumba. Apriételo. Aléjese de los enchufes.",
    ],
    [
      "a moving cable",
      { sensors: sensors({ "gastrocnemius-medialis": "motion" }) },
      "Calf cable is moving. Tape it down.",
      "Gemelo: el cable se mueve. Sujételo con cinta.",
    ],
    [
      "clipping",
      { sensors: sensors({ "tibialis-anterior": "clipping" }) },
      "Shin sensor is too loud. Press it down, or ask for help.",
      "Espinilla: señal muy alta. Apriete el sensor o pida ayuda.",
    ],
    [
      "noise",
      { sensors: sensors({ "tibialis-anterior": "noisy" }) },
      "Shin sensor is noisy. Use a new pad.",
      "Espinilla: hay ruido. Use un parche nuevo.",
    ],
    [
      "only the first of two faults",
      { sensors: sensors({ "tibialis-anterior": "flat", "gastrocnemius-medialis": "mains" }) },
      ...SAYS_LOOSE,
    ],
    [
      "swapped sensors, in the order of their channels",
      { displaced: { kind: "swapped", muscles: ["gastrocnemius-medialis", "vastus-medialis"] } },
      "Sensors 1 and 3 may be swapped. Check.",
      "Los sensores 1 y 3 quizá están cambiados. Mírelos.",
    ],
  ]));

test("no sensor is suspected while none seems displaced", () => {
  expect(suspects(session())).toEqual([]);
});

describe("a move that did not count is explained", () => {
  const other = (recognised: string) => notice({ reason: "other-exercise", recognised });
  check([
    [
      "lost to a fault",
      { notice: notice({ reason: "fault" }) },
      "The sensor is good now. Please go on.",
      "El sensor ya va bien. Siga, por favor.",
    ],
    [
      "another exercise",
      { notice: other("knee-lift") },
      `That was “Knee lift”. No harm done. ${SAYS_HOW[0]}`,
      `Eso fue «Subir rodilla». No pasa nada. ${SAYS_HOW[1]}`,
    ],
    [
      "the therapist's own exercise",
      { notice: other("own-1"), plan: [OWN] },
      `That was “Bridge”. No harm done. ${SAYS_HOW[0]}`,
      `Eso fue «Bridge». No pasa nada. ${SAYS_HOW[1]}`,
    ],
    [
      "an exercise with no name",
      { notice: other("own-1") },
      `That was “another move”. No harm done. ${SAYS_HOW[0]}`,
      `Eso fue «otro movimiento». No pasa nada. ${SAYS_HOW[1]}`,
    ],
  ]);
});

describe("the warm-up leads from rest through its trials", () => {
  const phase = "calibration";
  const displaced: Situation["displaced"] & object = { kind: "moved", muscles: [SHIN] };
  check([
    [
      "rest, standing",
      { phase, trials: trials({ resting: true }), dose: dose({ standing: true }) },
      "Stand. Hold on. Relax your leg.",
      "De pie. Sujétese. Relaje la pierna.",
    ],
    ["the first trial", { phase }, ...SAYS_BEST],
    [
      "the first trial of the therapist's own exercise",
      { phase, dose: OWN },
      "Lift your hips. As strong as you can.",
      "Lift your hips. Con toda su fuerza.",
    ],
    [
      "the trials that are left",
      { phase, trials: trials({ done: 1 }) },
      "Good. Relax. 2 more, as strong as you can.",
      "Bien. Relaje. 2 más, con toda su fuerza.",
    ],
    [
      "a retry after no effort",
      { phase, trials: trials({ resting: true, retry: "no-effort" }) },
      "We felt no move yet. Relax, then try again.",
      "Aún no notamos nada. Relaje y pruebe otra vez.",
    ],
    [
      "the instruction, while the warm-up goes on waiting",
      { phase, trials: trials({ retry: "no-effort" }) },
      `Take your time. ${SAYS_HOW[0]}`,
      `Sin prisa. ${SAYS_HOW[1]}`,
    ],
    [
      "a retry after low trials",
      { phase, trials: trials({ resting: true, retry: "low", to_check: [SHIN, THIGH] }) },
      "Check sensors 1 and 2. Then try your best.",
      "Revise los sensores 1 y 2. Luego, con ganas.",
    ],
    [
      "a retry after a faint muscle",
      { phase, trials: trials({ resting: true, retry: "faint-muscle", to_check: [SHIN] }) },
      "Shin is quiet. Check sensor 2.",
      "Espinilla: se nota poco. Revise el sensor 2.",
    ],
    [
      "the instruction again, once a retry's rest is over",
      { phase, trials: trials({ retry: "low", to_check: [SHIN] }) },
      `Once more. ${SAYS_BEST[0]}`,
      `Otra vez. ${SAYS_BEST[1]}`,
    ],
    [
      "the instruction, beside a warning of a moved sensor",
      { phase, displaced, trials: trials({ retry: "low" }) },
      `Sensor 2 may have moved. Check its spot. ${SAYS_HOW[0]}`,
      `El sensor 2 quizá se movió. Mire su sitio. ${SAYS_HOW[1]}`,
    ],
    [
      "the trials that are left, in spite of that warning",
      { phase, displaced, trials: trials({ retry: "low", done: 2 }) },
      "Good. Relax. 1 more, as strong as you can.",
      "Bien. Relaje. 1 más, con toda su fuerza.",
    ],
  ]);
});

describe("as play begins, the patient hears what is different today", () => {
  const calf = slider({ muscle: "gastrocnemius-medialis", watched: true });
  const quietShin = [slider({ faint: true }), slider({ muscle: THIGH }), calf];
  check([
    [
      "a quiet muscle is named",
      { sliders: quietShin },
      `Shin is quiet. Even a little counts. ${SAYS_HOW[0]}`,
      `Espinilla: se nota poco. Un poco ya cuenta. ${SAYS_HOW[1]}`,
    ],
    [
      "where every target is faint, small moves count",
      { sliders: [slider({ faint: true }), slider({ muscle: THIGH, faint: true }), calf] },
      `Small moves count. ${SAYS_HOW[0]}`,
      `Moverse un poco ya cuenta. ${SAYS_HOW[1]}`,
    ],
    [
      "a low warm-up is no one's fault",
      { low_warm_up: true, tell_low_warm_up: true },
      `Days vary. We keep your usual lines. ${SAYS_HOW[0]}`,
      `Cada día es distinto. Siguen sus líneas de siempre. ${SAYS_HOW[1]}`,
    ],
    [
      "lines that are hidden are not mentioned",
      { tell_low_warm_up: true, sliders_shown: false },
      `Days vary. That is fine. ${SAYS_HOW[0]}`,
      `Cada día es distinto. No pasa nada. ${SAYS_HOW[1]}`,
    ],
    [
      "a low warm-up does not hide a quiet muscle",
      { tell_low_warm_up: true, sliders: quietShin },
      "Days vary. We keep your usual lines. Shin is quiet. Even a little counts.",
      "Cada día es distinto. Siguen sus líneas de siempre. Espinilla: se nota poco. Un poco ya cuenta.",
    ],
    ["but not of a second low warm-up", { low_warm_up: true }, ...SAYS_GO],
    ["and not again in the next set", { sliders: quietShin, set_number: 2 }, ...SAYS_GO],
  ]);
});

describe("a shot's hint", () => {
  const putt = result({ task: "hold-band", hint: "ease-off", shot: shot({ club: "putter" }) });
  check([
    [
      "names a weak muscle",
      { fresh: result({ hint: "push-harder", hint_muscle: "tibialis-anterior" }) },
      "Shin: a little more.",
      "Espinilla: un poco más.",
    ],
    [
      "reads well with no muscle",
      { fresh: result({ hint: "push-harder" }) },
      "A little more.",
      "Un poco más.",
    ],
    [
      "names a tense muscle",
      { fresh: result({ hint: "relax-watched-muscle", hint_muscle: "gastrocnemius-medialis" }) },
      "Calf: keep it loose.",
      "Gemelo: sin tensión.",
    ],
    [
      "asks for a longer hold",
      { fresh: result({ hint: "hold-longer" }) },
      "Hold it a little longer.",
      "Mantenga un poco más.",
    ],
    [
      "asks for the patient's best shape",
      { fresh: result({ hint: "match-template" }) },
      "Move like your best swing.",
      "Hágalo como en su mejor golpe.",
    ],
    [
      "or for the therapist's",
      { fresh: result({ hint: "match-template", chosen_template: true }) },
      "Move like the model swing.",
      "Hágalo como el modelo.",
    ],
    [
      "asks for a later push",
      { fresh: result({ hint: "start-later", hint_muscle: "gastrocnemius-medialis" }) },
      "Heel first. Push later.",
      "Primero el talón. Empuje después.",
    ],
    [
      "invites a quiet muscle",
      { fresh: result({ hint: "wake-muscle", hint_muscle: SHIN }) },
      "Good. Now try to wake your shin.",
      "Bien. Espinilla: a ver si despierta.",
    ],
    [
      "cheers its flicker",
      { fresh: result({ hint: "flicker", hint_muscle: SHIN }) },
      "Your shin woke up! Well done!",
      "Espinilla: ¡despertó! ¡Muy bien!",
    ],
    ["is given while a putt rolls", { fresh: putt }, "A little softer.", "Un poco más suave."],
    ["is not carried from a putt to the next tee", { last: putt, repetitions_done: 3 }, ...SAYS_GO],
    ["is not carried into a new set", { last: result(), repetitions_done: 0 }, ...SAYS_GO],
  ]);
});
