/**
 * Decides what the scene shows at each instant, and whether it differs from what was last
 * drawn.
 */
import type { CompanyShot } from "../../messages";
import { ceremonyStartS, isHoled, type ShownShot } from "../shot-timing";
import { CompanyTurn } from "./company-turn";
import { Flight } from "./flight";
import type { Spot } from "./geometry";
import type { Stance } from "./stance";
import { RESTING_EFFORT, Swing } from "./swing";
import { breezeOf } from "./wind";

export type Stage = "address" | "flight" | "close-up" | "ceremony";

export interface Address {
  stage: "address";
  stance: Stance;
  faded: number;
  /** The companion's shot that is being shown or is about to be, and how far it has got. */
  theirs: CompanyShot | null;
  theirsS: number;
}

/** What the whole canvas shows. At address the golfer is not on it, but on a patch of their own. */
export type Moment =
  Address | { stage: Exclude<Stage, "address">; flight: Flight; elapsedS: number; swing: number };

export interface Golfer {
  stance: Stance;
  swing: number;
  faded: number;
}

/** Whatever turns moments into pixels. */
export interface Easel {
  drawMoment(moment: Moment): void;
  /** Null clears the patch. */
  drawGolfer(golfer: Golfer | null): void;
}

/** The close-up begins this long before the ball drops. */
export const CLOSE_UP_LEAD_S = 0.6;
/** Ripples and sparkles go on for this long after the ball has stopped. */
export const AFTERGLOW_S = 0.5;
// A ball that is given lies beside the cup for this long, before it is seen to be tapped in.
const TAP_IN_AFTER_S = 0.7;
const FADE_S = 0.22;
// Applause needs fewer frames than a moving camera does, and so does a club that follows a leg.
const SLOW_FRAME_S = 1 / 30;
const APPLAUSE_FRAME_S = 1 / 15;
// The backswing has this many poses, so that each can be kept and a held effort draws nothing.
const SWING_STEPS = 32;

const toStep = (swing: number) => Math.round(swing * SWING_STEPS) / SWING_STEPS;

/** Return when the ball reaches the cup, holed or tapped in, or null if it does not. */
export function dropS({ shown, timing }: Pick<Flight, "shown" | "timing">): number | null {
  if (isHoled(shown)) return timing.restS;
  return shown.tour?.tap_in ? timing.restS + TAP_IN_AFTER_S + CLOSE_UP_LEAD_S : null;
}

export class Director {
  /** Reduced motion: each stage of a shot is one still picture. */
  still = false;
  private stance: Stance | null = null;
  /** The stance in which the latest repetition began. */
  private swungIn: Stance | null = null;
  private lying: readonly Spot[] = [];
  private calm = 0;
  private readonly turn = new CompanyTurn();
  private earlierBestM: number | null = null;
  private shot: { flight: Flight; startS: number } | null = null;
  private fadeStartS = -Infinity;
  private readonly swing = new Swing();
  private effort = 0;
  private active = false;
  private lastS: number | null = null;
  private drawn: { moment?: Moment; golfer?: Golfer | null; golferS: number } = { golferS: 0 };

  get stage(): Stage {
    return this.drawn.moment?.stage ?? "address";
  }

  stand(stance: Stance): void {
    if (stance.bestM !== this.stance?.bestM) this.earlierBestM = this.stance?.bestM ?? null;
    this.turn.hear(stance.company?.last ?? null);
    const { challenge, wind = 0 } = stance;
    const lying = challenge?.played ? this.lying : [];
    const seen = { ...stance, breeze: breezeOf(wind, this.calm), lying };
    if (JSON.stringify(seen) !== JSON.stringify(this.stance)) this.stance = seen;
  }

  /** Start a shot, in place of any other. Null goes back to the golfer. */
  show(shown: ShownShot | null, nowS: number): void {
    if (!shown || !this.stance) {
      if (this.shot) this.end(nowS);
      return;
    }
    // The mark to beat stays where it stood before this shot.
    const moved = shown.longest && (this.stance.bestM ?? 0) > shown.shot.distance_m - 0.5;
    const bestM = moved ? this.earlierBestM : this.stance.bestM;
    // The stance is already that of the next shot, whose wind and gold line may differ.
    const { breeze, goldOffered = false } = this.swungIn ?? this.stance;
    const challenge = shown.event?.challenge;
    const lying = challenge?.played ? this.lying : [];
    const flight = new Flight(shown, { ...this.stance, bestM, breeze, goldOffered, lying });
    this.shot = { flight, startS: nowS };
    if (shown.event) {
      this.lying = challenge && !shown.stroke && !shown.tour?.finished ? [...lying, flight.to] : [];
      this.stand(this.stance);
    }
    this.turn.wait();
    this.fadeStartS = -Infinity;
    this.swing.release();
  }

  /** Follow the leg. A repetition that begins never waits for the last ball. */
  follow(effort: number, active: boolean, calm = 0): void {
    if (active && !this.active) {
      this.shot = null;
      this.fadeStartS = -Infinity;
      this.swungIn = this.stance;
      this.turn.drop();
    }
    this.effort = effort;
    this.active = active;
    if (active || calm === this.calm) return;
    this.calm = calm;
    if (this.stance) this.stand(this.stance);
  }

  /** Make the next frame draw everything, as it must on a canvas that was cleared. */
  forget(): void {
    this.drawn = { golferS: 0 };
  }

  /** Draw what has changed. Return whether more will change without further news. */
  frame(easel: Easel, nowS: number): boolean {
    if (!this.stance) return false;
    if (this.shot && nowS - this.shot.startS >= this.shot.flight.timing.doneS) this.end(nowS);
    const stepS = this.lastS === null ? 1 / 60 : nowS - this.lastS;
    const backswing = this.shot ? 0 : this.swing.follow(this.effort, this.active, stepS);
    const fadingS = Math.floor((nowS - this.fadeStartS) / SLOW_FRAME_S) * SLOW_FRAME_S;
    const faded = Math.max(1 - fadingS / FADE_S, 0);
    const isFree = !this.shot && !faded && !this.active && this.effort <= RESTING_EFFORT;
    const turn = this.turn.at(nowS, isFree, this.still);
    const moment = this.shot
      ? this.momentOf(this.shot.flight, Math.max(nowS - this.shot.startS, 0))
      : { stage: "address" as const, stance: this.stance, faded, ...turn };
    const cut = !same(moment, this.drawn.moment);
    if (cut) easel.drawMoment(moment);
    this.drawn.moment = moment;

    const { stance } = this;
    const golfer = this.shot ? null : { stance, swing: toStep(backswing), faded };
    const due = cut || nowS - this.drawn.golferS > 0.9 * SLOW_FRAME_S;
    if (due && !same(golfer, this.drawn.golfer)) {
      easel.drawGolfer(golfer);
      this.drawn = { moment, golfer, golferS: nowS };
    }
    const behind = !same(golfer, this.drawn.golfer);
    const busy =
      this.shot !== null || this.turn.isUnderWay || faded > 0 || !this.swing.settled || behind;
    this.lastS = busy ? nowS : null;
    return busy;
  }

  private end(nowS: number): void {
    this.shot = null;
    if (!this.still && !this.active) this.fadeStartS = nowS;
  }

  private momentOf(flight: Flight, sinceS: number): Moment {
    const { strikeS, restS, doneS } = flight.timing;
    const ceremonyS = ceremonyStartS(flight.shown) ?? doneS;
    const at = (stage: Exclude<Stage, "address">, elapsedS: number): Moment => ({
      stage,
      flight,
      elapsedS,
      swing: this.swing.through(elapsedS, strikeS),
    });
    const slowS = Math.floor(sinceS / APPLAUSE_FRAME_S) * APPLAUSE_FRAME_S;
    if (sinceS >= ceremonyS) return at("ceremony", this.still ? doneS : slowS);
    const inS = dropS(flight);
    if (inS !== null && (sinceS >= inS - CLOSE_UP_LEAD_S || (this.still && inS === restS))) {
      if (this.still) return at("close-up", ceremonyS);
      return at("close-up", sinceS >= inS + AFTERGLOW_S ? slowS : sinceS);
    }
    const glows = flight.lie === "water" || flight.lie === "sand" || flight.shown.longest;
    const lastS = restS + (glows ? AFTERGLOW_S : 0);
    return at("flight", this.still ? lastS : Math.min(sinceS, lastS));
  }
}

function same<Value extends object>(a: Value | null, b: Value | null | undefined): boolean {
  if (!a || !b) return a === b;
  return (Object.keys(a) as (keyof Value)[]).every((key) => a[key] === b[key]);
}
