/** Draws rock with upright sides: a wall that rises, or the far side of a drop. */
import { mix } from "../shares";
import type { Brushes } from "./brushes";
import type { Offset, Projected } from "./camera";
import { blend } from "./colour";
import type { Point } from "./geometry";
import type { Cliff } from "./landscapes/landscape";
import { type Context, polygon } from "./paint";
import { hazeAt } from "./props";

// The far shore of a sea has no face.
const FURTHEST_M = 1300;
const DEPTHS = "#1c1a40";

/** Whether an area runs to the horizon, as a sea does. */
export const isVast = ({ outline }: Pick<Cliff, "outline">) =>
  outline.some(({ x }) => Math.abs(x) > 4000);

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
    return Math.min(tallPx, 0.56 * (near - far));
  });
  const nearest = Math.max(...ground.map((point) => camera.standingScale(point)));
  const haze = hazeAt(brushes, nearest);
  const seen = (colour: string) => blend(colour, landscape.palette.haze, haze);
  // Each corner's grain comes from its place, so that it keeps still as the camera moves.
  const middleX = camera.project(view.focus).x;
  const grains = ground.map((point) =>
    Math.sin(1.7 * (view.focus.along + (point.x - middleX) / point.pxPerM) + 0.9 * awayOf(point)),
  );
  const isChasm = heightM < 0 && !isVast(cliff);
  /** Return a point at a share of the way down a face. The bands waver from corner to corner. */
  const down = (n: number, share: number): Point => {
    const point = ground[n % ground.length] as Projected;
    const waver =
      (isChasm ? 0.45 : 0.25) * Math.min(share, 1 - share) * (grains[n % ground.length] as number);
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
    // Neighbouring faces are traced as one strip, since a fill takes time for each side.
    let run: number[] = [];
    const chosen = faces.filter(({ isLit }) => !shaded || !isLit);
    chosen.forEach(({ n }, k) => {
      run.push(n);
      if (chosen[k + 1]?.n === n + 1) return;
      run.push(n + 1);
      const edge = (share: number) => run.map((corner) => down(corner, share));
      trace(context, [...edge(top), ...edge(bottom).reverse()]);
      run = [];
    });
    context.fill();
  };
  context.save();
  if (heightM < 0) {
    // A river runs in the shade at the bottom of a chasm.
    polygon(context, isChasm ? blend(surface, landscape.palette.water, 0.4) : surface, ground);
    context.clip();
  }
  if (foot || isChasm) band(foot ?? landscape.palette.water, 0.9, isChasm ? 1.07 : 1.12);
  // The bands overlap, so that no seam shows between them.
  for (let n = strata.length - 1; n >= 0; n--) {
    const [lit, shade] = strata[n] as Cliff["strata"][number];
    const top = Math.max(n / strata.length - 0.05, 0);
    band(
      isChasm ? blend(lit, DEPTHS, (0.5 * n) / strata.length) : lit,
      top,
      (n + 1) / strata.length,
    );
    if (!isChasm) band(shade, top, (n + 1) / strata.length, true);
  }
  if (isChasm) {
    // Upright facets of shade break the bands, which would otherwise look like a log.
    context.fillStyle = `${seen(blend(strata.at(-1)?.[1] ?? surface, DEPTHS, 0.5))}70`;
    context.beginPath();
    for (const { n } of faces) {
      const grain = grains[n] as number;
      const across = (share: number, depth: number): Point => {
        const [from, to] = [down(n, depth), down(n + 1, depth)];
        return { x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) };
      };
      const [top, bottom] = [0.4 + 0.35 * grain, 0.6 + 0.4 * grain];
      trace(context, [down(n, 0), across(top, 0), across(bottom, 1), down(n, 1)]);
    }
    context.fill();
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
