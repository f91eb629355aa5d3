import { render } from "preact";
import type uPlot from "uplot";
import type { MuscleSignal, RepetitionSignal, Shape } from "../messages";
import { AXIS, GREEN, INK, ORANGE, plotIn } from "./plots";

type View = "raw" | "detrended" | "envelope";
type Curve = [(number | null)[], uPlot.Series];

const DASHED = { stroke: INK, dash: [6, 5] };
const GOLD_LINE = { stroke: "#a87400", width: 2, dash: [2, 4] };

export async function showRepetition(root: HTMLElement): Promise<void> {
  const part = (name: string) => root.querySelector(`[data-part=${name}]`) as HTMLElement;
  const response = await fetch(root.dataset.signal ?? "").catch(() => null);
  if (!response?.ok)
    return part("muscles").append("The signal could not be loaded. Reload the page.");
  const signal: RepetitionSignal = await response.json();
  render(
    signal.shapes.map((shape) => (
      <Alignment key={shape.muscle} shape={shape} pairs={signal.alignment} />
    )),
    part("shapes"),
  );
  if (!signal.muscles.length)
    return part("muscles").append("The raw signal of this session is not held.");

  const whole = { min: signal.time_s[0] ?? 0, max: signal.time_s.at(-1) ?? 0 };
  let shown = whole;
  let plots: uPlot[] = [];
  const zoom = (range: typeof whole) => {
    shown = range;
    part("muscles").dataset.span = (range.max - range.min).toFixed(2);
    for (const plot of plots) plot.setScale("x", range);
  };
  const draw = () => {
    const view = root.querySelector<HTMLInputElement>("[name=view]:checked")?.value as View;
    for (const plot of plots) plot.destroy();
    part("muscles").replaceChildren();
    plots = signal.muscles.map((muscle) => plotMuscle(part("muscles"), signal, muscle, view, zoom));
    zoom(shown);
  };
  root.addEventListener("change", draw);
  for (const button of root.querySelectorAll<HTMLElement>("[data-zoom]")) {
    button.addEventListener("click", () => {
      const half = (Number(button.dataset.zoom) * (shown.max - shown.min)) / 2;
      const middle = (shown.min + shown.max) / 2;
      zoom(half ? { min: middle - half, max: middle + half } : whole);
    });
  }
  draw();
}

function plotMuscle(
  parent: HTMLElement,
  signal: RepetitionSignal,
  muscle: MuscleSignal,
  view: View,
  zoom: (range: { min: number; max: number }) => void,
): uPlot {
  const title = `${muscle.muscle} (${muscle.watched ? "watched" : muscle.faint ? "faint target" : "target"})`;
  const [caption, place] = [document.createElement("b"), document.createElement("div")];
  caption.textContent = title.charAt(0).toUpperCase() + title.slice(1);
  Object.assign(place, { className: "chart", role: "img", ariaLabel: `${title}, ${view}` });
  parent.append(caption, place);

  const stroke = muscle.watched ? ORANGE : GREEN;
  const level = (uv: number, look: uPlot.Series): Curve => [signal.time_s.map(() => uv), look];
  const curves: Curve[] =
    view === "envelope"
      ? [
          [muscle.classic_uv, { stroke, width: 2.5 }],
          [muscle.live_uv, { stroke, width: 1 }],
          ...(muscle.band_uv ?? [muscle.line_uv]).map((uv) => level(uv, DASHED)),
          ...(muscle.gold_line_uv === null ? [] : [level(muscle.gold_line_uv, GOLD_LINE)]),
        ]
      : [[view === "raw" ? muscle.raw_uv : muscle.detrended_uv, { stroke, width: 1 }]];
  const onSelect = (plot: uPlot) => {
    const { left, width } = plot.select;
    if (width > 4) zoom({ min: plot.posToVal(left, "x"), max: plot.posToVal(left + width, "x") });
    plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
  };
  const options: Omit<uPlot.Options, "width"> = {
    height: 150,
    cursor: { y: false, points: { show: false }, drag: { setScale: false } },
    scales: { x: { time: false } },
    axes: [
      { ...AXIS, size: 28, values: (_, at) => at.map((timeS) => `${Number(timeS.toFixed(3))} s`) },
      { ...AXIS, size: 50, label: "µV", labelSize: 16 },
    ],
    series: [{}, ...curves.map(([, look]) => ({ ...look, points: { show: false } }))],
    hooks: { setSelect: [onSelect], drawAxes: [(plot) => shadePresses(plot, signal)] },
  };
  return plotIn(place, options, [signal.time_s, ...curves.map(([values]) => values)]);
}

function shadePresses(plot: uPlot, { presses_s }: RepetitionSignal): void {
  const { ctx, bbox } = plot;
  const x = (timeS: number) =>
    Math.min(Math.max(plot.valToPos(timeS, "x", true), bbox.left), bbox.left + bbox.width);
  ctx.fillStyle = "rgb(255 210 63 / 45%)";
  for (const [down, up] of presses_s as [number, number][]) {
    ctx.fillRect(x(down), bbox.top, x(up) - x(down), bbox.height);
  }
}

function Alignment({ shape, pairs }: { shape: Shape; pairs: RepetitionSignal["alignment"] }) {
  const at = (curve: number[], n: number, floor: number) =>
    `${5 + (590 * n) / (curve.length - 1)} ${floor - 50 * (curve[n] ?? 0)}`;
  const played = (n: number) => at(shape.played, n, 55);
  const template = (n: number) => at(shape.template, n, 125);
  const links = (pairs as [number, number][]).map(
    ([own, other]) => `M${played(own)}L${template(other)}`,
  );
  return (
    <figure>
      <figcaption>
        <b>{shape.muscle.charAt(0).toUpperCase() + shape.muscle.slice(1)}</b>
      </figcaption>
      <svg
        class="alignment"
        viewBox="0 0 600 130"
        role="img"
        aria-label={`${shape.muscle} and its template`}
      >
        <path d={links.join("")} stroke="#b4bfae" />
        <path d={`M${shape.played.map((_, n) => played(n))}`} stroke={GREEN} stroke-width="3" />
        <path d={`M${shape.template.map((_, n) => template(n))}`} stroke={INK} stroke-width="2" />
      </svg>
    </figure>
  );
}
