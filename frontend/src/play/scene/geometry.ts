import { clamp } from "../shares";

/** A place on the ground, in metres: x to the right of the centre line, z from the tee. */
export interface Spot {
  x: number;
  z: number;
}

/** A place on the canvas, in pixels. */
export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

/** The left and right of the part of the canvas that is being drawn. */
export type Span = readonly [left: number, right: number];

const UNSEEN_PX = 0.2;

export const TEE: Spot = { x: 0, z: 0 };

export const distance = (from: Spot, to: Spot) => Math.hypot(to.x - from.x, to.z - from.z);
export const easeInOut = (share: number) => (1 - Math.cos(Math.PI * clamp(share))) / 2;
export const easeOut = (share: number) => 1 - (1 - clamp(share)) ** 2;

/** Whether an outline holds a spot. */
export const holds = (outline: readonly Spot[], { x, z }: Spot): boolean =>
  outline.reduce((inside, to, n) => {
    const from = outline.at(n - 1) as Spot;
    const crosses =
      from.z > z !== to.z > z && x < from.x + ((to.x - from.x) * (z - from.z)) / (to.z - from.z);
    return inside !== crosses;
  }, false);

/** Numbers from 0 to 1 that look random but are the same for a seed, so scenery stays put. */
export function scatter(seed: number): () => number {
  let state = ((Math.imul(seed + 1, 0x9e3779b1) >>> 1) % 2147483646) + 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** Return `count` things, each made from its share of the way from 0 to 1 and its index. */
export const series = <Item>(count: number, make: (share: number, n: number) => Item): Item[] =>
  Array.from({ length: count }, (_, n) => make(n / Math.max(count - 1, 1), n));

/**
 * Return an oval whose edge swells by up to the share `swell`. It never cuts into the true
 * oval.
 */
export function oval(centre: Spot, halfWidth: number, halfLength: number, swell = 0): Spot[] {
  return series(80, (_, n) => {
    const angle = (n / 80) * 2 * Math.PI;
    const waves = 0.75 * Math.sin(3 * angle + centre.z) + 0.25 * Math.sin(2 * angle + centre.x);
    const out = 1 + (swell * (1 + waves)) / 2;
    return {
      x: centre.x + halfWidth * out * Math.cos(angle),
      z: centre.z + halfLength * out * Math.sin(angle),
    };
  });
}

/** Return an outline without the corners that cannot be seen. A fill takes time for each corner. */
export function simplified(outline: readonly Point[], widthPx: number): Point[] {
  const kept: Point[] = [];
  outline.forEach((point, n) => {
    const [last, next] = [kept.at(-1), outline[n + 1]];
    if (last && next) {
      if (Math.max(last.x, point.x, next.x) < 0 || Math.min(last.x, point.x, next.x) > widthPx)
        return;
      const [dx, dy] = [next.x - last.x, next.y - last.y];
      const along = (point.x - last.x) * dx + (point.y - last.y) * dy;
      const aside = (point.x - last.x) * dy - (point.y - last.y) * dx;
      const squared = dx * dx + dy * dy;
      if (along >= 0 && along <= squared && aside ** 2 <= UNSEEN_PX ** 2 * squared) return;
    }
    kept.push(point);
  });
  return kept;
}
