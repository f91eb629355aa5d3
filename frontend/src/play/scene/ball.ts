/** The ball, the arc that it leaves, and the flag that it is hit at. */
import type { Lie } from "../../messages";
import { clamp, mix } from "../shares";
import type { Brushes } from "./brushes";
import type { Projected } from "./camera";
import type { Flight } from "./flight";
import { type Point, series } from "./geometry";
import { block, disc, placed, polygon, shape } from "./paint";
import { GOLD, INK } from "./range-markers";
import { CLOTHS } from "./wind";

// It is far larger than life, to be seen from two metres.
export const ballRadius = (unit: number) => Math.max(6.5 * unit, 4.5);
// The straight pieces of a whole arc.
const TRACED = 32;
const FLAG_M = 16;
// On the green it is taller than the golfer.
const TALLEST_FLAG = 220;

/** Draw a ball whose underside is at a point. */
export function drawBall({ context, unit }: Brushes, { x, y }: Point, radius = ballRadius(unit)) {
  const edge = Math.min(0.2 * radius, 1.2 * unit);
  disc(context, INK, x, y - radius, radius + edge);
  disc(context, "#d3dee6", x, y - radius, radius);
  disc(context, "#ffffff", x + 0.1 * radius, y - 1.12 * radius, 0.84 * radius);
}

export function drawBallShadow(
  { context, unit }: Brushes,
  { x, y }: Point,
  radius = ballRadius(unit),
) {
  disc(context, "#0b332a55", x - 0.4 * radius, y, 1.4 * radius, 0.42 * radius);
}

/** Draw a ball at rest, sitting as it would in its lie. */
export function drawLyingBall(brushes: Brushes, at: Point, lie: Lie): void {
  const { context, landscape, sprites, unit } = brushes;
  const radius = ballRadius(unit);
  if (lie === "sand")
    disc(context, landscape.palette.sandShade, at.x, at.y, 2.3 * radius, 0.7 * radius);
  else drawBallShadow(brushes, at);
  if (lie === "rough")
    sprites.draw(context, landscape.tuft, { ...at, x: at.x + radius }, 3.2 * radius);
  drawBall(brushes, { ...at, y: at.y + (lie === "sand" ? 0.4 * radius : 0) });
  if (lie === "sand")
    disc(context, landscape.palette.sand, at.x, at.y + 0.5 * radius, 1.6 * radius, 0.5 * radius);
  if (lie === "rough")
    sprites.draw(
      context,
      landscape.tuft,
      { x: at.x - 0.9 * radius, y: at.y + 0.5 * radius },
      1.7 * radius,
    );
}

/** Draw the path so far as a ribbon that tapers to both ends. Only its head changes as it grows. */
export function drawTracer(brushes: Brushes, flight: Flight, elapsedS: number): void {
  const { context, camera, unit, look } = brushes;
  const { strikeS, landingS } = flight.timing;
  const { stars } = flight.shown;
  const lift = flight.isPutt ? 0 : ballRadius(unit);
  const share = clamp((elapsedS - strikeS) / (landingS - strikeS));
  if (!share) return;
  const shares = [...series(Math.ceil(share * TRACED), (_, n) => n / TRACED), share];
  const path = shares.map((each) => flight.seenAt(camera, mix(strikeS, landingS, each)));
  const ribbon = ([least, most]: [number, number], fill: string) => {
    const side = (sign: number) =>
      path.map(({ x, y }, n) => {
        const [before, after] = [path[n - 1] ?? { x, y }, path[n + 1] ?? { x, y }];
        const [dx, dy] = [after.x - before.x, after.y - before.y];
        const along = shares[n] as number;
        const width = mix(least, most, Math.min(along / 0.4, 1, 0.15 + (1 - along) / 0.3));
        const half = (sign * width * Math.max(unit, 0.6)) / (2 * Math.hypot(dx, dy) || 1);
        return { x: x - half * dy, y: y - lift + half * dx };
      });
    polygon(context, fill, [...side(1), ...side(-1).reverse()]);
  };
  if (flight.isPutt) {
    ribbon([1, 4], look.highContrast ? "#ffff00" : "#ffffffb0");
    return;
  }
  const width = 3.5 + (stars ?? 1);
  if (look.highContrast) {
    ribbon([3, width + 3.6], "#000000");
    ribbon([1.6, width + 1], "#ffff00");
    return;
  }
  // A faint edge keeps the ivory in sight against a pale sky.
  ribbon([0, width + 2.4], stars === 3 ? "#d9902c70" : "#1f4f7440");
  ribbon([look.still ? 1.6 : 0, width], stars === 3 ? "#fff3c4" : "#fffdf4e0");
}

/** Return the half width of the cup, which stays larger than the ball. */
const cupRadius = (foot: Projected, unit: number) => clamp(1.1 * foot.pxPerM, 5 * unit, 17 * unit);

export function drawCup({ context, unit }: Brushes, foot: Projected): void {
  const radius = cupRadius(foot, unit);
  disc(context, "#f4fbe6", foot.x, foot.y, 1.12 * radius, 0.42 * radius);
  disc(context, INK, foot.x, foot.y + 0.03 * radius, radius, 0.34 * radius);
}

interface FlagManner {
  heightPx?: number;
  shadow?: boolean;
  breeze?: number | undefined;
}

export function drawFlag(
  brushes: Brushes,
  foot: Projected,
  { heightPx, shadow = true, breeze = 2 }: FlagManner = {},
): void {
  const { context, camera, landscape, unit } = brushes;
  const closeness = clamp((foot.pxPerM / unit - 3) / 24);
  const tall =
    heightPx ??
    Math.max(FLAG_M * camera.standingScale(foot), 56 * unit, closeness * TALLEST_FLAG * unit);
  placed(context, foot, tall / 100, () => {
    const half = Math.max(0.9, (130 * unit) / tall);
    const cast = -landscape.sun.side;
    const outline = `M0-1L${46 * cast} 7L${60 * cast} 13L${40 * cast} 10L0 1z`;
    if (shadow) shape(context, landscape.palette.shadow, outline);
    block(context, "#fffdf4", -half, -99, 2 * half, 99);
    for (const y of [-56, -28]) block(context, INK, -half, y, 2 * half, 14);
    const [cloth, fold] = CLOTHS[breeze] ?? CLOTHS[2];
    // A tall pole carries a cloth that is smaller in proportion.
    const size = mix(1.08, 0.72, clamp(tall / (TALLEST_FLAG * unit)));
    placed(context, { x: half, y: -98 * (1 - size) }, size, () => {
      shape(context, landscape.palette.flag, cloth);
      shape(context, "#00000022", fold);
    });
    disc(context, GOLD, 0, -100, 1.8 * half);
  });
}
