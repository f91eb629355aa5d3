import type { Preferences } from "../messages";

export const UNIT_M = { metres: 1, yards: 0.9144 };
const SYMBOLS = { metres: "m", yards: "yd" };

export function distanceText(distanceM: number, units: Preferences["units"]): string {
  return `${Math.max(Math.round(distanceM / UNIT_M[units]), 1)}\u00a0${SYMBOLS[units]}`;
}
