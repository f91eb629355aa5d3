/** What the charts that run over days share: their axis, their marks and their reading. */
import type uPlot from "uplot";
import type { ChartMark } from "../messages";
import { AXIS, INK } from "./plots";

export const DAY_S = 86_400;
// The days are the patient's own, so the browser's time zone must not move them.
export const seconds = (day: string) => Date.parse(day) / 1000;
export const dayText = (timeS: number) =>
  new Date(1000 * timeS).toLocaleDateString("en-GB", {
    day: "numeric",
    month: "short",
    timeZone: "UTC",
  });

export function dayAxis(times: number[]): uPlot.Axis {
  return {
    ...AXIS,
    size: 26,
    grid: { show: false },
    splits: () => [0, 0.5, 1].map((share) => times[Math.round(share * (times.length - 1))] ?? 0),
    values: (_, at) => at.map(dayText),
  };
}

/** Adds, above a chart, the place that shows the value under the pointer. */
export function addReading(chart: HTMLElement): HTMLElement {
  const reading = document.createElement("span");
  reading.className = "reading";
  chart.previousElementSibling?.append(reading);
  return reading;
}

/** Draws a dashed line before each marked day. Of each kind of mark, the last has the label. */
export function drawMarks(plot: uPlot, marks: ChartMark[], labelsAt: "top" | "bottom"): void {
  const { ctx, bbox } = plot;
  const [floor, px] = [bbox.top + bbox.height, devicePixelRatio];
  const labelled = new Map<string, number>();
  ctx.save();
  ctx.strokeStyle = ctx.fillStyle = INK;
  ctx.lineWidth = px;
  ctx.setLineDash([4 * px, 3 * px]);
  for (const { day, label } of marks) {
    const x = plot.valToPos(seconds(day) - DAY_S / 2, "x", true);
    ctx.stroke(new Path2D(`M${x} ${bbox.top}V${floor}`));
    labelled.set(label, x);
  }
  ctx.font = `${12 * px}px "Atkinson Hyperlegible", sans-serif`;
  ctx.textBaseline = labelsAt;
  [...labelled].forEach(([label, x], row) => {
    ctx.textAlign = x > bbox.left + bbox.width / 2 ? "right" : "left";
    const inset = 14 * row * px;
    ctx.fillText(` ${label} `, x, labelsAt === "top" ? bbox.top + inset : floor - inset);
  });
  ctx.restore();
}
