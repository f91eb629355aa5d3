import uPlot from "uplot";
import type { Chart } from "../messages";
import { AXIS, GREEN, plotIn } from "./plots";

const DAY_S = 86_400;
// The days are the patient's own, so the browser's time zone must not move them.
const seconds = (day: string) => Date.parse(day) / 1000;
const dayText = (timeS: number) =>
  new Date(1000 * timeS).toLocaleDateString("en-GB", {
    day: "numeric",
    month: "short",
    timeZone: "UTC",
  });

export function drawProgress(place: HTMLElement): void {
  const chart: Chart = JSON.parse(place.dataset.chart ?? "");
  const times = chart.days.map(seconds);
  const [first = 0, second = first + DAY_S] = times;
  const margin = 0.7 * (second - first);
  const reading = document.createElement("span");
  reading.className = "reading";
  place.previousElementSibling?.append(reading);

  const series: uPlot.Series = chart.bars
    ? {
        fill: GREEN,
        width: 0,
        paths: uPlot.paths.bars?.({ size: [0.75] }),
        points: { show: false },
      }
    : { stroke: GREEN, width: 2, spanGaps: true, points: { show: true, size: 5, fill: GREEN } };
  const showReading = ({ cursor: { idx } }: uPlot) => {
    const value = idx == null ? null : chart.values[idx];
    reading.textContent = value == null ? "" : `${dayText(times[idx ?? 0] ?? 0)}: ${value}`;
  };
  const options: Omit<uPlot.Options, "width"> = {
    height: 140,
    padding: [10, 18, 0, 0],
    cursor: { y: false, drag: { x: false } },
    scales: {
      x: { time: false, range: [first - margin, (times.at(-1) ?? 0) + margin] },
      y: {
        range: (_, low, high) => [
          Math.min(1.15 * low, 0),
          chart.highest ?? (1.15 * Math.max(high, 0) || (low < 0 ? 0 : 1)),
        ],
      },
    },
    axes: [
      {
        ...AXIS,
        size: 26,
        grid: { show: false },
        splits: () => ticks(times),
        values: (_, at) => at.map(dayText),
      },
      { ...AXIS, size: 38, space: 22 },
    ],
    series: [{}, series],
    hooks: {
      setCursor: [showReading],
      draw: [(plot) => drawMarks(plot, chart.marks.map(seconds))],
    },
  };
  plotIn(place, options, [times, chart.values]);
}

function ticks(times: number[]): number[] {
  return [0, 0.5, 1].map((share) => times[Math.round(share * (times.length - 1))] ?? 0);
}

function drawMarks(plot: uPlot, times: number[]): void {
  const { ctx, bbox } = plot;
  const [floor, size] = [bbox.top + bbox.height, 4 * devicePixelRatio];
  ctx.fillStyle = "#45564c";
  for (const time of times) {
    const x = plot.valToPos(time, "x", true);
    ctx.fill(new Path2D(`M${x - size} ${floor}h${2 * size}l${-size} ${-2 * size}z`));
  }
}
