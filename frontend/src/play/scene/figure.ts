import { type Appearance, GOLFER } from "../people/appearance";
import { drawGolfer } from "../people/golfer";
import type { Point } from "./geometry";
import { type Context, picture, type Surface, tint } from "./paint";

export type Pose = Parameters<typeof drawGolfer>[4];

let scratch: Surface | null = null;

/** Draw the golfer at a ball. In high contrast a white line parts them from the dark ground. */
export function drawFigure(
  context: Context,
  ball: Point,
  heightPx: number,
  pose: Pose,
  outlined: boolean,
  look: Appearance = GOLFER,
): void {
  if (outlined) {
    const [half, above] = [Math.ceil(heightPx), Math.ceil(1.65 * heightPx)];
    if (!scratch || scratch.width < 2 * half) scratch = picture(2 * half, above + 2, () => {});
    const silhouette = scratch.getContext("2d") as Context;
    silhouette.clearRect(0, 0, scratch.width, scratch.height);
    drawGolfer(silhouette, half, above, heightPx, pose, look);
    // Multiplying the picture by itself removes what is faint, so the shadow gets no outline.
    silhouette.globalCompositeOperation = "destination-in";
    silhouette.drawImage(scratch, 0, 0);
    silhouette.globalCompositeOperation = "source-over";
    tint(silhouette, "#ffffff", 1);
    const width = Math.max(Math.round(heightPx / 110), 1);
    const [left, top] = [Math.round(ball.x) - half, Math.round(ball.y) - above];
    for (const dx of [-width, width])
      for (const dy of [-width, width]) context.drawImage(scratch, left + dx, top + dy);
  }
  drawGolfer(context, ball.x, ball.y, heightPx, pose, look);
}

/**
 * Keeps a picture of a pose that is held, since copying it is much quicker than drawing a
 * person.
 */
export class HeldFigure {
  private last: { key: string; image?: Surface } = { key: "" };

  constructor(
    private readonly fullPx: number,
    private readonly outlined: boolean,
    private readonly look: Appearance = GOLFER,
  ) {}

  draw(context: Context, ball: Point, heightPx: number, pose: Pose): void {
    const key = JSON.stringify(pose);
    if (key !== this.last.key) {
      this.last = { key };
      drawFigure(context, ball, heightPx, pose, this.outlined, this.look);
      return;
    }
    const { fullPx } = this;
    const at = { x: Math.ceil(fullPx), y: Math.ceil(1.65 * fullPx) };
    this.last.image ??= picture(2 * at.x, at.y + 0.12 * fullPx, (sheet) =>
      drawFigure(sheet, at, fullPx, pose, this.outlined, this.look),
    );
    const { image } = this.last;
    const scale = heightPx / fullPx;
    const [left, top] = [ball.x - scale * at.x, ball.y - scale * at.y];
    if (scale > 0.999) context.drawImage(image, Math.round(left), Math.round(top));
    else context.drawImage(image, left, top, scale * image.width, scale * image.height);
  }
}
