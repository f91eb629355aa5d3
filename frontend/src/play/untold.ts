import { useRef } from "preact/hooks";
import type { SessionView, Summary } from "../messages";
import type { StagedShot } from "./staged-shot";

export type GolfNews = Pick<Summary, "finished" | "trophies">;

const NONE: GolfNews = { finished: [], trophies: [] };

/** Collect the results and trophies that a brisk player cut short, until a rest has told them. */
export function useUntold({ phase }: SessionView, staged: StagedShot | null): GolfNews {
  const kept = useRef({ news: NONE, key: "", phase }).current;
  if (kept.phase === "rest" && phase !== "rest") kept.news = NONE;
  kept.phase = phase;
  if (staged?.cut && staged.shown.tour && staged.shown.key !== kept.key) {
    const { finished, trophies } = staged.shown.tour;
    kept.key = staged.shown.key;
    kept.news = {
      finished: finished ? [...kept.news.finished, finished] : kept.news.finished,
      trophies: [...kept.news.trophies, ...trophies],
    };
  }
  return kept.news;
}
