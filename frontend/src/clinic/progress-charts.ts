import uPlot from "uplot";
import type { Chart } from "../messages";
import { addReading, dayAxis, dayText, drawMarks, seconds } from "./day-axis";
import { AXIS, GREEN, plotIn } from "./plots";

export function drawProgress(place: HTMLElement): void {
  const chart: Chart = JSON.parse(place.dataset.chart ?? "");
  const times = chart.days.map(seconds);
  const [first = 0, second = first] = times;
  const margin = 0.7 * (second - first);
  const reading = addReading(place);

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
    axes: [dayAxis(times), { ...AXIS, size: 38, space: 22 }],
    series: [{}, series],
    hooks: {
      setCursor: [showReading],
      draw: [(plot) => drawMarks(plot, chart.marks, "bottom")],
    },
  };
  plotIn(place, options, [times, chart.values]);
}
