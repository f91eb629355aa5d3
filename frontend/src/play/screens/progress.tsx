import { usePlay } from "../context";
import { Further, furtherText } from "../parts/further";
import { Numbers } from "../parts/numbers";
import { cardUnderWay, Scorecard } from "../parts/scorecard";
import { Sheet } from "../parts/sheet";
import { Week, weekText } from "../parts/week";

export function ProgressScreen({ close }: { close(): void }) {
  const { state, texts, distance } = usePlay();
  const { progress } = state;
  const card = cardUnderWay(state);
  const words = texts.progress;
  const bests: [string, string | number][] = progress.longest.map(({ club, distance_m }) => [
    texts.clubs[club],
    distance(distance_m),
  ]);
  if (progress.best_score !== null) bests.push([texts.play.score, progress.best_score]);
  if (progress.best_round !== null) bests.push([words.bestRound, progress.best_round]);
  const spoken = `${weekText(texts, progress)} ${furtherText(texts, progress)}`.trim();
  return (
    <Sheet name="progress" title={words.title} spoken={spoken} close={close}>
      <div class="row">
        <Week />
        {progress.days > 0 && (
          <Numbers
            items={[
              [words.days, progress.days],
              [texts.summary.shots, progress.shots],
            ]}
          />
        )}
      </div>
      <Further />
      <h2>{words.bests}</h2>
      {bests.length ? <Numbers items={bests} /> : <p>{words.noBests}</p>}
      {card && card.card.length > 0 && <Scorecard {...card} />}
    </Sheet>
  );
}
