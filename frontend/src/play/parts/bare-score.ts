import { usePlay } from "../context";
import type { ChallengeId } from "../tour-ids";
import { countsPoints, decimalsIn } from "../tour-words";
import { numberText, UNIT_M } from "../units";

/** Write a challenge's score without its unit, since every word on the play screen counts. */
export function useBareScore(): (id: ChallengeId, score: number) => string {
  const { state, language } = usePlay();
  const unitM = UNIT_M[state.preferences.units];
  return (id, score) =>
    numberText(countsPoints(id) ? score : score / unitM, decimalsIn(id), language);
}
