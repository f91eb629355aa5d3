/** The wind, in a few steps, as a sock and a flag show it. */
import { mix } from "../shares";
import { series } from "./geometry";
import { type Context, disc, line, polygon } from "./paint";
import { INK } from "./range-markers";

export const STRONGEST = 3;
// Less than this cannot be seen to stir the sock.
const STILL_AIR = 0.05;
const BANDS = 5;

/** Return the step of the wind that is left, or undefined where there was none to drop. */
export function breezeOf(wind: number, calm: number): number | undefined {
  if (!wind) return undefined;
  const left = wind * (1 - calm);
  return left < STILL_AIR ? 0 : Math.min(Math.ceil(left / 0.25), STRONGEST);
}

/** The cloth of a flag whose pole is 100 high, and the fold in it, at each step. */
export const CLOTHS = [
  ["M0-98Q10-94 11-80Q15-70 11-59Q6-68 0-72z", "M3-95Q8-84 8-65L4-69z"],
  ["M0-98C12-98 18-84 29-70C18-70 10-73 0-72z", "M10-95L15-90L12-72L7-72Q11-84 10-95"],
  [
    "M0-98C12-102 20-90 38-88C24-80 14-78 0-72z",
    "M13-97.6Q17-96 21-93.6L17-79.2L11-76.6Q15-86 13-97.6",
  ],
  [
    "M0-98C10-103 16-93 25-95Q34-97 44-92Q34-85 25-84C16-83 10-74 0-72z",
    "M12-98L19-95L17-81L11-77z",
  ],
] as const;

/** Draw the pole of a wind sock, standing on the origin. */
export function drawSockPole(context: Context, height: number): void {
  disc(context, "#10281c38", -1, 0, 7, 2.6);
  line(context, INK, 5.4, `M0 0V${-height}`);
  line(context, "#fffaf0", 3, `M0 0V${-height}`);
}

/** Draw a wind sock that flies from a pole whose top is at the origin. */
export function drawSock(context: Context, breeze: number, highContrast: boolean): void {
  // The wind fills the sock from its mouth, and what it does not fill hangs.
  const [mouth, tail] = [
    [1.1, 1.55],
    [0.55, 1.35],
    [0.15, 0.7],
    [-0.05, 0.02],
  ][breeze] as [number, number];
  let [x, y] = [5, 12];
  const hoops = series(BANDS + 1, (share) => {
    const angle = mix(mouth, tail, share);
    const half = mix(11, 5, share) * mix(0.62, 1, breeze / STRONGEST);
    const [dx, dy] = [-half * Math.sin(angle), half * Math.cos(angle)];
    const hoop = [
      { x: x + dx + 3, y: y + dy },
      { x: x - dx + 3, y: y - dy },
    ] as const;
    [x, y] = [x + 13 * Math.cos(angle), y + 13 * Math.sin(angle)];
    return hoop;
  });
  const rim = [...hoops.map(([a]) => a), ...hoops.map(([, b]) => b).reverse()];
  line(context, INK, 2.6, `M${rim.map((each) => `${each.x} ${each.y}`).join("L")}z`);
  hoops.slice(1).forEach(([a, b], n) => {
    const stripe = highContrast ? "#ffff00" : "#f08a24";
    polygon(context, n % 2 ? "#fffaf0" : stripe, [...(hoops[n] ?? []), b, a]);
  });
  if (breeze < 2) return;
  const gusts = breeze < STRONGEST ? "M20-8q14-5 34-1" : "M16-8q22-6 52-1M30 34q20 4 46-1";
  line(context, "#ffffffd0", 2.4, gusts);
}
