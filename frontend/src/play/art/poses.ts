/** Degrees: thigh and shin forward from hanging straight down, and the toes up from level. */
export type Leg = [thigh: number, shin: number, foot: number];

export interface Pose {
  weak: Leg;
  sound: Leg;
  lean: number;
}

export interface Movement {
  /** What stays put: a foot on the floor, or the seat. */
  anchor: "sound" | "weak" | "seat";
  facing?: "viewer";
  /** From rest to the pose that is held. */
  poses: Pose[];
}

const STRAIGHT: Leg = [0, 0, 0];
const SEATED: Leg = [88, 0, 0];
const standing = (...weak: Leg[]): Movement => ({
  anchor: "sound",
  poses: weak.map((leg) => ({ weak: leg, sound: STRAIGHT, lean: 2 })),
});
const seated = (held: Leg): Movement => ({
  anchor: "seat",
  poses: [SEATED, held].map((weak) => ({ weak, sound: [88, -8, 0], lean: -3 })),
});

const MOVEMENTS: Record<string, Movement> = {
  "weight-shift": {
    anchor: "weak",
    poses: [
      { weak: [30, 2, 0], sound: [8, -22, 0], lean: 0 },
      { weak: [0, 0, 0], sound: [-12, -36, -36], lean: 4 },
    ],
  },
  "knee-lift": standing([-6, -8, 0], [24, -42, -20], [62, -30, -10]),
  "knee-swing": standing([12, -38, -28], [34, 32, 48]),
  "step-support": {
    anchor: "sound",
    poses: [
      { weak: [4, 0, 0], sound: STRAIGHT, lean: 2 },
      { weak: [26, 16, 26], sound: [-8, -12, 0], lean: 2 },
      { weak: [18, 2, 0], sound: [-16, -34, -32], lean: 5 },
    ],
  },
  "knee-extension": seated([90, 82, 75]),
  "knee-flexion": standing([-4, -6, 0], [-6, -98, -95]),
  "isolate-gluteus-medius": {
    anchor: "seat",
    facing: "viewer",
    poses: [
      { weak: [14, 0, 0], sound: [-14, 0, 180], lean: 0 },
      { weak: [62, -22, 0], sound: [-14, 0, 180], lean: 0 },
    ],
  },
  "isolate-tensor-fasciae-latae": seated([116, 4, 0]),
  "isolate-vastus-medialis": seated([90, 82, 75]),
  "isolate-biceps-femoris": seated([90, -38, -24]),
  "isolate-tibialis-anterior": seated([88, 4, 38]),
  "isolate-gastrocnemius-medialis": seated([101, -2, -40]),
};

export const movementOf = (exercise: string): Movement | undefined => MOVEMENTS[exercise];

/** The pose at `share` of the way through a movement. */
export function poseAt({ poses }: Movement, share: number): Pose {
  const place = share * (poses.length - 1);
  const from = poses[Math.floor(place)] as Pose;
  const to = poses[Math.ceil(place)] as Pose;
  const mix = (a: number, b: number) => a + (b - a) * (place % 1);
  const leg = (a: Leg, b: Leg): Leg => [mix(a[0], b[0]), mix(a[1], b[1]), mix(a[2], b[2])];
  return {
    weak: leg(from.weak, to.weak),
    sound: leg(from.sound, to.sound),
    lean: mix(from.lean, to.lean),
  };
}
