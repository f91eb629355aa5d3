import type { SessionView } from "../messages";
import type { IconName } from "./art/icons";
import type { Texts } from "./texts/catalogue";

interface TaskView {
  /** What to show and say before a repetition. Without it, the exercise's own cue is given. */
  prompt?: { icon: IconName; words(texts: Texts): [written: string, spoken: string] };
  /** The name of the targets' part of the score. */
  part: "reach" | "control";
}

/** The words for each task. A new one is added here. */
export const TASKS: Record<SessionView["task"], TaskView> = {
  reach: { part: "reach" },
  "gold-line": { part: "reach" },
  "long-hold": { part: "reach" },
  "moving-band": { part: "control" },
  "low-band": { part: "control" },
  "hold-band": { part: "control", prompt: { icon: "band", words: (texts) => texts.play.putt } },
};
