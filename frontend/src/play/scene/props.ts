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
  for (const { prop, point } of seen) {
    if (prop.kind === "sign" && distance(camera.view.spot, prop.spot) < prop.seenWithinM)
      sign(brushes, point, prop.text, "#ffffff");
  }
}

/** A gold line across the range, with its sign out beyond the distance markers. */
export function drawBest(brushes: Brushes, distanceM: number, text: string): void {
  const { context, camera, palette } = brushes;
  const near = camera.project({ x: 27, z: distanceM });
  const far = camera.project({ x: -36, z: distanceM });
  if (!near || !far) return;
  const foot = { ...far, x: far.x - 0.13 * camera.height };
  stroke(context, palette.tracer, camera.height / 260, [near, foot]);
  sign(brushes, foot, text, palette.tracer);
}

/** A board on a post, large enough to read however far away it is. */
function sign({ context, camera }: Brushes, foot: ScreenPoint, text: string, fill: string) {
  const size = clamp(4 * foot.pxPerM, camera.height / 38, camera.height / 24);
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
