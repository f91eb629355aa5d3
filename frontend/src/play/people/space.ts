/**
 * Points and turns in a person's own space, and how a viewer sees them.
 *
 * The unit is the person's height. The person faces +z, with +x to their left and +y up.
 */

import { clamp } from "../shares";

export type Vector = readonly [x: number, y: number, z: number];

/** Where a body part's own left, up and forward point. */
export interface Axes {
  left: Vector;
  up: Vector;
  forward: Vector;
}

/** Degrees: a twist to the left about the part's own axis, a bow forward, and a lean to the left. */
export type Turn = readonly [twist: number, bow: number, lean: number];

/** A point in the picture, with y down. */
export interface Point {
  x: number;
  y: number;
}

export const DEGREE = Math.PI / 180;

/** Rise from 0 to 1 as `value` goes from `from` to `to`, starting and ending gently. */
export function ease(value: number, from = 0, to = 1): number {
  const share = clamp((value - from) / (to - from));
  return share * share * (3 - 2 * share);
}

/** Return `a` moved by `times` of `b`. */
export const add = (a: Vector, b: Vector, times = 1): Vector => [
  a[0] + b[0] * times,
  a[1] + b[1] * times,
  a[2] + b[2] * times,
];
export const subtract = (a: Vector, b: Vector) => add(a, b, -1);
export const scale = (a: Vector, times: number) => add([0, 0, 0], a, times);
export const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vector) => Math.sqrt(dot(a, a));
export const distance = (a: Vector, b: Vector) => length(subtract(a, b));
export const unit = (a: Vector) => scale(a, 1 / (length(a) || 1));
export const between = (a: Vector, b: Vector, share: number) => add(a, subtract(b, a), share);
export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Return the direction nearest to `wanted` that is square to the unit vector `axis`. */
export const squareTo = (axis: Vector, wanted: Vector) =>
  unit(add(wanted, axis, -dot(wanted, axis)));

/** Return the point that lies at `offset` from `origin`, measured along `axes`. */
export function place(origin: Vector, { left, up, forward }: Axes, offset: Vector): Vector {
  const [x, y, z] = offset;
  return [
    origin[0] + left[0] * x + up[0] * y + forward[0] * z,
    origin[1] + left[1] * x + up[1] * y + forward[1] * z,
    origin[2] + left[2] * x + up[2] * y + forward[2] * z,
  ];
}

export function axesOf([twist, bow, lean]: Turn): Axes {
  const rotate = (a: number, b: number, degrees: number) => {
    const [sin, cos] = [Math.sin(degrees * DEGREE), Math.cos(degrees * DEGREE)];
    return [a * cos + b * sin, b * cos - a * sin] as const;
  };
  const turned = ([x0, y0, z0]: Vector): Vector => {
    const [x1, z1] = rotate(x0, z0, twist);
    const [z2, y1] = rotate(z1, y0, bow);
    return [...rotate(x1, y1, lean), z2];
  };
  return { left: turned([1, 0, 0]), up: turned([0, 1, 0]), forward: turned([0, 0, 1]) };
}

/** A view without perspective. At a yaw of 90 degrees the person faces the viewer's right. */
export class View {
  private readonly right: Vector;
  private readonly up: Vector;
  readonly toViewer: Vector;

  /** A `mirrored` view shows a right-hander as a left-hander. */
  constructor(yawDegrees: number, fromAboveDegrees: number, mirrored = false) {
    const [yaw, pitch] = [yawDegrees * DEGREE, fromAboveDegrees * DEGREE];
    const right: Vector = [Math.cos(yaw), 0, Math.sin(yaw)];
    this.right = scale(right, mirrored ? -1 : 1);
    this.toViewer = [
      -Math.sin(yaw) * Math.cos(pitch),
      Math.sin(pitch),
      Math.cos(yaw) * Math.cos(pitch),
    ];
    this.up = cross(this.toViewer, right);
  }

  readonly project = (point: Vector): Point => ({
    x: dot(point, this.right),
    y: -dot(point, this.up),
  });

  /** Return how near a point is to the viewer, or how squarely a direction faces them. */
  nearness(point: Vector): number {
    return dot(point, this.toViewer);
  }
}
