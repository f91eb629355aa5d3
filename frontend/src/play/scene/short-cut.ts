/** Marks in gold where a drive over the gold line comes down. */
import type { Brushes } from "./brushes";
import type { Spot } from "./geometry";
import { disc, line, placed, ring, shape } from "./paint";
import { GOLD, INK } from "./range-markers";
import type { Stance } from "./stance";

// The ring begins where the shortest such drive ends.
const RADIUS_M = 9;

/** Return the landing place, while the golfer is on a tee from which a short cut is on offer. */
export function goldSpot({ hole, ball, practising, goldOffered }: Stance): Spot | null {
  if (!hole?.short_cut || ball.z > 0 || practising || !goldOffered) return null;
  return { x: 0, z: hole.short_cut.lands_m + hole.short_cut.saves_m + RADIUS_M };
}

export function drawGoldSpot({ context, camera, unit }: Brushes, stance: Stance): void {
  const spot = goldSpot(stance);
  if (!spot) return;
  const at = camera.locate(spot);
  const radius = Math.max(RADIUS_M * at.pxPerM, 22 * unit);
  disc(context, `${GOLD}70`, at.x, at.y, radius, 0.22 * radius);
  ring(context, "#7a4a10", 6 * unit, at, radius, 0.22 * radius);
  ring(context, GOLD, 4 * unit, at, radius, 0.22 * radius);
  placed(context, at, unit, () => {
    const pointer = "M0-8L-11-27L0-23L11-27z";
    line(context, INK, 3.5, pointer);
    shape(context, GOLD, pointer);
  });
}
