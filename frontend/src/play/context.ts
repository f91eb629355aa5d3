import { createContext } from "preact";
import { useContext, useLayoutEffect, useRef } from "preact/hooks";
import type { Levels, Preferences, State } from "../messages";
import type { StationSocket } from "./station-socket";
import type { Language, Texts } from "./texts/catalogue";

/** What every screen needs. */
export interface Play {
  state: State;
  station: StationSocket;
  language: Language;
  texts: Texts;
  /** Reduced motion, by the patient's choice or else the computer's. */
  still: boolean;
  distance(distanceM: number, decimals?: number): string;
  prefer(change: Partial<Preferences>): void;
}

export const PlayContext = createContext<Play | null>(null);
export const usePlay = () => useContext(PlayContext) as Play;

/** Calls `watcher` in each screen frame that has new levels, with no render. */
export function useLevels(watcher: (levels: Levels) => void): void {
  const { station } = usePlay();
  const latest = useRef(watcher);
  latest.current = watcher;
  useLayoutEffect(() => station.watchLevels((levels) => latest.current(levels)), [station]);
}
