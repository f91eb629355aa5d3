import uPlot from "uplot";

export const [GREEN, ORANGE, INK] = ["#1a7f43", "#a8400c", "#15261d"];

export const AXIS: uPlot.Axis = {
  font: '12px "Atkinson Hyperlegible", sans-serif',
  labelFont: '12px "Atkinson Hyperlegible", sans-serif',
  stroke: "#45564c",
  grid: { stroke: "#e3e8dd", width: 1 },
  ticks: { show: false },
};

/** Draws a plot in `place`, and resizes it whenever the width of `place` changes. */
export function plotIn(
  place: HTMLElement,
  options: Omit<uPlot.Options, "width">,
  data: uPlot.AlignedData,
): uPlot {
  const plot = new uPlot(
    { legend: { show: false }, ...options, width: place.clientWidth },
    data,
    place,
  );
  new ResizeObserver(() => {
    if (place.isConnected) plot.setSize({ width: place.clientWidth, height: options.height });
  }).observe(place);
  return plot;
}
