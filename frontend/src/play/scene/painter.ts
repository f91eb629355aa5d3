/** Draws the director's moments on the two canvases. It serves one layout and one look. */
import type { Appearance } from "../people/appearance";
import { appearanceOf } from "../people/cast";
import { ceremonyStartS } from "../shot-timing";
import { drawBall, drawBallShadow, drawCup, drawFlag, drawLyingBall, drawTracer } from "./ball";
import type { Brushes } from "./brushes";
import { Camera, type View } from "./camera";
import { CEREMONY, CLOSE_UP, drawCeremony, drawCloseUp, occasionOf } from "./celebrations";
import { drawLadder, drawLyingBalls } from "./challenges";
import { companionOf, companionSize, drawTheirBall, drawTheirShot, markedBall } from "./company";
import { damageOf } from "./damage";
import { type Address, dropS, type Easel, type Golfer, type Moment, type Stage } from "./director";
import { drawFloatingBall, drawLanding, drawRestRing, drawSparkles, drawStrike } from "./effects";
import { companionPlace, Entourage } from "./entourage";
import { drawFigure, inLight, KeptFigure } from "./figure";
import type { Flight } from "./flight";
import { Gallery } from "./gallery";
import { distance, type Point, type Span } from "./geometry";
import { lieAt } from "./ground";
import { Land } from "./land";
import { fromLowDown, type Layout } from "./layout";
import { landscapeFor } from "./lighting";
import { block, type Context, picture, type Surface } from "./paint";
import { drawBest } from "./range-markers";
import { drawGoldSpot } from "./short-cut";
import type { Look, Stance } from "./stance";
import { addressView, followView, greenView, wholeShotView } from "./views";

// However far the camera pulls back, the golfer stays large enough to be a person.
const SMALLEST_GOLFER = 0.38;
// Near the green the camera is close to the ground, and the golfer would tower over the flag.
const NEAR_M = 75;
const NEAR_GOLFER = 0.86;
const RING_S = 0.2;
const UNDER_THE_CARDS = 40;

export class Painter implements Easel {
  private readonly whole: Context;
  private readonly patch: Context;
  private land: Land | null = null;
  private gallery = new Gallery();
  private entourage = new Entourage();
  private companion: { stance: Stance; place: Point } | null = null;
  private player: Appearance;
  private swinging: KeptFigure;
  private fadingOut: Surface | null = null;
  /** The poses of the backswing so far, with the club in hand. */
  private poses = { key: "", bySwing: new Map<number, Surface>() };
  private stage: Stage | null = null;
  /** The frame of flight that is on the canvas. */
  private flown: { flight: Flight; viewKey: string; elapsedS: number } | null = null;
  /** The address view that fills the whole canvas. Wind and company change only its window. */
  private wholeView: string | null = null;

  constructor(
    whole: Surface,
    patch: Surface,
    private readonly layout: Layout,
    private readonly look: Look,
  ) {
    [whole.width, whole.height] = [layout.width, layout.height];
    [patch.width, patch.height] = [layout.patch.width, layout.patch.height];
    this.whole = whole.getContext("2d", { alpha: false }) as Context;
    this.patch = patch.getContext("2d") as Context;
    this.player = appearanceOf(look.golfer);
    this.swinging = new KeptFigure(look.highContrast, this.player);
  }

  /**
   * Where cards hide what lies beside the window, only a picture that will stay is drawn
   * there. That spares a moving one nearly half of its pixels.
   */
  drawMoment(moment: Moment): void {
    const { whole, layout } = this;
    const view = moment.stage === "address" ? addressKey(moment.stance) : "";
    const isSameView = view === this.wholeView;
    const isMoving = moment.stage === "address" ? moment.faded > 0 || isSameView : !this.look.still;
    const setsTheStage = moment.stage !== "flight" && moment.stage !== this.stage;
    const stance = moment.stage === "address" ? moment.stance : moment.flight.place;
    const isNewLand = this.land !== this.landOf(stance);
    this.stage = moment.stage;
    let span: Span = [0, layout.width];
    whole.save();
    if (stance.sidesCovered && isMoving && !setsTheStage && !isNewLand) {
      const margin = Math.round(UNDER_THE_CARDS * layout.unit);
      span = [layout.window.x - margin, layout.window.x + layout.window.width + margin];
      whole.beginPath();
      whole.rect(span[0], 0, span[1] - span[0], layout.height);
      whole.clip();
    }
    if (moment.stage !== "address" || moment.faded) this.wholeView = null;
    else this.wholeView = view;
    this.paint(moment, span);
    whole.restore();
  }

  private paint(moment: Moment, span: Span): void {
    if (moment.stage !== "address" || !moment.faded) this.fadingOut = null;
    if (moment.stage !== "flight") this.flown = null;
    if (moment.stage === "address") this.drawAddress(moment);
    else if (moment.stage === "flight")
      this.drawFlight(moment.flight, moment.elapsedS, moment.swing, span);
    else {
      const { stage, flight, elapsedS } = moment;
      const { place } = flight;
      const layout = fromLowDown(this.layout);
      const view = greenView(place.hole, place.hole?.pin ?? flight.to, layout);
      const brushes = this.brushes(place, view, layout);
      this.landOf(place).drawStill(brushes, place, stage === "close-up" ? CLOSE_UP : CEREMONY);
      const occasion = occasionOf(flight.shown, companionOf(place, this.look.golfer));
      const startS = stage === "close-up" ? dropS(flight) : ceremonyStartS(flight.shown);
      const draw = stage === "close-up" ? drawCloseUp : drawCeremony;
      draw(brushes, this.gallery, elapsedS - (startS ?? 0), occasion);
    }
  }

  drawGolfer(golfer: Golfer | null): void {
    const { patch: context, layout, look } = this;
    const { patch, ball } = layout;
    context.clearRect(0, 0, patch.width, patch.height);
    if (!golfer) return;
    const { stance, swing, faded } = golfer;
    const at = { x: ball.x - patch.x, y: ball.y - patch.y };
    const brushes = { ...this.brushes(stance, addressView(stance, layout)), context };
    const golferPx = this.heightIn(stance);
    const key = `${stance.club} ${golferPx}`;
    if (key !== this.poses.key) this.poses = { key, bySwing: new Map() };
    const { bySwing } = this.poses;
    const pose =
      bySwing.get(swing) ??
      picture(patch.width, patch.height, (sheet) =>
        drawFigure(
          sheet,
          at,
          golferPx,
          { swing, club: stance.club, cheer: 0 },
          look.highContrast,
          this.player,
        ),
      );
    bySwing.set(swing, pose);
    context.drawImage(pose, 0, 0);
    drawLyingBall(brushes, at, lieAt(stance.hole, stance.ball));
    if (!faded) return;
    context.globalCompositeOperation = "destination-out";
    block(context, `rgba(0, 0, 0, ${faded})`, 0, 0, patch.width, patch.height);
    context.globalCompositeOperation = "source-over";
  }

  private drawAddress({ stance, faded, theirs, theirsS }: Address): void {
    const { whole, layout } = this;
    const { width, height } = layout;
    if (faded)
      this.fadingOut ??= picture(width, height, (copy) => copy.drawImage(whole.canvas, 0, 0), true);
    const brushes = this.brushes(stance, addressView(stance, layout));
    this.landOf(stance).drawStill(brushes, stance);
    drawTarget(brushes, stance);
    drawGoldSpot(brushes, stance);
    const { company, hole, challenge, bestM } = stance;
    const theirBall = markedBall(stance, theirs, theirsS);
    if (company && theirBall) drawTheirBall(brushes, company.who, theirBall);
    const [golferPx, place] = [this.heightIn(stance), this.companionIn(stance)];
    const swings = theirs && theirsS > 0;
    this.entourage.draw(brushes, stance, layout.ball, golferPx, golferPx, swings ? null : place);
    if (swings && place) {
      const feet = { x: layout.ball.x + place.x * golferPx, y: layout.ball.y + place.y * golferPx };
      const stand = { feet, heightPx: companionSize(place) * golferPx };
      drawTheirShot(brushes, stance, stand, theirs, theirsS);
    }
    const hasMap = hole ? hole.number > 0 && !isNear(stance) : Boolean(bestM || challenge);
    if (layout.framed && hasMap && !stance.practising)
      this.landOf(stance).drawMap(brushes, stance, theirBall);
    if (!this.fadingOut) return;
    whole.globalAlpha = faded;
    whole.drawImage(this.fadingOut, 0, 0);
    whole.globalAlpha = 1;
  }

  private drawFlight(flight: Flight, elapsedS: number, swing: number, span: Span): void {
    const { layout, look } = this;
    const { place, timing, shown } = flight;
    const view = look.still ? wholeShotView(flight, layout) : followView(flight, layout, elapsedS);
    const brushes = this.brushes(place, view);
    const { camera, context } = brushes;
    const restedS = elapsedS - timing.restS;
    const from = camera.locate(place.ball);
    // The golfer shrinks faster than the land does, and so is no giant among the trees.
    const shrunk = Math.min(from.pxPerM / addressView(place, layout).pxPerM, 1) ** 1.4;
    const fullPx = this.heightIn(place);
    const heightPx = fullPx * Math.max(shrunk, SMALLEST_GOLFER);
    const { aim: _aim, ...lens } = view;
    const [last, viewKey] = [this.flown, JSON.stringify([lens, restedS < 0])];
    this.flown = { flight, viewKey, elapsedS };
    if (last?.flight === flight && last.viewKey === viewKey) {
      const { x, y, width, height } = damageOf(flight, camera, heightPx, last.elapsedS, elapsedS);
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
    }
    if (restedS < 0) this.landOf(place).drawMoving(brushes, place, span);
    else this.landOf(place).drawStill(brushes, place);
    drawTarget(brushes, place);
    const theirBall = markedBall(place, null, 0);
    if (place.company && theirBall) drawTheirBall(brushes, place.company.who, theirBall);
    drawGoldSpot(brushes, place);

    // As with the land, nobody sees in motion that a picture is not smoothed.
    context.imageSmoothingEnabled = restedS >= 0;
    const pose = { swing, club: place.club, cheer: 0 };
    const isSeen = from.x > span[0] - heightPx && from.y < layout.height + 1.3 * heightPx;
    if (from.x > span[0] - 1.2 * heightPx && from.y < layout.height + 1.3 * heightPx)
      this.entourage.draw(brushes, place, from, heightPx, fullPx, this.companionIn(place));
    if (isSeen) this.swinging.draw(context, from, heightPx, fullPx, pose);
    context.imageSmoothingEnabled = true;

    const lie = lieAt(place.hole, place.ball);
    const ball = flight.seenAt(camera, elapsedS);
    drawTracer(brushes, flight, elapsedS);
    const ringed = restedS > -RING_S && !flight.isPutt && flight.lie !== "water";
    if (ringed) drawRestRing(brushes, camera.locate(flight.to), 1 + restedS / RING_S);
    if (!look.still) drawStrike(brushes, flight, elapsedS - timing.strikeS, lie);
    if (elapsedS <= timing.strikeS) drawLyingBall(brushes, ball, lie);
    else if (restedS < 0) {
      drawBallShadow(brushes, flight.shadowAt(camera, elapsedS));
      drawBall(brushes, ball);
    } else if (flight.lie === "water") drawFloatingBall(brushes, ball, restedS);
    else drawLyingBall(brushes, ball, flight.lie);
    if (!look.still) drawLanding(brushes, flight, elapsedS);
    if (shown.longest && restedS > 0) drawSparkles(brushes, ball, restedS);
  }

  private heightIn(stance: Stance): number {
    return this.layout.golferPx * (isNear(stance) ? NEAR_GOLFER : 1);
  }

  /** Return where the companion stands, in heights of the golfer from the ball. */
  private companionIn(stance: Stance): Point | null {
    if (!stance.company) return null;
    if (this.companion?.stance !== stance) {
      const brushes = this.brushes(stance, addressView(stance, this.layout));
      const setting = this.landOf(stance).settingAt(brushes, stance);
      const place = companionPlace(setting, this.player, brushes.camera, this.heightIn(stance));
      this.companion = { stance, place };
    }
    return this.companion.place;
  }

  /** Return the land of a stance's course and light. Only the latest is kept. */
  private landOf({ course, light }: Stance): Land {
    const landscape = landscapeFor(course, light, this.look.highContrast);
    if (this.land?.landscape === landscape) return this.land;
    // The kept pictures of people have the last light in them.
    this.player = inLight(appearanceOf(this.look.golfer), { landscape, look: this.look });
    this.swinging = new KeptFigure(this.look.highContrast, this.player);
    this.poses.key = "";
    this.gallery = new Gallery();
    this.entourage = new Entourage();
    this.land = new Land(landscape, this.layout);
    return this.land;
  }

  private brushes(stance: Stance, view: View, layout = this.layout): Brushes {
    const { landscape, sprites } = this.landOf(stance);
    const camera = new Camera(view, layout);
    return { context: this.whole, camera, landscape, sprites, look: this.look, unit: layout.unit };
  }
}

/** Whether the golfer has left the tee, and is on or close to the green. */
const isNear = ({ hole, ball }: Stance) =>
  hole !== null && ball.z > 0 && distance(ball, hole.pin) < NEAR_M;

/** Return all of a stance that decides the land and the camera. */
const addressKey = ({ company: _company, breeze: _breeze, ...rest }: Stance) =>
  JSON.stringify(rest);

/** Draw the flag, or on the range the mark of the best shot, with what a challenge adds. */
function drawTarget(brushes: Brushes, stance: Stance): void {
  const { hole, bestM, breeze, challenge } = stance;
  if (challenge?.id === "putting-ladder") drawLadder(brushes, stance);
  if (hole) {
    const foot = brushes.camera.locate(hole.pin);
    drawCup(brushes, foot);
    drawFlag(brushes, foot, { breeze });
  } else if (bestM) drawBest(brushes, bestM);
  drawLyingBalls(brushes, stance);
}
