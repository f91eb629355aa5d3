import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { EventView, SessionView, Trophy } from "../messages";
import { useLevels } from "./context";
import {
  ceremonyStartS,
  challengeResultStartS,
  type ShownShot,
  timingOf,
  trophyStartsS,
} from "./shot-timing";

// The stars are seen for this long before the hole's card takes their place.
const CARD_AFTER_S = 0.7;
// A state can overtake the slider frame that ends its repetition, by about this much at most.
export const STALE_LEVELS_S = 0.25;

export type Stage =
  "flight" | "landed" | "card" | "ceremony" | "challenge-result" | "trophy" | "done";

/** The latest shot, and how far its showing has got. */
export interface StagedShot {
  shown: ShownShot;
  stage: Stage;
  /** The one that is being presented, in the stage "trophy". */
  trophy?: Trophy | undefined;
  arrivedS: number;
  /** The next repetition has begun, so the scene has gone back to the golfer. */
  cut: boolean;
}

/** Return when each stage begins, in seconds from the shot's arrival. */
export function stagesOf(shown: ShownShot): [Stage, number, Trophy?][] {
  const { landingS, restS, doneS } = timingOf(shown);
  const starts: [Stage, number | null, Trophy?][] = [
    ["landed", landingS],
    ["card", shown.stroke?.hole_score ? restS + CARD_AFTER_S : null],
    ["ceremony", ceremonyStartS(shown)],
    ["challenge-result", challengeResultStartS(shown)],
    ...trophyStartsS(shown).map(([trophy, startS]): [Stage, number, Trophy] => [
      "trophy",
      startS,
      trophy,
    ]),
    ["done", doneS],
  ];
  return starts.filter((each): each is [Stage, number, Trophy?] => each[1] !== null);
}

/** Whether the scene is still showing the shot. */
export const isOnScene = (staged: StagedShot | null): staged is StagedShot =>
  staged !== null && !staged.cut && staged.stage !== "done";

function newest(session: SessionView | null, before: EventView | null): (ShownShot | null)[] {
  const { id, last, practice } = session ?? {};
  return [
    last
      ? {
          key: `${id}:${last.number}`,
          shot: last.shot,
          stroke: last.stroke,
          stars: last.stars,
          longest: last.longest,
          flicker: last.advice === "flicker",
          tour: last.tour,
          event: before,
        }
      : null,
    practice
      ? {
          key: `${id}:practice:${practice.number}`,
          shot: practice.shot,
          stroke: null,
          stars: null,
          longest: false,
          flicker: false,
        }
      : null,
  ];
}

/**
 * Follow the shot or practice ball that was just played, but not one from before a reload.
 * A pause drops it, as does the function that is returned with it.
 */
export function useStagedShot(session: SessionView | null): [StagedShot | null, () => void] {
  const event = useRef<EventView | null>(null);
  const shots = newest(session, event.current);
  event.current = session?.event ?? null;
  const seen = useRef(shots);
  const staged = useRef<StagedShot | null>(null);
  const [, redraw] = useState(0);
  const set = (next: StagedShot | null) => {
    staged.current = next;
    redraw((n) => n + 1);
  };
  const arrived = shots.find((each, n) => each && each.key !== seen.current[n]?.key);
  seen.current = shots;
  if (arrived) staged.current = { shown: arrived, stage: "flight", arrivedS: nowS(), cut: false };
  if (!session || session.pause) staged.current = null;

  const shown = staged.current?.shown;
  useLayoutEffect(() => {
    const timers = (shown ? stagesOf(shown) : []).map(([stage, startS, trophy]) =>
      setTimeout(() => set(staged.current && { ...staged.current, stage, trophy }), 1000 * startS),
    );
    return () => timers.forEach(clearTimeout);
  }, [shown]);
  useLevels(({ active }) => {
    const now = staged.current;
    if (active && isOnScene(now) && nowS() - now.arrivedS > STALE_LEVELS_S)
      set({ ...now, cut: true });
  });
  return [staged.current, () => set(null)];
}

export const nowS = () => performance.now() / 1000;
