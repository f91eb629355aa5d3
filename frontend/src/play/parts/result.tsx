import type { Result, Trace } from "../../messages";
import { Icon, type IconName } from "../art/icons";
import { usePlay } from "../context";
import { TASKS } from "../tasks";
import type { Texts } from "../texts/catalogue";
import { Button } from "./button";

export function ResultCard({ result }: { result: Result }) {
  const { state, texts, distance, prefer } = usePlay();
  const { play } = texts;
  const { show_shape } = state.preferences;
  const chosen = result.chosen_template ? play.chosen : undefined;
  return (
    <section class="result card" aria-label={play.score}>
      <div>
        <p class="far">{distance(result.shot.distance_m)}</p>
        <p class="score">
          {play.score} <b>{result.score}</b>
          {result.success && <Icon name="check" />}
        </p>
      </div>
      <div class="parts">
        {show_shape ? (
          <Shapes traces={result.traces} against={chosen?.template ?? play.template} />
        ) : (
          <>
            <Part icon="up" part={TASKS[result.task].part} value={result.reach} />
            <Part icon="curve" part="form" value={result.form} means={chosen?.means} />
            {result.isolation !== null && (
              <Part icon="down" part="isolation" value={result.isolation} />
            )}
          </>
        )}
      </div>
      <Button
        icon="curve"
        look="small"
        pressed={show_shape}
        onClick={() => prefer({ show_shape: !show_shape })}
      >
        {texts.buttons.shape}
      </Button>
    </section>
  );
}

type PartName = keyof Texts["play"]["means"];

interface PartProps {
  icon: IconName;
  part: PartName;
  value: number;
  means?: string | undefined;
}

function Part({ icon, part, value, means }: PartProps) {
  const { play } = usePlay().texts;
  return (
    <div class="part">
      <Icon name={icon} />
      <span>{play[part]}</span>
      <b>{value}</b>
      <div class="meter">
        <div style={{ transform: `scaleX(${value / 100})` }} />
      </div>
      <small>{means ?? play.means[part]}</small>
    </div>
  );
}

/** The repetition's envelopes, drawn over the template's. */
function Shapes({ traces, against }: { traces: Trace[]; against: string }) {
  const { texts } = usePlay();
  const points = (curve: number[]) =>
    curve.map((level, n) => `${(200 * n) / (curve.length - 1)},${46 - 42 * level}`).join(" ");
  return (
    <div class="shapes">
      {traces.map(({ muscle, played, template }) => (
        <div key={muscle}>
          {texts.muscles[muscle]}
          <svg viewBox="0 0 200 48" aria-hidden="true">
            <polygon class="template" points={`0,48 ${points(template)} 200,48`} />
            <polyline class="played" points={points(played)} />
          </svg>
        </div>
      ))}
      <p class="key">
        <i class="played" /> {texts.play.you} <i class="template" /> {against}
      </p>
    </div>
  );
}

/** What is worth a cheer about a shot, or else where it lies. It appears as the ball stops. */
export function Banner({ result, afterS }: { result: Result; afterS: number }) {
  const { golf, play } = usePlay().texts;
  const { stroke } = result;
  const lines = [result.longest && play.newBest];
  if (stroke?.hole_score) {
    const { card } = stroke.after;
    const underPar = Math.min(stroke.hole.par - stroke.hole_score, golf.underPar.length - 1);
    lines.push(
      golf.underPar[underPar] ?? false,
      golf.holeIn(stroke.hole.number, stroke.hole_score),
    );
    if (stroke.after.hole.number === 1) lines.push(golf.roundIn(card.reduce((a, b) => a + b)));
  } else if (stroke) lines.push(golf.lies[stroke.lie]);
  const cheer = result.longest || stroke?.hole_score;
  if (!lines.some(Boolean)) return null;
  return (
    <p class={cheer ? "banner cheer" : "banner"} style={{ animationDelay: `${afterS}s` }}>
      {cheer ? <Icon name="star" /> : null}
      {lines.map((line) => line && <span key={line}>{line}</span>)}
    </p>
  );
}
