import type { Club, State } from "../../messages";
import type { IconName } from "../art/icons";

import type { Stance } from "../scene/stance";

import type { Texts } from "../texts/catalogue";

/** How the page draws one game. Its rules are in the backend's module of the same name. */
export interface GameView {
  icon: IconName;
  /** The words on its button on the first screen. */
  button(texts: Texts, state: State): { name: string; detail?: string };
  /** Where the golfer stands, and with which club. Without a course it is the park. */
  place(state: State): Pick<Stance, "hole" | "ball" | "club"> & Partial<Stance>;
  /** The hole and the way left to its pin, shown between shots. Without it, the last shot stays. */
  ahead?(state: State): { hole: number; distanceM: number };
}

/** The club of the exercise being played, or else of the first one. */
export const exerciseClub = ({ session, plan }: State): Club =>
  (session?.dose ?? plan[0])?.club ?? "driver";
