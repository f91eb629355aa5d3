import type { SessionView, State } from "../../messages";
import { course } from "./course";
import { drivingRange } from "./driving-range";
import { freePlay } from "./free-play";
import type { GameView } from "./game";
import { tour } from "./tour";

type GameId = SessionView["game"];

/** Each game's drawing module. A new one is added here. */
export const GAMES: Record<GameId, GameView> = {
  tour,
  range: drivingRange,
  course,
  free: freePlay,
};

/** The game being played, or else the one that Start would begin. */
export function currentGame({ session, games, preferences }: State): GameId {
  return session?.game ?? (games.includes(preferences.mode) ? preferences.mode : "range");
}
