/** A still picture of a course with nobody on it, for the tour's map and the postcard. */
import type { CourseId, Light } from "../tour-ids";
import { Camera } from "./camera";
import { TEE } from "./geometry";
import { Land } from "./land";
import { inHighContrast } from "./landscapes/high-contrast";
import { park } from "./landscapes/park";
import { layOut } from "./layout";
import type { Context } from "./paint";
import { Sprites } from "./sprites";
import { addressView } from "./views";

export interface Vignette {
  course: CourseId;
  light: Light;
  highContrast: boolean;
}

export function paintVignette(context: Context, width: number, height: number, of: Vignette) {
  const layout = layOut(width, height, null);
  const landscape = of.highContrast ? inHighContrast(park) : park;
  const stance = { hole: null, ball: TEE, club: "driver", practising: false, bestM: null, farthestM: 0 } as const;
  const camera = new Camera(addressView(stance, layout), layout);
  const look = { highContrast: of.highContrast, still: true, unitM: 1 };
  const sprites = new Sprites(landscape.palette.haze);
  new Land(landscape, layout).drawStill({ context, camera, landscape, sprites, look, unit: layout.unit }, stance);
}
