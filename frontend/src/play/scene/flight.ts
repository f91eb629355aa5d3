import type { Shot } from "../../messages";
import { clamp, easeOut, mix, type Position, type Spot } from "./geometry";

// From a camera this high, a true arc looks flat.
const HEIGHT_EXAGGERATION = 1.35;
const ROLL_S = 0.9;
const BOUNCES = [
  { until: 0.36, height: 0.07 },
  { until: 0.58, height: 0.022 },
  { until: 0.7, height: 0.007 },
];

/** The ball's path to where the station says that it stops. */
export class Flight {
  readonly airS: number;
  readonly durationS: number;
  private readonly carryShare: number;

  constructor(
    private readonly shot: Shot,
    readonly from: Spot,
    readonly to: Spot,
  ) {
    this.airS = 0.9 + 0.16 * Math.sqrt(shot.apex_m);
    this.durationS = this.airS + ROLL_S;
    this.carryShare = shot.carry_m / shot.distance_m;
  }

  at(timeS: number): Position {
    const apex = this.shot.apex_m * HEIGHT_EXAGGERATION;
    if (timeS < this.airS) {
      const share = clamp(timeS / this.airS);
      // Drag slows the ball, so it climbs shallow and comes down steep.
      const along = mix(share, easeOut(share), 0.75) * this.carryShare;
      return this.place(along, apex * arc(share));
    }
    const share = clamp((timeS - this.airS) / ROLL_S);
    return this.place(mix(this.carryShare, 1, easeOut(share)), apex * bounce(share));
  }

  private place(along: number, y: number): Position {
    // A miss starts on line and curves away.
    const curve = this.shot.offline_m * (along ** 2 - along);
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
