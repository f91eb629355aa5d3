import type { Appearance } from "./appearance";
import { drawGolfer } from "./golfer";
import type { Context } from "./pen";

export type Framing = "head" | "whole";

export function drawPortrait(
  context: Context,
  width: number,
  height: number,
  look: Appearance,
  framing: Framing,
  _highContrast: boolean,
): void {
  const size = framing === "head" ? 3 * height : 0.9 * height;
  drawGolfer(
    context,
    width / 2,
    framing === "head" ? 3.1 * height : 0.98 * height,
    size,
    { swing: 0, club: "iron", cheer: 0 },
    look,
  );
}
