import type { Notice, Result, SessionView, State } from "../messages";
import { TASKS } from "./tasks";
import { exerciseName, exerciseWords, type Texts } from "./texts/catalogue";

/** The one thing to say now. It is both the caption and what the voice speaks. */
export function promptOf(
  texts: Texts,
  state: State,
  session: SessionView,
  fresh: Result | null,
): string {
  const faulty = session.sensors.find(({ fault }) => fault);
  if (state.trouble) return texts.paused[state.trouble];
  if (session.pause) return texts.paused.prompt;
  if (session.told && session.phase !== "calibration" && !faulty) return texts.told[session.told];
  if (fresh && !session.notice) return hintOf(texts, fresh);
  if (session.phase === "rest") return session.tiring ? texts.rest.longer : texts.rest.prompt;
  if (faulty?.fault) return texts.sensors.faults[faulty.fault](texts.muscles[faulty.muscle]);
  if (session.displaced) {
    const [one = 0, other = 0] = suspects(session).map(({ channel }) => channel);
    return texts.sensors[session.displaced.kind](one, other);
  }
  if (session.notice) return noticeOf(texts, session.notice, session, state);
  if (session.phase === "sensors") return texts.sensors.checking;
  if (session.phase === "calibration") return calibrationPrompt(texts, session);
  const task = TASKS[session.task];
  if (task.prompt) return task.prompt(texts);
  if (session.tiring) return texts.play.tiring;
  if (session.free_line !== null) return exerciseWords(texts, session.dose).how;
  const { last } = session;
  // A hint about another task, such as a putt before the next tee, would mislead.
  if (last && session.repetitions_done && last.task === session.task) return hintOf(texts, last);
  return session.sliders_shown ? texts.play.go : texts.play.goUnseen;
}

/** The sensors that may have moved or been swapped. */
export const suspects = ({ sensors, displaced }: SessionView) =>
  sensors.filter(({ muscle }) => displaced?.muscles.includes(muscle));

function hintOf(texts: Texts, { hint, hint_muscle }: Result): string {
  return texts.play.hints[hint](hint_muscle ? texts.muscles[hint_muscle] : "");
}

function noticeOf(
  texts: Texts,
  { reason, recognised }: Notice,
  session: SessionView,
  state: State,
): string {
  if (reason === "fault") return texts.play.lostToFault;
  if (!recognised) return texts.play.unsure;
  const name = exerciseName(texts, state.plan, recognised);
  return texts.play.otherMove(name, exerciseWords(texts, session.dose).how);
}

function calibrationPrompt(texts: Texts, { trials, dose }: SessionView): string {
  const { calibration } = texts;
  if (trials.done) return calibration.again(trials.needed - trials.done);
  if (!trials.resting) return exerciseWords(texts, dose).how;
  if (trials.retry) return calibration.retries[trials.retry];
  return dose.standing ? calibration.stand : calibration.sit;
}
