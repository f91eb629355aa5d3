/** Chooses the one thing to say at each moment of a session. */
import type { Muscle, Notice, Result, Sensor, SessionView, State } from "../messages";
import type { IconName } from "./art/icons";
import {
  arrivalOf,
  beatPraise,
  endingPrompt,
  retelling,
  shotNews,
  type Wording,
  windPrompt,
} from "./golf-prompt";
import type { Moment } from "./moment";
import { cheer, joined, type Prompt, say } from "./say";
import { isOnScene, type StagedShot } from "./staged-shot";
import { TASKS } from "./tasks";
import { exerciseName, exerciseWords, type Texts } from "./texts/catalogue";
import type { GolfNews } from "./untold";

export interface Situation {
  state: State;
  session: SessionView;
  moment: Omit<Moment, "occasion">;
  staged: StagedShot | null;
  untold: GolfNews;
}

const HINT_ICONS: Record<Result["advice"], IconName> = {
  "well-done": "check",
  "push-harder": "up",
  "ease-off": "down",
  "hold-longer": "clock",
  "match-template": "person",
  "start-later": "foot",
  "wake-muscle": "sun",
  flicker: "star",
  "relax-watched-muscle": "down",
  "stay-steady": "steady",
  "take-it-easy": "leaf",
};
const TO_QUIETEN: Result["advice"][] = ["relax-watched-muscle", "ease-off", "start-later"];
const NO_MUSCLE: Result["advice"][] = ["well-done", "stay-steady", "take-it-easy"];

export function promptOf(wording: Wording, situation: Situation): Prompt {
  const { texts } = wording;
  const { session, staged } = situation;
  const { phase } = session;
  if (session.pause) return say("pause", texts.paused.prompt);
  const fault = faultPrompt(texts, session);
  if (fault) return fault;
  if (phase === "stand-up") return say("steady", ...texts.posture[phase]);
  if (phase === "sit-down") return say("chair", ...texts.posture[phase]);
  if (phase === "summary" && session.on_feet) return say("chair", ...texts.posture["sit-down"]);
  const ending = isOnScene(staged) && endingPrompt(wording, staged);
  if (ending) return ending;
  switch (phase) {
    case "summary":
      return cheer("check", texts.summary.completed);
    case "sensors":
      return stillPrompt(texts, session, say("sensor", texts.sensors.checking));
    case "lesson":
      return lessonPrompt(texts, session);
    case "rest":
      return restPrompt(wording, situation);
    case "calibration":
      return warmUpPrompt(texts, session);
    case "play":
      return playPrompt(texts, situation);
  }
}

/**
 * The sensors that are worth a look: those that may have moved, or else those that read too little
 * in the warm-up's first try. Outside an assessment, these last have a pause of their own.
 */
export function doubted({ sensors, displaced, trials, phase, assessing }: SessionView): Sensor[] {
  const low = phase === "sensors" || assessing ? trials.to_check : [];
  return sensors.filter(({ muscle }) => (displaced?.muscles ?? low).includes(muscle));
}

/** The sensor to mend. Nobody is sent to one halfway between sitting and standing. */
export const faultySensor = ({ sensors, phase }: SessionView) =>
  phase === "sit-down" || phase === "summary" ? undefined : sensors.find(({ fault }) => fault);

function faultPrompt(texts: Texts, session: SessionView): Prompt | null {
  const sensor = faultySensor(session);
  if (!sensor?.fault) return null;
  const { faults, sitFirst } = texts.sensors;
  const [text, spoken] = faults[sensor.fault](sensor.channel, texts.muscles[sensor.muscle]);
  const { on_feet, skip_to } = session;
  return {
    icon: on_feet ? "chair" : "warning",
    text: joined(on_feet && sitFirst, text),
    spoken: joined(
      on_feet && texts.posture.sitNow,
      spoken,
      skip_to && texts.orPress(skipLabel(texts, skip_to)),
    ),
    tone: "warning",
  };
}

/** While the leg keeps still there is time for news of the sensors. */
function stillPrompt(texts: Texts, session: SessionView, usual: Prompt): Prompt {
  if (!session.going_on_without) return checkPrompt(texts, session) ?? usual;
  const news = withoutPrompt(texts, session.going_on_without);
  return { ...news, spoken: joined(news.spoken, usual.spoken) };
}

function withoutPrompt({ sensors, muscles }: Texts, muscle: Muscle): Prompt {
  return say("sensor", sensors.without(muscles[muscle]), sensors.withoutSpoken(muscles[muscle]));
}

/** Which sensors to look at before the warm-up is tried again, if any. */
function checkPrompt(texts: Texts, session: SessionView): Prompt | null {
  const sensors = doubted(session);
  if (!sensors[0]) return null;
  const { check, quiet, thenAgain } = texts.calibration;
  const text = check(sensors.map(({ channel }) => channel));
  const why = session.trials.retry === "faint-muscle" && quiet(texts.muscles[sensors[0].muscle]);
  const advice = joined(session.on_feet && texts.posture.sitNow, why, text, thenAgain);
  return say("sensor", text, warningOf(texts, session) || advice);
}

export const skipLabel = ({ buttons }: Texts, to: "next" | "end") =>
  to === "next" ? buttons.next : buttons.finish;

function lessonPrompt(texts: Texts, { dose, lesson_step }: SessionView): Prompt {
  const { start, how, cue, back } = exerciseWords(texts, dose);
  // A seated exercise's whole instruction only repeats the first step.
  const move = dose.standing || dose.own ? how : cue;
  return say("eye", [start, move, back][lesson_step] ?? move);
}

function restPrompt(wording: Wording, { session, untold }: Situation): Prompt {
  const { texts } = wording;
  if (session.told) return say("person", texts.told[session.told]);
  if (session.tiring) return say("leaf", ...texts.rest.longer);
  const rest = say("leaf", session.on_feet ? texts.rest.onFeet : texts.rest.prompt);
  const news = retelling(wording, untold);
  return news ? { ...news, spoken: joined(rest.spoken, news.spoken) } : rest;
}

function warmUpPrompt(texts: Texts, session: SessionView): Prompt {
  const { calibration } = texts;
  const { trials, dose, tiring, skip_to } = session;
  const { how, cue, back } = exerciseWords(texts, dose);
  const warning = warningOf(texts, session);
  const offer = skip_to && texts.orPause(texts.buttons[skip_to === "next" ? "next" : "stop"]);
  if (trials.resting) {
    const icon = dose.standing ? "steady" : "chair";
    if (trials.retry === "no-effort") {
      const [text, spoken] = calibration.noEffort;
      return say(icon, text, joined(warning, spoken, offer));
    }
    const still = dose.standing ? calibration.stand : calibration.sit;
    return stillPrompt(texts, session, say(icon, still));
  }
  if (trials.retry === "no-effort" && !trials.done)
    return say("person", cue, joined(warning, calibration.noHurry, how, offer));
  const [strongly, best] = tiring ? ["", ""] : [calibration.strongly, calibration.best];
  if (trials.done) {
    const left = calibration.left(trials.needed - trials.done);
    return say("again", joined(calibration.again, strongly), joined(back, left, best));
  }
  const opening = warning || (trials.retry && calibration.onceMore);
  return say("person", joined(cue, strongly), joined(opening, how, best, offer));
}

function playPrompt(texts: Texts, situation: Situation): Prompt {
  const { state, session, moment, staged } = situation;
  const { last, notice, told, going_on_without: without } = session;
  const cue = cueOf(texts, session);
  if (moment.held) return cheer("check", exerciseWords(texts, session.dose).back);
  if (moment.begun) return { ...cue, spoken: "" };
  if (told) return say("person", texts.told[told]);
  if (notice) return noticeOf(texts, notice, session, state);
  if (without) return withoutPrompt(texts, without);
  const answer = moment.afterShot && last && answerTo(texts, last, session, staged);
  if (answer) return answer;
  const opening = openingOf(texts, session);
  const wind = windPrompt(texts, session);
  const news = [
    warningOf(texts, session),
    opening?.spoken,
    arrivalOf(texts, session),
    wind?.spoken,
  ];
  return { ...(opening ?? wind ?? cue), spoken: joined(...news, cue.spoken) };
}

/** What to say about the last shot, or null once the next one needs the words. */
function answerTo(
  texts: Texts,
  last: Result,
  session: SessionView,
  staged: StagedShot | null,
): Prompt | null {
  const onScene = isOnScene(staged);
  const isPraise = last.advice === "well-done" || last.advice === "flicker";
  const news = onScene && shotNews(texts, staged);
  if (news) return news;
  if (last.stroke?.hole_score || last.tour?.finished) {
    if (!onScene) return null;
    // The cue belongs to the next hole, and would give this one's end away.
    const { icon, text } = exerciseCue(texts, session);
    return isPraise ? hintOf(texts, last) : say(icon, text, "");
  }
  if (!session.repetitions_done || !stillApplies(last, session)) return null;
  if (last.advice === "well-done" && session.tiring) return null;
  const needsCue =
    last.task !== session.task || !TASKS[session.task].mark || windPrompt(texts, session);
  // Praise gives way as the ball lands, and advice as the golfer steps up to the next one.
  if (needsCue && !(onScene && (!isPraise || staged.stage === "flight"))) return null;
  return (last.advice === "well-done" && beatPraise(texts, session)) || hintOf(texts, last);
}

/** Advice to do more or less would mislead once the mark has moved, as from a putt to a tee. */
function stillApplies({ advice, task }: Result, session: SessionView): boolean {
  if (advice !== "push-harder" && advice !== "ease-off") return true;
  const { mark } = TASKS[task];
  return mark !== null && mark === TASKS[session.task].mark;
}

/** What to do for the next repetition. */
function cueOf(texts: Texts, session: SessionView): Prompt {
  const { task, event, repetitions_done, tiring } = session;
  const cue = exerciseCue(texts, session);
  const own = TASKS[task].prompt;
  if (own) {
    const [text, spoken] = own.words(texts);
    // A set may begin with any shot, and has to say which move plays it.
    return say(own.icon, text, joined(event && !repetitions_done && cue.spoken, spoken));
  }
  if (tiring) return say("leaf", ...texts.play.tiring);
  // The shot's own task is turned off, or the leg is spared it, so only the voice names the shot.
  const shot = event && !event.challenge && event.shot !== "drive" && texts.tour.shots[event.shot];
  return { ...cue, spoken: joined(shot, cue.spoken) };
}

function exerciseCue(texts: Texts, { dose, free_line }: SessionView): Prompt {
  const { cue, how } = exerciseWords(texts, dose);
  return say("person", cue, dose.own || free_line !== null ? how : cue);
}

function hintOf(texts: Texts, { advice, hint_muscle }: Result): Prompt {
  const muscle = NO_MUSCLE.includes(advice) ? null : hint_muscle;
  const text = texts.play.hints[advice](muscle ? texts.muscles[muscle] : "");
  const prompt = say(HINT_ICONS[advice], text);
  if (advice === "flicker") prompt.tone = "cheer";
  if (muscle) prompt.lit = { muscle, as: TO_QUIETEN.includes(advice) ? "quiet" : "work" };
  return prompt;
}

function noticeOf(
  texts: Texts,
  { reason, recognised }: Notice,
  session: SessionView,
  state: State,
): Prompt {
  const { play } = texts;
  if (reason === "fault") return say("check", ...play.lostToFault);
  if (!recognised) return say("again", ...play.unsure);
  const { cue, how } = exerciseWords(texts, session.dose);
  const name = exerciseName(texts, state.plan, recognised);
  return say("again", `${play.thisMove} ${cue}`, `${play.otherMove(name)} ${how}`);
}

/** What is different about today, said once as an exercise's play begins. */
function openingOf(texts: Texts, session: SessionView): Prompt | null {
  const isFirst = session.set_number === 1 && !session.repetitions_done;
  if (!isFirst && !session.tell_low_warm_up) return null;
  const { play } = texts;
  const targets = session.sliders.filter(({ watched }) => !watched);
  const quiet = targets.find(({ faint }) => faint);
  const faint = !quiet
    ? null
    : targets.every((each) => each.faint)
      ? say("magnifier", play.smallMoves)
      : say("magnifier", ...play.quiet(texts.muscles[quiet.muscle]));
  if (!session.tell_low_warm_up) return faint;
  const lines = session.sliders_shown && play.usualLines;
  return say("leaf", play.daysVary, joined(play.daysVary, lines, faint?.spoken ?? ""));
}

/** The voice's word on a sensor that may have moved. Its card shows it, so the caption need not. */
function warningOf(texts: Texts, session: SessionView): string {
  if (!session.displaced) return "";
  const [one = 0, other = 0] = doubted(session).map(({ channel }) => channel);
  const warning = texts.sensors[session.displaced.kind](one, other);
  // The move is asked for in the same breath, so this must not tell anyone to sit.
  return joined(warning, session.on_feet && texts.sensors.pauseFirst);
}
