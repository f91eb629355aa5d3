/** Says, from the station's state, which course is heard and how much wind. */
import type { State } from "../../messages";
import { currentGame } from "../games";
import type { CourseId } from "../tour-ids";

/** Return null where there should be silence: music must not play over anything serious. */
export function courseToHear(state: State): CourseId | null {
  const { session, day, preferences } = state;
  const unwell = day.complaints.length > 0 || day.ended_by_pain || session?.summary?.in_pain;
  const faulty = !session?.summary && (session ?? state).sensors.some(({ fault }) => fault);
  if (!preferences.music || state.trouble || unwell || faulty) return null;
  if (session?.pause || session?.assessing) return null;
  const event = currentGame(state) === "tour" ? (session?.event ?? state.tour?.event) : null;
  return event?.course ?? "park";
}

/** Return the wind of the next shot before it drops, from 0 to 1. */
export function windToHear({ session }: State): number {
  return session?.phase === "play" ? (session.event?.wind ?? 0) : 0;
}
