/** Where the camera is at address, during a shot, and for the still pictures. */

import type { Hole } from "../../messages";
import { clamp, mix } from "../shares";
import { type Aim, Camera, type Lens, type Offset, offsetOf, TEE_SCALE, type View } from "./camera";
import type { Flight } from "./flight";
import { distance, easeInOut, type Spot, series } from "./geometry";
import type { Layout } from "./layout";
import { routeOf } from "./route";
import type { Stance } from "./stance";

const CLOSEST_SCALE = 140;
const GREEN_SCALE = 48;
/** Of a longer hole the camera frames only this much. */
const FRAMED_M = 520;
/** A practice ball has no target, and this much of the land is framed for it. */
const PRACTICE_M = 170;
/** Within this of the pin, the camera keeps its lens through a shot. */
export const SHORT_GAME_M = 38;
const APPROACH_M = 95;
/** The camera faces between these angles to the left of the target. */
const [LEAST_TURN, MOST_TURN] = [-0.1, 1.25];
/** The camera glides between these shares of the ball's time in the air. */
const [SETS_OFF, ARRIVES] = [0.22, 0.9];

type Stand = Pick<Stance, "hole" | "ball" | "practising" | "farthestM">;

/** Return the spot that the picture leads to: the pin, or as far as the camera frames. */
export function targetOf({ hole, ball, practising, farthestM }: Stand): Spot {
  if (!hole) return { x: 0, z: ball.z + clamp(farthestM, PRACTICE_M, FRAMED_M) };
  if (practising && hole.pin.z - ball.z < PRACTICE_M) return { x: 0, z: ball.z + PRACTICE_M };
  return hole.pin.z - ball.z > FRAMED_M ? { x: 0, z: ball.z + FRAMED_M } : hole.pin;
}

const composed = new WeakMap<Stand, { layout: Layout; view: View }>();

/** Stand behind the golfer and to their right, with all that is left of the hole in the window. */
export function addressView(stand: Stand, layout: Layout): View {
  const known = composed.get(stand);
  if (known?.layout === layout) return known.view;
  const view = compose(stand, layout);
  composed.set(stand, { layout, view });
  return view;
}

function compose(stand: Stand, layout: Layout): View {
  const { ball } = stand;
  const { unit, window } = layout;
  const [route, target] = [routeOf(stand.hole), targetOf(stand)];
  const [from, to] = [route.place(ball), route.place(target)];
  const direct = Math.atan2(to.east - from.east, to.north - from.north);
  const up = route.heightAt(ball);
  const way = series(12, (share) => ({
    x: mix(ball.x, target.x, share),
    z: mix(ball.z, target.z, share),
  }));
  const lens = lensFor(distance(ball, target), layout);
  // From a height the camera looks down more steeply, or the brow would hide the hole.
  const fallM = Math.max(up - route.heightAt(target), 0);
  lens.depthM /= 1 + Math.min(fallM / 30, 1.2) * lens.curl;
  // An approach shows the whole of its green, and each hole's from a side of its own.
  const toPinM = stand.hole ? distance(ball, stand.hole.pin) : Infinity;
  const isApproach = toPinM > SHORT_GAME_M && toPinM < APPROACH_M;
  const inset = isApproach ? 150 + 20 * ((stand.hole?.number ?? 0) % 3) : 104;
  const right = Math.min(window.x + window.width - inset * unit, layout.ball.x + 520 * unit);
  const turned = (turn: number, pxPerM: number): View =>
    holdingBall({ route, from, bearing: direct - turn }, { ...lens, pxPerM }, up, layout);
  const across = (view: View) => way.map((spot) => new Camera(view, layout).locate(spot).x);
  for (let pxPerM = lens.pxPerM; ; pxPerM *= 0.93) {
    let [least, most] = [LEAST_TURN, MOST_TURN];
    for (let n = 0; n < 9; n++) {
      const turn = (least + most) / 2;
      if (Math.max(...across(turned(turn, pxPerM))) > right) most = turn;
      else least = turn;
    }
    // A dogleg must not take the far part of the hole behind the golfer.
    const view = turned(least, pxPerM);
    const xs = across(view);
    const clear =
      (xs.at(-1) as number) > layout.ball.x + 215 * unit &&
      Math.min(...xs.slice(3)) > layout.ball.x + 25 * unit;
    if (clear || pxPerM < 0.66 * lens.pxPerM) return view;
  }
}

/** Return the lens that suits a target so far away. */
function lensFor(targetM: number, { unit }: Layout): Lens {
  const scale = clamp(390 / targetM + 3 * clamp(targetM / 30), TEE_SCALE, CLOSEST_SCALE);
  return {
    pxPerM: scale * unit,
    depthM: Math.max(640 / scale, Math.min(0.78 * targetM, 130 + 0.32 * targetM)),
    curl: clamp((targetM - 15) / 90),
  };
}

/** Return the view in which the ball lies where the golfer addresses it. */
function holdingBall(aim: Aim, lens: Lens, up: number, layout: Layout): View {
  const along = (middle(layout) - layout.ball.x) / lens.pxPerM;
  return { ...lens, aim, focus: { along, away: 0, up }, lifeS: 0 };
}

/** Let the ball go, then glide after it, so that it comes to rest in the window. */
export function followView(flight: Flight, layout: Layout, elapsedS: number): View {
  const start = addressView(flight.place, layout);
  const { strikeS, landingS } = flight.timing;
  const { hole, ball: from, practising } = flight.place;
  const end = flight.offsetAt(start.aim, 1);
  const isShort = hole && !practising && distance(from, hole.pin) < SHORT_GAME_M;
  const stays = (flight.isPutt || isShort) && isWellInSight(new Camera(start, layout), end);
  if (stays) return start;
  // The strike, the bounce and the roll are all watched over still ground, which costs least too.
  // Only a ball that would leave the picture is followed all the way.
  const outruns = clamp(Math.hypot(end.along, end.away) / start.depthM - 1.4);
  const [fromShare, toShare] = flight.isPutt
    ? [0, 1]
    : [mix(SETS_OFF, 0, outruns), mix(ARRIVES, 1.14, outruns)];
  const airS = landingS - strikeS;
  const glideS = (toShare - fromShare) * airS;
  const glide = clamp((elapsedS - strikeS - fromShare * airS) / glideS);
  if (!glide) return start;
  const keepsUp = flight.isPutt || end.away > 4 * start.depthM;
  const share = keepsUp ? flight.shareAt(elapsedS) : lead(glide);
  const leftM = hole && !practising ? distance(flight.to, hole.pin) : Infinity;
  const last = flight.isPutt || isShort ? start : lensFor(clamp(1.3 * leftM, 80, 190), layout);
  const zoom = easeInOut(glide);
  const lens = {
    pxPerM: start.pxPerM * (last.pxPerM / start.pxPerM) ** zoom,
    depthM: start.depthM * (last.depthM / start.depthM) ** zoom,
    curl: mix(start.curl, last.curl, zoom),
  };
  // The ball draws ahead of the camera at first, as far as the place where it will be seen to stop.
  const away = clamp(end.away, -0.05 * last.depthM, Math.max(0.36 * last.depthM, 0.16 * end.away));
  const stopsPx = clamp(end.along * last.pxPerM, 0, (leftM < 30 ? 190 : 130) * layout.unit);
  const ahead = 1 - (1 - share) ** clamp(Math.abs(end.away / (away || 1)), 1, 3.5);
  const wide = Math.sin(Math.PI * share) * 0.5 * stopsPx;
  const x = layout.ball.x + ahead * stopsPx + wide;
  const behind = ahead * away * (lens.depthM / last.depthM);
  const ball = flight.offsetAt(start.aim, share);
  return {
    ...lens,
    aim: start.aim,
    focus: {
      along: ball.along - ((x - middle(layout)) * (1 + behind / lens.depthM)) / lens.pxPerM,
      away: ball.away - behind,
      up: mix(start.focus.up, end.up, share),
    },
    lifeS: glide * glideS,
  };
}

/** Show the golfer, the whole arc and where the ball lies, for reduced motion. */
export function wholeShotView(flight: Flight, layout: Layout): View {
  let view = addressView(flight.place, layout);
  const path = series(5, (share) => flight.offsetAt(view.aim, mix(0.2, 1, share)));
  for (let n = 0; n < 80; n++) {
    const camera = new Camera(view, layout);
    if (path.every((each) => isWellInSight(camera, each))) break;
    const lens = { ...view, pxPerM: 0.92 * view.pxPerM, depthM: 1.07 * view.depthM };
    view = holdingBall(view.aim, lens, view.focus.up, layout);
  }
  return view;
}

/** Look across the green from just above the grass, for a close-up or a ceremony. */
export function greenView(hole: Hole | null, pin: Spot, layout: Layout): View {
  const route = routeOf(hole);
  const aim = { route, from: route.place(pin), bearing: route.headingAt(pin.z) - 0.92 };
  const focus = offsetOf(aim, pin);
  return { aim, focus, pxPerM: GREEN_SCALE * layout.unit, depthM: 7, curl: 0, lifeS: 0 };
}

function isWellInSight(camera: Camera, ground: Offset): boolean {
  const { window, unit, ceilingY } = camera.layout;
  const { x, y } = camera.project(ground);
  const across = x > window.x + 40 * unit && x < window.x + window.width - 30 * unit;
  return across && y > ceilingY + 70 * unit && y < window.y + window.height - 24 * unit;
}

/** Keep pace with a ball in the air, and then slow to a stop. */
const lead = (share: number) => 1.6 * share - 0.2 * share ** 2 - 0.4 * share ** 3;
const middle = ({ window }: Layout) => window.x + window.width / 2;
