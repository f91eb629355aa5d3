import type { SessionView } from "../messages";
import type { IconName } from "./art/icons";
import type { Texts } from "./texts/catalogue";

interface TaskView {
  /** What to show and say before a repetition. Without it, the exercise's own cue is given. */
  prompt?: { icon: IconName; words(texts: Texts): [written: string, spoken: string] };
  /** The name of the targets' part of the score. */
  part: "reach" | "control";
  /** What the effort is measured against. Advice to do more or less holds while this stays. */
  mark: "line" | "low band" | null;
}

/** The words for each task. A new one is added here. */
export const TASKS: Record<SessionView["task"], TaskView> = {
  reach: { part: "reach", mark: "line" },
  "gold-line": {
    part: "reach",
    mark: "line",
    prompt: { icon: "short-cut", words: ({ tour }) => tour.tasks.gold },
  },
  "long-hold": {
    part: "reach",
    mark: "line",
    prompt: { icon: "clock", words: ({ tour }) => tour.tasks.bunker },
  },
  "moving-band": {
    part: "control",
    mark: null,
    prompt: { icon: "band", words: ({ tour }) => tour.tasks.band },
  },
  "low-band": {
    part: "control",
    mark: "low band",
    prompt: { icon: "band", words: ({ tour }) => tour.tasks.putt },
  },
  "hold-band": {
    part: "control",
    mark: "low band",
    prompt: { icon: "band", words: ({ play }) => play.putt },
  },
};
