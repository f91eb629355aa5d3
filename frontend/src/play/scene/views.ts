import type { Hole } from "../../messages";
import type { Viewpoint } from "./camera";
import type { Flight } from "./flight";
import { clamp, distance, easeInOut, mix, type Spot } from "./geometry";

// After a longer shot than this the camera climbs, so that the ground does not rush past.
const LONG_M = 220;

/** Behind the ball, facing the pin, and closer in as the pin is nearer. */
export function addressView(ball: Spot, hole: Hole | null): Viewpoint {
  if (!hole) return { spot: ball, yaw: 0, scale: 1 };
  return {
    spot: ball,
    yaw: Math.atan2(hole.pin.x - ball.x, hole.pin.z - ball.z),
    scale: clamp(distance(ball, hole.pin) / 110, 0.07, 1),
  };
}

/** Glides after the ball, and never turns: a swinging view can upset someone's balance. */
export function followView(flight: Flight, hole: Hole | null, sinceImpactS: number): Viewpoint {
  const start = addressView(flight.from, hole);
  if (!flight.airS) return start;
  const share = easeInOut((sinceImpactS - 0.4) / flight.durationS);
  const { from, to } = flight;
  const climb = Math.sqrt(Math.max(distance(from, to) / LONG_M, 1));
  const along = 1 - 0.28 / climb;
  return {
    spot: { x: mix(from.x, to.x, 0.6 * share), z: mix(from.z, to.z, along * share) },
    yaw: start.yaw,
    scale: start.scale * mix(1, 0.8 * climb, share),
  };
}
