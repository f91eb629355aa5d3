import type { Flight } from "./flight";
import { clamp, type Position } from "./geometry";
import { disc, stroke } from "./paint";
import type { Brushes } from "./props";

const TRACER_STEP_S = 0.03;

export function drawBall({ context, camera, palette }: Brushes, position: Position): void {
  const point = camera.project(position, position.y);
  const ground = camera.project(position);
  if (!point || !ground) return;
  // Far larger than life, to be seen from two metres.
  const { height, view } = camera;
  const radius = clamp(0.55 * view.scale * point.pxPerM, height / 150, height / 95);
  disc(context, palette.shadow, ground.x + 0.3 * radius, ground.y, 1.3 * radius, 0.5 * radius);
  disc(context, "#15261d", point.x, point.y - 0.7 * radius, 1.22 * radius);
  disc(context, "#ffffff", point.x, point.y - 0.7 * radius, radius);
}

export function drawTracer({ context, camera, palette }: Brushes, flight: Flight, untilS: number) {
  const endS = Math.min(untilS, flight.durationS);
  const points = Array.from({ length: Math.ceil(endS / TRACER_STEP_S) + 1 }, (_, n) => {
    const position = flight.at(Math.min(n * TRACER_STEP_S, endS));
    return camera.project(position, position.y) ?? [];
  }).flat();
  stroke(context, "rgba(21, 38, 29, 0.35)", camera.height / 105, points);
  stroke(context, palette.tracer, camera.height / 170, points);
}

/** Rings that spread from where the ball met the water or dropped into the cup. */
export function drawRings({ context, camera }: Brushes, flight: Flight, sinceS: number): void {
  const centre = camera.project(flight.to);
  if (!centre) return;
  context.lineWidth = camera.height / 200;
  for (const delayS of [0, 0.2, 0.4]) {
    const share = clamp((sinceS - delayS) / 0.9);
    const radius = 0.09 * camera.height * share;
    context.strokeStyle = `rgba(255, 255, 255, ${1 - share})`;
    context.beginPath();
    context.ellipse(centre.x, centre.y, radius, 0.35 * radius, 0, 0, 2 * Math.PI);
    context.stroke();
  }
}
