import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Preferences, State } from "../messages";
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
  distance(distanceM: number): string;
  prefer(change: Partial<Preferences>): void;
}

export const PlayContext = createContext<Play | null>(null);
export const usePlay = () => useContext(PlayContext) as Play;
