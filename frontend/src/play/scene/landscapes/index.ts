import type { CourseId } from "../../tour-ids";
import { alpine } from "./alpine";
import { canyon } from "./canyon";
import { highlands } from "./highlands";
import { island } from "./island";
import type { Landscape } from "./landscape";
import { links } from "./links";
import { park } from "./park";

/** Each course's landscape. A new one is added here. */
export const LANDSCAPES: Record<CourseId, Landscape> = {
  park,
  links,
  highlands,
  canyon,
  alpine,
  island,
};
