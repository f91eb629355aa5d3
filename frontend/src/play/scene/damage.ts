/** Finds the part of the picture that changes between two frames of a camera that stands still. */
import type { Camera } from "./camera";
import { AFTERGLOW_S } from "./director";
import { SPRAY_S } from "./effects";
import type { Flight } from "./flight";
import { type Box, type Point, series } from "./geometry";

// The ball with its shadow and ring, and the head of the trail, reach this far from the ball.
const BALL = 44;
// Spray, flash and sparkles reach this far from where they start.
const EFFECT = 92;

/** Return a box of whole pixels. `golferPx` is the golfer's height in this view. */
export function damageOf(
  flight: Flight,
  camera: Camera,
  golferPx: number,
  fromS: number,
  toS: number,
): Box {
  const { unit } = camera.layout;
  const { strikeS, landingS, restS } = flight.timing;
  const corners: Point[] = [];
  const add = ({ x, y }: Point, side: number, above = side, below = side) =>
    corners.push({ x: x - side, y: y - above }, { x: x + side, y: y + below });
  // The trail's last piece is drawn again, since it turns to meet the next.
  for (const atS of series(6, (share) => fromS - 0.1 + share * (toS - fromS + 0.1))) {
    add(flight.seenAt(camera, atS), BALL * unit);
    add(flight.shadowAt(camera, atS), BALL * unit);
  }
  if (fromS <= strikeS + SPRAY_S)
    add(camera.locate(flight.place.ball), golferPx, 1.65 * golferPx, EFFECT * unit);
  if (toS >= landingS && fromS <= landingS + AFTERGLOW_S)
    add(flight.seenAt(camera, landingS), EFFECT * unit);
  if (toS >= restS) add(camera.locate(flight.to), EFFECT * unit);
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [x, y] = [Math.floor(Math.min(...xs)), Math.floor(Math.min(...ys))];
  return { x, y, width: Math.ceil(Math.max(...xs)) - x, height: Math.ceil(Math.max(...ys)) - y };
}
