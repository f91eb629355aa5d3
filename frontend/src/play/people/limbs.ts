/** Arms and legs, with their clothes. */

import { mix } from "../shares";
import { type Appearance, sleeveTone } from "./appearance";
import { drawHand } from "./hand";
import type { Pen, Tube } from "./pen";
import { drawShoe } from "./shoe";
import type { Bone, Side, Skeleton } from "./skeleton";
import { add, between, subtract, unit, type View } from "./space";

/** Along a bone from 0 to 1: the radius there, and how far the flesh lies to the bone's front. */
type Profile = readonly (readonly [along: number, radius: number, front: number])[];

export const THIGH_SHAPE: Profile = [
  [0, 0.05, -0.002],
  [0.25, 0.051, 0.003],
  [0.55, 0.044, 0.004],
  [0.85, 0.033, 0.001],
  [1, 0.031, 0],
];
export const SHANK_SHAPE: Profile = [
  [0, 0.031, 0],
  [0.12, 0.029, -0.001],
  [0.32, 0.035, -0.008],
  [0.58, 0.025, -0.004],
  [0.82, 0.018, 0],
  [1, 0.018, 0],
];
const TROUSER_THIGH: Profile = [
  [0, 0.051, -0.002],
  [0.3, 0.052, 0.002],
  [0.75, 0.044, 0.001],
  [1, 0.039, 0],
];
const TROUSER_SHANK: Profile = [
  [0, 0.039, 0],
  [0.3, 0.04, -0.004],
  [0.7, 0.031, -0.002],
  [1, 0.028, 0],
];
const UPPER_ARM_SHAPE: Profile = [
  [0, 0.026, 0],
  [0.2, 0.027, 0],
  [0.55, 0.024, 0],
  [0.85, 0.0205, 0],
  [1, 0.02, 0],
];
const FOREARM_SHAPE: Profile = [
  [0, 0.02, 0],
  [0.25, 0.0225, -0.001],
  [0.65, 0.016, 0],
  [0.9, 0.012, 0],
  [1, 0.012, 0],
];
const ARM_GIRTH = { broad: 1.13, slight: 0.94, full: 1.22 };
const LEG_GIRTH = { broad: 1, slight: 0.95, full: 1.16 };
const BOOT: Profile = [
  [0, 0.042, 0],
  [0.3, 0.041, -0.003],
  [0.8, 0.027, 0],
  [1, 0.027, 0],
];
const SHORTS_END = 0.42;

interface Cut {
  from?: number;
  to?: number;
  girth?: number;
  /** How far cloth stands off the skin at the far end. */
  slack?: number;
  /** The end that melts into the trunk or the hand, with no shade around it. */
  melts?: "start" | "end";
}

/** Return part of a limb. It is round at a joint, and ends in a hem anywhere else. */
export function section(view: View, bone: Bone, profile: Profile, cut: Cut = {}): Tube {
  const { from = 0, to = 1, girth = 1, slack = 0, melts } = cut;
  const direction = unit(subtract(bone.to, bone.from));
  const seen = view.project(direction);
  const size = Math.hypot(seen.x, seen.y) || 1;
  const axis = { x: seen.x / size, y: seen.y / size };
  const inner = profile.map(([along]) => along).filter((along) => along > from && along < to);
  const rungs = [from, ...inner, to].map((along) => {
    const [radius, front] = sample(profile, along);
    const { x, y } = view.project(add(between(bone.from, bone.to, along), bone.front, front));
    const half = radius * girth + (slack * along) / to;
    return {
      a: { x: x + axis.y * half, y: y - axis.x * half },
      b: { x: x - axis.y * half, y: y + axis.x * half },
      shade: (melts === "start" && along === from) || (melts === "end" && along === to) ? 0 : 1,
    };
  });
  const hem = 0.12 - 0.7 * view.nearness(direction);
  return { rungs, axis, start: from === 0 ? "round" : hem, end: to === 1 ? "round" : hem };
}

export function sample(profile: Profile, along: number): [radius: number, front: number] {
  const next = Math.max(
    profile.findIndex(([at]) => at >= along),
    1,
  );
  const [a, b] = [profile[next - 1], profile[next]] as [Profile[number], Profile[number]];
  const share = (along - a[0]) / (b[0] - a[0]);
  return [mix(a[1], b[1], share), mix(a[2], b[2], share)];
}

export function drawLeg(pen: Pen, body: Skeleton, look: Appearance, side: Side): void {
  const { view } = pen;
  const { upper, lower, foot } = body.legs[side];
  const shoe = (side === "right" && look.rightShoe) || look;
  const girth = LEG_GIRTH[look.build];
  const boots = (from: number, profile: Profile) => {
    if (look.boots)
      pen.tubes(look.boots, section(view, lower, profile, { from, to: 0.99, girth: 1.05 }));
  };
  if (look.cut) {
    const long = look.cut === "plus-fours";
    const bare = look.cut === "skirt" ? (look.boots ?? look.skin) : look.skin;
    pen.tubes(
      bare,
      section(view, upper, THIGH_SHAPE, { from: 0.6, girth: 0.92 * girth }),
      section(view, lower, SHANK_SHAPE, { girth: 0.92 * girth }),
    );
    drawShoe(pen, foot, shoe);
    if (look.cut === "skirt") return;
    boots(long ? 0.2 : 0.5, SHANK_SHAPE);
    const thigh = section(view, upper, TROUSER_THIGH, {
      to: long ? 1 : 0.82,
      girth,
      slack: 0.003,
      melts: "start",
    });
    const knee = long ? [section(view, lower, TROUSER_SHANK, { to: 0.32, girth: 1.08 })] : [];
    pen.tubes(look.trousers, thigh, ...knee);
    return;
  }
  if (!look.leggings) {
    drawShoe(pen, foot, shoe);
    pen.tubes(
      look.trousers,
      section(view, upper, TROUSER_THIGH, { melts: "start", girth }),
      section(view, lower, TROUSER_SHANK, { to: look.boots ? 0.4 : 0.97, girth }),
    );
    boots(0.25, BOOT);
    const crease = (bone: Bone, along: number) =>
      add(between(bone.from, bone.to, along), bone.front, sample(TROUSER_SHANK, along)[0] * 0.8);
    if (!look.boots && view.nearness(lower.front) > 0.4)
      pen.line(look.trousers[1], 0.0025, [crease(lower, 0.15), crease(lower, 0.92)]);
    return;
  }
  pen.tubes(look.skin, section(view, lower, SHANK_SHAPE, { from: 0.8, girth: 0.94 }));
  drawShoe(pen, foot, shoe);
  pen.tubes(
    look.leggings[side],
    section(view, upper, THIGH_SHAPE, { from: SHORTS_END - 0.04 }),
    section(view, lower, SHANK_SHAPE, { to: 0.89 }),
  );
  const shorts: Cut = { to: SHORTS_END, slack: 0.003, melts: "start" };
  pen.tubes(look.trousers, section(view, upper, THIGH_SHAPE, shorts));
}

export function drawArm(pen: Pen, body: Skeleton, look: Appearance, side: Side): void {
  const { upper, lower, hand } = body.arms[side];
  const girth = ARM_GIRTH[look.build] - (look.build === "slight" ? 0 : 0.1 * look.softness);
  const upperArm = (cut: Cut) => section(pen.view, upper, UPPER_ARM_SHAPE, { girth, ...cut });
  const forearm = (cut: Cut) => section(pen.view, lower, FOREARM_SHAPE, { girth, ...cut });
  // With a stick or a chair, it is the other hand that holds the club.
  const glove = side === (look.aid ? "right" : "left") ? look.glove : undefined;
  const long = look.sleeves === "long";
  const cuff = () => pen.tubes(look.trim, forearm({ from: 0.8, to: 0.97, slack: 0.003 }));
  const sleeve: Cut = { to: 0.86, slack: 0.005 };
  // A forearm that points at the viewer covers the upper arm, and its hand covers both.
  const pointing = pen.view.nearness(unit(subtract(lower.to, lower.from))) > 0.7;
  const handLast = pointing || glove !== undefined;
  if (!handLast) drawHand(pen, hand, side, look.skin);
  if (long) {
    if (!pointing) cuff();
    pen.tubes(sleeveTone(look), upperArm({ melts: "start" }), forearm(sleeve));
    if (pointing) cuff();
  } else {
    pen.tubes(look.skin, upperArm({ from: 0.45 }), forearm({ melts: "end" }));
    pen.tubes(look.trim, upperArm({ from: 0.48, to: 0.56, slack: 0.0025 }));
    pen.tubes(look.shirt, upperArm({ to: 0.5, slack: 0.0035, melts: "start" }));
    if (pointing) pen.tubes(look.skin, forearm({ melts: "start" }));
  }
  if (handLast) drawHand(pen, hand, side, glove ?? look.skin);
}
