/** The brief things that show how a ball was struck, and what it came down in. */
import type { Lie } from "../../messages";
import { clamp, mix } from "../shares";
import { ballRadius, drawBall } from "./ball";
import type { Brushes } from "./brushes";
import { AFTERGLOW_S } from "./director";
import type { Flight } from "./flight";
import { easeOut, type Point, scatter } from "./geometry";
import { disc, glow, polygon, ring, star } from "./paint";
import { GOLD } from "./range-markers";

const FLASH_S = 0.26;
export const SPRAY_S = 0.6;

/** Mark the strike: a soft glow for one star, rays for two, and more and warmer ones for three. */
export function drawStrike(brushes: Brushes, flight: Flight, sinceS: number, from: Lie): void {
  const { context, camera, unit, landscape } = brushes;
  if (sinceS < 0 || sinceS > SPRAY_S) return;
  const ground = camera.locate(flight.place.ball);
  const turf = from === "sand" ? landscape.palette.sand : landscape.palette.bank;
  if (!flight.isPutt) spray(brushes, ground, sinceS / SPRAY_S, turf, from === "sand" ? 22 : 7, 0.7);
  if (sinceS > FLASH_S) return;
  const { stars, flicker } = flight.shown;
  const quality = flicker ? 3 : (stars ?? 1);
  const at = { x: ground.x, y: ground.y - ballRadius(unit) };
  const share = sinceS / FLASH_S;
  const reach = (flight.isPutt ? 0.45 : 1) * (10 + 11 * quality) * unit;
  const out = reach * mix(0.35, 1, easeOut(share));
  const colour = quality === 3 ? "#fff3c4" : "#ffffff";
  context.globalAlpha = 1 - share ** 2;
  glow(context, at, out, "#ffffff", quality === 3 ? "#fff0a8b0" : "#ffffff80", "#fff6d000");
  const rays = [0, 0, 4, 8][quality] ?? 0;
  for (let n = 0; n < rays; n++) {
    const angle = (2 * Math.PI * (n + 0.3)) / rays;
    const tip = out * mix(0.8, 1.3, (n * 0.618) % 1);
    const point = (radius: number, turn: number) => ({
      x: at.x + radius * Math.cos(angle + turn),
      y: at.y + radius * Math.sin(angle + turn),
    });
    const waist = mix(0.5, 0.9, share) * tip;
    const wide = 0.07 * (1 - share);
    polygon(context, colour, [
      point(0.8 * share * tip, 0),
      point(waist, wide),
      point(tip, 0),
      point(waist, -wide),
    ]);
  }
  context.globalAlpha = 1;
}

/** Throw up grass, sand or water where the ball comes down. */
export function drawLanding(brushes: Brushes, flight: Flight, elapsedS: number): void {
  const { camera, landscape } = brushes;
  const { landingS } = flight.timing;
  const share = (elapsedS - landingS) / (0.95 * AFTERGLOW_S);
  if (flight.isPutt || share < 0 || share >= 1) return;
  const at = flight.seenAt(camera, landingS);
  if (flight.lie === "water") spray(brushes, at, share, "#ffffff", 22, 0);
  else if (flight.lie === "sand") spray(brushes, at, share, landscape.palette.sandShade, 20, 0.3);
  else spray(brushes, at, share, landscape.palette.greenStripe, 5, 0.3);
}

/** Draw a ball that bobs in its own ripples, so that the player sees where it went. */
export function drawFloatingBall(brushes: Brushes, at: Point, sinceS: number): void {
  const { context, unit, landscape } = brushes;
  const radius = ballRadius(unit);
  const share = easeOut(sinceS / AFTERGLOW_S);
  context.save();
  context.beginPath();
  context.rect(at.x - 2 * radius, at.y - 3 * radius, 4 * radius, 3 * radius);
  context.clip();
  drawBall(brushes, { x: at.x, y: at.y + radius * mix(2.4, 0.6, share ** 3) });
  context.restore();
  for (const size of [1.8, 3.2, 4.8]) {
    const out = size * radius * share;
    ring(context, landscape.palette.waterShine, (4.6 / size) * unit, at, out, 0.28 * out);
  }
}

/** Ring the spot where the ball has stopped, so that the eye finds it from two metres. */
export function drawRestRing({ context, unit, look }: Brushes, at: Point, share: number): void {
  const out = 3.4 * ballRadius(unit) * easeOut(share);
  ring(context, "#17302a60", 5 * unit, at, out, 0.34 * out);
  ring(context, look.highContrast ? "#ffff00" : "#ffffff", 2.6 * unit, at, out, 0.34 * out);
}

/** Ring a new longest shot with stars. */
export function drawSparkles({ context, unit }: Brushes, at: Point, sinceS: number): void {
  const share = easeOut(sinceS / AFTERGLOW_S);
  for (let n = 0; n < 5; n++) {
    const angle = (n - 2) * 0.62;
    const out = (n % 2 ? 34 : 42) * unit * share;
    const place = { x: at.x + out * Math.sin(angle), y: at.y - 8 * unit - out * Math.cos(angle) };
    star(context, "#a8621a", place, (n % 2 ? 8.5 : 11.5) * unit * share);
    star(context, GOLD, place, (n % 2 ? 6 : 9) * unit * share);
  }
}

function spray(
  { context, unit }: Brushes,
  from: Point,
  share: number,
  colour: string,
  count: number,
  lean: number,
): void {
  const random = scatter(count);
  for (let n = 0; n < count; n++) {
    const [drift, rise] = [lean + mix(-0.5, 0.5, random()), mix(0.3, 1, random())];
    const x = from.x + 66 * unit * drift * share;
    const y = from.y - (16 + 1.8 * count) * unit * rise * 4 * share * (1 - share);
    disc(context, colour, x, y, mix(1.6, 3.4, random()) * unit * clamp(2.5 * (1 - share)));
  }
}
