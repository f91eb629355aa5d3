import type { Dose, Preferences } from "../../messages";
import { en } from "./en";
import { es } from "./es";

/** Every word that a patient sees or hears. The compiler holds each language to the same keys. */
export const CATALOGUE = { en, es };
export type Language = keyof typeof CATALOGUE;
export type Texts = typeof en;

export function languageOf(preferences: Preferences | undefined): Language {
  return preferences?.language ?? (navigator.language.startsWith("es") ? "es" : "en");
}

export function exerciseWords(
  texts: Texts,
  dose: Pick<Dose, "exercise" | "own">,
): { name: string; how: string } {
  if (dose.own) return { name: dose.own.name, how: dose.own.instruction };
  const known: Record<string, string[]> = texts.exercises;
  const [name = texts.play.anotherMove, how = texts.play.goUnseen] = known[dose.exercise] ?? [];
  return { name, how };
}

export function exerciseName(texts: Texts, plan: Dose[], exercise: string): string {
  const dose = plan.find((each) => each.exercise === exercise) ?? { exercise, own: null };
  return exerciseWords(texts, dose).name;
}
