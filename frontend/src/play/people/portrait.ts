/** Frames one person in a picture of their own. */

import type { Appearance } from "./appearance";
import { bystanderPose, bystanderView, drawBystander, type Gesture } from "./bystander";
import { drawFinished } from "./layer";
import type { Context } from "./pen";
import { solve } from "./skeleton";

export type Framing = "head" | "whole";

/** The room that each framing needs, in heights of a person. */
const BUST = { size: 0.27, belowEyes: 0.15 };
const WHOLE = { width: 0.7, height: 1.12, belowFeet: 0.06 };

export function drawPortrait(
  context: Context,
  width: number,
  height: number,
  look: Appearance,
  framing: Framing,
  highContrast: boolean,
): void {
  const whole = framing === "whole";
  // An aid is out of the frame of a head, and would only turn the shoulders.
  const sitter = whole ? look : { ...look, aid: undefined, leftHanded: undefined };
  const gesture: Gesture = whole ? { kind: "watch" } : { kind: "stand", turn: 14, sway: -0.5 };
  const heightPx = whole
    ? Math.min(width / WHOLE.width, height / WHOLE.height)
    : Math.min(width, height) / BUST.size;
  const eyes = bystanderView(sitter, gesture).project(solve(bystanderPose(sitter, gesture)).skull);
  const x = width / 2 - (whole ? 0 : eyes.x * heightPx);
  const y = height - heightPx * (whole ? WHOLE.belowFeet : eyes.y + BUST.belowEyes);
  const outline = ["#000000", Math.max(Math.round(heightPx / 260), 1)] as const;
  // A faint edge keeps white hair and clothes from melting into a pale card.
  const edge = look.ghost ? undefined : (["#3a3226", 1, 0.1] as const);
  drawFinished(
    context,
    { x: 0, y: 0, width, height },
    { ghost: look.ghost, outline: highContrast ? outline : edge },
    (sheet) => drawBystander(sheet, x, y, heightPx, gesture, sitter),
  );
}
