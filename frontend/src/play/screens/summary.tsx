import type { Rate, SessionView, Summary as SummaryView } from "../../messages";
import { Face } from "../art/faces";
import { usePlay } from "../context";
import { Button } from "../parts/button";
import { Further, furtherText } from "../parts/further";
import { Numbers } from "../parts/numbers";
import { Scorecard } from "../parts/scorecard";
import { Sheet } from "../parts/sheet";
import { Week } from "../parts/week";

const RATINGS = [0, 2, 4, 6, 8, 10];

export function Summary({ session, summary }: { session: SessionView; summary: SummaryView }) {
  const { state, texts, distance, station } = usePlay();
  const words = texts.summary;
  const { question } = summary;
  const title = summary.completed ? words.completed : words.stopped;
  const farewell = summary.in_pain ? words.tellTherapist : words.thanks;
  // Someone in pain is not cheered on.
  const further = summary.in_pain ? "" : furtherText(texts, state.progress);
  const lead = question ? words.questions[question] : `${further} ${farewell}`.trim();
  const numbers: [string, string | number][] = [
    [words.shots, session.shots],
    [texts.play.score, summary.mean_score ?? 0],
  ];
  if (summary.longest_m) numbers.push([words.longest, distance(summary.longest_m)]);
  return (
    <Sheet name="summary" title={title} spoken={lead}>
      {session.shots > 0 && <Numbers items={numbers} />}
      {!question && further && <Further />}
      {!question && <Week />}
      {!question && session.round && <Scorecard round={session.round} />}
      {question ? (
        <Scale key={question} question={question} />
      ) : (
        <div class="row farewell">
          <h2>{farewell}</h2>
          <Button first icon="check" look="primary" onClick={() => station.send({ type: "leave" })}>
            {texts.buttons.done}
          </Button>
        </div>
      )}
    </Sheet>
  );
}

function Scale({ question }: { question: Rate["question"] }) {
  const { texts, station } = usePlay();
  const rate = (value: number | null) => () => station.send({ type: "rate", question, value });
  const [least, most] = texts.summary.ends[question];
  return (
    <>
      <h2 class="question">{texts.summary.questions[question]}</h2>
      <div class="scale">
        {RATINGS.map((value) => (
          <Button key={value} onClick={rate(value)}>
            <Face kind={question} share={value / 10} />
            {value}
            <small>{value === 0 ? least : value === 10 ? most : ""}</small>
          </Button>
        ))}
      </div>
      <div class="row end">
        <p class="aside">{texts.ready.oneKey}</p>
        {/* It has the focus, so that a press out of habit stores no false answer. */}
        <Button first onClick={rate(null)}>
          {texts.buttons.skip}
        </Button>
      </div>
    </>
  );
}
