import { FULL_LEVEL } from "../levels";
import type { Slider } from "../messages";

// A flicker's line stands about as high as any other, and the noise stays well under it.
const FLICKER_LINE_HEIGHT = 0.4;

/** The level at the top of a muscle's bar. */
export function fullLevel({ line, by_flicker }: Slider): number {
  return by_flicker && line ? Math.min(line / FLICKER_LINE_HEIGHT, FULL_LEVEL) : FULL_LEVEL;
}
