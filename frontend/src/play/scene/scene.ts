import type { Shot } from "../../messages";
import { Camera } from "./camera";
import { Flight } from "./flight";
import { rectangle } from "./geometry";

const TEE = { x: 0, z: 0 };

/** The driving range. */
export class Scene {
  private flight: { path: Flight; startS: number } | null = null;

  constructor(private readonly context: CanvasRenderingContext2D) {}

  hit(shot: Shot, nowS: number): void {
    const path = new Flight(shot, TEE, { x: shot.offline_m, z: shot.distance_m });
    this.flight = { path, startS: nowS };
  }

  draw(nowS: number): void {
    const { context } = this;
    const { width, height } = context.canvas;
    const camera = new Camera({ spot: TEE, yaw: 0, scale: 1 }, width, height, width / 2);
    context.fillStyle = "#a9d6f0";
    context.fillRect(0, 0, width, height);
    context.fillStyle = "#5b9a4a";
    context.fillRect(0, camera.horizonY, width, height);
    context.font = `bold ${height / 40}px sans-serif`;
    for (let z = 0; z < 250; z += 50) {
      context.fillStyle = z % 100 ? "#7dbb5c" : "#8ac667";
      camera.trace(context, rectangle(-25, 25, z, z + 50));
      context.fill();
      const sign = camera.project({ x: 27, z });
      context.fillStyle = "white";
      if (sign && z) context.fillText(`${z} m`, sign.x, sign.y);
    }
    if (!this.flight) return;
    const { path, startS } = this.flight;
    context.beginPath();
    for (let timeS = 0; timeS < Math.min(nowS - startS, path.durationS); timeS += 0.02) {
      const position = path.at(timeS);
      const point = camera.project(position, position.y);
      if (point) context.lineTo(point.x, point.y);
    }
    context.strokeStyle = "white";
    context.lineWidth = 4;
    context.stroke();
  }
}
