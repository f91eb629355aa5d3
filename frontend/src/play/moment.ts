import { useRef, useState } from "preact/hooks";
import type { SessionView } from "../messages";
import { useLevels } from "./context";
import { nowS, STALE_LEVELS_S } from "./staged-shot";

/** Where the leg is between one piece of news and the next. The station's state does not say. */
export interface Moment {
  /** Changes with each piece of news: a shot, a notice, another set or task, a pause. */
  occasion: string;
  /** A repetition has begun since the news, which is therefore out of date. */
  begun: boolean;
  /** The repetition under way has been held for long enough. */
  held: boolean;
  /** The news is a shot, so its hint applies. */
  afterShot: boolean;
}

export function useMoment(session: SessionView): Moment {
  const { phase, dose, set_number, task, shots, notice, told, going_on_without, pause } = session;
  const faulty = session.sensors.some(({ fault }) => fault);
  const news = [shots, notice?.end_s, told, going_on_without, session.trials.done];
  const grounds = [phase, dose.exercise, set_number, pause, faulty, ...news].join();
  const fresh = { occasion: `${grounds},${task}`, grounds, task, shots, sinceS: nowS() };
  const latest = useRef({ ...fresh, afterShot: false, begun: false });
  const [heldOn, setHeldOn] = useState<string | null>(null);
  const wasActive = useRef(false);
  const [, redraw] = useState(0);
  // The next task may come a moment after the shot, once the leg is at rest. It is the same news.
  if (latest.current.afterShot && !latest.current.begun) latest.current.task = task;
  if (latest.current.grounds !== grounds || latest.current.task !== task)
    latest.current = { ...fresh, afterShot: shots > latest.current.shots, begun: false };
  const { occasion } = latest.current;
  const isStale = () => nowS() - latest.current.sinceS < STALE_LEVELS_S;
  useLevels((levels) => {
    // It stays while the leg lets go, so that the cue does not come back before the shot.
    if (levels.held >= 1) setHeldOn(occasion);
    else if (levels.active && !wasActive.current) setHeldOn(null);
    wasActive.current = levels.active;
    if (!levels.active || latest.current.begun || isStale()) return;
    latest.current.begun = true;
    redraw((n) => n + 1);
  });
  const { begun, afterShot } = latest.current;
  return { occasion, begun, afterShot, held: heldOn === occasion && begun };
}
