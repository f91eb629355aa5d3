import type { Round } from "../../messages";
import { usePlay } from "../context";

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

export function Scorecard({ round: { card, hole } }: { round: Round }) {
  const { state, texts } = usePlay();
  const { golf } = texts;
  const { pars } = state;
  return (
    <table class="scorecard" aria-label={golf.card}>
      <tbody>
        <tr>
          <th scope="row">{golf.hole}</th>
          {pars.map((_, n) => (
            <th key={n} scope="col" aria-current={n + 1 === hole.number}>
              {n + 1}
            </th>
          ))}
          <th scope="col">{golf.total}</th>
        </tr>
        <tr>
          <th scope="row">{golf.par}</th>
          {pars.map((par, n) => (
            <td key={n}>{par}</td>
          ))}
          <td>{sum(pars)}</td>
        </tr>
        <tr class="strokes">
          <th scope="row">{golf.you}</th>
          {pars.map((par, n) => (
            <td key={n}>
              <span class={(card[n] ?? par) < par ? "under-par" : ""}>{card[n]}</span>
            </td>
          ))}
          <td>{sum(card) || ""}</td>
        </tr>
      </tbody>
    </table>
  );
}
