/** The poses of a golfer who swings with the right arm, while the left rests on a stick or a wheel. */

import type { Club } from "../../messages";
import { clamp, mix } from "../shares";
import { type Aid, RESTING } from "./aids";
import { CLUB_LENGTH, type GolferPose, type Stance } from "./golf-swing";
import { blend, type Pose, solve } from "./skeleton";
import {
  add,
  axesOf,
  between,
  DEGREE,
  ease,
  place,
  squareTo,
  type Turn,
  unit,
  type Vector,
} from "./space";

/** Degrees that the body is turned to the target. A chair is, so that the club passes its wheel. */
export const OPEN = { stick: 0, wheelchair: 52 };

/** The chest and the head: at the finish, at address, and at the top. */
// biome-ignore format: A row is one position.
const TRUNK: Record<Aid, [chest: Turn, head: Turn][]> = {
  stick: [
    [[42, 4, 3], [48, -6, 0]],
    [[-4, 22, -5], [2, 7, -4]],
    [[-42, 14, 3], [-8, 7, 2]],
  ],
  wheelchair: [
    [[14, 2, 2], [2, -8, 0]],
    [[-22, 10, -13], [-40, 7, -6]],
    [[-56, 4, -5], [-46, 7, -3]],
  ],
};
/** How far the arm hangs out from the body at address. */
const ARM_OUT = { stick: 0.42, wheelchair: 0.75 };
/** How far it reaches toward the target. */
const ACROSS = { stick: 0.22, wheelchair: 0.26 };
/** A seated golfer's clubs are cut shorter. */
const CUT = { stick: 1, wheelchair: 0.84 };
const STEEPEST = 0.94;
const PUTT = 0.16;

/** Return a direction in the body's space, from one where +x is the target and +z the ball. */
export const fromLine = (aid: Aid, direction: Vector) =>
  place([0, 0, 0], axesOf([-OPEN[aid], 0, 0]), direction);

/** Return a pose, and where the hand that swings is to go from its shoulder. */
function body(aid: Aid, chest: Turn, head: Turn, smile: number, lookDown: number): [Pose, Vector] {
  const { pelvis, legs, arm } = RESTING[aid];
  const hips: Turn = aid === "stick" ? [0.35 * chest[0], 0.6 * chest[1], -1] : [0, 0, 0];
  const pose = {
    pelvis,
    hips,
    chest,
    head,
    expression: { smile, lookDown },
    legs,
    arms: { left: arm, right: arm },
  };
  const { neck, chest: axes } = solve(pose);
  return [pose, place(neck, axes, [-0.081, -0.05, 0])];
}

/** Put the right hand on a club. */
function holding(pose: Pose, club: Omit<Stance, "pose">, arm: Vector, elbowToward: Vector): Stance {
  const along = unit(between(unit(arm), club.shaft, 0.3));
  const palm = squareTo(along, club.face);
  const wrist = add(add(club.grip, along, -0.042), palm, -0.012);
  const right = { hand: { wrist, along, palm, curl: 1 }, elbowToward };
  return { ...club, pose: { ...pose, arms: { left: pose.arms.left, right } } };
}

function reaching(aid: Aid, swing: number, watching: number) {
  const [finish, address, top] = TRUNK[aid] as [[Turn, Turn], [Turn, Turn], [Turn, Turn]];
  const [chest, steadyHead] = blend(address, swing < 0 ? finish : top, Math.abs(swing));
  const head = blend(steadyHead, finish[1], watching);
  const [pose, shoulder] = body(aid, chest, head, 0.3 + 0.35 * watching, 1 - watching);
  const angle = swing * (swing < 0 ? 108 : 118) * DEGREE;
  // The arm folds toward the top, and stays in front of the chest on the way through.
  const out = mix(ARM_OUT[aid], swing < 0 ? 0.5 : 0.15, Math.abs(swing));
  const arm = unit(
    fromLine(aid, [ACROSS[aid] * Math.cos(angle) - Math.sin(angle), -Math.cos(angle), out]),
  );
  return { pose, arm, grip: add(shoulder, arm, 0.33 - (swing < 0 ? 0.02 : 0.06) * swing ** 2) };
}

function swinging(aid: Aid, whole: number, club: Club): Stance {
  const putting = club === "putter";
  const swing = clamp(whole, -1, 1) * (putting ? PUTT : 1);
  const watching = putting ? 0.7 * ease(-whole, 0.4, 1) : ease(-whole, 0.15, 0.7);
  const { pose, arm, grip } = reaching(aid, swing, watching);
  const drop = reaching(aid, 0, 0).grip[1] - 0.012;
  const length = Math.max(CUT[aid] * CLUB_LENGTH[club], drop / STEEPEST);
  const down = drop / length;
  // The wrist cocks as the arm rises, but not in a putt.
  const degrees = swing * (putting ? 120 : 150 + (swing < 0 ? 35 : 75) * Math.abs(swing));
  const direction = (by: number) => {
    const [sin, cos] = [Math.sin(by * DEGREE), Math.cos(by * DEGREE)];
    return fromLine(aid, [-sin, -cos * down, cos * Math.sqrt(1 - down ** 2)]);
  };
  const elbow = fromLine(aid, [
    -0.6 * (1 - Math.abs(swing)),
    -Math.abs(swing),
    -0.6 - 0.9 * Math.min(swing, 0),
  ]);
  return holding(
    pose,
    { grip, shaft: direction(degrees), length, face: direction(degrees - 90) },
    arm,
    elbow,
  );
}

export function oneArmStance(aid: Aid, { swing, club, cheer }: GolferPose): Stance {
  const from = swinging(aid, swing * (1 - ease(cheer, 0, 0.5)), club);
  if (cheer <= 0) return from;
  // They straighten, turn to the gallery and raise the club, out to the side and then up.
  const share = ease(cheer, 0.25, 1);
  const turn = -0.5 * OPEN[aid];
  const [chest, head] = blend(
    [from.pose.chest, from.pose.head],
    [
      [turn, -4, 4],
      [1.4 * turn + 6, -8, -2],
    ] as Turn[],
    share,
  ) as [Turn, Turn];
  const { smile, lookDown } = from.pose.expression;
  const [pose, shoulder] = body(aid, chest, head, mix(smile, 1, share), mix(lookDown, 0, share));
  const wide = fromLine(aid, [-Math.sin(Math.PI * share), 0, 0.2 * Math.sin(Math.PI * share)]);
  const raised = (start: Vector, end: Vector) =>
    unit(add(between(start, fromLine(aid, end), share), wide, 0.8));
  const swung = add(from.grip, body(aid, from.pose.chest, head, 0, 0)[1], -1);
  const arm = raised(unit(swung), [-0.5, 0.86, 0.15]);
  const shaft = raised(from.shaft, [-0.3, 0.95, 0]);
  const grip = add(shoulder, arm, mix(Math.hypot(...swung), 0.32, share));
  const face = squareTo(
    shaft,
    add(
      between(from.face, fromLine(aid, [-1, 0, 0.4]), share),
      [0, -1, 0],
      Math.sin(Math.PI * share),
    ),
  );
  const elbow = between(from.pose.arms.right.elbowToward, fromLine(aid, [-0.6, -0.6, -0.6]), share);
  return holding(pose, { grip, shaft, length: from.length, face }, arm, elbow);
}
