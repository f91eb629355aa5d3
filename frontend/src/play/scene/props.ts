import type { Camera, ScreenPoint } from "./camera";
import { clamp, distance } from "./geometry";
import { type Context, disc, polygon, stroke } from "./paint";
import type { Palette } from "./palette";
import { FOOT, type Sprites } from "./plants";
import type { Prop } from "./terrain";

const INK = "#15261d";

export interface Brushes {
  context: Context;
  camera: Camera;
  palette: Palette;
  sprites: Sprites;
  nowS: number;
}

/** Far things first. Signs come last of all, so that no tree hides a distance. */
export function drawProps(brushes: Brushes, props: readonly Prop[]): void {
  const { context, camera, sprites } = brushes;
  const seen = props.flatMap((prop) => {
    const point = camera.project(prop.spot);
    return point ? [{ prop, point }] : [];
  });
  seen.sort((a, b) => a.point.pxPerM - b.point.pxPerM);
  for (const { prop, point } of seen) {
    if (prop.kind === "flag") flag(brushes, point, prop.isPin);
    else if (prop.kind !== "sign") {
      const size = prop.heightM * point.pxPerM;
      const left = point.x - size / 2;
      if (left > camera.width || left + size < 0) continue;
      context.drawImage(sprites[prop.kind], left, point.y - FOOT * size, size, size);
    }
  }
  for (const { text, foot } of legibleSigns(camera, props)) sign(brushes, foot, text, "#ffffff");
}

/** The signs to draw, far ones first. One that a nearer sign would half hide is left out. */
export function legibleSigns(camera: Camera, props: readonly Prop[]): Sign[] {
  const signs = props.flatMap((prop) => {
    if (prop.kind !== "sign" || distance(camera.view.spot, prop.spot) >= prop.seenWithinM)
      return [];
    const foot = camera.project(prop.spot);
    return foot ? [{ text: prop.text, foot }] : [];
  });
  signs.sort((a, b) => b.foot.pxPerM - a.foot.pxPerM);
  const kept: Sign[] = [];
  for (const each of signs) {
    const size = signSize(camera, each.foot);
    const hides = ({ foot }: Sign) =>
      Math.abs(foot.x - each.foot.x) < 2.8 * size && foot.y - each.foot.y < 1.3 * size;
    if (!kept.some(hides)) kept.push(each);
  }
  return kept.reverse();
}

interface Sign {
  text: string;
  foot: ScreenPoint;
}

const signSize = ({ height }: Camera, foot: ScreenPoint) =>
  clamp(4 * foot.pxPerM, height / 38, height / 24);

type Best = { distanceM: number; text: string };

/** A gold line across the range. Its sign is beyond the distance markers, or on the fairway. */
export function drawBest(brushes: Brushes, best: Best, onFairway: boolean): void {
  const { context, camera, palette } = brushes;
  const [right, middle, left] = [27, 0, -27].map((x) => camera.project({ x, z: best.distanceM }));
  const outside = outsideFoot(camera, best);
  if (!right || !middle || !left || !outside) return;
  const foot = onFairway
    ? { ...middle, x: middle.x + 1.2 * halfWidth(camera, middle, best) }
    : outside;
  stroke(context, palette.tracer, camera.height / 260, [right, left, foot]);
  sign(brushes, foot, best.text, palette.tracer);
}

/** How far left the best's sign would reach, if it stood beyond the distance markers. */
export function bestSignLeft(camera: Camera, best: Best): number {
  const foot = outsideFoot(camera, best);
  return foot ? foot.x - halfWidth(camera, foot, best) : 0;
}

function outsideFoot(camera: Camera, { distanceM }: Best): ScreenPoint | null {
  const edge = camera.project({ x: -36, z: distanceM });
  return edge && { ...edge, x: edge.x - 0.13 * camera.height };
}

const halfWidth = (camera: Camera, foot: ScreenPoint, { text }: Best) =>
  0.3 * text.length * signSize(camera, foot);

/** A board on a post, large enough to read however far away it is. */
function sign({ context, camera }: Brushes, foot: ScreenPoint, text: string, fill: string) {
  const size = signSize(camera, foot);
  context.font = `700 ${Math.round(size)}px "Atkinson Hyperlegible", sans-serif`;
  const half = context.measureText(text).width / 2 - 0.2 * size;
  const y = foot.y - 1.1 * size;
  const board = [foot.x - half, foot.x + half].map((x) => ({ x, y }));
  stroke(context, INK, size / 7, [foot, { x: foot.x, y }]);
  stroke(context, INK, 1.42 * size, board);
  stroke(context, fill, 1.25 * size, board);
  context.fillStyle = INK;
  context.textAlign = "center";
  context.fillText(text, foot.x, y + 0.34 * size);
}

function flag({ context, camera, palette, nowS }: Brushes, foot: ScreenPoint, isPin: boolean) {
  const least = camera.height / (isPin ? 13 : 26);
  const tall = clamp(foot.pxPerM * (1.6 + 5 * camera.view.scale), least, camera.height / 3.6);
  const top = foot.y - tall;
  if (isPin) disc(context, INK, foot.x, foot.y, 0.11 * tall, 0.04 * tall);
  stroke(context, "#ffffff", Math.max(tall / 32, 2), [foot, { x: foot.x, y: top }]);
  const edge = (side: number) =>
    [0, 0.25, 0.5, 0.75, 1].map((out) => ({
      x: foot.x + 0.45 * tall * out,
      y: top + tall * (0.15 + side * 0.15 * (1 - out) + 0.03 * out * Math.sin(3 * nowS - 5 * out)),
    }));
  polygon(context, isPin ? palette.flag : "#ffffff", [...edge(-1), ...edge(1).reverse()]);
}
