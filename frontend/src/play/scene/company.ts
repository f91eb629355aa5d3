/** The player's companion at address: where they stand, their ball, and their shot. */
import type { CompanyShot, CompanyView, Golfer } from "../../messages";
import type { Appearance } from "../people/appearance";
import { lookOf } from "../people/cast";
import { ballFromFeet } from "../people/golfer";
import { clamp, mix } from "../shares";
import { ballRadius, drawBallShadow } from "./ball";
import type { Brushes } from "./brushes";
import { type Camera, offsetOf } from "./camera";
import { TURN } from "./company-turn";
import { drawFigure, inLight } from "./figure";
import { distance, easeInOut, easeOut, type Point, type Spot, series } from "./geometry";
import { disc, line, placed, shape } from "./paint";
import { INK } from "./range-markers";
import type { Stance } from "./stance";
import { targetOf } from "./views";

type Who = CompanyView["who"];

/** Return their height as a share of the player's. They are smaller the further back they stand. */
export const companionSize = (place: Point) => 0.86 + 0.75 * place.y;
/** Each is taken from their clothes, and none is the player's white or the short cut's gold. */
const COLOURS: Record<Who, string> = {
  greenkeeper: "#c98a4b",
  captain: "#5b8def",
  caddie: "#3f9bf0",
  professional: "#c8e85a",
  secretary: "#ee9226",
  starter: "#f6b632",
  champion: "#f0569f",
  ranger: "#d9784a",
  steward: "#35bdb4",
  architect: "#a584e8",
  guest: "#6cc4f5",
  ghost: "#b5dcff",
};
// A ball that ends out of sight is seen for this share of a flight towards the target.
const SEEN_OFF = 0.5;

export const colourOf = (who: Who): string => COLOURS[who];

export const companionOf = ({ company }: Stance, golfer: Golfer): Appearance | null =>
  company ? lookOf(company.who, golfer) : null;

/** Return where their ball is to be marked. Until their shot has been shown, it has not moved. */
export function markedBall(
  { company, hole, ball }: Stance,
  theirs: CompanyShot | null,
  theirsS: number,
) {
  const isToCome = theirs && theirsS < TURN.downS && theirs.hole === hole?.number;
  const spot = isToCome ? theirs.start : company?.ball;
  // On the tee they have not yet put a ball down.
  return spot && spot.z > 0 && distance(spot, ball) > 0 ? spot : null;
}

/** Return where a camera sees a spot, or null if it is behind the golfer or out of the window. */
function inSight(camera: Camera, spot: Spot): Point | null {
  const { window, ball, unit } = camera.layout;
  const offset = offsetOf(camera.view.aim, spot);
  const at = camera.project(offset);
  const isSeen =
    offset.away > camera.nearestM &&
    at.x > Math.max(ball.x - 90 * unit, window.x) &&
    at.x < window.x + window.width - 8 * unit &&
    at.y < window.y + window.height - 8 * unit;
  return isSeen ? at : null;
}

function drawColouredBall({ context, unit }: Brushes, { x, y }: Point, colour: string): void {
  const radius = 0.8 * ballRadius(unit);
  disc(context, INK, x, y - radius, radius + 1.4 * unit);
  disc(context, colour, x, y - radius, radius);
}

/** Draw their ball where it lies, under a pointer in their colour. */
export function drawTheirBall(brushes: Brushes, who: Who, spot: Spot): void {
  const { context, camera, unit } = brushes;
  const at = inSight(camera, spot);
  if (!at) return;
  drawBallShadow(brushes, at, 0.8 * ballRadius(unit));
  drawColouredBall(brushes, at, colourOf(who));
  placed(context, at, unit, () => {
    const pointer = "M0-17L-8-31H8z";
    line(context, INK, 3.2, pointer);
    shape(context, colourOf(who), pointer);
  });
}

/** Draw their swing from where they stand, and the ball's way so far. */
export function drawTheirShot(
  brushes: Brushes,
  stance: Stance,
  { feet, heightPx }: { feet: Point; heightPx: number },
  theirs: CompanyShot,
  sinceS: number,
): void {
  const { context, camera, unit, look } = brushes;
  if (!stance.company) return;
  const { who } = stance.company;
  const [person, colour, { club }] = [lookOf(who, look.golfer), colourOf(who), theirs.shot];
  const lay = ballFromFeet(club, person);
  const from = { x: feet.x + lay.x * heightPx, y: feet.y + lay.y * heightPx };
  drawFigure(
    context,
    from,
    heightPx,
    { swing: swingAt(sinceS), club, cheer: 0 },
    look.highContrast,
    inLight(person, brushes),
  );

  const end = theirs.hole === (stance.hole?.number ?? 0) ? inSight(camera, theirs.end) : null;
  const to = end ?? camera.locate(targetOf(stance));
  const flown = clamp((sinceS - TURN.strikeS) / (TURN.downS - TURN.strikeS));
  const share = (end ? 1 : SEEN_OFF) * (club === "putter" ? easeOut(flown) : flown);
  const roomPx = (from.y + to.y) / 2 - camera.layout.ceilingY - 12 * unit;
  const apexPx =
    club === "putter" ? 0 : Math.min(roomPx, 170 * unit + 0.3 * Math.abs(to.x - from.x));
  const at = (part: number): Point => ({
    // It climbs steeply at first, and so passes over the player and not through them.
    x: mix(from.x, to.x, apexPx ? part ** 1.7 : part),
    y: mix(from.y, to.y, part) - 4 * apexPx * part * (1 - part),
  });
  if (share) {
    const points = series(28, (part) => at(part * share)).map(({ x, y }) => `${x} ${y - 4 * unit}`);
    line(context, `${INK}70`, 4.6 * unit, `M${points.join("L")}`);
    line(context, colour, 2.6 * unit, `M${points.join("L")}`);
  }
  const isGone = flown === 1 && (!end || theirs.lie === "cup");
  if (!isGone) drawColouredBall(brushes, at(share), colour);
}

function swingAt(sinceS: number): number {
  const topS = 0.7 * TURN.strikeS;
  if (sinceS < topS) return 0.8 * easeInOut(sinceS / topS);
  if (sinceS < TURN.strikeS) return mix(0.8, 0, (sinceS - topS) / (TURN.strikeS - topS));
  return -easeOut((sinceS - TURN.strikeS) / 0.3);
}
