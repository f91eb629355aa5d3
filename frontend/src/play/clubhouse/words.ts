/** Puts the tour's trophies, tees and handicap into words. */
import type { Trophy } from "../../messages";
import type { Language } from "../texts/catalogue";
import { en } from "../texts/clubhouse/en";
import { es } from "../texts/clubhouse/es";
import * as names from "../texts/tour-names";
import { entryOf, numberOf } from "./subjects";

const WORDS = {
  en: { ...en, names: names.en },
  es: { ...es, names: names.es },
};
export type Words = (typeof WORDS)["en"];

export const wordsIn = (language: Language): Words => WORDS[language];

/** Return a name of three words at most, also for a subject that this page does not know. */
export function trophyName(language: Language, trophy: Pick<Trophy, "kind" | "subject">): string {
  return knownName(language, trophy) ?? WORDS[language].trophies.kinds[trophy.kind];
}

function knownName(language: Language, { kind, subject }: Pick<Trophy, "kind" | "subject">) {
  const { trophies, names, map } = WORDS[language];
  if (kind === "course") return entryOf(names.courses, subject);
  if (kind === "cup") return entryOf(trophies.cups, subject);
  if (kind === "challenge") return entryOf(names.challenges, subject);
  if (kind === "feat") return entryOf(trophies.feats, subject);
  if (kind === "rival") {
    const who = subject === "ghost" ? undefined : entryOf(names.companions, subject);
    return who && trophies.beat(who);
  }
  const number = numberOf(subject);
  if (number === undefined) return undefined;
  if (kind === "days") return trophies.days(number);
  return kind === "tees" ? teesName(language, number) : map.season(number);
}

export function teesName(language: Language, tees: number): string {
  const words = WORDS[language];
  return words.tees[tees - 1] ?? words.numberedTees(tees);
}

/** Write a handicap as golfers do: to one decimal, and with a plus where it is under 0. */
export function handicapText(language: Language, handicap: number): string {
  const size = Math.abs(handicap).toFixed(1);
  const text = handicap < 0 && Number(size) > 0 ? `+${size}` : size;
  return language === "es" ? text.replace(".", ",") : text;
}
