/** Draws rock with upright sides: a wall that rises, or the far side of a drop. */
import type { Brushes } from "./brushes";
import type { Offset, Projected } from "./camera";
import { blend } from "./colour";
import type { Point } from "./geometry";
import type { Cliff } from "./landscapes/landscape";
import { type Context, polygon } from "./paint";
import { hazeAt } from "./props";

// The far shore of a sea has no face.
const FURTHEST_M = 1300;

/** Draw the part of a cliff that lies between two distances, or all of it. */
export function drawCliff(
  brushes: Brushes,
  cliff: Cliff,
  corners: readonly Offset[],
  fromM?: number,
  untilM?: number,
): void {
  const { context, camera, landscape } = brushes;
  const { heightM, strata, surface, foot } = cliff;
  const ground = camera.outline(corners, fromM, untilM);
  const { width, height } = camera.layout;
  const unseen =
    ground.every(({ x }) => x < 0) ||
    ground.every(({ x }) => x > width) ||
    ground.every(({ y }) => y > height);
  if (unseen) return;
  const { view } = camera;
  const awayOf = ({ pxPerM }: Projected) =>
    view.focus.away + view.depthM * (view.pxPerM / pxPerM - 1);
  const heightsPx = ground.map((point) => {
    const tallPx = Math.abs(heightM) * camera.standingScale(point);
    if (!cliff.widthM) return tallPx;
    // The face of a narrow gorge is squeezed, so that its dark depths are seen over the near bank.
    const [far, near] = [0, cliff.widthM].map(
      (backM) => camera.project({ along: 0, away: awayOf(point) - backM, up: 0 }).y,
    ) as [number, number];
    return Math.min(tallPx, 0.62 * (near - far));
  });
  const nearest = Math.max(...ground.map((point) => camera.standingScale(point)));
  const haze = hazeAt(brushes, nearest);
  const seen = (colour: string) => blend(colour, landscape.palette.haze, haze);
  /** Return a point at a share of the way down a face. The bands waver from corner to corner. */
  const down = (n: number, share: number): Point => {
    const point = ground[n % ground.length] as Projected;
    const waver = 0.25 * Math.min(share, 1 - share) * Math.sin(2.4 * (n % ground.length));
    const tallPx = heightsPx[n % ground.length] as number;
    return { x: point.x, y: point.y + tallPx * (share + waver - (heightM > 0 ? 1 : 0)) };
  };
  // A wall shows its near faces, and a drop its far ones.
  const turn = Math.sign(area(corners)) * Math.sign(heightM);
  const faces = ground.flatMap((from, n) => {
    const to = ground[(n + 1) % ground.length] as Projected;
    const shows = turn * (to.x - from.x) > 0 && Math.max(from.x, to.x) > 0;
    // A side that is level across the picture is where the outline was cut.
    const isReal = Math.abs(from.pxPerM - to.pxPerM) > 1e-9 && awayOf(from) < FURTHEST_M;
    if (!shows || !isReal || Math.min(from.x, to.x) > width) return [];
    return [{ n, isLit: turn * landscape.sun.side * (to.pxPerM - from.pxPerM) < 0 }];
  });
  const band = (fill: string, top: number, bottom: number, shaded = false) => {
    context.fillStyle = seen(fill);
    context.beginPath();
    for (const { n, isLit } of faces)
      if (!shaded || !isLit)
        trace(context, [down(n, top), down(n + 1, top), down(n + 1, bottom), down(n, bottom)]);
    context.fill();
  };
  context.save();
  if (heightM < 0) {
    polygon(context, surface, ground);
    context.clip();
  }
  if (foot) band(foot, 0.9, 1.12);
  // The bands overlap, so that no seam shows between them.
  for (let n = strata.length - 1; n >= 0; n--) {
    const [lit, shade] = strata[n] as Cliff["strata"][number];
    const top = Math.max(n / strata.length - 0.05, 0);
    band(lit, top, (n + 1) / strata.length);
    band(shade, top, (n + 1) / strata.length, true);
  }
  if (heightM > 0)
    polygon(
      context,
      seen(surface),
      ground.map((_, n) => down(n, 0)),
    );
  context.restore();
}

function trace(context: Context, points: readonly Point[]): void {
  points.forEach(({ x, y }, n) => {
    if (n) context.lineTo(x, y);
    else context.moveTo(x, y);
  });
}

/** Return twice the area, which is above zero if the corners run anticlockwise from above. */
const area = (corners: readonly Offset[]) =>
  corners.reduce((sum, to, n) => {
    const from = corners.at(n - 1) as Offset;
    return sum + from.along * to.away - to.along * from.away;
  }, 0);
