/** The guest's meter. It rises from 0 to 1 and falls again, and the guest stops it near the top. */

export interface Sweep {
  /** The time from the start to the top. */
  riseS: number;
  /** How often it rises or falls before it gives up, with no shot played. */
  legs: number;
}

export const MOVING: Sweep = { riseS: 1.1, legs: 6 };
/** With less motion nothing is drawn while it runs, and the guest counts the seconds. */
export const COUNTED: Sweep = { riseS: 2, legs: 2 };

// A second press as quick as this is a bounce or a double tap.
const TOO_SOON_S = 0.2;

export const lengthS = ({ riseS, legs }: Sweep) => riseS * legs;

/** Return where a press stops the meter, or null if it comes too soon to be meant. */
export function meterAt({ riseS }: Sweep, elapsedS: number): number | null {
  if (elapsedS < TOO_SOON_S) return null;
  return 1 - Math.abs(((elapsedS / riseS) % 2) - 1);
}
