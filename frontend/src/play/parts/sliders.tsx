import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { FULL_LEVEL } from "../../levels";
import type { Band, Levels, Muscle, SessionView, Slider } from "../../messages";
import { Icon } from "../art/icons";
import { MusclePicture } from "../art/muscles";
import { soundGold } from "../audio/sounds";
import { fullLevel } from "../bar-scale";
import { useLevels, usePlay } from "../context";
import { LastPeak } from "../peak";
import type { Lit } from "../say";

// The warm-up marks no repetitions, so there a movement is an effort above this.
const WARM_UP_MOVEMENT = 0.3;

const percent = (level: number, full = FULL_LEVEL) => `${(100 * level) / full}%`;
/** Levels too close to tell apart give the same transform, which then need not be written. */
const raisedTo = (share: number) =>
  `translateY(${(100 * (1 - Math.min(Math.max(share, 0), 1))).toFixed(1)}%)`;

type Zone = "under" | "past" | "gold" | "over";

export function Sliders({ session, lit }: { session: SessionView; lit: Lit | undefined }) {
  const { texts } = usePlay();
  const { band, sliders, free_line, gold_line, phase, dose, task } = session;
  const goldLine = phase === "play" ? gold_line : null;
  useGoldSound(sliders, goldLine);
  return (
    <section class="sliders card" aria-label={texts.play.bars}>
      <Hold long={phase === "play" && task === "long-hold"} />
      <div class={goldLine === null ? "bars" : "bars with-gold"} key={`${dose.exercise} ${phase}`}>
        {band && <BandBar band={band} />}
        {free_line !== null && <EffortBar line={free_line} />}
        {sliders.map(
          (slider, n) =>
            (slider.watched || !band) && (
              <MuscleBar
                key={slider.muscle}
                slider={slider}
                n={n}
                goldLine={hasGoldLine(slider) ? goldLine : null}
                lit={lit?.muscle === slider.muscle ? lit.as : undefined}
              />
            ),
        )}
      </div>
    </section>
  );
}

// A faint muscle is not asked for more.
const hasGoldLine = ({ watched, faint }: Slider) => !watched && !faint;

/** Sound once in a repetition, when the hold is complete with every target over the gold line. */
function useGoldSound(sliders: Slider[], goldLine: number | null): void {
  const { sounds } = usePlay().state.preferences;
  const sounded = useRef(false);
  useLevels(({ values, active, held }) => {
    sounded.current &&= active;
    if (goldLine === null || !sounds || !active || held < 1 || sounded.current) return;
    sounded.current = sliders.every(
      (each, n) => !hasGoldLine(each) || (values[n] ?? 0) >= goldLine,
    );
    if (sounded.current) soundGold();
  });
}

interface MuscleBarProps {
  slider: Slider;
  n: number;
  goldLine: number | null;
  lit: BarProps["lit"];
}

function MuscleBar({ slider, n, goldLine, lit }: MuscleBarProps) {
  const { muscle, watched, line, faint } = slider;
  const full = fullLevel(slider);
  const beyond = (level: number) =>
    watched ? "over" : goldLine !== null && level >= goldLine ? "gold" : "past";
  return (
    <Bar
      muscle={muscle}
      watched={watched}
      magnified={faint}
      lit={lit}
      full={full}
      level={({ values }) => values[n] ?? 0}
      zone={(level) => (line !== null && level >= line ? beyond(level) : "under")}
    >
      {line !== null && <div class="line" style={{ bottom: percent(line, full) }} />}
      {goldLine !== null && <div class="gold-line" style={{ bottom: percent(goldLine, full) }} />}
    </Bar>
  );
}

function EffortBar({ line }: { line: number }) {
  return (
    <Bar level={({ effort }) => effort} zone={(level) => (level >= line ? "past" : "under")}>
      <div class="line" style={{ bottom: percent(line) }} />
    </Bar>
  );
}

function BandBar({ band: { low, high } }: { band: Band }) {
  return (
    <Bar
      aim="band"
      level={({ effort }) => effort}
      zone={(level) => (level > high ? "over" : level >= low ? "past" : "under")}
    >
      <div class="band" style={{ bottom: percent(low), height: percent(high - low) }}>
        <i key={low} />
      </div>
    </Bar>
  );
}

interface BarProps {
  /** Without one, the bar is the effort of the whole leg. */
  muscle?: Muscle;
  watched?: boolean;
  aim?: "band";
  /** A faint muscle has a magnifier in place of its arrow. */
  magnified?: boolean;
  lit?: Lit["as"] | undefined;
  full?: number;
  level(levels: Levels): number;
  zone(level: number): Zone;
  children: ComponentChildren;
}

function Bar(props: BarProps) {
  const { muscle, watched, aim, magnified, lit, full = FULL_LEVEL, level, zone } = props;
  const { state, texts } = usePlay();
  const warmingUp = state.session?.phase === "calibration";
  const root = useRef<HTMLDivElement>(null);
  const fill = useRef<HTMLDivElement>(null);
  const mark = useRef<HTMLDivElement>(null);
  const [lastPeak] = useState(() => new LastPeak());
  const drawn = useRef({ fill: "", mark: "", zone: "" }).current;
  useLevels((levels) => {
    if (!root.current || !fill.current || !mark.current) return;
    const now = level(levels);
    const moving = levels.active || (warmingUp && levels.effort > WARM_UP_MOVEMENT);
    const peak = lastPeak.follow(now, moving);
    const next = {
      fill: raisedTo(now / full),
      mark: peak === null ? "" : raisedTo(peak / full),
      zone: zone(now),
    };
    if (next.fill !== drawn.fill) fill.current.style.transform = next.fill;
    if (next.mark !== drawn.mark) mark.current.style.transform = next.mark;
    if (next.zone !== drawn.zone) root.current.dataset.zone = next.zone;
    Object.assign(drawn, next);
  });
  const { bars, keepLow } = texts.play;
  const notes = [watched && keepLow, magnified && texts.play.magnified].filter(Boolean);
  return (
    <div
      ref={root}
      class={watched ? "slider watched" : "slider"}
      role="img"
      aria-label={[muscle ? texts.muscles[muscle] : bars, ...notes].join(". ")}
      data-magnified={magnified || undefined}
      data-lit={lit}
    >
      <div class="track">
        <div class="well">
          <div ref={fill} class="fill" />
          <div ref={mark} class="peak" />
        </div>
        {props.children}
        <span class="sign aim">
          <Icon name={magnified ? "magnifier" : (aim ?? (watched ? "down" : "up"))} />
        </span>
        <span class="sign past">
          <Icon name="check" />
        </span>
        <span class="sign gold">
          <Icon name="star" />
        </span>
        <span class="sign over">
          <Icon name="down" />
        </span>
      </div>
      <MusclePicture muscle={muscle} />
    </div>
  );
}

/** Fills while the effort is held. */
function Hold({ long }: { long: boolean }) {
  const { texts } = usePlay();
  const fill = useRef<HTMLDivElement>(null);
  const drawn = useRef(0);
  useLevels(({ held }) => {
    if (fill.current && held !== drawn.current) fill.current.style.transform = `scaleX(${held})`;
    drawn.current = held;
  });
  return (
    <div
      class={long ? "hold long" : "hold"}
      role="img"
      aria-label={long ? texts.tour.longHold : texts.play.hold}
    >
      <Icon name="clock" />
      <div class="meter">
        <div ref={fill} />
      </div>
    </div>
  );
}
