import { useRef } from "preact/hooks";
import type { Slider } from "../messages";
import { useEveryFrame } from "./frames";
import type { Link } from "./link";

/** The level at the top of a track: room above the highest line. */
const FULL_LEVEL = 1.6;

export function Sliders({ sliders, link }: { sliders: Slider[]; link: Link }) {
  return (
    <div class="sliders card">
      {sliders.map((slider, n) => (
        <Bar key={slider.muscle} slider={slider} level={() => link.levels[n] ?? 0} />
      ))}
    </div>
  );
}

function Bar({ slider, level }: { slider: Slider; level: () => number }) {
  const root = useRef<HTMLDivElement>(null);
  const fill = useRef<HTMLDivElement>(null);
  useEveryFrame(() => {
    if (!root.current || !fill.current) return;
    const now = level();
    fill.current.style.transform = `translateY(${100 * (1 - Math.min(now / FULL_LEVEL, 1))}%)`;
    const past = slider.line !== null && now >= slider.line;
    root.current.dataset.zone = past ? (slider.watched ? "over" : "past") : "under";
  });
  return (
    <div ref={root} class={slider.watched ? "slider watched" : "slider"}>
      <div class="track" aria-hidden="true">
        <div class="well">
          <div ref={fill} class="fill" />
        </div>
        {slider.line !== null && (
          <div class="line" style={{ bottom: `${(100 * slider.line) / FULL_LEVEL}%` }} />
        )}
        <span class="sign past">✓</span>
        <span class="sign over">!</span>
      </div>
      <span class="slider-name">{slider.muscle.replaceAll("-", " ")}</span>
    </div>
  );
}
