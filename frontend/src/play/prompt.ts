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
  if (session.displaced && session.phase !== "calibration") return warningOf(texts, session);
  if (session.notice) return noticeOf(texts, session.notice, session, state);
  if (session.phase === "sensors") return texts.sensors.checking;
  if (session.phase === "calibration") return calibrationPrompt(texts, session);
  const task = TASKS[session.task];
  if (task.prompt) return task.prompt(texts);
  if (session.tiring) return texts.play.tiring;
  const opening = openingOf(texts, session);
  if (opening) return opening;
  if (session.free_line !== null) return exerciseWords(texts, session.dose).how;
  const { last } = session;
  // A hint about another task, such as a putt before the next tee, would mislead.
  if (last && session.repetitions_done && last.task === session.task) return hintOf(texts, last);
  return session.sliders_shown ? texts.play.go : texts.play.goUnseen;
}

/** The sensors that may have moved or been swapped. */
export const suspects = ({ sensors, displaced }: SessionView) =>
  sensors.filter(({ muscle }) => displaced?.muscles.includes(muscle));

/** The sensors that read too little in the warm-up's first try. */
export const toCheck = ({ sensors, trials }: SessionView) =>
  sensors.filter(({ muscle }) => trials.to_check.includes(muscle));

export function hintOf(texts: Texts, { hint, hint_muscle, chosen_template }: Result): string {
  if (hint === "match-template" && chosen_template) return texts.play.chosen.hint;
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

/** What is different about today, said once as an exercise's play begins. */
function openingOf(texts: Texts, session: SessionView): string {
  if (session.set_number > 1 || session.repetitions_done) return "";
  const { play } = texts;
  const targets = session.sliders.filter(({ watched }) => !watched);
  const quiet = targets.find(({ faint }) => faint);
  const allFaint = targets.every(({ faint }) => faint);
  const faint = quiet && (allFaint ? play.smallMoves : play.quiet(texts.muscles[quiet.muscle]));
  const { how } = exerciseWords(texts, session.dose);
  if (!session.tell_low_warm_up) return faint ? `${faint} ${how}` : "";
  const low = `${play.daysVary} ${session.sliders_shown ? play.usualLines : play.thatIsFine}`;
  // Two pieces of news fill the caption. The figure still shows the move.
  return `${low} ${faint ?? how}`;
}

function warningOf(texts: Texts, session: SessionView): string {
  if (!session.displaced) return "";
  const [one = 0, other = 0] = suspects(session).map(({ channel }) => channel);
  return texts.sensors[session.displaced.kind](one, other);
}

/** The rest is the time for news of the sensors. After it, the patient always hears what to do. */
function calibrationPrompt(texts: Texts, session: SessionView): string {
  const { calibration } = texts;
  const { trials, dose } = session;
  const { how } = exerciseWords(texts, dose);
  const warning = warningOf(texts, session);
  if (trials.resting) {
    if (warning) return warning;
    if (!trials.retry) return dose.standing ? calibration.stand : calibration.sit;
    const sensors = toCheck(session);
    const channels = sensors.map(({ channel }) => channel);
    const muscle = sensors[0] ? texts.muscles[sensors[0].muscle] : "";
    return calibration.retries[trials.retry](channels, muscle);
  }
  if (warning && !trials.done) return `${warning} ${how}`;
  if (trials.retry === "no-effort") return `${calibration.noHurry} ${how}`;
  if (trials.done) return calibration.again(trials.needed - trials.done);
  return `${trials.retry ? `${calibration.onceMore} ` : ""}${how} ${calibration.best}`;
}
