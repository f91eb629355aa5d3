import type { Lie, Result } from "../../messages";
import { clamp, easeOut, mix, type Position, type Spot, TEE } from "./geometry";

// From a camera this high, a true arc looks flat.
const HEIGHT_EXAGGERATION = 1.5;
// Above this the arc grows slowly, so that the longest drives stay on the screen.
const TALL_M = 44;
const ROLL_S = 1;
const PUTT_S = 2;
const BOUNCES = [
  { until: 0.36, height: 0.07 },
  { until: 0.58, height: 0.022 },
  { until: 0.7, height: 0.007 },
];

/** The ball's path to where the station says that it stops. */
export class Flight {
  readonly from: Spot;
  readonly to: Spot;
  readonly lie: Lie | null;
  readonly airS: number;
  readonly durationS: number;
  private readonly carryShare: number;
  private readonly apexM: number;
  private readonly offlineM: number;

  constructor({ shot, stroke }: Pick<Result, "shot" | "stroke">) {
    this.from = stroke?.start ?? TEE;
    this.to = stroke?.end ?? { x: shot.offline_m, z: shot.distance_m };
    this.lie = stroke?.lie ?? null;
    const apexM = shot.apex_m * HEIGHT_EXAGGERATION;
    this.apexM = Math.min(apexM, Math.sqrt(apexM * TALL_M));
    this.offlineM = shot.offline_m;
    const putt = shot.club === "putter";
    const stopsDead = this.lie === "water" || this.lie === "sand";
    this.airS = putt ? 0 : 0.9 + 0.2 * Math.sqrt(shot.apex_m);
    this.durationS = this.airS + (putt ? PUTT_S : stopsDead ? 0 : ROLL_S);
    this.carryShare = stopsDead ? 1 : shot.carry_m / shot.distance_m;
  }

  at(timeS: number): Position {
    if (timeS >= this.durationS) return { ...this.to, y: 0 };
    if (timeS < this.airS) {
      const share = clamp(timeS / this.airS);
      // Drag slows the ball, so it climbs shallow and comes down steep.
      const along = mix(share, easeOut(share), 0.75) * this.carryShare;
      return this.place(along, this.apexM * arc(share));
    }
    const share = clamp((timeS - this.airS) / (this.durationS - this.airS));
    return this.place(mix(this.carryShare, 1, easeOut(share)), this.apexM * bounce(share));
  }

  private place(along: number, y: number): Position {
    // A miss starts on line and curves away.
    const curve = this.offlineM * (along ** 2 - along);
    return {
      x: mix(this.from.x, this.to.x, along) + curve,
      z: mix(this.from.z, this.to.z, along),
      y,
    };
  }
}

const arc = (share: number) => 4 * share * (1 - share);

function bounce(share: number): number {
  let since = 0;
  for (const { until, height } of BOUNCES) {
    if (share < until) return height * arc((share - since) / (until - since));
    since = until;
  }
  return 0;
}
