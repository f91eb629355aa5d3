/** What stands round the golfer at their own scale: tee markers, companion, sock and bucket. */
import type { Appearance } from "../people/appearance";
import type { Brushes } from "./brushes";
import { type Camera, spotOf } from "./camera";
import { drawBucket } from "./challenges";
import { companionOf, companionSize } from "./company";
import { drawOnlooker, inLight } from "./figure";
import type { Point } from "./geometry";
import { type Context, disc, picture, type Surface } from "./paint";
import { isFirm, type Setting } from "./setting";
import type { Stance } from "./stance";
import { drawSock, drawSockPole } from "./wind";

/** One thing, painted once. Its place is in heights of the golfer from the ball. */
interface Member {
  key: string;
  place: Point;
  /** Its room to either side of its foot and above it, in the units that `paint` uses. */
  side: number;
  above: number;
  /** How many of those units make the golfer's height. */
  perGolfer: number;
  paint(context: Context, scale: number): void;
}

const BELOW = 0.1;
const MOST_KEPT = 24;
/** The golfer's height, in the units in which things are drawn. */
const GOLFER = 232;
/** The pole is on our side of the line of play, and holds the sock against the sky. */
const POLE = { x: 0.38, y: 0.17, height: 350 };

/** Return where the companion stands: clear of the player's swing, and on firm ground if they can. */
export function companionPlace(
  setting: Setting,
  player: Appearance,
  camera: Camera,
  golferPx: number,
): Point {
  // A left-hander stands half their height to the left of the ball, and a chair takes more room.
  const x = player.aid === "wheelchair" ? -0.64 : -0.58;
  const behind = player.leftHanded ? [] : [-0.2, -0.1, 0].map((y) => ({ x, y }));
  const across = [-0.3, -0.2].map((y) => ({ x: player.leftHanded ? 0.02 : 0.22, y }));
  const places = [...behind, ...across];
  const { ball } = camera.layout;
  const isFit = (place: Point) => {
    const { along, away } = camera.levelAt({
      x: ball.x + place.x * golferPx,
      y: ball.y + place.y * golferPx,
    });
    return isFirm(setting, spotOf(camera.view.aim, along, away));
  };
  return places.find(isFit) ?? (places[0] as Point);
}

export class Entourage {
  private readonly painted = new Map<string, Surface>();

  /** `fullPx` is the golfer's height at address, and `companion` is null while they swing. */
  draw(
    brushes: Brushes,
    stance: Stance,
    ball: Point,
    heightPx: number,
    fullPx: number,
    companion: Point | null,
  ): void {
    const { context } = brushes;
    const shrink = heightPx / fullPx;
    for (const member of membersOf(brushes, stance, companion)) {
      const scale = fullPx / member.perGolfer;
      const foot = { x: Math.ceil(member.side * scale), y: Math.ceil(member.above * scale) };
      const key = `${member.key} ${fullPx}`;
      if (this.painted.size > MOST_KEPT) this.painted.clear();
      const image =
        this.painted.get(key) ??
        picture(2 * foot.x, foot.y + BELOW * fullPx, (sheet) => member.paint(sheet, scale));
      this.painted.set(key, image);
      const left = Math.round(ball.x + member.place.x * heightPx - shrink * foot.x);
      const top = Math.round(ball.y + member.place.y * heightPx - shrink * foot.y);
      context.drawImage(image, left, top, shrink * image.width, shrink * image.height);
    }
  }
}

/** Return those that a stance has, the furthest first. */
function membersOf(brushes: Brushes, stance: Stance, companion: Point | null): Member[] {
  const { look } = brushes;
  const { highContrast } = look;
  const { company, challenge, breeze, ball, club } = stance;
  const thing = (
    key: string,
    place: Point,
    side: number,
    above: number,
    draw: (context: Context) => void,
  ): Member => ({
    key,
    place,
    side,
    above,
    perGolfer: GOLFER,
    paint(context, scale) {
      context.setTransform(scale, 0, 0, scale, Math.ceil(side * scale), Math.ceil(above * scale));
      draw(context);
    },
  });
  const members: Member[] = [];
  const person = companionOf(stance, look.golfer);
  if (person && companion)
    members.push({
      key: `${company?.who} ${companion.y}`,
      place: companion,
      side: 0.4,
      above: 1.12,
      perGolfer: 1 / companionSize(companion),
      paint(context, heightPx) {
        const feet = { x: Math.ceil(0.4 * heightPx), y: Math.ceil(1.12 * heightPx) };
        drawOnlooker(
          context,
          feet,
          heightPx,
          { kind: "watch", turn: 24 },
          highContrast,
          inLight(person, brushes),
        );
      },
    });
  if (!ball.z && club !== "putter")
    for (const place of [
      { x: 0.13, y: -0.075 },
      { x: 0.25, y: 0.075 },
    ])
      members.push(thing("marker", place, 14, 14, drawTeeMarker));
  if (challenge?.id === "bucket") {
    // One ball is on the tee.
    const left = challenge.balls - challenge.played - 1;
    members.push(
      thing(`bucket ${left}`, { x: 0.55, y: 0.16 }, 36, 50, (context) => drawBucket(context, left)),
    );
  }
  if (breeze !== undefined) {
    // The pole and the sock are two pictures, since one would be mostly empty and slow to copy.
    const [right, down] = [56, 106];
    const sock = { x: POLE.x + right / GOLFER, y: POLE.y + (down - POLE.height) / GOLFER };
    members.push(
      thing("pole", POLE, 8, POLE.height + 4, (context) => drawSockPole(context, POLE.height)),
      thing(`sock ${breeze}`, sock, right + 4, down + 20, (context) => {
        context.transform(1.45, 0, 0, 1.45, -right, -down);
        drawSock(context, breeze, highContrast);
      }),
    );
  }
  return members;
}

/** It is a low block, so that nobody takes it for a ball. */
function drawTeeMarker(context: Context): void {
  disc(context, "#10281c38", -3, 0, 11, 3);
  disc(context, "#24477f", 0, -1, 7, 2.6);
  context.fillRect(-7, -8, 14, 7);
  disc(context, "#e8eef7", 0, -8, 7, 2.6);
}
