/** What the page and the music's worker say to each other. */
import type { CourseId } from "../../tour-ids";
import type { Samples } from "./signal";

/** A chunk is a little longer than this, and its end fades under the start of the next. */
export const CHUNK_S = 2;

export interface Order {
  /** A course's next chunk, or the loop of the wind. */
  sound: CourseId | "wind";
  /** It comes back with the samples, so that the page knows whose they are. */
  ticket: number;
  /** It chooses the performance, where the order begins a new one. */
  seed: number;
}

export interface Delivery {
  ticket: number;
  samples: Samples;
}
