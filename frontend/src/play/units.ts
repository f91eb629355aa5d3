import type { Preferences } from "../messages";

export const UNIT_M = { metres: 1, yards: 0.9144 };
const SYMBOLS = { metres: "m", yards: "yd" };

export const numberText = (value: number, decimals: number, language: string): string =>
  String(Number(value.toFixed(decimals))).replace(".", language === "es" ? "," : ".");

export function distanceText(
  distanceM: number,
  units: Preferences["units"],
  decimals = 0,
  language = "en",
): string {
  return `${numberText(Math.max(distanceM / UNIT_M[units], 1), decimals, language)}\u00a0${SYMBOLS[units]}`;
}
