/** The guest's own card, with the meter that plays their ball. */
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ChallengeView, CompanyView } from "../../messages";
import { Icon } from "../art/icons";
import { usePlay } from "../context";
import { COUNTED, lengthS, MOVING, meterAt } from "../guest-meter";
import { nowS } from "../staged-shot";
import { useBareScore } from "./bare-score";
import { Head } from "./head";

/** The patient has Enter, the space bar and Escape, and ↑ works a simulated leg. */
const GUEST_KEY = "ArrowRight";

interface Props {
  guest: CompanyView;
  challenge: ChallengeView | null;
}

/** It is no button, so that it never takes the focus or a place in the patient's ring. */
export function Guest({ guest: { may_play, last, score, card }, challenge }: Props) {
  const { texts, distance, still } = usePlay();
  const sweep = still ? COUNTED : MOVING;
  const { running, stoppedAt, press } = useMeter(may_play);
  const bare = useBareScore();
  const holeScore = last && card[last.hole - 1];
  const lastShot =
    last && (holeScore ? texts.golf.shots(holeScore) : distance(last.shot.distance_m));
  const result =
    challenge && score !== null ? bare(challenge.id, score) : stoppedAt !== null && lastShot;
  const needle = running
    ? { animationDuration: `${sweep.riseS}s`, animationIterationCount: sweep.legs }
    : { transform: `translateX(${100 * (stoppedAt ?? 0)}%)` };
  const label = may_play ? texts.tour.guest.turn : texts.tour.guest.waits;
  return (
    <div
      class="guest card"
      role="img"
      aria-label={result ? `${label}. ${result}` : label}
      data-turn={may_play || undefined}
      data-running={running || undefined}
      onPointerDown={press}
      onMouseDown={(event) => event.preventDefault()}
    >
      <Head who="guest" />
      <p>
        <b>{running && still ? COUNTED.riseS : result}</b>
        {running && still && <Icon name="clock" />}
        {may_play && (
          <span class="key-cap">
            <Icon name="right" />
          </span>
        )}
      </p>
      <div class="gauge">
        <i class="needle" style={needle} />
      </div>
    </div>
  );
}

/** One press starts the meter, and the next stops it and plays the ball. */
function useMeter(mayPlay: boolean) {
  const { station, still } = usePlay();
  const sweep = still ? COUNTED : MOVING;
  const [startedS, setStartedS] = useState<number | null>(null);
  const [stoppedAt, setStoppedAt] = useState<number | null>(null);
  const press = () => {
    if (!mayPlay) return;
    if (startedS === null) {
      setStoppedAt(null);
      setStartedS(nowS());
      return;
    }
    const meter = meterAt(sweep, nowS() - startedS);
    if (meter === null) return;
    station.send({ type: "guest-shot", meter });
    setStartedS(null);
    setStoppedAt(meter);
  };
  const latest = useRef(press);
  latest.current = press;
  useLayoutEffect(() => {
    const onKey = ({ key, repeat }: KeyboardEvent) =>
      key === GUEST_KEY && !repeat && latest.current();
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  useLayoutEffect(() => {
    if (startedS === null) return undefined;
    const timer = setTimeout(() => setStartedS(null), mayPlay ? 1000 * lengthS(sweep) : 0);
    return () => clearTimeout(timer);
  }, [startedS, mayPlay]);
  return { running: startedS !== null && mayPlay, stoppedAt, press };
}
