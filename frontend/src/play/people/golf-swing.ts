/** The poses of a right-handed golfer who stands unaided, and whose target is to his left. */

import type { Club } from "../../messages";
import { clamp } from "../shares";
import { planted } from "./feet";
import { blend, type Hand, type Pose, SIDES, solve } from "./skeleton";
import {
  add,
  between,
  DEGREE,
  ease,
  scale,
  squareTo,
  subtract,
  type Turn,
  unit,
  type Vector,
} from "./space";

export interface GolferPose {
  /** 0 is the address, 1 the top of the backswing, and -1 the finish. */
  swing: number;
  club: Club;
  /** From 0 to 1, this blends to a celebration. */
  cheer: number;
}

/** From the hands to the club's head. */
export const CLUB_LENGTH: Record<Club, number> = {
  driver: 0.55,
  wood: 0.53,
  iron: 0.49,
  wedge: 0.47,
  putter: 0.44,
};

interface Key {
  pelvis: Vector;
  hips: Turn;
  chest: Turn;
  head: Turn;
  grip: Vector;
  /** Degrees that the club has swung back, and that the back heel has risen. */
  club: number;
  heel: number;
  leadElbow: Vector;
  trailElbow: Vector;
}

const GRIP: Vector = [0.025, 0.408, 0.18];
const key = (
  ...[pelvis, hips, chest, head, grip, club, heel, leadElbow, trailElbow]: [
    Vector,
    Turn,
    Turn,
    Turn,
    Vector,
    number,
    number,
    Vector,
    Vector,
  ]
): Key => ({ pelvis, hips, chest, head, grip, club, heel, leadElbow, trailElbow });

// biome-ignore format: A row is one position: pelvis, hips, chest, head, grip, club, heel, elbows.
const KEYS = [
  key([0.1, 0.506, 0.01],    [74, 2, -2],   [100, 0, -9],   [50, -8, -3],  [0.215, 0.955, -0.12], -290, 66, [1, -1, -0.4], [1, -1, 0.1]),
  key([0.09, 0.504, 0],      [64, 8, -4],   [90, 12, -12],  [50, -4, -6],  [0.31, 0.87, -0.05],  -205, 52, [0.3, -1, -0.6],   [0.6, -1, 0.3]),
  key([0.075, 0.498, -0.01], [50, 16, -6],  [66, 22, -14],  [42, 2, -9],   [0.335, 0.68, 0.07],  -122, 34, [0, -1, -0.6],     [0, -1, 0.2]),
  key([0.055, 0.492, -0.03], [34, 20, -6],  [30, 30, -13],  [18, 8, -7],   [0.2, 0.465, 0.16],   -50,  15, [0.6, -0.4, -1],   [-0.4, -0.6, -0.6]),
  key([0.008, 0.487, -0.04], [0, 22, -2],   [0, 32, -6],    [6, 6, -4],    GRIP,                 0,    0,  [0.7, 0, -1],      [-0.7, 0, -1]),
  key([-0.008, 0.487, -0.04], [-10, 22, -2], [-28, 32, -6], [2, 6, -4],   [-0.17, 0.45, 0.16],  52,   0,  [0.5, -0.5, -0.5], [-0.5, -0.3, -1]),
  key([-0.022, 0.487, -0.04], [-22, 22, -2], [-54, 30, -5], [-3, 6, -3],   [-0.28, 0.6, 0.1],    132,  0,  [0.2, -1, 0.3],    [0, -1, -0.7]),
  key([-0.03, 0.487, -0.04], [-33, 21, -2], [-72, 28, -4],  [-8, 6, 0],    [-0.29, 0.78, 0.03],  196,  0,  [-0.2, -1, 0.6],   [-0.2, -1, -0.6]),
  key([-0.03, 0.487, -0.04], [-42, 20, -2], [-86, 26, -3],  [-10, 7, 3],   [-0.225, 0.91, -0.02], 250, 0,  [-0.6, -0.8, 0.6], [-0.6, -1, -0.5]),
];

/** Return the position at `swing` on a Catmull-Rom spline through the keys. */
function keyAt(swing: number): Key {
  const along = ((clamp(swing, -1, 1) + 1) / 2) * (KEYS.length - 1);
  const first = Math.floor(along);
  const t = along - first;
  const at = (n: number) => KEYS[clamp(first + n, 0, KEYS.length - 1)] as Key;
  const [a, b, c] = [
    blend(at(-1), at(0), t + 1),
    blend(at(0), at(1), t),
    blend(at(1), at(2), t - 1),
  ];
  return blend(blend(a, b, (t + 1) / 2), blend(b, c, t / 2), t);
}

/** A putt rocks the shoulders, while the wrists and all below the waist stay still. */
function puttAt(swing: number): Key {
  const back = clamp(swing, -1, 1);
  const watching = ease(-back, 0.4, 1);
  return {
    pelvis: [0.005, 0.492, -0.05],
    hips: [0, 26, 0],
    chest: [-9 * back, 36, -2 + 3 * back],
    head: [6 + 32 * watching, 8 - 4 * watching, -8 * watching],
    grip: add(GRIP, [-0.075 * back, 0.012 * back ** 2, 0]),
    club: 17 * back,
    heel: 0,
    leadElbow: [1, 0, -0.5],
    trailElbow: [-1, 0, -0.5],
  };
}

function shaftDirection(club: Club, degrees: number): Vector {
  const down = (GRIP[1] - 0.012) / CLUB_LENGTH[club];
  const [sin, cos] = [Math.sin(degrees * DEGREE), Math.cos(degrees * DEGREE)];
  return [-sin, -cos * down, cos * Math.sqrt(1 - down ** 2)];
}

export interface Stance {
  pose: Pose;
  /** The club, from the hands toward its head. */
  grip: Vector;
  shaft: Vector;
  length: number;
  /** The way that the club's face looks. */
  face: Vector;
}

function swinging(swing: number, club: Club): Stance {
  const putting = club === "putter";
  const position = putting ? puttAt(swing) : keyAt(swing);
  const { pelvis, hips, chest, head, grip, leadElbow, trailElbow } = position;
  const shaft = shaftDirection(club, position.club);
  const face = shaftDirection(club, position.club - 90);
  const heel = Math.max(position.heel, 0);
  const breast = add(pelvis, [0, 0.24, 0.08]);
  const hand = (down: number, outward: number): Hand => {
    const holds = add(grip, shaft, down);
    const along = unit(between(unit(subtract(holds, breast)), shaft, 0.3));
    const palm = squareTo(along, scale(face, -outward));
    return { wrist: add(add(holds, along, -0.042), palm, -0.012), along, palm, curl: 1 };
  };
  const width = putting ? 0.09 : 0.125;
  const through = ease(-swing, 0.15, 0.7);
  const pose: Pose = {
    pelvis,
    hips,
    chest,
    head,
    expression: { smile: 0.3 + 0.35 * through, lookDown: 1 - through },
    legs: {
      left: { foot: planted(width, 0, 18), kneeToward: [-0.02 + hips[0] / 85, 0, 1] },
      right: {
        foot: planted(-width, 0, -10, -heel, heel * 1.15),
        kneeToward: [0.02 + heel / 30, 0, 1],
      },
    },
    arms: {
      left: { hand: hand(-0.018, 1), elbowToward: leadElbow },
      right: { hand: hand(0.02, -1), elbowToward: trailElbow },
    },
  };
  return withinReach({ pose, grip, shaft, length: CLUB_LENGTH[club], face });
}

/** Draw the club in until both hands reach it. */
function withinReach(stance: Stance): Stance {
  const { arms } = stance.pose;
  for (const side of [...SIDES, ...SIDES]) {
    const lacking = subtract(solve(stance.pose).arms[side].hand.wrist, arms[side].hand.wrist);
    stance.grip = add(stance.grip, lacking);
    for (const { hand } of [arms.left, arms.right]) hand.wrist = add(hand.wrist, lacking);
  }
  return stance;
}

/** He stands tall, and raises a fist with the club in his other hand. */
function celebrating(club: Club): Stance {
  const { legs } = swinging(0, club).pose;
  const grip: Vector = [0.163, 0.465, 0.112];
  const down = Math.min((grip[1] - 0.012) / CLUB_LENGTH[club], 0.98);
  const out = Math.sqrt(1 - down ** 2);
  return {
    pose: {
      pelvis: [0.012, 0.51, 0],
      hips: [6, 0, -2],
      chest: [8, -5, 3],
      head: [10, -9, -3],
      expression: { smile: 1, lookDown: 0 },
      legs,
      arms: {
        left: {
          hand: { wrist: [0.16, 0.505, 0.1], along: [0.3, -1, 0.35], palm: [-1, -0.4, 0], curl: 1 },
          elbowToward: [1, 0, -0.5],
        },
        right: {
          hand: { wrist: [-0.2, 0.98, 0.05], along: [0.15, 1, 0], palm: [0.3, 0, 1], curl: 1 },
          elbowToward: [-1, -0.3, 0.1],
        },
      },
    },
    grip,
    shaft: [0.7 * out, -down, 0.71 * out],
    length: CLUB_LENGTH[club],
    face: [0.7, 0, -0.7],
  };
}

export function twoArmStance({ swing, club, cheer }: GolferPose): Stance {
  if (cheer <= 0) return swinging(swing, club);
  // He unwinds along the swing's own path, which keeps the arms and the club clear of his body.
  const from = swinging(swing * (1 - ease(cheer, 0, 0.55)), club);
  const share = ease(cheer, 0.36, 1);
  const stance = blend(from, celebrating(club), share);
  // The hand rises in a wide arc at his side, clear of his face, and in line with its forearm.
  const wide = Math.sin(Math.PI * share);
  const arm = stance.pose.arms.right;
  arm.hand.wrist = add(arm.hand.wrist, [-0.22, 0, 0.03], wide);
  arm.elbowToward = between(arm.elbowToward, [-0.3, -1, -0.4], wide);
  const { from: elbow, to: wrist } = solve(stance.pose).arms.right.lower;
  arm.hand.along = between(arm.hand.along, unit(subtract(wrist, elbow)), ease(wide, 0, 0.5));
  stance.pose.legs = from.pose.legs;
  return { ...stance, shaft: unit(stance.shaft) };
}
