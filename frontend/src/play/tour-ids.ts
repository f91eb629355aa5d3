/** Names for the tour's ids, which the generated types leave unnamed. */
import type { ChallengeView, CompanyView, EventView, Week } from "../messages";

export type CourseId = EventView["course"];
export type Light = EventView["light"];
export type ChallengeId = ChallengeView["id"];
export type RivalId = NonNullable<Week["rival"]>;
export type Companion = CompanyView["who"];
