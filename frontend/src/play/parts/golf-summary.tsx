/** The golf of a session: what was finished and won, and what comes next. */
import { useState } from "preact/hooks";
import type { EventResult, Summary, TourView } from "../../messages";
import { Icon } from "../art/icons";
import { handicapText } from "../clubhouse/words";
import { usePlay } from "../context";
import { joined } from "../say";
import {
  eventName,
  eventPlace,
  glimpseOf,
  praiseOf,
  resultName,
  resultScore,
  resultsShown,
  resultToPar,
  strokesGiven,
} from "../tour-words";
import { Button } from "./button";
import { Head } from "./head";
import { tourToPlay } from "./invitation";
import { cardOfResult, cardUnderWay, Scorecard } from "./scorecard";
import { TrophyList } from "./trophies";

export function GolfSummary({ summary: { finished, trophies, in_pain } }: { summary: Summary }) {
  const { state } = usePlay();
  const results = resultsShown(finished);
  const rounds = results.flatMap(({ challenge }, n) => (challenge ? [] : n));
  const [chosen, choose] = useState(rounds.at(-1) ?? -1);
  const round = results[chosen];
  const card = round ? cardOfResult(round) : cardUnderWay(state);
  const tour = tourToPlay(state);
  return (
    <>
      {results.length + trophies.length > 0 && (
        <div class="results" data-results={results.length}>
          {results.map((result, n) =>
            rounds.length > 1 && rounds.includes(n) ? (
              <Button key={n} look="finished" pressed={n === chosen} onClick={() => choose(n)}>
                <Finished result={result} praised={!in_pain} />
              </Button>
            ) : (
              <p key={n} class="finished">
                <Finished result={result} praised={!in_pain} />
              </p>
            ),
          )}
          {trophies.length > 0 && <TrophyList trophies={trophies} />}
        </div>
      )}
      {card && card.card.length > 0 && <Scorecard {...card} />}
      {tour && <Ahead tour={tour} glimpsed={!in_pain} />}
    </>
  );
}

function Finished({ result, praised }: { result: EventResult; praised: boolean }) {
  const { texts, distance } = usePlay();
  const toPar = resultToPar(texts, result);
  const given = strokesGiven(result);
  return (
    <>
      {result.match && <Head who={result.match.who} />}
      <span>
        <small>{resultName(texts, result)}</small>{" "}
        <b>{toPar || resultScore(texts, result, distance)}</b>{" "}
        {praised && (
          <small>
            {joined(given > 0 && `${texts.tour.guest.given(given)}.`, praiseOf(texts, result)[0])}
          </small>
        )}
      </span>
    </>
  );
}

function Ahead({ tour, glimpsed }: { tour: TourView; glimpsed: boolean }) {
  const { state, texts, language } = usePlay();
  const event = state.session?.event ?? tour.event;
  return (
    <div class="ahead-lines">
      <ul class="lines">
        <li>
          <Icon name="flag" />
          <p>
            {texts.tour.nextUp} <b>{eventName(texts, event)}</b> · {eventPlace(texts, event)}
          </p>
        </li>
        {glimpsed && (
          <li>
            <Icon name="map" />
            <p>
              {texts.tour.nextWeek} <b>{glimpseOf(texts, tour).join(" · ")}</b>
            </p>
          </li>
        )}
      </ul>
      {tour.handicap !== null && (
        <p class="handicap">
          <b>{handicapText(language, tour.handicap)}</b> {texts.tour.handicap}
        </p>
      )}
    </div>
  );
}
