/** Chooses which plants, buildings and creatures a shot shows, and draws them. */
import { clamp, mix } from "../shares";
import type { Brushes } from "./brushes";
import { type Camera, type Offset, spotOf } from "./camera";
import { type Box, easeInOut, type Span, scatter } from "./geometry";
import type { Prop } from "./landscapes/landscape";
import type { Setting } from "./setting";

export interface Standing {
  prop: Prop;
  at: Offset;
}

/** Anything up to this tall may stand in front of the hole. */
const LOW_M = 9;
const SMALLEST = 11;

/** Return the parts of the picture that the player and a companion take at address. */
export function peopleIn({ camera, look }: Brushes): Box[] {
  // A vignette has nobody in it.
  if (!look.golfer) return [];
  const { ball, golferPx } = camera.layout;
  const box = (middle: number, half: number, top: number): Box => ({
    x: ball.x + (middle - half) * golferPx,
    y: ball.y - top * golferPx,
    width: 2 * half * golferPx,
    height: top * golferPx,
  });
  return look.golfer.hand === "left"
    ? [box(-0.44, 0.15, 1), box(0.02, 0.07, 0.95)]
    : [box(-0.13, 0.13, 1), box(-0.58, 0.07, 0.88)];
}

/**
 * Leave out what would hide the way to the target, a landmark or the golfer at address, and
 * what would crowd the people.
 */
export function unobstructed(
  all: Standing[],
  way: readonly Offset[],
  camera: Camera,
  people: readonly Box[],
): Standing[] {
  const boxOf = ({ prop, at }: Standing, share: number): Box => {
    const foot = camera.project(at);
    const height = prop.heightM * camera.standingScale(foot);
    const half = (share * prop.sprite.halfWidth * height) / 100;
    return { x: foot.x - half, y: foot.y - height, width: 2 * half, height };
  };
  const { ball, golferPx } = camera.layout;
  const golfer = { x: ball.x - 0.2 * golferPx, y: ball.y - golferPx, width: 0.3 * golferPx };
  const kept = [
    { away: 0.35 * camera.view.depthM, box: { ...golfer, height: golferPx } },
    ...way.map((at) => {
      const { x, y, pxPerM } = camera.project(at);
      const halfPx = Math.min(13 * pxPerM, 0.4 * golferPx);
      return { away: at.away, box: { x: x - halfPx, y, width: 2 * halfPx, height: 1 } };
    }),
    ...all
      .filter(({ prop }) => prop.landmark)
      .map((each) => {
        const box = boxOf(each, 0.55);
        return { away: each.at.away, box: { ...box, height: 0.85 * box.height } };
      }),
  ];
  return all.filter((each) => {
    const { prop, at } = each;
    if (prop.aboveM || (prop.landmark && at.away > 0)) return true;
    const box = boxOf(each, 0.85);
    // What is small and far is hazy, and makes a quiet background.
    const stands = box.height > 0.2 * golferPx || box.y + box.height > ball.y - 0.4 * golferPx;
    if (stands && people.some((person) => overlap(box, person))) return false;
    if (prop.heightM <= LOW_M) return true;
    return !kept.some((other) => other.away > at.away && overlap(box, other.box));
  });
}

const overlap = (a: Box, b: Box) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Return low plants along the foot of the picture, wherever that is rough. */
export function foreground({ camera, landscape }: Brushes, setting: Setting): Standing[] {
  const { view, layout } = camera;
  const random = scatter(setting.site.seed + Math.round(Math.abs(view.aim.from.north)));
  const standing: Standing[] = [];
  for (let x = -900; x < 900; x += mix(50, 90, random())) {
    const near = mix(1.24, 1.38, random());
    const away = view.depthM * (1 / near - 1);
    const along = view.focus.along + (x * layout.unit) / (view.pxPerM * near);
    const spot = spotOf(view.aim, along, away);
    const sprite = landscape.foreground[Math.floor(random() * landscape.foreground.length)];
    // They are lowest below the golfer, and rise to the sides like a frame.
    const heightM = mix(5, 12, clamp(Math.abs(x + 90) / 240)) * mix(0.8, 1.1, random());
    if (sprite && setting.site.isRough(spot, 3))
      standing.push({ prop: { sprite, spot, heightM }, at: { along, away, up: view.focus.up } });
  }
  return standing;
}

export interface SeenProp {
  prop: Prop;
  x: number;
  y: number;
  heightPx: number;
  haze: number;
}

/** Return how a camera sees a prop, or null if it does not. `left` and `right` bound the frame. */
export function see(
  brushes: Brushes,
  { prop, at }: Standing,
  [left, right]: Span,
): SeenProp | null {
  const { camera, unit } = brushes;
  const { view, layout } = camera;
  const { life, aboveM = 0 } = prop;
  const depth = (at.away - view.focus.away) / view.depthM;
  const farM = Math.max(2.3 * view.depthM, 320) + (prop.landmark ? 900 : 0);
  // A tall thing sinks as the camera passes it, and all things sink behind the horizon.
  const passing = prop.heightM > 12 || aboveM ? easeInOut((depth + 0.42) / 0.4) : 1;
  const size = Math.min(passing, (farM - depth * view.depthM) / 120, 1);
  if (size <= 0 || at.away < camera.nearestM) return null;
  const foot = camera.project(at);
  const scale = camera.standingScale(foot);
  const heightPx = size * prop.heightM * scale;
  const halfPx = (prop.sprite.halfWidth * heightPx) / 100;
  const x = foot.x + (life?.rightMPerS ?? 0) * view.lifeS * scale;
  const y = foot.y - (aboveM + (life?.upMPerS ?? 0) * view.lifeS) * scale;
  const inside = x > left - halfPx && x < right + halfPx && y - heightPx < layout.height;
  if (!inside || heightPx < (aboveM ? 4 : SMALLEST) * unit) return null;
  return { prop, x, y, heightPx, haze: hazeAt(brushes, scale) * (prop.landmark ? 0.4 : 1) };
}

/** Return how far a thing has faded, if it stands at so many pixels to the metre. */
export function hazeAt({ landscape, unit }: Brushes, scale: number): number {
  const distant = clamp(1 - scale / (3.6 * unit));
  return Math.min(distant * mix(0.3, 1.05, landscape.mist), 0.8);
}

export function drawShadow({ context, landscape, unit }: Brushes, seen: SeenProp): void {
  const { prop, x, y, heightPx, haze } = seen;
  const { longShadow, contactShadow, halfWidth } = prop.sprite;
  if (haze > 0.2 || heightPx < 40 * unit || !(longShadow || contactShadow)) return;
  const { side, shadowLength } = landscape.sun;
  const halfPx = (halfWidth * heightPx) / 100;
  const reach = longShadow ? 0.4 * shadowLength * heightPx : 0.15 * halfPx;
  context.fillStyle = landscape.palette.shadow;
  context.beginPath();
  const [rx, ry] = longShadow ? [reach + 0.45 * halfPx, 0.13 * halfPx] : [halfPx, 0.08 * halfPx];
  context.ellipse(x - side * reach, y + 0.1 * reach, rx, ry, longShadow ? -0.1 * side : 0, 0, 7);
  context.fill();
}

export function drawProp({ context, camera, sprites }: Brushes, seen: SeenProp): void {
  const { sprite, life } = seen.prop;
  const step = Math.floor(camera.view.lifeS * (life?.posesPerS ?? 6));
  const pose = (step && life?.poses?.[step % life.poses.length]) || sprite;
  sprites.draw(context, pose, seen, seen.heightPx, seen.haze);
}
