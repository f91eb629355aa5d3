/** A still picture of a course with nobody on it, for the tour's map and the postcard. */
import type { Hole } from "../../messages";
import type { CourseId, Light } from "../tour-ids";
import { drawFlag } from "./ball";
import type { Brushes } from "./brushes";
import { Camera } from "./camera";
import { Land } from "./land";
import { layOut } from "./layout";
import { landscapeFor } from "./lighting";
import type { Context } from "./paint";
import type { Look, Stance } from "./stance";
import { addressView } from "./views";

export interface Vignette {
  course: CourseId;
  light: Light;
  highContrast: boolean;
}

/** The approach to a last green, with water and sand beside it and the ninth's landmark behind. */
const HOLE: Hole = {
  number: 9,
  par: 4,
  pin: { x: 0, z: 260 },
  fairway_half_width_m: 14,
  green_radius_m: 15,
  hazards: [
    { lie: "water", centre: { x: 35, z: 205 }, half_width_m: 18, half_length_m: 27 },
    { lie: "sand", centre: { x: -24, z: 240 }, half_width_m: 7, half_length_m: 13 },
  ],
  course: null,
  bends: [{ at_m: 200, length_m: 80, degrees: -24 }],
  heights: [],
  crossings: [],
  short_cut: null,
  wind: 0,
  apron: { x: 0, z: 260 },
};

/** Paint from the context's origin, in its own units. */
export function paintVignette(context: Context, width: number, height: number, of: Vignette): void {
  const { course, light, highContrast } = of;
  // The picture is painted at the size at which it will be seen, whatever the context's scale.
  const { a, b } = context.getTransform();
  const scale = Math.hypot(a, b);
  const [widthPx, heightPx] = [Math.ceil(width * scale), Math.ceil(height * scale)];
  const unit = Math.max(Math.min(widthPx / 640, heightPx / 470), heightPx / 640);
  const window = {
    x: widthPx / 2 - 350 * unit,
    y: heightPx - 480 * unit,
    width: 640 * unit,
    height: 500 * unit,
  };
  const layout = layOut(widthPx, heightPx, window);
  const stance: Stance = {
    course,
    light,
    hole: HOLE,
    ball: { x: 0, z: 150 },
    club: "iron",
    practising: false,
    bestM: null,
    farthestM: 0,
  };
  const land = new Land(landscapeFor(course, light, highContrast), layout);
  const brushes: Brushes = {
    context,
    camera: new Camera(addressView(stance, layout), layout),
    landscape: land.landscape,
    sprites: land.sprites,
    // Nobody is in the picture, so the golfer's look is never read.
    look: { highContrast, still: true, unitM: 1 } as Look,
    unit: layout.unit,
  };
  context.save();
  context.scale(1 / scale, 1 / scale);
  land.drawStill(brushes, stance);
  drawFlag(brushes, brushes.camera.locate(HOLE.pin));
  context.restore();
}
