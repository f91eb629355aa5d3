import type { Lie } from "../../messages";
import { clamp, mix } from "../shares";
import { isPutt, progressAt, type ShownShot, type Timing, timingOf } from "../shot-timing";
import { type Aim, type Camera, type Offset, offsetOf, type Projected, spotOf } from "./camera";
import type { Spot } from "./geometry";
import { lieAt } from "./ground";
import { type Stance, stanceIn } from "./stance";

// The arc is taller than life. This apex takes about three quarters of the room above the ground.
const TALL_M = 12;
const TALLEST = 330;
const BREAK = 13;
/** Each bounce ends at a share of the run, and reaches a share of the arc's height. */
const BOUNCES = [
  { until: 0.42, height: 0.13 },
  { until: 0.68, height: 0.045 },
  { until: 0.82, height: 0.012 },
];

/** The heights that a path joins, as one aim sees them. */
interface Ends {
  aim: Aim;
  start: Offset;
  landing: { share: number; up: number };
  end: Offset;
}

/** The ball's path to where the station says that it stops. Times count from the shot's arrival. */
export class Flight {
  /** Where the shot is played from. */
  readonly place: Stance;
  readonly to: Spot;
  readonly lie: Lie;
  readonly isPutt: boolean;
  readonly timing: Timing;
  private readonly shares = new Map<number, number>();
  private ends: Ends | null = null;

  /** A shot that is no stroke of a round is hit from `stance`. */
  constructor(
    readonly shown: ShownShot,
    stance: Stance,
  ) {
    const { shot, stroke, event } = shown;
    // The shot that ends an event arrives with the stance of the next, which may be far away.
    const from = event ? { ...stance, ...stanceIn(event) } : stance;
    this.place = stroke
      ? { ...from, club: shot.club, hole: stroke.hole, ball: stroke.start, practising: false }
      : { ...from, club: shot.club, practising: true };
    const { ball, hole } = this.place;
    this.to = stroke?.end ?? { x: ball.x + shot.offline_m, z: ball.z + shot.distance_m };
    this.lie = stroke?.lie ?? lieAt(hole, this.to);
    this.isPutt = isPutt(shown);
    this.timing = timingOf(shown);
  }

  shareAt(elapsedS: number): number {
    // The trail asks for the same times in every frame.
    const share = this.shares.get(elapsedS) ?? progressAt(this.shown, elapsedS);
    this.shares.set(elapsedS, share);
    return share;
  }

  /** Return the place at a share of the way. The way is straight, and so cuts any corner. */
  offsetAt(aim: Aim, share: number): Offset {
    const { start, end } = this.endsFor(aim);
    // A miss starts on line and curves away.
    const lengthM = Math.max(Math.hypot(end.along, end.away), 0.1);
    const bow = clamp(this.shown.shot.offline_m / lengthM, -0.3, 0.3) * (share ** 1.7 - share);
    return {
      along: end.along * share + bow * end.away,
      away: end.away * share - bow * end.along,
      up: mix(start.up, end.up, share),
    };
  }

  /** Return where a camera sees the ground below the ball. */
  shadowAt(camera: Camera, elapsedS: number): Projected {
    if (this.isPutt) return this.seenAt(camera, elapsedS);
    const { aim } = camera.view;
    const below = this.offsetAt(aim, this.shareAt(elapsedS));
    const up = aim.route.heightAt(spotOf(aim, below.along, below.away));
    return camera.project({ ...below, up });
  }

  private endsFor(aim: Aim): Ends {
    if (this.ends?.aim === aim) return this.ends;
    const [start, end] = [offsetOf(aim, this.place.ball), offsetOf(aim, this.to)];
    const share = this.shareAt(this.timing.landingS);
    const lands = spotOf(aim, share * end.along, share * end.away);
    const up = share < 1 ? aim.route.heightAt(lands) : end.up;
    this.ends = { aim, start, end, landing: { share, up } };
    return this.ends;
  }

  /** Return the ball's height, as a share of the arc's. */
  heightAt(elapsedS: number): number {
    const { strikeS, landingS, restS } = this.timing;
    if (this.isPutt || elapsedS >= restS) return 0;
    if (elapsedS < landingS) return arc(clamp((elapsedS - strikeS) / (landingS - strikeS)));
    if (this.lie === "sand" || this.lie === "water") return 0;
    const share = (elapsedS - landingS) / (restS - landingS);
    const softness = this.lie === "rough" ? 0.6 : 1;
    let since = 0;
    for (const { until, height } of BOUNCES) {
      if (share < until) return softness * height * arc((share - since) / (until - since));
      since = until;
    }
    return 0;
  }

  /** Return where a camera sees the ball. */
  seenAt(camera: Camera, elapsedS: number): Projected & { groundY: number } {
    const { aim } = camera.view;
    const { ceilingY, unit } = camera.layout;
    const share = this.shareAt(elapsedS);
    const below = this.offsetAt(aim, share);
    // From where it lands the ball keeps to the ground, which is near enough straight from there.
    const { start, end, landing } = this.endsFor(aim);
    const up =
      share < landing.share
        ? mix(start.up, landing.up, share / landing.share)
        : mix(end.up, landing.up, (1 - share) / (1 - landing.share || 1));
    const ground = camera.project({ ...below, up });
    const roomPx = clamp(ground.y - ceilingY - 12 * unit, 0, TALLEST * unit);
    const apexPx = roomPx * Math.tanh((this.shown.shot.apex_m / TALL_M) ** 0.75);
    // The cup is drawn far larger than life, so a putt that misses must be seen to pass it by.
    const misses = this.isPutt && this.lie !== "cup";
    const breakPx = misses ? (this.shown.shot.offline_m < 0 ? -1 : 1) * BREAK * unit : 0;
    const groundY = ground.y + breakPx * share ** 2;
    return { ...ground, groundY, y: groundY - apexPx * this.heightAt(elapsedS) };
  }
}

const arc = (share: number) => 4 * share * (1 - share);
