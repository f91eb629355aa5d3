/** Flat shapes in two tones, drawn without clipping, blur or gradients, which are slow without a GPU. */

import { mix } from "../shares";
import type { Tone } from "./appearance";
import type { Point, Vector, View } from "./space";

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** A line across a limb or a trunk, and how much of the usual shade falls there. */
interface Rung {
  a: Point;
  b: Point;
  shade: number;
}

/** A tube's end is round, or is a hem that sags along the axis by so many half widths. */
type Tip = "round" | number;

/** The outline of a limb or a trunk. */
export interface Tube {
  rungs: Rung[];
  /** The unit direction from the first rung to the last. */
  axis: Point;
  start: Tip;
  end: Tip;
}

// The light comes from the upper right. Its length under 1 leaves a thin rim on the lit side.
const LIGHT = { x: 0.76, y: -0.5 };
const SHADE_WIDTH = 0.25;
const OUTLINE_WIDTH = 0.006;

const toward = (a: Point, b: Point, share: number): Point => ({
  x: mix(a.x, b.x, share),
  y: mix(a.y, b.y, share),
});

/** The pen draws in heights of a person: the caller scales the context. */
export class Pen {
  /** Whether the person is large enough in the picture for the details of a face. */
  closeUp = false;

  constructor(
    readonly context: Context,
    readonly view: View,
    /** Given this colour, the pen draws a slightly larger silhouette, which outlines what follows. */
    private readonly silhouette?: string,
  ) {
    context.lineCap = context.lineJoin = "round";
  }

  fill(colour: string): void {
    if (this.silhouette) this.stroke(colour, 0);
    this.context.fillStyle = this.silhouette ?? colour;
    this.context.fill();
  }

  stroke(colour: string, width: number): void {
    this.context.strokeStyle = this.silhouette ?? colour;
    this.context.lineWidth = this.silhouette ? width + 2 * OUTLINE_WIDTH : width;
    this.context.stroke();
  }

  /** Draw a smooth line from the first point to the last, pulled toward those between. */
  line(colour: string, width: number, points: readonly Vector[]): void {
    this.context.beginPath();
    this.curve(points.map(this.view.project), true);
    this.stroke(colour, width);
  }

  /** Fill a polygon, with its corners rounded by up to `rounding`. */
  patch(colour: string, points: readonly Vector[], rounding = 1): void {
    this.context.beginPath();
    this.loop(points.map(this.view.project), rounding);
    this.fill(colour);
  }

  /** Fill the ellipse that has the half axes `u` and `v`. */
  oval(colour: string, centre: Vector, u: Vector, v: Vector): void {
    const { context, view } = this;
    const [c, a, b] = [view.project(centre), view.project(u), view.project(v)];
    context.beginPath();
    context.save();
    context.transform(a.x, a.y, b.x, b.y, c.x, c.y);
    context.arc(0, 0, 1, 0, 2 * Math.PI);
    context.restore();
    this.fill(colour);
  }

  /** Draw the convex solid that holds the points, shaded on the side away from the light. */
  lump([lit, shade]: Tone, points: readonly Vector[], shaded = 0.12, rounding = 1): void {
    const edge = hull(points.map(this.view.project));
    this.context.beginPath();
    this.loop(edge, rounding);
    this.fill(shade);
    const lightOn = (point: Point) => point.x * LIGHT.x + point.y * LIGHT.y;
    const brightest = edge.reduce((a, b) => (lightOn(a) > lightOn(b) ? a : b));
    this.context.beginPath();
    this.loop(
      edge.map((point) => toward(point, brightest, shaded)),
      rounding,
    );
    this.fill(lit);
  }

  /** Draw tubes as one shape, so that the shade runs unbroken across a knee or an elbow. */
  tubes([lit, shade]: Tone, ...tubes: Tube[]): void {
    this.context.beginPath();
    for (const tube of tubes) this.tube(tube, 0);
    this.fill(shade);
    this.context.beginPath();
    for (const tube of tubes) this.tube(tube, SHADE_WIDTH);
    this.fill(lit);
  }

  /** Add a tube to the path, less the share of it that is in shade. */
  tube({ rungs, axis, start, end }: Tube, shadeWidth: number): void {
    const { context } = this;
    const lightOnA = axis.y * LIGHT.x - axis.x * LIGHT.y;
    const lightAhead = axis.x * LIGHT.x + axis.y * LIGHT.y;
    const inset = (shade: number, light: number) => (shadeWidth * shade * (1 - light)) / 2;
    /** Return the point at `share` of the way from a to b, moved along the axis by `out` widths. */
    const across = ({ a, b }: Rung, share: number, out = 0): Point => {
      const along = out && out * Math.hypot(a.x - b.x, a.y - b.y);
      return { x: mix(a.x, b.x, share) + axis.x * along, y: mix(a.y, b.y, share) + axis.y * along };
    };
    // A hem is a parabola, so the lit part can end exactly on the hem of the whole.
    const sag = (tip: Tip, u: number, v: number) =>
      tip === "round" ? 0 : tip * (u + v - 2 * u * v);
    const edge = (share: (rung: Rung) => number) =>
      rungs.map((rung, n) => {
        const tip = n === 0 ? start : n === rungs.length - 1 ? end : 0;
        return across(rung, share(rung), sag(tip, share(rung), share(rung)));
      });
    const onA = ({ shade }: Rung) => inset(shade, lightOnA);
    const onB = ({ shade }: Rung) => 1 - inset(shade, -lightOnA);
    const cap = (rung: Rung, tip: Tip, from: number, to: number, way: number) => {
      const last = across(rung, to, sag(tip, to, to));
      if (tip === "round") {
        const out = (2 / 3) * way * (1 - 2 * inset(rung.shade, way * lightAhead));
        const [first, second] = [across(rung, from, out), across(rung, to, out)];
        context.bezierCurveTo(first.x, first.y, second.x, second.y, last.x, last.y);
      } else {
        const pull = across(rung, (from + to) / 2, sag(tip, from, to));
        context.quadraticCurveTo(pull.x, pull.y, last.x, last.y);
      }
    };
    const [first, last] = [rungs[0], rungs.at(-1)] as [Rung, Rung];
    this.curve(edge(onA), true);
    cap(last, end, onA(last), onB(last), 1);
    this.curve(edge(onB).reverse(), false);
    cap(first, start, onB(first), onA(first), -1);
    context.closePath();
  }

  /** Add a smooth curve to the path. */
  curve(points: readonly Point[], begin: boolean): void {
    const { context } = this;
    points.forEach((point, n) => {
      const next = points[n + 1];
      if (n === 0 && begin) context.moveTo(point.x, point.y);
      else if (n === 0 || !next) context.lineTo(point.x, point.y);
      else {
        const end = n === points.length - 2 ? next : toward(point, next, 0.5);
        context.quadraticCurveTo(point.x, point.y, end.x, end.y);
      }
    });
  }

  /** Add a closed polygon with rounded corners to the path. */
  loop(points: readonly Point[], rounding = 1): void {
    const { context } = this;
    const leaving = (corner: Point, other: Point) => {
      const side = Math.hypot(other.x - corner.x, other.y - corner.y);
      return toward(corner, other, Math.min(0.5, rounding / side));
    };
    points.forEach((corner, n) => {
      const from = leaving(corner, points.at(n - 1) as Point);
      const to = leaving(corner, points[(n + 1) % points.length] as Point);
      if (n === 0) context.moveTo(from.x, from.y);
      else if (rounding < 1) context.lineTo(from.x, from.y);
      context.quadraticCurveTo(corner.x, corner.y, to.x, to.y);
    });
    context.closePath();
  }
}

/** Return the convex hull, by Andrew's monotone chain. */
export function hull(points: Point[]): Point[] {
  const sorted = [...points].sort((a, b) => a.x - b.x || a.y - b.y);
  const half = () => {
    const chain: Point[] = [];
    for (const c of sorted) {
      while (chain.length > 1) {
        const [a, b] = [chain[chain.length - 2] as Point, chain[chain.length - 1] as Point];
        if ((b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x)) break;
        chain.pop();
      }
      chain.push(c);
    }
    return chain.slice(0, -1);
  };
  const lower = half();
  sorted.reverse();
  return [...lower, ...half()];
}

/** Return points around a level ellipse. */
export function ring(
  [x, y, z]: Vector,
  halfWidth: number,
  halfDepth: number,
  count = 12,
): Vector[] {
  return Array.from({ length: count }, (_, n) => {
    const angle = (2 * Math.PI * n) / count;
    return [x + halfWidth * Math.sin(angle), y, z + halfDepth * Math.cos(angle)];
  });
}

/** Return points all over an ellipsoid. */
export function ellipsoid([x, y, z]: Vector, [width, height, depth]: Vector): Vector[] {
  return [-1.35, -0.8, -0.27, 0.27, 0.8, 1.35].flatMap((latitude) => {
    const [sin, cos] = [Math.sin(latitude), Math.cos(latitude)];
    return ring([x, y + height * sin, z], width * cos, depth * cos, 10);
  });
}
