import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "../art/icons";
import { soundBeat } from "../audio/sounds";
import { useLevels, usePlay } from "../context";
import { nowS, STALE_LEVELS_S } from "../staged-shot";

// A ball leaves as its repetition ends, so the call to begin comes this long before it is due.
const CALL_AHEAD_S = 1.5;

/** The bucket's beat: a disc that fills after each ball, and lights with a knock when it is time. */
export function Beat({ beatS, running }: { beatS: number; running: boolean }) {
  const { state, texts } = usePlay();
  const waitS = Math.max(beatS - CALL_AHEAD_S - (state.session?.dose.hold_s ?? 0), beatS / 3);
  const [due, setDue] = useState(false);
  const leg = useRef({ sinceS: nowS(), begun: false }).current;
  useLevels(({ active }) => {
    leg.begun ||= active && nowS() - leg.sinceS > STALE_LEVELS_S;
  });
  useLayoutEffect(() => {
    if (!running) return undefined;
    const timer = setTimeout(() => {
      setDue(true);
      if (state.preferences.sounds && !leg.begun) soundBeat();
    }, 1000 * waitS);
    return () => clearTimeout(timer);
  }, [running]);
  // Once it is lit it stays lit, so there is no such thing as being late.
  return (
    <div
      class="chip beat card"
      role="img"
      aria-label={texts.tour.challenge.beat}
      data-due={due || !running || undefined}
    >
      <i class="swell" style={{ animationDuration: `${waitS}s` }} />
      <Icon name="note" />
    </div>
  );
}
