/** The holes' names, each in English and Spanish, and in two words at most. */
import type { CourseId } from "../../tour-ids";
import { alpine } from "./alpine";
import { canyon } from "./canyon";
import { highlands } from "./highlands";
import { island } from "./island";
import { links } from "./links";
import { park } from "./park";

const NAMES = { park, links, highlands, canyon, alpine, island };

export const holeName = (language: 0 | 1) => (course: CourseId, number: number) =>
  NAMES[course][number - 1]?.[language] ?? "";
