import type { SessionView } from "../messages";
import type { Texts } from "./texts/catalogue";

interface TaskView {
  /** What to say before each repetition. Without it, the last hint or the usual prompt is said. */
  prompt?(texts: Texts): string;
  /** The name of the targets' part of the score. */
  part: "reach" | "control";
}

/** The words for each task. A new one is added here. */
export const TASKS: Record<SessionView["task"], TaskView> = {
  reach: { part: "reach" },
  "hold-band": { part: "control", prompt: (texts) => texts.play.putt },
};
