import type uPlot from "uplot";
import type { BandPoint, RecoveryChart, StretchSeries } from "../messages";
import { addReading, DAY_S, dayAxis, dayText, drawMarks, seconds } from "./day-axis";
import { AXIS, GREEN, ORANGE, plotIn } from "./plots";

const STRETCH_COLOURS = [GREEN, "#2f6fb5", "#7b3fa0", "#45564c"];
const CROWDED_DAYS = 120;

/** Draws a point for each day of one exercise, and a band through the days of each stretch. */
export function drawRecovery(place: HTMLElement): void {
  const chart: RecoveryChart = JSON.parse(place.dataset.recovery ?? "");
  const [first, last] = [seconds(chart.first), seconds(chart.last)];
  const times = Array.from({ length: (last - first) / DAY_S + 1 }, (_, n) => first + n * DAY_S);
  const reading = addReading(place);
  const radius = devicePixelRatio * (times.length > CROWDED_DAYS ? 2 : 3.5);
  const options: Omit<uPlot.Options, "width"> = {
    height: 170,
    padding: [10, 18, 0, 0],
    cursor: { y: false, drag: { x: false }, points: { show: false } },
    scales: {
      x: { time: false, range: [first - DAY_S, last + DAY_S] },
      y: { range: [0, chart.highest] },
    },
    axes: [dayAxis(times), { ...AXIS, size: 42, space: 26 }],
    // Two stretches can share a day, so the hook draws the points, and this series only the scale.
    series: [{}, { points: { show: false } }],
    hooks: {
      setCursor: [
        ({ cursor: { idx } }) => {
          reading.textContent = idx == null ? "" : readingAt(chart, times[idx] ?? 0);
        },
      ],
      draw: [
        (plot) => {
          for (const stretch of chart.stretches) drawStretch(plot, stretch, radius);
          drawMarks(plot, chart.marks, "top");
        },
      ],
    },
  };
  plotIn(place, options, [times, times.map(() => 0)]);
}

function readingAt({ stretches, unit }: RecoveryChart, timeS: number): string {
  const values = stretches
    .flatMap(({ points }) => points.filter(({ day }) => seconds(day) === timeS))
    .map((each) => `${Math.round(each.value)} ${unit}${each.low_warm_up ? ", low warm-up" : ""}`);
  return values.length ? `${dayText(timeS)}: ${values.join("; ")}` : "";
}

function drawStretch(plot: uPlot, stretch: StretchSeries, radius: number): void {
  const { ctx, bbox } = plot;
  const x = (day: string) => plot.valToPos(seconds(day), "x", true);
  const y = (value: number) => Math.max(plot.valToPos(value, "y", true), bbox.top);
  const along = (edge: Exclude<keyof BandPoint, "day">) =>
    stretch.band.map((each) => `${x(each.day)} ${y(each[edge])}`);
  ctx.save();
  ctx.fillStyle = ctx.strokeStyle = STRETCH_COLOURS[stretch.colour % STRETCH_COLOURS.length] ?? "";
  ctx.lineWidth = 1.5 * devicePixelRatio;
  if (stretch.band.length) {
    ctx.stroke(new Path2D(`M${along("middle")}`));
    ctx.globalAlpha = 0.16;
    ctx.fill(new Path2D(`M${[...along("high"), ...along("low").reverse()]}z`));
    ctx.globalAlpha = 1;
  }
  ctx.strokeStyle = ORANGE;
  for (const { day, value, low_warm_up } of stretch.points) {
    const [dot, ring] = [new Path2D(), new Path2D()];
    if (stretch.imported) dot.rect(x(day) - radius, y(value) - radius, 2 * radius, 2 * radius);
    else dot.arc(x(day), y(value), radius, 0, 2 * Math.PI);
    ctx.fill(dot);
    ring.arc(x(day), y(value), 2.1 * radius, 0, 2 * Math.PI);
    if (low_warm_up) ctx.stroke(ring);
  }
  ctx.restore();
}
