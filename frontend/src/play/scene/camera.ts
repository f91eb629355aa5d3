import { mix, type Spot } from "./geometry";

/** The camera looks over `spot`, turned `yaw` to the right. A smaller `scale` is closer in. */
export interface Viewpoint {
  spot: Spot;
  yaw: number;
  scale: number;
}

export interface ScreenPoint {
  x: number;
  y: number;
  pxPerM: number;
}

/** The horizon's place, as a share of the height. */
export const HORIZON = 0.33;
// Higher and further back than a person would stand, which spreads the far ground over the screen.
const HEIGHT_M = 22;
const BEHIND_M = 56;
const NEAREST_M = 12;

export class Camera {
  readonly horizonY: number;
  readonly focalPx: number;
  private readonly sin: number;
  private readonly cos: number;

  constructor(
    readonly view: Viewpoint,
    readonly width: number,
    readonly height: number,
    private readonly centreX: number,
  ) {
    this.horizonY = height * HORIZON;
    this.focalPx = 1.08 * height;
    this.sin = Math.sin(view.yaw);
    this.cos = Math.cos(view.yaw);
  }

  /** Null for what is behind the camera. */
  project(spot: Spot, heightM = 0): ScreenPoint | null {
    const seen = this.relative(spot);
    return seen.z < NEAREST_M * this.view.scale ? null : this.toScreen(seen, heightM);
  }

  /** Outlines a patch of ground, less the part behind the camera. */
  trace(context: CanvasRenderingContext2D, outline: readonly Spot[]): void {
    const near = NEAREST_M * this.view.scale;
    const corners = outline.map((spot) => this.relative(spot));
    const lineTo = (seen: Spot) => {
      const { x, y } = this.toScreen(seen, 0);
      context.lineTo(x, y);
    };
    context.beginPath();
    corners.forEach((to, n) => {
      const from = corners.at(n - 1) ?? to;
      if (from.z < near !== to.z < near) {
        lineTo({ x: mix(from.x, to.x, (near - from.z) / (to.z - from.z)), z: near });
      }
      if (to.z >= near) lineTo(to);
    });
    context.closePath();
  }

  private relative(spot: Spot): Spot {
    const x = spot.x - this.view.spot.x;
    const z = spot.z - this.view.spot.z;
    return {
      x: x * this.cos - z * this.sin,
      z: x * this.sin + z * this.cos + BEHIND_M * this.view.scale,
    };
  }

  private toScreen(seen: Spot, heightM: number): ScreenPoint {
    const pxPerM = this.focalPx / seen.z;
    return {
      x: this.centreX + seen.x * pxPerM,
      y: this.horizonY + (HEIGHT_M * this.view.scale - heightM) * pxPerM,
      pxPerM,
    };
  }
}
