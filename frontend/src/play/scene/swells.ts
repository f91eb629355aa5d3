/** The rough, as overlapping swells of land from the horizon to the viewer's feet. */
import { clamp, mix } from "../shares";
import { type Aim, type Camera, type Offset, type Projected, spotOf } from "./camera";
import { along, blend } from "./colour";
import { type Span, type Spot, scatter, series } from "./geometry";
import type { Palette } from "./landscapes/landscape";
import { type Context, polygon } from "./paint";

interface Swell {
  away: number;
  skyline: Offset[];
  /** Makes it a little lighter or darker than its distance alone would. */
  tone: number;
  /** How steeply the hole climbs or falls here, in `SHADES` steps. */
  steepness: number;
  /** Whether the hole, or the land just behind its green, lies on it. */
  isOnTheWay: boolean;
}

/** A swell as one frame sees it. */
export interface SeenSwell {
  away: number;
  /** Whether it is the crest of a rise, and hides some of the hole behind it. */
  isBrow: boolean;
  /** Where the hole crosses it. */
  middle: Projected;
  skyline: Projected[];
  lowestY: number;
  fill: string;
}

const POINTS = 49;
const MIDDLE = (POINTS - 1) / 2;
const TONES = 96;
const SHADES = 6;
/** The gradient that is shaded most, and how much of the slope's colour it takes. */
const [STEEPEST, DEEPEST] = [0.3, 0.3];
const FURTHEST_M = 900;

export class Swells {
  private readonly swells: Swell[] = [];
  private readonly tones: string[][];

  /** `way` is the centre line from the ball on, along which the camera may travel. */
  constructor(
    aim: Aim,
    way: readonly Offset[],
    depthM: number,
    heightAt: (spot: Spot) => number,
    { rough, slope }: Palette,
  ) {
    this.tones = series(SHADES, (steep) =>
      series(TONES, (share) => blend(along(rough, share), slope, DEEPEST * steep)),
    );
    const random = scatter(Math.round(Math.abs(aim.from.north)));
    const lastM = Math.max(...way.map(({ away }) => away)) + 60;
    const stepM = clamp(depthM / 7, 12, 32);
    for (let away = -0.6 * depthM, n = 0; away < lastM + FURTHEST_M; n++) {
      const gapM = stepM + 0.6 * Math.max(away - lastM, 0);
      const centre = (way.find((each) => each.away >= away) ?? way.at(-1))?.along ?? 0;
      const [phase, waveM] = [7 * random(), mix(26, 44, random()) + 0.03 * Math.abs(away)];
      const skyline = series(POINTS, (share): Offset => {
        const asideM = 62 * Math.sinh(3.3 * (2 * share - 1));
        const wave = Math.sin(asideM / (waveM + 0.12 * Math.abs(asideM)) + phase) - Math.sin(phase);
        // The fairway is cut at one distance at a brow, so the skyline keeps to that distance there.
        const wanders = 0.34 * clamp((Math.abs(asideM) - 30) / 40);
        const [right, back] = [centre + asideM, away + wanders * gapM * wave];
        return { along: right, away: back, up: heightAt(spotOf(aim, right, back)) };
      });
      const tone = (n % 2 ? 1 : -1) * mix(0.004, 0.028, random());
      const riseM = (skyline[MIDDLE] as Offset).up - heightAt(spotOf(aim, centre, away - gapM));
      const steepness = Math.round((SHADES - 1) * clamp(Math.abs(riseM) / gapM / STEEPEST));
      this.swells.push({ away, skyline, tone, steepness, isOnTheWay: away < lastM + 50 });
      away += gapM;
    }
    this.swells.reverse();
  }

  /** Return those that a camera sees between two columns, the furthest first. */
  seenBy(camera: Camera, [left, right]: Span): SeenSwell[] {
    const seen: SeenSwell[] = [];
    for (const { away, skyline: whole, tone, steepness, isOnTheWay } of this.swells) {
      if (away < camera.nearestM) break;
      const middle = camera.project(whole[MIDDLE] as Offset);
      const skyline = [middle];
      for (let n = MIDDLE - 1; n >= 0 && (skyline[0] as Projected).x > left; n--)
        skyline.unshift(camera.project(whole[n] as Offset));
      for (let n = MIDDLE + 1; n < POINTS && (skyline.at(-1) as Projected).x < right; n++)
        skyline.push(camera.project(whole[n] as Offset));
      const ys = skyline.map(({ y }) => y);
      if (Math.min(...ys) > camera.layout.height) break;
      const share = clamp(0.72 * camera.lowness(away) ** 0.8 + tone);
      const fill = this.tones[steepness]?.[Math.round(share * (TONES - 1))] as string;
      seen.push({ away, isBrow: isOnTheWay, middle, skyline, lowestY: Math.max(...ys), fill });
    }
    seen.forEach((swell, n) => {
      const [behind, before] = [seen[n - 1], seen[n + 1]];
      swell.isBrow &&=
        behind !== undefined &&
        behind.middle.y > swell.middle.y + 2 &&
        (before?.middle.y ?? Infinity) + 2 >= swell.middle.y;
    });
    return seen;
  }
}

/** Bend the straight side along which a patch was cut at a brow, so that it follows the skyline. */
export function overBrow(
  outline: readonly Projected[],
  { middle, skyline }: SeenSwell,
  liftPx: number,
): Projected[] {
  const isCut = ({ x, pxPerM }: Projected) =>
    Math.abs(pxPerM - middle.pxPerM) < 1e-9 && Math.abs(x - middle.x) < 70 * pxPerM;
  const onSkyline = (point: Projected): Projected => {
    const n = skyline.findIndex(({ x }) => x > point.x);
    const [from, to] = [skyline[n - 1], skyline[n]];
    if (!from || !to) return point;
    return { ...point, y: mix(from.y, to.y, (point.x - from.x) / (to.x - from.x)) - liftPx };
  };
  return outline.flatMap((to, n) => {
    if (!isCut(to)) return [to];
    const from = outline.at(n - 1) as Projected;
    const passed = isCut(from) ? skyline.filter(({ x }) => x > from.x !== x > to.x) : [];
    return [...(from.x > to.x ? passed.reverse() : passed), to].map(onSkyline);
  });
}

/** Fill a swell down to `bottom`, where the next one has covered it. */
export function drawSwell(context: Context, swell: SeenSwell, bottom: number, width: number) {
  const { skyline, fill, lowestY } = swell;
  const [first, last] = [skyline[0], skyline.at(-1)] as [Projected, Projected];
  const [left, right] = [Math.min(first.x, 0), Math.max(last.x, width)];
  const y = Math.ceil(Math.max(bottom, lowestY)) + 1;
  const top = [{ x: left, y: first.y }, ...skyline, { x: right, y: last.y }];
  polygon(context, fill, [...top, { x: right, y }, { x: left, y }]);
}
