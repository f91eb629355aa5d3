import type { Result, SessionView, State } from "../messages";
import { exerciseWords, type Texts } from "./texts/catalogue";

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
  if (fresh) return hintOf(texts, fresh);
  if (session.phase === "rest") return texts.rest.prompt;
  if (faulty?.fault) return texts.sensors.faults[faulty.fault](texts.muscles[faulty.muscle]);
  if (session.phase === "sensors") return texts.sensors.checking;
  if (session.phase === "calibration") return calibrationPrompt(texts, session);
  if (session.band) return texts.play.putt;
  const { last } = session;
  // A hint about a putt would mislead on the next tee.
  if (last && session.repetitions_done && last.shot.club !== "putter") return hintOf(texts, last);
  return session.sliders_shown ? texts.play.go : texts.play.goUnseen;
}

function hintOf(texts: Texts, { hint, hint_muscle }: Result): string {
  return texts.play.hints[hint](hint_muscle ? texts.muscles[hint_muscle] : "");
}

function calibrationPrompt(texts: Texts, { trials, dose }: SessionView): string {
  const { calibration } = texts;
  if (trials.done) return calibration.again(trials.needed - trials.done);
  if (!trials.resting) return exerciseWords(texts, dose).how;
  if (trials.retry) return calibration.retries[trials.retry];
  return dose.standing ? calibration.stand : calibration.sit;
}
