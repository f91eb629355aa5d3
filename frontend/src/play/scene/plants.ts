import { mix, scatter } from "./geometry";
import { type Context, disc, picture, polygon, stroke } from "./paint";
import type { Palette } from "./palette";

export type Plant = "oak" | "poplar" | "pine" | "bush";
export type Sprites = Record<Plant, HTMLCanvasElement>;

const SIZE = 320;
/** Where a plant meets the ground, as a share of its picture's height. */
export const FOOT = 0.94;

export function paintPlants(palette: Palette): Sprites {
  const sprite = (paint: (context: Context) => void) =>
    picture(SIZE, SIZE, (context) => {
      context.scale(SIZE, SIZE);
      disc(context, palette.shadow, 0.57, FOOT, 0.34, 0.05);
      paint(context);
    });
  const trunk = (context: Context) =>
    stroke(context, palette.trunk, 0.055, [
      { x: 0.5, y: FOOT - 0.02 },
      { x: 0.5, y: 0.5 },
    ]);
  const broadleaf = (seed: number, y: number, rx: number, ry: number) => (context: Context) => {
    trunk(context);
    crown(context, palette, seed, y, rx, ry);
  };
  return {
    oak: sprite(broadleaf(1, 0.44, 0.32, 0.25)),
    poplar: sprite(broadleaf(2, 0.45, 0.14, 0.34)),
    bush: sprite((context) => crown(context, palette, 3, 0.76, 0.3, 0.12)),
    pine: sprite((context) => {
      trunk(context);
      boughs(context, palette);
    }),
  };
}

/** Clumps of leaves, lighter towards the sun at the upper left. */
function crown(
  context: Context,
  palette: Palette,
  seed: number,
  y: number,
  rx: number,
  ry: number,
) {
  const random = scatter(seed);
  palette.leaves.forEach((colour, layer) => {
    const spread = 1 - 0.17 * layer;
    for (let n = 0; n < 46 - 9 * layer; n++) {
      const angle = 2 * Math.PI * random();
      const out = spread * Math.sqrt(random());
      const centreX = 0.5 + rx * (out * Math.cos(angle) - 0.12 * layer);
      const centreY = y + ry * (out * Math.sin(angle) - 0.14 * layer);
      disc(context, colour, centreX, centreY, mix(0.06, 0.11, random()) * spread);
    }
  });
}

function boughs(context: Context, { needles }: Palette): void {
  for (let tier = 0; tier < 6; tier++) {
    const bottom = 0.84 - 0.125 * tier;
    const half = 0.27 - 0.038 * tier;
    needles.forEach((colour, layer) => {
      const right = 0.5 + half * (1 - 0.7 * layer);
      polygon(context, colour, [
        { x: 0.5, y: bottom - 0.27 + 0.014 * tier },
        { x: right, y: bottom + 0.012 * layer },
        { x: 0.5 - half, y: bottom },
      ]);
    });
  }
}
