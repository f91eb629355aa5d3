import { useState } from "preact/hooks";
import type { Dose } from "../../messages";
import { usePlay } from "../context";
import { useEveryFrame } from "../frames";
import { easeInOut } from "../scene/geometry";
import { type Leg, type Movement, movementOf, type Pose, poseAt } from "./poses";

type Point = [x: number, y: number];

const FLOOR = 196;
const [THIGH, SHIN, FOOT, TRUNK] = [46, 44, 17, 54];
const RAIL_Y = 102;
const LOOP_S = 5;

/** A person doing the exercise, the weak leg in colour. Left out, `moving` shows the held pose. */
export function Figure({ dose, moving }: { dose: Dose; moving?: boolean }) {
  const { still, state } = usePlay();
  const [clock, setClock] = useState(0);
  const animated = moving === true && !still;
  useEveryFrame((nowS) => {
    const timeS = nowS % LOOP_S;
    if (animated) setClock(easeInOut(timeS / 1.1) - easeInOut((timeS - 2.5) / 1.1));
  });
  const movement = movementOf(dose.figure ?? "");
  if (!movement) return null;
  const share = animated ? clock : moving === false ? 0 : 1;
  const mirrored = movement.facing && state.side === "left";
  return (
    <svg class="figure" viewBox="0 0 180 204" aria-hidden="true">
      <g transform={mirrored ? "matrix(-1 0 0 1 180 0)" : undefined}>
        <path class="floor" d={`M6 ${FLOOR + 4}h168`} />
        <path class="support" d={support(movement)} />
        <Body movement={movement} pose={poseAt(movement, share)} ghost={!animated && share > 0} />
      </g>
    </svg>
  );
}

function support({ anchor, facing }: Movement): string {
  if (facing) return "M62 198V92h56v106M62 150h56";
  return anchor === "seat" ? "M44 198v-42l-5-64M44 156h50v42" : "M12 198v-94h156v94";
}

/** With `ghost`, the weak leg's start is drawn faintly too, so that a still picture shows a move. */
function Body({ movement, pose, ghost }: { movement: Movement; pose: Pose; ghost: boolean }) {
  const { anchor, facing } = movement;
  const hip = hipOf(movement, pose);
  const thigh = facing ? 24 : THIGH;
  const spread = facing ? 9 : 0;
  const leg = (angles: Leg, side: number) =>
    line(legPoints(shift(hip, side * spread), angles, thigh));
  const neck = reach(hip, 180 - pose.lean, TRUNK);
  const shoulder = reach(hip, 180 - pose.lean, TRUNK - 7);
  const head = reach(neck, 180 - pose.lean - (facing ? 0 : 8), 22);
  const hand: Point = anchor === "seat" ? [hip[0] + 24, hip[1] - 12] : [112, RAIL_Y];
  const elbow: Point = [(shoulder[0] + hand[0]) / 2 - 5, (shoulder[1] + hand[1]) / 2 + 9];
  return (
    <>
      {ghost && <path class="leg ghost" d={leg(poseAt(movement, 0).weak, 1)} />}
      <path class="leg sound" d={leg(pose.sound, -1)} />
      <path class="leg weak" d={leg(pose.weak, 1)} />
      <path class="trunk" d={line([reach(hip, 180, 5), reach(neck, 0, 4)])} />
      {facing ? (
        <path
          class="arm"
          d={`M${shift(shoulder, -14)}l-9 24-1 24M${shift(shoulder, 14)}l9 24 1 24`}
        />
      ) : (
        <path class="arm" d={line([shoulder, elbow, hand])} />
      )}
      <circle class="head" cx={head[0]} cy={head[1]} r="12" />
    </>
  );
}

function hipOf({ anchor, facing }: Movement, pose: Pose): Point {
  if (anchor === "seat") return facing ? [90, 130] : [60, 146];
  const [, , ankle = [0, 0], toe = [0, 0]] = legPoints([0, 0], pose[anchor], THIGH);
  return [(anchor === "weak" ? 112 : 96) - toe[0], FLOOR - 3 - Math.max(toe[1], ankle[1])];
}

function legPoints(hip: Point, [thigh, shin, foot]: Leg, thighLength: number): Point[] {
  const knee = reach(hip, thigh, thighLength);
  const ankle = reach(knee, shin, SHIN);
  return [hip, knee, ankle, reach(ankle, 90 + foot, thighLength < THIGH ? 6 : FOOT)];
}

function reach([x, y]: Point, degrees: number, length: number): Point {
  const angle = (degrees * Math.PI) / 180;
  return [x + length * Math.sin(angle), y + length * Math.cos(angle)];
}

const shift = ([x, y]: Point, by: number): Point => [x + by, y];
const line = (points: Point[]) => `M${points.join("L")}`;
