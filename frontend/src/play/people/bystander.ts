/** Draws anyone who is not at the ball: watching, applauding, waving or lifting the cup. */

import { mix } from "../shares";
import { RESTING, supportOf } from "./aids";
import type { Appearance } from "./appearance";
import { heldClub, heldCup } from "./equipment";
import { planted } from "./feet";
import { SHADOW } from "./golfer";
import { type Context, Pen } from "./pen";
import { drawPerson, type Held } from "./person";
import { blend, bothSides, type Pose, solve } from "./skeleton";
import { add, unit, type Vector, View } from "./space";

export interface Gesture {
  /** "stand" has empty hands, and "watch" has a club. */
  kind: "stand" | "watch" | "applaud" | "wave" | "lift";
  /** From 0 to 1: one clap, one wave, or the cup's rise. */
  phase?: number;
  /** Degrees that they are turned to the right of the picture. */
  turn?: number;
  /** From -1 to 1, the leg that takes the weight. */
  sway?: number;
}

type Arm = Pose["arms"]["left"];

const CLOSE_UP_PX = 330;
const TURN = 8;
const CLUB_TOP: Vector = [0.19, 0.485, 0.09];
// A chair that is seen from straight ahead has no wheels to speak of.
const CHAIR_TURN = 32;

const arm = (
  wrist: Vector,
  along: Vector,
  palm: Vector,
  curl: number,
  elbowToward: Vector,
): Arm => ({
  hand: { wrist, along, palm, curl },
  elbowToward,
});
const hanging = (outward: number, wide: number) =>
  arm([outward * (0.13 + wide), 0.478, 0.03], [0, -1, 0.15], [-outward, 0, -0.3], 0.35, [
    outward * 0.3,
    0,
    -1,
  ]);
const onClub = (top: Vector) =>
  arm(
    add(top, [0.06 * -top[0], 0.04, -0.016]),
    [top[0], -1, 0.4],
    [-Math.sign(top[0]), -0.2, 0],
    1,
    [4 * top[0], 0, -1],
  );

/** Return where the hand holds a club that stands on the ground, for those who have one. */
function clubTop({ aid }: Appearance, { kind }: Gesture): Vector | null {
  if (!aid) return kind === "watch" || kind === "lift" ? CLUB_TOP : null;
  if (kind !== "watch") return null;
  return aid === "stick" ? [-0.17, 0.47, 0.08] : [-0.15, 0.44, 0.22];
}

export function bystanderPose(look: Appearance, gesture: Gesture): Pose {
  const { phase = 0, sway = -0.6 } = gesture;
  const { aid } = look;
  // Someone who leans on a stick has one hand free.
  const kind = gesture.kind === "applaud" && aid === "stick" ? "wave" : gesture.kind;
  const rest = aid && RESTING[aid];
  const seated = aid === "wheelchair";
  const pelvis: Vector = rest ? rest.pelvis : [0.018 * sway, 0.517, 0];
  const above = (x: number, y: number, z: number): Vector => [x + pelvis[0], y + pelvis[1], z];
  const top = clubTop(look, gesture);
  const wide = look.build === "full" ? 0.022 : 0;
  const arms: Pose["arms"] = {
    left: rest ? rest.arm : top ? onClub(top) : hanging(1, wide),
    right: seated
      ? arm([-0.075, 0.41, 0.12], [0.2, -0.2, 1], [0, -1, 0], 0.3, [-1, 0, -0.6])
      : hanging(-1, wide),
  };
  if (kind === "watch" && aid && top) arms.right = onClub(top);
  else if (kind === "watch" && look.freeHand)
    arms.right = {
      hip: arm(
        above(-0.12 - wide, 0.055, 0.005),
        [0.55, -0.6, 0.6],
        [1, 0, -0.5],
        0.35,
        [-1, 0, -0.9],
      ),
      chest: arm(above(-0.075, 0.125, 0.1), [0.8, 0.45, 0], [0, 0, -1], 0.6, [-0.7, -1, -0.3]),
      back: arm(above(-0.05, 0.03, -0.1), [1, -0.5, 0], [0, 0, -1], 0.6, [-1, 0, -0.6]),
    }[look.freeHand];
  if (kind === "wave") {
    const side = Math.sin(2 * Math.PI * phase);
    arms.right = arm(
      above(-0.22 - 0.025 * side, 0.42, 0.05),
      [-0.1 - 0.35 * side, 1, 0],
      [0.3, 0, 1],
      0.05,
      [-1, -0.8, 0],
    );
  }
  if (kind === "lift")
    arms.right = blend(
      arm(
        above(-0.26, 0.22, seated && !look.leftHanded ? -0.03 : 0.12),
        [-0.3, 0.6, 0.7],
        [1, 0, 0.3],
        1,
        [-0.4, -1, -0.3],
      ),
      arm(above(-0.19, 0.53, 0.03), [-0.1, 1, 0.1], [0.8, 0, 0.6], 1, [-1, -0.3, 0]),
      phase,
    );
  if (kind === "applaud") {
    const apart = Math.sin(Math.PI * phase) ** 2;
    // The hands cross. Two that met upright would be praying.
    arms.left = arm(
      above(0.045 + 0.025 * apart, 0.15 - 0.012 * apart, 0.125 + wide),
      [-0.6, 0.6, 0.45],
      [-0.6, 0.2, -0.6],
      0.25,
      [1, -1, -0.2],
    );
    arms.right = arm(
      above(-0.04 - 0.05 * apart, 0.165 + 0.02 * apart, 0.135 + wide),
      [0.55 - 0.5 * apart, 0.6 + 0.4 * apart, 0.4],
      [0.7, -0.3, 0.4],
      0.15,
      [-1, -1, -0.2],
    );
  }
  const tilt = rest ? 0 : sway;
  // In a chair they turn back toward us.
  const facing = seated ? -0.6 * chairTurn(look, gesture) : 0;
  const calm = kind === "watch" || kind === "stand";
  return {
    pelvis,
    hips: [0, 0, -2.5 * tilt],
    chest: [
      0.8 * facing,
      kind === "lift" ? -4 * phase : 0,
      (kind === "lift" ? 4 * phase : 0) - 1.5 * tilt,
    ],
    head: [facing + 6 * sway, -4, 3 * sway],
    expression: { smile: calm ? 0.72 : 1, lookDown: 0 },
    legs:
      rest?.legs ??
      bothSides((_, outward) => ({
        foot: planted(
          outward * 0.062,
          outward * sway < 0 ? 0.03 : 0,
          outward * mix(16, 9, outward * sway),
        ),
        kneeToward: [outward * 0.1, 0, 1],
      })),
    arms,
  };
}

function chairTurn({ aid, leftHanded }: Appearance, { turn = TURN }: Gesture): number {
  if (aid !== "wheelchair") return 0;
  return turn < 0 === Boolean(leftHanded) ? CHAIR_TURN : -CHAIR_TURN;
}

export function bystanderView(look: Appearance, gesture: Gesture): View {
  const { turn = TURN } = gesture;
  return new View((look.leftHanded ? -turn : turn) + chairTurn(look, gesture), 7, look.leftHanded);
}

/** Draw someone whose feet are at (x, y). */
export function drawBystander(
  context: Context,
  x: number,
  y: number,
  heightPx: number,
  gesture: Gesture,
  look: Appearance,
): void {
  const body = solve(bystanderPose(look, gesture));
  context.save();
  context.translate(x, y);
  context.scale(heightPx, heightPx);
  const pen = new Pen(context, bystanderView(look, gesture));
  pen.closeUp = heightPx > CLOSE_UP_PX;
  const shadow = look.aid ? 0.28 : 0.18;
  pen.oval(SHADOW, [0, 0, 0.03], [shadow, 0, 0], [0, 0, shadow]);
  const held: Held[] = [];
  const top = clubTop(look, gesture);
  if (top) {
    const end: Vector = [top[0] * 1.3, 0.012, top[2] + 0.07];
    const shaft = add(end, top, -1);
    held.push(
      heldClub(
        pen,
        {
          grip: top,
          shaft: unit(shaft),
          length: Math.hypot(...shaft),
          face: [0.3, 0, -Math.sign(top[0])],
        },
        "iron",
      ),
    );
  }
  const { wrist, along } = body.arms.right.hand;
  if (gesture.kind === "lift")
    held.push(heldCup(pen, add(add(wrist, unit(along), 0.042), [0.008, 0.02, 0])));
  const draw = () => {
    for (const each of held) each.draw();
  };
  drawPerson(
    pen,
    body,
    look,
    { at: add(body.neck, pen.view.toViewer), draw },
    look.aid && supportOf(pen, look.aid),
  );
  context.restore();
}
