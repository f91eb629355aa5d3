/** Keeps the hole's landmark in sight behind a putt. */
import { clamp } from "../shares";
import { type Aim, offsetOf, type View } from "./camera";
import { distance } from "./geometry";
import type { Setting } from "./setting";
import type { Stance } from "./stance";

// The landmark stands this far to the right of mid-window, between the golfer and the flag.
const ASIDE_M = 3;
// Through a putt's lens a landmark of full size would not fit under the top of the window.
const LANDMARK_SIZE = 0.62;

export const isPutting = ({ hole, ball, club, practising }: Stance): boolean =>
  club === "putter" && !practising && !!hole && distance(ball, hole.pin) <= hole.green_radius_m;

/**
 * Return the aim from which to draw the land: the one at address, turned round the pin to face the
 * landmark. The rules' green is a circle, so the ball is on it from any side.
 */
export function facingLandmark({ site, props }: Setting, { aim, focus }: View): Aim {
  const landmark = props.find((prop) => prop.landmark);
  if (!site.hole || !landmark) return aim;
  const [pin, seen] = [aim.route.place(site.hole.pin), aim.route.place(landmark.spot)];
  const [east, north] = [seen.east - pin.east, seen.north - pin.north];
  const { along, away } = offsetOf(aim, site.hole.pin);
  const aside = clamp((focus.along + ASIDE_M - along) / Math.hypot(east, north), -1, 1);
  const bearing = Math.atan2(east, north) - Math.asin(aside);
  const [sin, cos] = [Math.sin(bearing), Math.cos(bearing)];
  const from = {
    east: pin.east - along * cos - away * sin,
    north: pin.north + along * sin - away * cos,
  };
  return { ...aim, from, bearing };
}

export const withSmallerLandmarks = (setting: Setting): Setting => ({
  ...setting,
  props: setting.props.map((prop) =>
    prop.landmark ? { ...prop, heightM: LANDMARK_SIZE * prop.heightM } : prop,
  ),
});
