import type { Camera } from "./camera";
import { mix, scatter } from "./geometry";
import { type Context, disc, picture, polygon, vertical } from "./paint";
import type { Palette } from "./palette";

const CLOUDS = 5;
const CLOUD_LAP_S = 420;

/** Sky, hills and bare ground: all that is too far away to move when the camera does. */
export class Backdrop {
  private readonly still: HTMLCanvasElement;
  private readonly land: HTMLCanvasElement;
  private readonly clouds: HTMLCanvasElement[];

  constructor({ width, height, horizonY }: Camera, palette: Palette) {
    this.still = picture(width, height, (context) => {
      context.fillStyle = vertical(context, 0, horizonY, palette.skyTop, palette.skyLow);
      context.fillRect(0, 0, width, horizonY + 1);
      context.fillStyle = vertical(context, horizonY, height, palette.roughFar, palette.roughNear);
      context.fillRect(0, horizonY, width, height);
    });
    this.land = picture(2 * width, 0.17 * height, (context) => paintLand(context, palette));
    this.clouds = Array.from({ length: CLOUDS }, (_, n) => cloud(n + 1, height, palette));
  }

  draw(context: Context, camera: Camera, nowS: number): void {
    const { width, horizonY } = camera;
    const turnPx = camera.view.yaw * camera.focalPx;
    context.drawImage(this.still, 0, 0);
    this.clouds.forEach((each, n) => {
      const lap = width + each.width;
      const x = wrap((n * 0.41 + nowS / CLOUD_LAP_S) * lap - turnPx, lap) - each.width;
      context.drawImage(each, Math.round(x), Math.round(horizonY * (0.06 + 0.1 * n)));
    });
    const left = -Math.round(wrap(turnPx, this.land.width));
    const top = Math.ceil(horizonY - this.land.height + 1);
    context.drawImage(this.land, left, top);
    context.drawImage(this.land, left + this.land.width, top);
  }
}

const wrap = (value: number, period: number) => ((value % period) + period) % period;

function paintLand(context: Context, { mountains, hills }: Palette): void {
  const { width, height } = context.canvas;
  const random = scatter(3);
  [...mountains, ...hills].forEach((colour, layer) => {
    const tall = [0.95, 0.68, 0.42, 0.26, 0.1][layer] ?? 0;
    // Whole numbers of waves, so that the picture joins up with itself.
    const waves = (layer < 2 ? [3, 7, 16, 37] : [4, 9]).map((n) => ({ n, phase: 9 * random() }));
    const ridge = (x: number) => {
      const sum = waves.reduce(
        (total, { n, phase }) => total + Math.sin((2 * Math.PI * n * x) / width + phase) / n,
        0,
      );
      return height * (1 - tall * (0.6 + 0.75 * sum));
    };
    const line = Array.from({ length: 401 }, (_, n) => (n * width) / 400);
    const corners = [width, 0].map((x) => ({ x, y: height }));
    polygon(context, colour, [...line.map((x) => ({ x, y: ridge(x) })), ...corners]);
    if (layer < 3) return;
    for (const x of line) {
      if (Math.sin((x / width) * 22 * Math.PI + layer) + random() < 0.3) continue;
      const size = height * mix(0.025, 0.06, random());
      disc(context, colour, x, ridge(x), size, 1.25 * size);
    }
  });
}

function cloud(seed: number, screenHeight: number, palette: Palette): HTMLCanvasElement {
  const random = scatter(seed * 31);
  const height = screenHeight * mix(0.085, 0.04, seed / CLOUDS);
  const width = 3.6 * height;
  return picture(width, height, (context) => {
    for (let n = 0; n < 7; n++) {
      const radius = height * (0.22 + 0.42 * Math.sin((n / 6) * Math.PI) * mix(0.55, 1, random()));
      disc(context, palette.cloud, width * mix(0.1, 0.9, n / 6), height - 0.5 * radius, radius);
    }
    context.globalCompositeOperation = "destination-in";
    context.fillStyle = vertical(context, 0, height, "#000e", "#0008");
    context.fillRect(0, 0, width + 1, height + 1);
  });
}
