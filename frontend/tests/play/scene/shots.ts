/** Builds the shots and stances that the scene's tests share. */
import type { Lie, Shot } from "../../../src/messages";
import type { Spot } from "../../../src/play/scene/geometry";
import type { Stance } from "../../../src/play/scene/stance";
import type { ShownShot } from "../../../src/play/shot-timing";
import { hole, shot, state, stroke } from "../../builders";

export const GOLFER = state().preferences.golfer;

export const stance = (changes: Partial<Stance> = {}): Stance => ({
  course: "park",
  light: "own",
  hole: null,
  ball: { x: 0, z: 0 },
  club: "driver",
  practising: false,
  bestM: null,
  farthestM: 220,
  ...changes,
});

export const shotOf = (club: Shot["club"], distance_m: number, offline_m = 0): Shot =>
  club === "putter"
    ? shot({ club, distance_m, offline_m, carry_m: 0, apex_m: 0 })
    : shot({ club, distance_m, offline_m, carry_m: 0.88 * distance_m, apex_m: 0.14 * distance_m });

export const onRange = (
  distanceM: number,
  offlineM = 0,
  changes: Partial<ShownShot> = {},
): ShownShot => ({
  key: "shot",
  shot: shotOf("driver", distanceM, offlineM),
  stroke: null,
  stars: 2,
  longest: false,
  flicker: false,
  ...changes,
});

/** Return a stroke from a stance on the course. One into the cup ends the hole. */
export function onCourse(from: Stance, end: Spot, lie: Lie, stars = 2): ShownShot {
  const { ball: start, club } = from;
  const played = from.hole ?? hole();
  const hit = shotOf(club, Math.hypot(end.x - start.x, end.z - start.z), end.x);
  const next = lie === "cup" ? hole({ number: (played.number % 9) + 1 }) : played;
  const after = { ...stroke().after, hole: next };
  const hole_score = lie === "cup" ? 4 : null;
  const made = stroke({ hole: played, shot: hit, start, end, lie, hole_score, after });
  return onRange(0, 0, { shot: hit, stroke: made, stars });
}
