/** Draws all that belongs to the place: sky, hills, ground, plants and buildings. */
import { Backdrop } from "./backdrop";
import type { Brushes } from "./brushes";
import { type Aim, Camera } from "./camera";
import type { Span, Spot } from "./geometry";
import { rangeLength } from "./ground";
import type { Landscape } from "./landscapes/landscape";
import type { Layout } from "./layout";
import { OverheadMap } from "./overhead-map";
import { type Context, picture } from "./paint";
import { facingLandmark, isPutting, withSmallerLandmarks } from "./putting-view";
import { Scenery } from "./scenery";
import { type Setting, settingOf } from "./setting";
import { Sprites } from "./sprites";
import type { Stance } from "./stance";
import { addressView } from "./views";

/** Adds still things to the land, for a close-up or a ceremony. */
export interface Dressing {
  paint(brushes: Brushes): void;
  keepsLandmarks: boolean;
}

/** It serves one landscape in one light. */
export class Land {
  readonly sprites: Sprites;
  private readonly backdrop: Backdrop;
  private setting: { key: string; stance: Stance; built: Setting; map?: OverheadMap } | null = null;
  private scenery: { key: string; built: Scenery; aim: Aim } | null = null;
  /** The last picture from a camera that stood still. */
  private readonly kept: Context;
  private keptFor: { key: string; dressing?: Dressing; rough?: boolean } = { key: "" };
  private lastKey = "";

  constructor(
    readonly landscape: Landscape,
    layout: Layout,
  ) {
    this.sprites = new Sprites(landscape.palette.haze);
    this.backdrop = new Backdrop(landscape, layout);
    this.kept = picture(layout.width, layout.height, () => {}, true).getContext("2d") as Context;
  }

  /** Draw one frame from a camera that may be moving. Only `span` of it will be seen. */
  drawMoving(brushes: Brushes, stance: Stance, span: Span): void {
    const key = this.keyOf(brushes, stance);
    const stopped = key === this.lastKey;
    this.lastKey = key;
    if (key !== this.keptFor.key) {
      const context = stopped ? this.kept : brushes.context;
      // In motion nobody can see that sprites are not smoothed, and they take a quarter of the
      // time.
      context.imageSmoothingEnabled = false;
      this.paint({ ...brushes, context }, stance, span);
      context.imageSmoothingEnabled = true;
      if (!stopped) return;
      this.keptFor = { key, rough: true };
    }
    brushes.context.drawImage(this.kept.canvas, 0, 0);
  }

  /** Draw from a camera that stands still. Only the first frame is painted; the rest are copies. */
  drawStill(brushes: Brushes, stance: Stance, dressing?: Dressing): void {
    const key = this.keyOf(brushes, stance);
    if (key !== this.keptFor.key || dressing !== this.keptFor.dressing || this.keptFor.rough) {
      this.keptFor = { key, dressing };
      const span = [0, brushes.camera.layout.width] as const;
      this.paint({ ...brushes, context: this.kept }, stance, span, dressing);
      dressing?.paint({ ...brushes, context: this.kept });
    }
    brushes.context.drawImage(this.kept.canvas, 0, 0);
  }

  drawMap(brushes: Brushes, stance: Stance, theirBall: Spot | null): void {
    const setting = this.settingFor(brushes, stance);
    setting.map ??= new OverheadMap(setting.built, this.landscape.palette, brushes.camera.layout);
    setting.map.draw(brushes.context, stance, theirBall);
  }

  settingAt(brushes: Brushes, stance: Stance): Setting {
    return this.settingFor(brushes, stance).built;
  }

  private paint(brushes: Brushes, stance: Stance, span: Span, dressing?: Dressing): void {
    const { layout, view } = brushes.camera;
    const setting = this.settingFor(brushes, stance);
    const key =
      setting.key + JSON.stringify([view.aim.from, view.aim.bearing, dressing?.keepsLandmarks]);
    if (this.scenery?.key !== key)
      this.scenery = { key, ...sceneryOf(setting.built, brushes, stance, dressing) };
    const { built, aim } = this.scenery;
    built.draw({ ...brushes, camera: new Camera({ ...view, aim }, layout) }, this.backdrop, span);
  }

  private keyOf(brushes: Brushes, stance: Stance): string {
    const { aim, ...lens } = brushes.camera.view;
    return this.settingFor(brushes, stance).key + JSON.stringify([aim.from, aim.bearing, lens]);
  }

  private settingFor({ look }: Brushes, stance: Stance) {
    if (this.setting?.stance === stance) return this.setting;
    const key = JSON.stringify([
      stance.hole ?? rangeLength(stance.farthestM),
      stance.challenge?.id,
    ]);
    this.setting =
      this.setting?.key === key
        ? { ...this.setting, stance }
        : { key, stance, built: settingOf(stance, this.landscape, look.unitM) };
    return this.setting;
  }
}

/** Return the scenery of a stance, and the aim from which it is to be drawn. */
function sceneryOf(setting: Setting, brushes: Brushes, stance: Stance, dressing?: Dressing) {
  const { layout, view } = brushes.camera;
  if (dressing) {
    const atPin = { ...stance, ball: stance.hole?.pin ?? stance.ball, practising: false };
    return { built: new Scenery(setting, atPin, !dressing.keepsLandmarks, brushes), aim: view.aim };
  }
  const address = addressView(stance, layout);
  const putts = isPutting(stance);
  const aim = putts ? facingLandmark(setting, address) : address.aim;
  const camera = new Camera({ ...address, aim }, layout);
  const seen = putts ? withSmallerLandmarks(setting) : setting;
  const from = putts ? { ...stance, ball: aim.route.spotAt(aim.from) } : stance;
  return { built: new Scenery(seen, from, false, { ...brushes, camera }), aim };
}
