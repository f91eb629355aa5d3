/** Decides when a companion's shot is shown. It has only the player's pauses. */
import type { CompanyShot } from "../../messages";

/** Seconds from the start of their swing. The arc stays for a little after the ball is down. */
export const TURN = { strikeS: 0.35, downS: 1.2, doneS: 1.6 };
const FRAME_S = 1 / 20;

export class CompanyTurn {
  private heard: string | null | undefined;
  private shot: CompanyShot | null = null;
  private startS: number | null = null;

  get isUnderWay(): boolean {
    return this.startS !== null;
  }

  /** Take note of their latest shot. The one that a page finds as it loads is old. */
  hear(last: CompanyShot | null): void {
    const [heard, key] = [this.heard, last?.key ?? null];
    if (key === heard) return;
    this.heard = key;
    this.shot = heard === undefined ? null : last;
    this.wait();
  }

  /** Keep the shot for the next pause. */
  wait(): void {
    this.startS = null;
  }

  drop(): void {
    this.shot = this.startS = null;
  }

  /** Return the shot and how far it has got. It starts once the scene is free. */
  at(nowS: number, isFree: boolean, still: boolean) {
    if (this.shot && isFree) this.startS ??= nowS;
    if (this.startS !== null && nowS - this.startS >= TURN.doneS) this.drop();
    if (this.startS === null) return { theirs: this.shot, theirsS: 0 };
    const steppedS = Math.floor((nowS - this.startS) / FRAME_S) * FRAME_S;
    return { theirs: this.shot, theirsS: still ? TURN.downS : Math.min(steppedS, TURN.downS) };
  }
}
