import type { Camera } from "./camera";
import { HORIZON_PERIOD, type HorizonLayer, type Landscape } from "./landscapes/landscape";
import { CLOSE_UP_DIP, type Layout } from "./layout";
import { block, type Context, picture, type Surface, vertical } from "./paint";

/** How far the mist reaches above and below the horizon. */
const MIST = { above: 22, below: 70 };
/** How far the skyline moves from one hole to the next, and for each radian that the camera turns. */
const [PER_HOLE, PER_RADIAN] = [410, HORIZON_PERIOD / (2 * Math.PI)];

/** The sky and the far hills. The camera never turns in a shot, so a frame only copies them. */
export class Backdrop {
  private readonly strips: { layer: HorizonLayer; strip: Surface }[];
  private readonly mist: Surface;
  /** The horizon's row in the kept pictures, which have room for a close-up's lower one. */
  private readonly horizonY: number;
  private sky: { seed: number; image: Surface } | null = null;
  private readonly whole: Context;
  private wholeFor = "";

  constructor(
    private readonly landscape: Landscape,
    private readonly layout: Layout,
  ) {
    const { width, unit } = layout;
    this.horizonY = layout.horizonY + Math.round(CLOSE_UP_DIP * unit);
    this.strips = landscape.horizon.map((layer) => ({ layer, strip: this.paintStrip(layer) }));
    const below = Math.max(...landscape.horizon.map((layer) => layer.below), 2) * unit;
    this.whole = picture(width, this.horizonY + below, () => {}, true).getContext("2d") as Context;
    const { haze } = landscape.palette;
    const height = (MIST.above + MIST.below) * unit;
    this.mist = picture(width, height, (context) => {
      const fill = vertical(
        context,
        0,
        height,
        ...["00", "c0", "78", "30", "00"].map((a) => haze + a),
      );
      context.globalAlpha = landscape.mist;
      block(context, fill, 0, 0, width, height);
    });
  }

  /** Draw down to `groundY`, below which the ground covers all. */
  draw(context: Context, { view, layout }: Camera, seed: number, groundY: number): void {
    const key = `${seed} ${view.aim.bearing}`;
    if (key !== this.wholeFor) this.compose(seed, view.aim.bearing);
    this.wholeFor = key;
    const top = layout.horizonY - this.horizonY;
    const bottom = top + this.whole.canvas.height;
    context.drawImage(this.whole.canvas, 0, top);
    const far = this.landscape.palette.rough[0] as string;
    if (groundY > bottom) block(context, far, 0, bottom, layout.width, Math.ceil(groundY - bottom));
  }

  /** Lay mist over the far ground. */
  drawMist(context: Context, { layout }: Camera): void {
    if (this.landscape.mist)
      context.drawImage(this.mist, 0, layout.horizonY - Math.round(MIST.above * layout.unit));
  }

  private compose(seed: number, bearing: number): void {
    const { whole, horizonY, landscape } = this;
    const { width, unit, window } = this.layout;
    const middle = window.x + window.width / 2;
    if (this.sky?.seed !== seed) {
      const seen = { x: -middle / unit, y: -horizonY / unit, width: width / unit };
      const paint = (context: Context) => {
        context.setTransform(unit, 0, 0, unit, middle, horizonY);
        landscape.paintSky(context, { ...seen, height: horizonY / unit + 2 }, seed);
      };
      this.sky = { seed, image: picture(width, horizonY, paint, true) };
    }
    whole.drawImage(this.sky.image, 0, 0);
    block(whole, landscape.palette.rough[0] as string, 0, horizonY, width, whole.canvas.height);
    for (const { layer, strip } of this.strips) {
      const slid = layer.turns * (seed * PER_HOLE + bearing * PER_RADIAN);
      const start = Math.round(middle - strip.width / 2 - slid * unit);
      const top = horizonY - Math.ceil(layer.above * unit);
      for (let x = (start % strip.width) - strip.width; x < width; x += strip.width)
        if (x + strip.width > 0) whole.drawImage(strip, x, top);
    }
  }

  private paintStrip(layer: HorizonLayer): Surface {
    const { unit } = this.layout;
    const width = Math.round(HORIZON_PERIOD * unit);
    const above = Math.ceil(layer.above * unit);
    return picture(width, above + layer.below * unit, (context) => {
      context.setTransform(width / HORIZON_PERIOD, 0, 0, unit, 0, above);
      layer.paint(context);
    });
  }
}
