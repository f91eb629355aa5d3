import type { Point } from "./geometry";
import type { Sprite } from "./landscapes/landscape";
import { type Context, picture, type Surface, tint } from "./paint";

/** The room above and below a sprite's 100 units. */
const MARGIN = 4;
const HAZE_STEP = 0.12;

/** Sizes are numbered, two to each doubling of the height. */
const sizeFor = (heightPx: number) => Math.ceil(2 * Math.log2(Math.max(heightPx, 8)));
const heightOf = (size: number) => 2 ** (size / 2);

/** Keeps each sprite at a few sizes, so that a frame only copies it and shrinks it a little. */
export class Sprites {
  private readonly painted = new Map<Sprite, Map<number, Surface>>();
  private readonly settled = picture(1, 1, () => {}).getContext("2d") as Context;

  constructor(private readonly haze: string) {}

  /** Paint a sprite ahead of a flight. Its smaller sizes are then quick to make from this one. */
  prepare(sprite: Sprite, heightPx: number): void {
    for (const step of [0, 1]) this.imageOf(sprite, sizeFor(heightPx) - step, 0);
  }

  /** `haze` runs from 0 for what is near to 1 for what has faded away. */
  draw(context: Context, sprite: Sprite, foot: Point, heightPx: number, haze = 0): void {
    const size = sizeFor(heightPx);
    const image = this.imageOf(sprite, size, Math.round(haze / HAZE_STEP));
    const shrink = heightPx / heightOf(size);
    context.drawImage(
      image,
      foot.x - (sprite.halfWidth * heightPx) / 100,
      foot.y - ((100 + MARGIN) * heightPx) / 100,
      image.width * shrink,
      image.height * shrink,
    );
  }

  private imageOf(sprite: Sprite, size: number, hazeSteps: number): Surface {
    const images = this.painted.get(sprite) ?? new Map<number, Surface>();
    this.painted.set(sprite, images);
    const known = images.get(100 * size + hazeSteps);
    if (known) return known;
    const scale = heightOf(size) / 100;
    const paint = (context: Context) => {
      if (hazeSteps) {
        context.drawImage(this.imageOf(sprite, size, 0), 0, 0);
        tint(context, this.haze, hazeSteps * HAZE_STEP);
      } else if ([2, 4, 6].some((step) => images.has(100 * (size + step)))) {
        context.scale(0.5, 0.5);
        context.drawImage(this.imageOf(sprite, size + 2, 0), 0, 0);
      } else {
        context.scale(scale, scale);
        context.translate(sprite.halfWidth, 100 + MARGIN);
        sprite.paint(context);
      }
    };
    const image = picture(2 * sprite.halfWidth * scale, (100 + 2 * MARGIN) * scale, paint);
    // A canvas only notes what it is to draw, until something asks for its pixels.
    this.settled.drawImage(image, 0, 0, 1, 1);
    this.settled.clearRect(0, 0, 1, 1);
    images.set(100 * size + hazeSteps, image);
    return image;
  }
}
