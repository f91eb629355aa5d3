import type { Club } from "../../messages";
import { mix } from "./geometry";
import { type Context, disc, type Point, polygon, stroke } from "./paint";

const SKIN = "#d9a07a";
const SHIRT = ["#e4572e", "#c2431f"] as const;
const TROUSERS = ["#f4efe2", "#d5cdb9"] as const;
const DARK = "#1d2b3a";

/** In the golfer's own heights: `f` towards the ball, `t` towards the target, `u` up. */
interface Joint {
  f: number;
  t: number;
  u: number;
}

const BALL_F = 0.6;
const joint = (f: number, t: number, u: number): Joint => ({ f, t, u });
const between = (a: Joint, b: Joint, share: number) =>
  joint(mix(a.f, b.f, share), mix(a.t, b.t, share), mix(a.u, b.u, share));

/** A point `length` from `pivot`, swung back by `angle` on the plane that slopes down to `aim`. */
function swung(pivot: Joint, aim: { f: number; u: number }, length: number, angle: number): Joint {
  const out = (length * Math.cos(angle)) / Math.hypot(aim.f, aim.u);
  return joint(pivot.f + aim.f * out, pivot.t - length * Math.sin(angle), pivot.u + aim.u * out);
}

/** `swing` is 0 at address, 1 at the top of the backswing and -1 at the finish. */
function skeleton(swing: number, club: Club) {
  const putting = club === "putter";
  const amount = putting ? 0.16 * swing : swing;
  const finish = Math.max(-amount, 0);
  const hips = joint(mix(-0.05, 0.01, finish), 0.07 * finish - 0.015 * amount, 0.5);
  const neck = joint(mix(0.12, 0.02, finish), 0.06 * finish, mix(0.78, 0.83, finish));
  const turn = 1.25 * amount;
  const shoulder = (side: number) =>
    joint(
      neck.f + side * 0.085 * Math.sin(turn),
      neck.t + side * 0.095 * Math.cos(turn),
      neck.u - 0.025 - side * 0.03 * Math.sin(turn),
    );
  const hands = swung(neck, { f: 0.11, u: -0.31 }, 0.33 - 0.04 * amount ** 2, 2.25 * amount);
  const shaft = { f: BALL_F - 0.25, u: -0.455 };
  const head = swung(hands, shaft, 0.575, (putting ? 2.25 : 4.2) * amount);
  return { hips, neck, lead: shoulder(1), trail: shoulder(-1), hands, head, finish };
}

/** Seen from behind and a little to the front, standing so that the club meets `ball`. */
export function drawGolfer(
  context: Context,
  ball: Point,
  heightPx: number,
  swing: number,
  club: Club,
  shadow: string,
): void {
  const at = ({ f, t, u }: Joint): Point => ({
    x: ball.x + heightPx * (0.86 * (f - BALL_F) + 0.55 * t),
    y: ball.y - heightPx * (u - 0.09 * (f - BALL_F) + 0.2 * t),
  });
  const limb = (colour: string, width: number, ...joints: Joint[]) =>
    stroke(context, colour, width * heightPx, joints.map(at));
  const { hips, neck, lead, trail, hands, head, finish } = skeleton(swing, club);

  const leg = (side: number, colour: string) => {
    const lift = side < 0 ? finish : 0;
    const ankle = joint(0, side * 0.12 + 0.04 * lift, 0.04 + 0.06 * lift);
    const knee = joint(0.05, side * 0.09 + 0.14 * lift, 0.27);
    const hip = { ...hips, t: hips.t + side * 0.04 };
    limb(colour, 0.1, hip, knee);
    limb(colour, 0.078, knee, { ...ankle, u: ankle.u + 0.03 });
    limb(DARK, 0.05, { ...ankle, u: ankle.u - 0.015 }, joint(0.09 - 0.04 * lift, ankle.t, 0.015));
  };
  const arm = (shoulder: Joint, bend: number, sleeve: string) => {
    const middle = between(shoulder, hands, 0.5);
    const elbow = { ...middle, u: middle.u - 0.09 * bend, f: middle.f + 0.04 * bend };
    limb(SKIN, 0.046, shoulder, elbow, hands);
    limb(sleeve, 0.066, shoulder, between(shoulder, elbow, 0.6));
  };

  const ground = at(joint(0.14, 0, 0));
  disc(context, shadow, ground.x, ground.y, 0.34 * heightPx, 0.06 * heightPx);
  leg(1, TROUSERS[1]);
  arm(lead, finish, SHIRT[1]);
  leg(-1, TROUSERS[0]);
  const waist = between(hips, neck, 0.18);
  limb(TROUSERS[0], 0.15, hips, waist);
  limb(SHIRT[0], 0.165, between(hips, neck, 0.3), between(hips, neck, 0.8));
  limb(SHIRT[0], 0.085, lead, trail);
  const skull = joint(neck.f + 0.065 * (1 - finish), neck.t, neck.u + mix(0.1, 0.115, finish));
  limb(SKIN, 0.05, neck, skull);
  drawHead(context, at(skull), 0.066 * heightPx, 0.5 * (1 - finish) - 0.1);
  limb(DARK, 0.02, hands, head);
  limb("#e6ebf0", 0.01, between(hands, head, 0.18), head);
  const wooden = club === "driver" || club === "wood";
  limb(wooden ? DARK : "#aeb8c2", wooden ? 0.052 : 0.03, head, { ...head, f: head.f + 0.04 });
  arm(trail, Math.max(swing, 0) * (club === "putter" ? 0.2 : 1), SHIRT[0]);
  limb("#ffffff", 0.052, hands, between(hands, head, 0.04));
}

function drawHead(context: Context, centre: Point, radius: number, nod: number): void {
  context.save();
  context.translate(centre.x, centre.y);
  context.rotate(nod);
  context.scale(radius, radius);
  disc(context, "#cfd3d6", -0.12, 0, 0.98);
  disc(context, SKIN, 0.18, 0.12, 0.84, 0.94);
  const crown = Array.from({ length: 13 }, (_, n) => ({
    x: -1.08 * Math.cos((n * Math.PI) / 12),
    y: -0.22 - 0.95 * Math.sin((n * Math.PI) / 12),
  }));
  polygon(context, DARK, [...crown, { x: 1.85, y: -0.12 }, { x: 0.8, y: -0.12 }]);
  context.restore();
}
