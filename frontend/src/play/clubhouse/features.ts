/** The features of the player's golfer, in pages that are short enough for one key. */
import type { Golfer } from "../../messages";
import { en } from "../texts/clubhouse/en";

export type Feature = keyof Golfer;

export const PAGES = [
  { name: "hair", framing: "head", features: ["hair", "hair_colour", "hat"] },
  { name: "face", framing: "head", features: ["skin", "beard", "glasses"] },
  { name: "clothes", framing: "whole", features: ["shirt", "trousers"] },
  { name: "body", framing: "whole", features: ["build", "hand", "stance"] },
] as const;

/** The compiler holds the words to the station's own options, so they serve as the list. */
export function optionsOf(feature: Feature): Golfer[Feature][] {
  const options = Object.keys(en.look[feature][1]);
  return feature === "glasses"
    ? options.map((each) => each === "true")
    : (options as Golfer[Feature][]);
}

export function withNextOption(golfer: Golfer, feature: Feature): Golfer {
  const options = optionsOf(feature);
  return { ...golfer, [feature]: options[(options.indexOf(golfer[feature]) + 1) % options.length] };
}
