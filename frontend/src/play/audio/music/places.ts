/** What is heard on each course, besides its music. */
import type { CourseId } from "../../tour-ids";
import type { Random, Samples } from "./signal";
import { canyonAir, heather, lapping, leaves, stream, surf } from "./weather";
import * as wildlife from "./wildlife";

/** A sound, its level at its nearest, and the least and most time from one to the next. */
export type Recurring = [make: (random: Random) => Samples, level: number, gapS: [number, number]];

export const PLACES: Record<CourseId, Recurring[]> = {
  park: [
    [leaves, 0.2, [4, 7]],
    [wildlife.blackbird, 0.6, [5, 15]],
    [wildlife.finch, 0.36, [9, 26]],
    [wildlife.dove, 0.28, [30, 70]],
  ],
  links: [
    [surf, 0.5, [5.5, 9]],
    [wildlife.gull, 0.75, [7, 20]],
  ],
  highlands: [
    [heather, 0.28, [3.5, 7]],
    [wildlife.curlew, 0.48, [16, 40]],
    [wildlife.grouse, 0.55, [30, 75]],
  ],
  canyon: [
    [canyonAir, 0.28, [5, 9]],
    [wildlife.cricket, 0.22, [3, 8]],
    [wildlife.hawk, 0.45, [28, 65]],
    [wildlife.canyonWren, 0.34, [25, 60]],
  ],
  alpine: [
    [stream, 0.22, [3, 4]],
    [wildlife.cowbell, 0.95, [5, 15]],
    [wildlife.chough, 0.34, [20, 50]],
  ],
  island: [
    [lapping, 0.38, [1.5, 3]],
    [wildlife.frog, 0.65, [7, 20]],
    [wildlife.treeFrog, 0.28, [9, 24]],
  ],
};
