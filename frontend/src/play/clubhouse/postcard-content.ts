import type { Postcard, State } from "../../messages";
import { CATALOGUE, type Language } from "../texts/catalogue";
import type { Prize } from "./art/trophies";
import { wordsIn } from "./words";

const MOST_TROPHIES = 4;

/** All that is printed on a postcard. It leaves the house, so it says nothing of the leg. */
export interface PostcardContent {
  greeting: string;
  place: string;
  week: string;
  figures: [number: number, words: string][];
  trophies: Prize[];
  /** Says that no patient played this, where none did. */
  mark: string | null;
}

export function postcardContent(
  language: Language,
  card: Postcard,
  origin: State["origin"],
): PostcardContent {
  const { postcard, names, map } = wordsIn(language);
  const figures: PostcardContent["figures"] = [];
  if (card.holes > 0) figures.push([card.holes, postcard.holes(card.holes)]);
  if (card.best_round !== null) figures.push([card.best_round, postcard.best]);
  return {
    greeting: postcard.greeting,
    place: names.courses[card.course],
    week: map.week(card.week),
    figures,
    // New tees are earned by a leg that reaches further, so they would tell of recovery.
    trophies: card.trophies.filter(({ kind }) => kind !== "tees").slice(-MOST_TROPHIES),
    mark: origin === "device" ? null : CATALOGUE[language].origins[origin],
  };
}

export function postcardText({ greeting, place, figures }: PostcardContent): string {
  return [
    `${greeting} ${place}.`,
    ...figures.map(([number, words]) => `${words}: ${number}.`),
  ].join(" ");
}
