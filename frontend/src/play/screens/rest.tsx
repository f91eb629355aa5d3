import type { SessionView } from "../../messages";
import { Figure } from "../art/figure";
import { usePlay } from "../context";
import { Scorecard } from "../parts/scorecard";
import { exerciseWords } from "../texts/catalogue";

export function Rest({ session }: { session: SessionView }) {
  const { texts } = usePlay();
  const { rest_left_s: leftS, next_dose, round } = session;
  const dose = next_dose ?? session.dose;
  const { name, how } = exerciseWords(texts, dose);
  return (
    <section class="panel card rest" data-screen="rest">
      <div class="countdown">
        <h2>{texts.rest.title}</h2>
        <svg viewBox="0 0 100 100" role="timer" aria-label={`${leftS}`}>
          <circle cx="50" cy="50" r="43" />
          <circle
            class="left"
            cx="50"
            cy="50"
            r="43"
            pathLength={Math.max(session.rest_s, 1)}
            stroke-dasharray={`${leftS} 1000`}
          />
          <text x="50" y="63">
            {leftS}
          </text>
        </svg>
      </div>
      <Figure dose={dose} moving />
      <p class="next">
        {texts.rest.next}
        <b>{name}</b>
        {next_dose ? how : texts.play.set(session.set_number + 1, dose.sets)}
      </p>
      {round && <Scorecard round={round} />}
    </section>
  );
}
