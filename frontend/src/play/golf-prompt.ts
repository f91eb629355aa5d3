/** What there is to say about the golf: the shot to come, what it did, and how a round ended. */
import type { EventResult, SessionView, Trophy } from "../messages";
import { trophyName } from "./clubhouse/words";
import { cheer, joined, type Prompt, say } from "./say";
import { greatestFirst, isPromotion, type ShownShot } from "./shot-timing";
import type { StagedShot } from "./staged-shot";
import type { Language, Texts } from "./texts/catalogue";
import {
  type Distance,
  eventName,
  praiseOf,
  resultName,
  resultScore,
  resultToPar,
  strokesGiven,
  sum,
} from "./tour-words";
import type { GolfNews } from "./untold";

/** What is needed to word a result. */
export interface Wording {
  texts: Texts;
  language: Language;
  distance: Distance;
}

// One ball after another is chance, and three are a rhythm.
const STREAK_PRAISED_EVERY = 3;

/** The words of a hole's card, of the end of a round or a challenge, or of a trophy. */
export function endingPrompt(
  wording: Wording,
  { stage, shown, trophy }: StagedShot,
): Prompt | null {
  const { texts } = wording;
  const { golf } = texts;
  const { stroke, tour } = shown;
  if (stage === "trophy" && trophy) return trophyPrompt(wording, trophy);
  if (stage === "card") return cardPrompt(texts, shown);
  if (stage !== "ceremony" && stage !== "challenge-result") return null;
  if (tour?.finished) return resultPrompt(wording, tour.finished);
  const total = golf.shots(sum(stroke?.after.card ?? []));
  return cheer("trophy", golf.roundDone, `${golf.roundDone} ${total}.`);
}

function cardPrompt({ golf, tour: words }: Texts, { stroke, tour }: ShownShot): Prompt | null {
  if (!stroke?.hole_score) return null;
  const underPar = Math.min(stroke.hole.par - stroke.hole_score, golf.underPar.length - 1);
  // It explains why the hole has ended with the ball beside the cup.
  const given = Boolean(tour?.tap_in) && words.tapIn;
  const text = joined(given, golf.underPar[underPar] ?? golf.holeDone);
  return cheer("flag", text, `${text} ${golf.shots(stroke.hole_score)}.`);
}

function resultPrompt({ texts, distance }: Wording, result: EventResult): Prompt {
  const [written, spoken] = praiseOf(texts, result);
  const toPar = result.challenge ? "" : `${resultToPar(texts, result)}.`;
  const opening = !result.challenge && texts.golf.roundDone;
  const score = `${resultScore(texts, result, distance)}.`;
  // They explain a verdict that the score alone would not, so they are written in place of par.
  const strokes = strokesGiven(result);
  const given = strokes > 0 && `${texts.tour.guest.given(strokes)}.`;
  return cheer(
    "trophy",
    joined(given || toPar, written),
    joined(opening, score, toPar, given, spoken),
  );
}

function trophyPrompt({ texts: { tour }, language }: Wording, trophy: Trophy): Prompt {
  if (isPromotion(trophy)) return cheer("trophy", ...tour.promoted);
  return cheer("trophy", tour.trophy, `${tour.trophy} ${trophyName(language, trophy)}.`);
}

/** Tell again the last round, or else the last challenge, and the greatest trophy. */
export function retelling(wording: Wording, { finished, trophies }: GolfNews): Prompt | null {
  const { texts, language } = wording;
  const result = finished.filter(({ challenge }) => !challenge).at(-1) ?? finished.at(-1);
  const [trophy] = greatestFirst(trophies);
  const won = trophy && trophyPrompt(wording, trophy);
  if (!result) return won ? { ...won, text: `${won.text} ${trophyName(language, trophy)}.` } : null;
  const name = resultName(texts, result);
  const { text, spoken } = resultPrompt(wording, result);
  return cheer("trophy", `${name}: ${text}`, joined(`${name}.`, spoken, won?.spoken));
}

/** What a shot on the tour did, where that is more than its stars and distance tell. */
export function shotNews({ tour: words }: Texts, staged: StagedShot): Prompt | null {
  const { tour, stroke } = staged.shown;
  if (tour?.short_cut) return cheer("short-cut", ...words.shortCut);
  if (tour?.laid_up) return say("safe-way", ...words.laidUp);
  const holed = stroke?.lie === "cup" && !stroke.hole_score && staged.stage !== "flight";
  return holed ? cheer("flag", words.holed) : null;
}

/** Praise for keeping the bucket's beat. Nothing is ever said about missing it. */
export function beatPraise({ tour }: Texts, { event, tiring }: SessionView): Prompt | null {
  const streak = event?.challenge?.streak;
  if (tiring || !streak || streak % STREAK_PRAISED_EVERY) return null;
  return cheer("note", tour.challenge.onBeat);
}

/** The hint that makes the wind drop, where there is a wind and a muscle to keep quiet. */
export function windPrompt(texts: Texts, { event, sliders }: SessionView): Prompt | null {
  const muscle = sliders.find(({ watched }) => watched)?.muscle;
  if (!event?.wind || !muscle) return null;
  const hint = say("wind", ...texts.tour.wind.hint(texts.muscles[muscle]));
  return { ...hint, lit: { muscle, as: "quiet" } };
}

/** What the voice says as a hole or a challenge begins. The plaque shows its name. */
export function arrivalOf(texts: Texts, { event }: SessionView): string {
  if (!event) return "";
  const { challenge, hole, course, strokes, for_cup } = event;
  const { tour, golf, names } = texts;
  const name = `${eventName(texts, event)}.`;
  if (challenge) return challenge.played ? "" : joined(name, tour.challenge.rules[challenge.id]);
  if (!hole || strokes) return "";
  const opening = hole.number === 1 && joined(name, for_cup && `${tour.forCup}.`);
  return joined(opening, `${golf.hole} ${hole.number}, ${names.hole(course, hole.number)}.`);
}
