/** What a caption and the voice are made of. */
import type { Muscle } from "../messages";
import type { IconName } from "./art/icons";

/** The muscle to change, and whether it should do more or less. */
export interface Lit {
  muscle: Muscle;
  as: "work" | "quiet";
}

export interface Prompt {
  icon: IconName;
  /** During the warm-up and play it has at most 6 words, and a hint at most 4. */
  text: string;
  /** The voice may say more, or nothing. */
  spoken: string;
  tone?: "cheer" | "warning";
  lit?: Lit;
}

export const say = (icon: IconName, text: string, spoken = text): Prompt => ({
  icon,
  text,
  spoken,
});
export const cheer = (icon: IconName, text: string, spoken = text): Prompt => ({
  icon,
  text,
  spoken,
  tone: "cheer",
});
export const joined = (...sentences: (string | false | null | undefined)[]) =>
  sentences.filter(Boolean).join(" ");
