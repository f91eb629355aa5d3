/**
 * Looks down the hole from the golfer's right, so that the hole runs up and to the right. During
 * a shot it slides and zooms, and never turns.
 */
import { clamp, mix } from "../shares";
import type { Point, Spot } from "./geometry";
import type { Layout } from "./layout";
import type { Place, Route } from "./route";

/** Where the ball lies, and the way that the camera faces, as an angle to the right of north. */
export interface Aim {
  route: Route;
  from: Place;
  bearing: number;
}

/** A place in metres from the ball: to the viewer's right and away from them, and its height. */
export interface Offset {
  along: number;
  away: number;
  up: number;
}

export interface Lens {
  /** The scale at the focus. */
  pxPerM: number;
  /** Things this far behind the focus are half the size. */
  depthM: number;
  /**
   * At 0 the perspective is true. At 1 the land curls over the horizon, as in a poster, which
   * gives the far end of a hole room enough to be read.
   */
  curl: number;
}

export interface View extends Lens {
  aim: Aim;
  /** The place that is in the middle of the window, level with the ball at address. */
  focus: Offset;
  /** For how long the wildlife has moved. */
  lifeS: number;
}

export interface Projected extends Point {
  pxPerM: number;
}

/** Pixels to the metre at the tee, in a window of the designed size. */
export const TEE_SCALE = 7;
/** Nothing that stands is drawn at more pixels to the metre than this. */
export const LARGEST_STANDING = 6;
// Ground nearer than this share of the depth is below any canvas.
const NEAREST = 0.16;

export function offsetOfPlace({ from, bearing }: Aim, place: Place, up: number): Offset {
  const [east, north] = [place.east - from.east, place.north - from.north];
  const [sin, cos] = [Math.sin(bearing), Math.cos(bearing)];
  return { along: east * cos - north * sin, away: east * sin + north * cos, up };
}

/** Return the offset of the ground at a spot that is in play. */
export const offsetOf = (aim: Aim, spot: Spot): Offset =>
  offsetOfPlace(aim, aim.route.place(spot), aim.route.heightAt(spot));

export function spotOf({ route, from, bearing }: Aim, along: number, away: number): Spot {
  const [sin, cos] = [Math.sin(bearing), Math.cos(bearing)];
  return route.spotAt({
    east: from.east + along * cos + away * sin,
    north: from.north - along * sin + away * cos,
  });
}

export class Camera {
  readonly nearestM: number;
  private readonly middle: number;
  private readonly dropPx: number;
  private readonly liftPx: number;

  constructor(
    readonly view: View,
    readonly layout: Layout,
  ) {
    this.nearestM = view.focus.away - (1 - NEAREST) * view.depthM;
    this.middle = layout.window.x + layout.window.width / 2;
    this.dropPx = layout.ball.y - layout.horizonY;
    // Close to the green, hills would otherwise tower over the picture.
    this.liftPx = Math.min(view.pxPerM, 1.3 * TEE_SCALE * layout.unit);
  }

  project({ along, away, up }: Offset): Projected {
    const { focus, depthM, pxPerM } = this.view;
    const depth = (Math.max(away, this.nearestM) - focus.away) / depthM;
    const near = 1 / (1 + depth);
    const liftPx = Math.min(pxPerM * near, this.liftPx * Math.sqrt(near));
    return {
      x: this.middle + (along - focus.along) * pxPerM * near,
      y: this.layout.horizonY + this.dropPx * this.lowness(away) - (up - focus.up) * liftPx,
      pxPerM: pxPerM * near,
    };
  }

  /** Return how far down the picture level ground is: 0 at the horizon, and 1 at the focus. */
  lowness(away: number): number {
    const { focus, depthM, curl } = this.view;
    const depth = (Math.max(away, this.nearestM) - focus.away) / depthM;
    const near = 1 / (1 + depth);
    return depth > 0 ? mix(near, 1 - depth / Math.sqrt(1 + depth * depth), curl) : near;
  }

  /** Return the place that is seen at a point, if the ground there is level with the focus. */
  levelAt({ x, y }: Point): Offset {
    const { focus, depthM } = this.view;
    let [near, far] = [this.nearestM, focus.away + 9 * depthM];
    for (let n = 0; n < 16; n++) {
      const away = (near + far) / 2;
      if (this.project({ ...focus, away }).y > y) near = away;
      else far = away;
    }
    const { pxPerM } = this.project({ ...focus, away: near });
    return { along: focus.along + (x - this.middle) / pxPerM, away: near, up: focus.up };
  }

  locate(spot: Spot): Projected {
    return this.project(offsetOf(this.view.aim, spot));
  }

  /**
   * Return the scale of a thing that stands up. It shrinks with distance faster than the ground
   * does, and close to the camera it stops growing, as the golfer does.
   */
  standingScale({ pxPerM }: Projected): number {
    const scale = pxPerM * mix(0.42, 1, clamp(pxPerM / this.view.pxPerM));
    const largest = LARGEST_STANDING * this.layout.unit;
    const ratio = (scale / largest) ** 2;
    return scale / Math.sqrt(Math.sqrt(1 + ratio * ratio));
  }

  /** Return the outline on the canvas of the part of a patch that lies between two distances. */
  outline(corners: readonly Offset[], fromM = this.nearestM, untilM = Infinity): Projected[] {
    const near = cut(corners, Math.max(fromM, this.nearestM), 1);
    return (untilM < Infinity ? cut(near, untilM, -1) : near).map((each) => this.project(each));
  }
}

/** Return the part of an outline that lies beyond a distance, or with `side` -1 before it. */
function cut(corners: readonly Offset[], away: number, side: number): readonly Offset[] {
  const keeps = (corner: Offset) => side * (corner.away - away) >= 0;
  if (corners.every(keeps)) return corners;
  const kept: Offset[] = [];
  corners.forEach((to, n) => {
    const from = corners.at(n - 1) ?? to;
    if (keeps(from) !== keeps(to)) {
      const share = (away - from.away) / (to.away - from.away);
      kept.push({ along: mix(from.along, to.along, share), away, up: mix(from.up, to.up, share) });
    }
    if (keeps(to)) kept.push(to);
  });
  return kept;
}
