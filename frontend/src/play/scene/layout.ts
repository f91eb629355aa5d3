/** Where things stand on the canvas, so that the action stays in the part that no card covers. */
import type { Box, Point } from "./geometry";

/** All in the canvas's own pixels. */
export interface Layout {
  width: number;
  height: number;
  window: Box;
  /** Whether cards surround the window, as they do during play. */
  framed: boolean;
  /** Sizes are designed for a window of 640 x 500, where this is 1. */
  unit: number;
  horizonY: number;
  /** The ball stays below this line, since the result is shown above it. */
  ceilingY: number;
  /** The ball at address. */
  ball: Point;
  golferPx: number;
  /** All that the golfer can cover at address. */
  patch: Box;
}

const DESIGN = { width: 640, height: 500 };
const GOLFER = 232;
const BELOW_BALL = 72;
const BALL_TO_HORIZON = 236;
/** A close-up is seen from lower down, so its horizon is lower by this much. */
export const CLOSE_UP_DIP = 68;
const RESULT = 96;

export function layOut(width: number, height: number, uncovered: Box | null): Layout {
  const window = uncovered ?? { x: 0, y: 0, width, height };
  const fit = Math.min(window.width / DESIGN.width, window.height / DESIGN.height);
  const unit = uncovered ? fit : 0.8 * fit;
  const golferPx = GOLFER * unit;
  const spareWidth = window.width - DESIGN.width * unit;
  const spareHeight = window.height - DESIGN.height * unit;
  const ball = {
    x: Math.round(window.x + 0.8 * golferPx + (uncovered ? 0.2 * spareWidth : 0)),
    y: Math.round(window.y + window.height - BELOW_BALL * unit - 0.1 * spareHeight),
  };
  const half = Math.ceil(golferPx);
  const above = Math.ceil(1.65 * golferPx);
  return {
    width,
    height,
    window,
    framed: uncovered !== null,
    unit,
    horizonY: Math.round(ball.y - BALL_TO_HORIZON * unit - Math.min(0.2 * spareHeight, 30 * unit)),
    ceilingY: window.y + RESULT * unit + 0.15 * spareHeight,
    ball,
    golferPx,
    patch: {
      x: ball.x - half,
      y: ball.y - above,
      width: 2 * half,
      height: above + Math.ceil(0.12 * golferPx),
    },
  };
}

/** Return the layout of a close-up or a ceremony. */
export const fromLowDown = (layout: Layout): Layout => ({
  ...layout,
  horizonY: layout.horizonY + Math.round(CLOSE_UP_DIP * layout.unit),
});
