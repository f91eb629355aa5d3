import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { FULL_LEVEL } from "../../levels";
import type { Band, Result, SessionView, Slider } from "../../messages";
import { Icon } from "../art/icons";
import { fullLevel } from "../bar-scale";
import { usePlay } from "../context";
import { useEveryFrame } from "../frames";

const percent = (level: number, full = FULL_LEVEL) => `${(100 * level) / full}%`;

type Zone = "under" | "past" | "over";

export function Sliders({ session, fresh }: { session: SessionView; fresh: Result | null }) {
  const { texts } = usePlay();
  const { band, sliders, free_line } = session;
  const woken = fresh?.hint === "flicker" ? fresh.hint_muscle : null;
  return (
    <section class="sliders card" aria-label={texts.play.bars}>
      <div class="bars">
        {band && <BandBar band={band} />}
        {free_line !== null && <EffortBar line={free_line} />}
        {sliders.map(
          (slider, n) =>
            (slider.watched || !band) && (
              <MuscleBar key={slider.muscle} slider={slider} n={n} woke={slider.muscle === woken} />
            ),
        )}
      </div>
      {session.phase !== "calibration" && <Hold />}
    </section>
  );
}

function MuscleBar({ slider, n, woke }: { slider: Slider; n: number; woke: boolean }) {
  const { station, texts } = usePlay();
  const { muscle, watched, line, faint } = slider;
  const full = fullLevel(slider);
  const beyond = watched ? "over" : "past";
  return (
    <Bar
      name={texts.muscles[muscle]}
      watched={watched}
      mark={woke ? "star" : faint ? "magnifier" : undefined}
      full={full}
      level={() => station.levels.values[n] ?? 0}
      zone={(level) => (line !== null && level >= line ? beyond : "under")}
    >
      {line !== null && <div class="line" style={{ bottom: percent(line, full) }} />}
    </Bar>
  );
}

function EffortBar({ line }: { line: number }) {
  const { station, texts } = usePlay();
  return (
    <Bar
      name={texts.play.bars}
      watched={false}
      level={() => station.levels.effort}
      zone={(level) => (level >= line ? "past" : "under")}
    >
      <div class="line" style={{ bottom: percent(line) }} />
    </Bar>
  );
}

function BandBar({ band: { low, high } }: { band: Band }) {
  const { station, texts } = usePlay();
  return (
    <Bar
      name={texts.play.bars}
      watched={false}
      level={() => station.levels.effort}
      zone={(level) => (level > high ? "over" : level >= low ? "past" : "under")}
    >
      <div class="band" style={{ bottom: percent(low), height: percent(high - low) }} />
    </Bar>
  );
}

interface BarProps {
  name: string;
  watched: boolean;
  /** A faint muscle has a magnifier in place of its arrow, and a star when it has flickered. */
  mark?: "magnifier" | "star" | undefined;
  full?: number;
  level(): number;
  zone(level: number): Zone;
  children: ComponentChildren;
}

function Bar({ name, watched, mark, full = FULL_LEVEL, level, zone, children }: BarProps) {
  const { texts } = usePlay();
  const root = useRef<HTMLDivElement>(null);
  const fill = useRef<HTMLDivElement>(null);
  useEveryFrame(() => {
    if (!root.current || !fill.current) return;
    const now = level();
    fill.current.style.transform = `translateY(${100 * (1 - Math.min(now / full, 1))}%)`;
    if (root.current.dataset.zone !== zone(now)) root.current.dataset.zone = zone(now);
  });
  return (
    <div ref={root} class={watched ? "slider watched" : "slider"} data-mark={mark}>
      <span class="aim">
        <Icon name={mark ?? (watched ? "down" : "up")} />
        {mark && <span class="unseen">{texts.play.magnified}</span>}
        {watched && <span class="unseen">{texts.play.keepLow}</span>}
      </span>
      <div class="track" aria-hidden="true">
        <div class="well">
          <div ref={fill} class="fill" />
        </div>
        {children}
        <span class="sign past">
          <Icon name="check" />
        </span>
        <span class="sign over">
          <Icon name="down" />
        </span>
      </div>
      <span class="slider-name">{name}</span>
    </div>
  );
}

function Hold() {
  const { station, texts } = usePlay();
  const fill = useRef<HTMLDivElement>(null);
  useEveryFrame(() => {
    if (fill.current) fill.current.style.transform = `scaleX(${station.levels.held})`;
  });
  return (
    <div class="hold">
      {texts.play.hold}
      <div class="meter">
        <div ref={fill} />
      </div>
    </div>
  );
}
