/** The plaque over the landscape: the last shot, a hole's card, or what lies ahead. */
import { useLayoutEffect, useRef } from "preact/hooks";
import type { EventView, SessionView } from "../../messages";
import { Icon } from "../art/icons";
import { soundStars } from "../audio/sounds";
import { trophyName } from "../clubhouse/words";
import { usePlay } from "../context";
import { GAMES } from "../games";
import { distanceAt, type ShownShot, timingOf } from "../shot-timing";
import { nowS, type StagedShot } from "../staged-shot";
import type { Texts } from "../texts/catalogue";
import { countsPoints, eventName, resultScore, sum } from "../tour-words";

// Faster digits cannot be read, and each change costs a layout.
const COUNT_EVERY_MS = 80;

export function Plaque({ session, staged }: { session: SessionView; staged: StagedShot | null }) {
  const { state, texts, language } = usePlay();
  const { phase, event } = session;
  const ahead =
    phase === "play" && (event ? aheadOn(texts, event) : GAMES[session.game].ahead?.(state));
  // A trophy that is not presented is told at the rest, since its name alone would puzzle.
  if (staged && !(staged.trophy && staged.cut)) {
    const { stage, shown, trophy } = staged;
    if (trophy) return <p class="plaque trophy-name">{trophyName(language, trophy)}</p>;
    if (stage !== "flight" && stage !== "landed" && stage !== "done")
      return <Ending shown={shown} wholeEvent={stage !== "card"} />;
    const stays = phase === "play" && !ahead && shown.stars && session.repetitions_done > 0;
    if (stage !== "done" || stays) return <ShotResult key={shown.key} staged={staged} />;
  }
  if (phase === "calibration") return <p class="plaque quiet">{texts.calibration.title}</p>;
  return ahead ? <Ahead {...ahead} /> : null;
}

interface AheadProps {
  hole?: number;
  distanceM?: number;
  /** There is room for a name or a distance, and not for both. */
  name?: string;
}

function aheadOn(texts: Texts, event: EventView): AheadProps {
  const { hole, ball, course, challenge, strokes } = event;
  if (challenge || !hole) return { name: eventName(texts, event) };
  const name = strokes ? "" : texts.names.hole(course, hole.number);
  return {
    hole: hole.number,
    name,
    distanceM: Math.hypot(hole.pin.x - ball.x, hole.pin.z - ball.z),
  };
}

function Ahead({ hole, distanceM, name }: AheadProps) {
  const { texts, distance } = usePlay();
  const far = distanceM === undefined ? "" : distance(distanceM);
  const label = [hole && `${texts.golf.hole} ${hole}`, name, far && texts.golf.toGo(far)];
  return (
    <p
      class={name ? "plaque quiet named" : "plaque quiet"}
      role="img"
      aria-label={label.filter(Boolean).join(", ")}
    >
      {hole && <HoleFlag hole={hole} />} <span>{name || far}</span>
    </p>
  );
}

const HoleFlag = ({ hole }: { hole: number }) => (
  <span class="hole-flag">
    <Icon name="flag" />
    <b>{hole}</b>
  </span>
);

function ShotResult({ staged: { shown, stage, cut, arrivedS } }: { staged: StagedShot }) {
  const { state, texts, distance, still } = usePlay();
  const far = useRef<HTMLSpanElement>(null);
  const atOnce = still || cut || stage === "done";
  const stars = atOnce || stage !== "flight" ? shown.stars : 0;
  const [challenge, points] = [shown.event?.challenge, Math.round(shown.tour?.points ?? 0)];
  // The distance counts up in flight as ever, and the points take its place as the ball stops.
  // A ball that scores nothing keeps its distance.
  const inPoints = challenge && countsPoints(challenge.id) && points > 0;
  const whole = inPoints ? `+${points}` : distance(shown.shot.distance_m);
  useLayoutEffect(() => {
    const count = () => {
      const elapsedS = nowS() - arrivedS;
      const over = atOnce || elapsedS >= timingOf(shown).restS;
      if (far.current)
        far.current.textContent = over ? whole : distance(distanceAt(shown, elapsedS));
      if (over) clearInterval(timer);
    };
    const timer = setInterval(count, COUNT_EVERY_MS);
    count();
    return () => clearInterval(timer);
  }, [atOnce, whole]);
  useLayoutEffect(() => {
    if (stars && stage !== "done" && state.preferences.sounds) soundStars(stars);
  }, [stars]);
  const isBest = shown.longest && Boolean(stars);
  return (
    <p class={isBest ? "plaque result best" : "plaque result"}>
      {shown.stars !== null && <Stars earned={stars ?? 0} />}
      <span class="far" ref={far} />
      {isBest && (
        <span class="record" role="img" aria-label={texts.play.newBest}>
          <Icon name="trophy" />
        </span>
      )}
    </p>
  );
}

function Stars({ earned }: { earned: number }) {
  const { texts } = usePlay();
  return (
    <span class="stars" role="img" aria-label={texts.play.stars(earned)} data-stars={earned}>
      {[1, 2, 3].map((n) => (
        <span key={n} class={n <= earned ? "earned" : undefined}>
          <Icon name="star" />
        </span>
      ))}
    </span>
  );
}

/** The score of a hole, or of the whole round or challenge. */
function Ending({
  shown: { stroke, tour },
  wholeEvent,
}: {
  shown: ShownShot;
  wholeEvent: boolean;
}) {
  const { texts, distance } = usePlay();
  const strokes = wholeEvent ? sum(stroke?.after.card ?? []) : (stroke?.hole_score ?? 0);
  const finished = wholeEvent && tour?.finished;
  return (
    <p class="plaque hole-card">
      {wholeEvent || !stroke ? <Icon name="trophy" /> : <HoleFlag hole={stroke.hole.number} />}{" "}
      <span>{finished ? resultScore(texts, finished, distance) : texts.golf.shots(strokes)}</span>
    </p>
  );
}
