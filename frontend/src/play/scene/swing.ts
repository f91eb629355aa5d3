import { clamp, easeInOut, easeOut, mix } from "./geometry";

/** From the station's word that a repetition has ended to the club meeting the ball. */
export const DOWNSWING_S = 0.16;
const FOLLOW_THROUGH_S = 0.45;
// The effort that takes the club to the top.
const FULL_EFFORT = 1.1;

/** Where the club is: 0 at address, 1 at the top, -1 at the finish. */
export class Swing {
  private backswing = 0;
  private peak = 0;
  private released = 0.6;

  /** The club rises with the effort, and waits near its highest for the shot. */
  follow(effort: number, active: boolean, stepS: number): number {
    const wanted = clamp((effort - 0.08) / FULL_EFFORT);
    this.peak = active ? Math.max(this.peak, this.backswing) : 0;
    const target = Math.max(wanted, 0.85 * this.peak);
    this.backswing = mix(this.backswing, target, 1 - Math.exp(-stepS / 0.09));
    return this.backswing;
  }

  release(): void {
    this.released = Math.max(this.backswing, 0.3);
    this.backswing = this.peak = 0;
  }

  /** `sinceImpactS` is negative during the downswing. */
  through(sinceImpactS: number): number {
    if (sinceImpactS < 0) return this.released * easeInOut(-sinceImpactS / DOWNSWING_S);
    return -mix(0.5, 1, this.released) * easeOut(sinceImpactS / FOLLOW_THROUGH_S);
  }
}
