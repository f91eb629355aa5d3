import type { EventResult, EventView, State } from "../../messages";
import { usePlay } from "../context";
import { currentGame } from "../games";
import type { Companion } from "../tour-ids";
import { sum } from "../tour-words";

interface Card {
  pars: number[];
  card: number[];
  /** The hole that is being played. */
  current?: number | undefined;
  other?: { who: Companion; card: number[] } | null;
}

export const cardOfResult = ({ pars, card, match }: EventResult): Card => ({
  pars,
  card,
  other: match,
});

const cardOfEvent = ({ pars, card, hole, company }: EventView): Card => ({
  pars,
  card,
  current: hole?.number,
  other: company,
});

/** Return the card of the chosen game's round under way, if that game has rounds. */
export function cardUnderWay(state: State): Card | null {
  const game = currentGame(state);
  const event = state.session?.event ?? state.tour?.event;
  if (game === "tour") return event && !event.challenge ? cardOfEvent(event) : null;
  const { card, hole } = state.session?.round ?? state.round;
  return game === "course" ? { pars: state.pars, card, current: hole.number } : null;
}

export function Scorecard({ pars, card, current, other }: Card) {
  const { golf, names } = usePlay().texts;
  const row = (name: string, strokes: number[], look: string) => (
    <tr class={look}>
      <th scope="row">{name}</th>
      {pars.map((par, n) => (
        <td key={n}>
          <span class={(strokes[n] ?? par) < par ? "under-par" : ""}>{strokes[n]}</span>
        </td>
      ))}
      <td>{sum(strokes) || ""}</td>
    </tr>
  );
  return (
    <table class={other ? "scorecard with-company" : "scorecard"} aria-label={golf.card}>
      <tbody>
        <tr>
          <th scope="row">{golf.hole}</th>
          {pars.map((_, n) => (
            <th key={n} scope="col" aria-current={n + 1 === current}>
              {n + 1}
            </th>
          ))}
          <th scope="col">{golf.total}</th>
        </tr>
        {row(golf.par, pars, "pars")}
        {row(golf.you, card, "strokes")}
        {other && row(names.companions[other.who], other.card, "company-strokes")}
      </tbody>
    </table>
  );
}
