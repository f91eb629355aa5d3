/** The small cards over the coach on the tour: the wind, and the match or the challenge. */
import type { ComponentChildren } from "preact";
import type { ChallengeView, EventView, SessionView } from "../../messages";
import { Icon } from "../art/icons";
import { usePlay } from "../context";
import { challengeOf, type Match, matchOf } from "../scoreboard";
import type { StagedShot } from "../staged-shot";
import { challengeScore } from "../tour-words";
import { useBareScore } from "./bare-score";
import { Beat } from "./beat";
import { Head } from "./head";
import { Wind } from "./wind";

interface Props {
  session: SessionView;
  event: EventView;
  staged: StagedShot | null;
}

export function Scoreboard({ session, event, staged }: Props) {
  const challenge = challengeOf(event, staged);
  const match = matchOf(event, staged);
  const inPlay = session.phase === "play";
  const showsScores = Boolean(match?.scores);
  const beatS = inPlay && !session.tiring && challenge && event.challenge?.beat_s;
  return (
    <div class="scoreboard">
      {inPlay && event.wind > 0 && !showsScores && <Wind strength={event.wind} />}
      {beatS ? <Beat key={session.shots} beatS={beatS} running={staged !== null} /> : null}
      {challenge ? <ChallengeChip challenge={challenge} /> : match && <MatchChip match={match} />}
    </div>
  );
}

function MatchChip({ match: { who, role, lead, scores } }: { match: Match }) {
  const { texts } = usePlay();
  const { company } = texts.tour;
  const name = texts.names.companions[who];
  const together = role === "partner";
  const [us, them] = together
    ? [`${texts.golf.you}, ${name}`, company.target]
    : [texts.golf.you, name];
  const label = scores
    ? `${us} ${scores[0]}. ${them} ${scores[1]}.`
    : lead
      ? company.leads(lead > 0 ? us : them, Math.abs(lead))
      : `${us}, ${them}: ${company.level}`;
  const side = (ahead: number, score: number | undefined, heads: ComponentChildren) => (
    <span class={ahead > 0 ? "team ahead" : "team"}>
      {heads}
      {scores ? (
        <b>{score}</b>
      ) : (
        ahead > 0 && (
          <b>
            <Icon name="ahead" />
            {ahead}
          </b>
        )
      )}
    </span>
  );
  return (
    <p class="chip match card" role="img" aria-label={label} data-company={who}>
      {side(
        lead,
        scores?.[0],
        <>
          <Head who="player" />
          {together && <Head who={who} />}
        </>,
      )}
      {!scores && !lead && (
        <span class="level">
          <Icon name="level" />
        </span>
      )}
      {side(
        -lead,
        scores?.[1],
        together ? (
          <span class="head drawn">
            <Icon name="target" />
          </span>
        ) : (
          <Head who={who} />
        ),
      )}
    </p>
  );
}

function ChallengeChip({
  challenge: { id, balls, played, score, best },
}: {
  challenge: ChallengeView;
}) {
  const { texts, distance } = usePlay();
  const words = texts.tour.challenge;
  const bare = useBareScore();
  const label = [
    texts.names.challenges[id],
    words.left(balls - played),
    challengeScore(texts, id, score, distance),
    best !== null && `${words.best}: ${challengeScore(texts, id, best, distance)}`,
  ];
  return (
    <div class="chip challenge card" role="img" aria-label={label.filter(Boolean).join(". ")}>
      <p>
        <span class="so-far">{bare(id, score)}</span>
        {best !== null && (
          <span class="best">
            <Icon name="trophy" />
            {bare(id, best)}
          </span>
        )}
      </p>
      <p class="balls">
        {Array.from({ length: balls }, (_, n) => (
          <i key={n} class={n < balls - played ? "left" : undefined} />
        ))}
      </p>
    </div>
  );
}
