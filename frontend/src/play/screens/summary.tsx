import { useState } from "preact/hooks";
import type { Rate, SessionView, Summary as SummaryView } from "../../messages";
import { usePlay } from "../context";
import { retelling } from "../golf-prompt";
import { Badges } from "../parts/badges";
import { Button } from "../parts/button";
import { Further, furtherText } from "../parts/further";
import { GolfSummary } from "../parts/golf-summary";
import { Numbers } from "../parts/numbers";
import { Scale } from "../parts/scale";
import { cardUnderWay, Scorecard } from "../parts/scorecard";
import { SetScore } from "../parts/set-score";
import { Sheet } from "../parts/sheet";
import { Week } from "../parts/week";
import { joined } from "../say";
import type { Texts } from "../texts/catalogue";
import { Help } from "./help";
import { STRONG_PAIN, StrongPain } from "./pain";

interface Props {
  session: SessionView;
  summary: SummaryView;
}

const titleOf = ({ summary }: Texts, { completed }: SummaryView) =>
  completed ? summary.completed : summary.stopped;

export function Summary({ session, summary }: Props) {
  const { state, station } = usePlay();
  const { question } = summary;
  const leave = () => station.send({ type: "leave" });
  if (state.day.ended_by_pain) return <Help close={leave} />;
  if (question)
    return <Question key={question} session={session} summary={summary} question={question} />;
  return <Farewell session={session} summary={summary} leave={leave} />;
}

function Question({ session, summary, question }: Props & { question: Rate["question"] }) {
  const { texts, station } = usePlay();
  const [strong, setStrong] = useState<number | null>(null);
  const asked = texts.summary.questions[question];
  const send = (value: number | null) => station.send({ type: "rate", question, value });
  const rate = (value: number) =>
    question === "pain" && value >= STRONG_PAIN ? setStrong(value) : send(value);
  if (strong !== null)
    return <StrongPain pain={strong} confirm={send} close={() => setStrong(null)} />;
  return (
    <Sheet name="summary" title={titleOf(texts, summary)} spoken={asked}>
      <Totals session={session} summary={summary} />
      <h2 class="question">{asked}</h2>
      <Scale question={question} rate={rate} />
      <div class="row end">
        {/* It has the focus, so that a press out of habit stores no false answer. */}
        <Button first onClick={() => send(null)}>
          {texts.buttons.skip}
        </Button>
        <p class="aside">{texts.ready.oneKey}</p>
      </div>
    </Sheet>
  );
}

/** The golf and the exercise each have a side of this sheet, where there is golf to tell of. */
function Farewell({ session, summary, leave }: Props & { leave(): void }) {
  const play = usePlay();
  const { state, texts } = play;
  const { in_pain, finished } = summary;
  const hasGolf = finished.length > 0 || (session.event !== null && session.shots > 0);
  // Someone in pain is not cheered on.
  const [showsGolf, setShowsGolf] = useState(hasGolf && !in_pain);
  const farewell = in_pain ? texts.summary.tellTherapist : texts.summary.thanks;
  const further = in_pain ? "" : furtherText(texts, state.progress);
  const spoken = joined(!in_pain && retelling(play, summary)?.spoken, further, farewell);
  const card = !hasGolf && session.game === "course" && cardUnderWay(state);
  const title = titleOf(texts, summary);
  const heading = (
    <header class="farewell">
      <Button first icon="check" look="primary" onClick={leave}>
        {texts.buttons.done}
      </Button>
      <div>
        <h1>{title}</h1>
        <Badges named />
        <h2>{farewell}</h2>
      </div>
      {hasGolf && (
        <Button
          icon={showsGolf ? "curve" : "flag"}
          look="tile turn-over"
          onClick={() => setShowsGolf(!showsGolf)}
        >
          {showsGolf ? texts.tour.summary.exercise : texts.tour.summary.golf}
        </Button>
      )}
    </header>
  );
  return (
    <Sheet name="summary" title={title} spoken={spoken} heading={heading}>
      {showsGolf ? (
        <>
          {further && <Further />}
          <GolfSummary summary={summary} />
        </>
      ) : (
        <div class="columns">
          <div>
            <Totals session={session} summary={summary} />
            {further && <Further />}
            <Week />
          </div>
          {session.set_means && <SetScore session={session} means={session.set_means} />}
        </div>
      )}
      {card && <Scorecard {...card} />}
    </Sheet>
  );
}

function Totals({ session, summary }: Props) {
  const { texts, distance } = usePlay();
  const numbers: [string, string | number][] = [
    [texts.summary.shots, session.shots],
    [texts.play.score, summary.mean_score ?? 0],
  ];
  if (summary.longest_m) numbers.push([texts.summary.longest, distance(summary.longest_m)]);
  return session.shots > 0 ? <Numbers items={numbers} /> : null;
}
