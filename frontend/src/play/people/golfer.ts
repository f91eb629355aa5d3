/** Draws anyone at the ball, whose target is always to the right of the picture. */

import { mix } from "../shares";
import { supportOf } from "./aids";
import { type Appearance, GOLFER } from "./appearance";
import { heldClub } from "./equipment";
import { type GolferPose, type Stance, twoArmStance } from "./golf-swing";
import { fromLine, OPEN, oneArmStance } from "./one-arm-swing";
import { type Context, Pen } from "./pen";
import { drawPerson } from "./person";
import { solve } from "./skeleton";
import { add, ease, unit, type Vector, View } from "./space";

export type { GolferPose };

export const SHADOW = "#10281c38";
const FACE_ON = 8;
/**
 * A left-hander who faced us would hit to the left. So they are seen from over the leading
 * shoulder, facing the ball on their right, and the swing turns them toward us.
 */
const OVER_THE_SHOULDER = -120;
const SHORT_FINISH = 0.44;
// The club's head rests this far behind the middle of the ball.
const BEHIND_BALL = 0.05;
// A seated left-hander sits closer, or their backswing would leave their part of the picture.
const CLOSE_BEHIND_BALL = 0.03;

/** Return a right-hander's stance. A left-hander is its mirror image. */
export function golferStance(pose: GolferPose, { aid, leftHanded }: Appearance = GOLFER): Stance {
  if (!leftHanded) return aid ? oneArmStance(aid, pose) : twoArmStance(pose);
  // From this side, both hands would cover the face in a full finish.
  const shortened = pose.club !== "putter" && pose.swing < 0;
  const swing = pose.swing * (shortened ? SHORT_FINISH : 1);
  const stance = aid ? oneArmStance(aid, pose) : twoArmStance({ ...pose, swing });
  // The head turns further to the target than a golfer's would, which keeps the face in view.
  const [twist, bow, lean] = stance.pose.head;
  const open = aid ? OPEN[aid] : 0;
  const turned = mix(50 + 0.4 * (twist + open) - open, twist, ease(pose.cheer));
  // The club goes back more steeply, or it would leave the golfer's part of the picture.
  const steeper =
    pose.club === "putter" ? 0 : (aid ? 0.12 : 0.2) * Math.sin(Math.PI * Math.max(pose.swing, 0));
  const shaft = unit(add(stance.shaft, aid ? fromLine(aid, [0, 0, 1]) : [0, 0, 1], steeper));
  return { ...stance, shaft, pose: { ...stance.pose, head: [turned, bow, lean] } };
}

/** A left-hander turns round to face us as they cheer. */
function viewOf({ aid, leftHanded }: Appearance, cheer: number): View {
  const open = aid ? OPEN[aid] : 0;
  // From a little higher up, the ball lies clear of the shoes. One arm holds it further out.
  if (!leftHanded) return new View(FACE_ON + open, aid ? 9 : 13);
  return new View(mix(OVER_THE_SHOULDER + open, -FACE_ON + 0.75 * open, ease(cheer)), 7, true);
}

/** Return where the ball lies in the picture, in heights of the golfer from between their feet. */
export function ballFromFeet(club: GolferPose["club"], look: Appearance) {
  const { grip, shaft, length } = golferStance({ swing: 0, club, cheer: 0 }, look);
  const ahead: Vector = look.aid ? fromLine(look.aid, [1, 0, 0]) : [1, 0, 0];
  const behind = look.leftHanded && look.aid === "wheelchair" ? CLOSE_BEHIND_BALL : BEHIND_BALL;
  return viewOf(look, 0).project(add(add(grip, shaft, length), ahead, behind));
}

/** Draw the golfer, with a shadow, so that at address the club is behind the ball. */
export function drawGolfer(
  context: Context,
  ballX: number,
  ballY: number,
  heightPx: number,
  pose: GolferPose,
  look: Appearance = GOLFER,
): void {
  const stance = golferStance(pose, look);
  const ball = ballFromFeet(pose.club, look);
  context.save();
  context.translate(ballX, ballY);
  context.scale(heightPx, heightPx);
  context.translate(-ball.x, -ball.y);
  const pen = new Pen(context, viewOf(look, pose.cheer));
  pen.oval(
    SHADOW,
    [look.aid ? 0.02 : -0.05, 0, 0.03],
    [0.3, 0, 0],
    [0, 0, look.aid === "wheelchair" ? 0.3 : 0.22],
  );
  const support = look.aid && supportOf(pen, look.aid);
  drawPerson(pen, solve(stance.pose), look, heldClub(pen, stance, pose.club), support);
  context.restore();
}
