import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { FULL_LEVEL } from "../../levels";
import type { Band, SessionView, Slider } from "../../messages";
import { Icon } from "../art/icons";
import { usePlay } from "../context";
import { useEveryFrame } from "../frames";

const percent = (level: number) => `${(100 * level) / FULL_LEVEL}%`;

type Zone = "under" | "past" | "over";

export function Sliders({ session }: { session: SessionView }) {
  const { texts } = usePlay();
  const { band, sliders, free_line } = session;
  return (
    <section class="sliders card" aria-label={texts.play.bars}>
      <div class="bars">
        {band && <BandBar band={band} />}
        {free_line !== null && <EffortBar line={free_line} />}
        {sliders.map(
          (slider, n) =>
            (slider.watched || !band) && <MuscleBar key={slider.muscle} slider={slider} n={n} />,
        )}
      </div>
      {session.phase !== "calibration" && <Hold />}
    </section>
  );
}

function MuscleBar({ slider: { muscle, watched, line }, n }: { slider: Slider; n: number }) {
  const { station, texts } = usePlay();
  const beyond = watched ? "over" : "past";
  return (
    <Bar
      name={texts.muscles[muscle]}
      watched={watched}
      level={() => station.levels.values[n] ?? 0}
      zone={(level) => (line !== null && level >= line ? beyond : "under")}
    >
      {line !== null && <div class="line" style={{ bottom: percent(line) }} />}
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
  level(): number;
  zone(level: number): Zone;
  children: ComponentChildren;
}

function Bar({ name, watched, level, zone, children }: BarProps) {
  const { texts } = usePlay();
  const root = useRef<HTMLDivElement>(null);
  const fill = useRef<HTMLDivElement>(null);
  useEveryFrame(() => {
    if (!root.current || !fill.current) return;
    const now = level();
    fill.current.style.transform = `translateY(${100 * (1 - Math.min(now / FULL_LEVEL, 1))}%)`;
    if (root.current.dataset.zone !== zone(now)) root.current.dataset.zone = zone(now);
  });
  return (
    <div ref={root} class={watched ? "slider watched" : "slider"}>
      <span class="aim">
        <Icon name={watched ? "down" : "up"} />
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
