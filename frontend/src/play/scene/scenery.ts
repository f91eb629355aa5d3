/** A hole or the range as it is seen from one stance: its ground, and what stands on it. */

import { mix } from "../shares";
import type { Backdrop } from "./backdrop";
import type { Brushes } from "./brushes";
import { LARGEST_STANDING, type Offset, offsetOfPlace } from "./camera";
import { drawCliff } from "./cliffs";
import { distance, type Span, type Spot, series, simplified } from "./geometry";
import type { Cliff, Corner, Palette, Patch } from "./landscapes/landscape";
import { polygon } from "./paint";
import {
  drawProp,
  drawShadow,
  foreground,
  peopleIn,
  type Standing,
  see,
  unobstructed,
} from "./props";
import { isCliff, type Setting } from "./setting";
import type { Stance } from "./stance";
import { drawSwell, overBrow, type SeenSwell, Swells } from "./swells";
import { SHORT_GAME_M, targetOf } from "./views";

interface Area<Part> {
  part: Part;
  corners: Offset[];
  coarse: Offset[];
  nearM: number;
  farM: number;
  leftM: number;
  rightM: number;
}

// A patch that is narrower than this is drawn with half of its corners.
const COARSE_PX = 200;
// Stripes and glints are left out where a metre is less than this.
const FINEST = 3.2;

export const fillOf = ({ fill }: Patch, palette: Palette): string =>
  fill.startsWith("#") ? fill : palette[fill as Exclude<keyof Palette, "rough">];

export class Scenery {
  private readonly swells: Swells;
  private readonly floor: Area<Patch | Cliff>[];
  /** The furthest first. */
  private readonly upright: (Standing | (Area<Cliff> & { at: Offset }))[];

  /** The brushes' camera is the one at address. A close-up has no landmarks and no foreground. */
  constructor(
    private readonly setting: Setting,
    stance: Stance,
    isCloseUp: boolean,
    brushes: Brushes,
  ) {
    const { camera, landscape, sprites, unit } = brushes;
    const { aim, depthM } = camera.view;
    const offset = (spot: Corner) =>
      offsetOfPlace(aim, aim.route.place(spot), setting.heightAt(spot) + (spot.aboveM ?? 0));
    const area = <Part extends Patch | Cliff>(part: Part): Area<Part> => {
      const corners = subdivided(part.outline).map(offset);
      const [alongs, aways] = [corners.map((c) => c.along), corners.map((c) => c.away)];
      const [leftM, rightM] = [Math.min(...alongs), Math.max(...alongs)];
      const coarse = corners.length > 60 ? corners.filter((_, n) => n % 2 === 0) : corners;
      return {
        part,
        corners,
        coarse,
        leftM,
        rightM,
        nearM: Math.min(...aways),
        farM: Math.max(...aways),
      };
    };
    const { ball } = stance;
    const target = isCloseUp ? (stance.hole?.pin ?? ball) : targetOf(stance);
    const from = isCloseUp ? target : ball;
    const way = series(40, (share) =>
      offset({ x: mix(from.x, target.x, share), z: mix(from.z, target.z, share) }),
    );
    this.swells = new Swells(aim, way, depthM, setting.heightAt, landscape.palette);
    this.floor = setting.floor.map(area);
    const props = setting.props
      .filter((prop) => !(isCloseUp && prop.landmark))
      .map((prop) => ({ prop, at: offset(prop.spot) }));
    const standing = unobstructed(props, way, camera, isCloseUp ? [] : peopleIn(brushes));
    if (distance(from, target) > SHORT_GAME_M) standing.push(...foreground(brushes, setting));
    const walls = setting.walls
      .map(area)
      .map((wall) => {
        // A wall stands on its lowest ground, so that its top is level.
        const up = Math.min(...wall.corners.map((corner) => corner.up));
        const corners = wall.corners.map((corner) => ({ ...corner, up }));
        return { ...wall, corners, at: { along: 0, away: mix(wall.nearM, wall.farM, 0.3), up } };
      })
      .filter(({ nearM }) => nearM > -0.2 * depthM);
    this.upright = [...standing, ...walls].sort((a, b) => b.at.away - a.at.away);
    const tallest = new Map<Standing["prop"]["sprite"], number>();
    for (const { prop } of standing)
      for (const sprite of [prop.sprite, ...(prop.life?.poses ?? [])])
        tallest.set(sprite, Math.max(tallest.get(sprite) ?? 0, prop.heightM));
    for (const [sprite, heightM] of tallest)
      sprites.prepare(sprite, 0.92 * LARGEST_STANDING * unit * heightM);
  }

  /** Draw from the horizon forward. At each brow, all that it may hide is finished first. */
  draw(brushes: Brushes, backdrop: Backdrop, span: Span): void {
    const { context, camera } = brushes;
    const { width, height } = camera.layout;
    const swells = this.swells.seenBy(camera, span);
    backdrop.draw(context, camera, this.setting.site.seed, swells[0]?.lowestY ?? height);
    let untilM = Infinity;
    let brow: SeenSwell | undefined;
    const finish = (fromM: number) => {
      this.drawFloor(brushes, fromM, brow, span);
      if (untilM === Infinity) backdrop.drawMist(context, camera);
      this.drawUpright(brushes, fromM, untilM, span);
      untilM = fromM;
    };
    swells.forEach((swell, n) => {
      if (swell.isBrow) {
        finish(swell.away);
        brow = swell;
      }
      drawSwell(context, swell, Math.min(swells[n + 1]?.lowestY ?? height, height), width);
    });
    finish(camera.nearestM);
  }

  private drawFloor(
    brushes: Brushes,
    fromM: number,
    brow: SeenSwell | undefined,
    span: Span,
  ): void {
    const untilM = brow?.away ?? Infinity;
    const { context, camera, landscape, unit } = brushes;
    const { width, height } = camera.layout;
    for (const { part, corners, coarse, nearM, farM, leftM, rightM } of this.floor) {
      if (farM < fromM || nearM > untilM) continue;
      if (isCliff(part)) {
        drawCliff(brushes, part, corners, fromM, untilM);
        continue;
      }
      const { up } = corners[0] as Offset;
      const at = (along: number, away: number) => camera.project({ along, away, up });
      const [farLeft, nearRight] = [at(leftM, farM), at(rightM, nearM)];
      const hidden =
        Math.max(at(rightM, farM).x, nearRight.x) < span[0] ||
        Math.min(at(leftM, nearM).x, farLeft.x) > span[1] ||
        (part.detail &&
          (farLeft.y > height || (corners.length < 20 && nearRight.pxPerM < FINEST * unit)));
      const isThin = Math.abs(part.raisedM ?? Infinity) * nearRight.pxPerM < 2 * unit;
      if (hidden || (part.detail && isThin)) continue;
      const isSmall = (rightM - leftM) * nearRight.pxPerM < COARSE_PX * unit;
      // Each layer of turf covers the soft edge of the one below, which would show as a hairline.
      const liftPx = part.fill === "firstCut" ? 1 : 2;
      const cut = camera.outline(isSmall ? coarse : corners, fromM, untilM);
      const outline = brow && farM > untilM ? overBrow(cut, brow, liftPx) : cut;
      const { raisedM } = part;
      if (raisedM) for (const point of outline) point.y -= raisedM * camera.standingScale(point);
      polygon(context, fillOf(part, landscape.palette), simplified(outline, width));
    }
  }

  private drawUpright(brushes: Brushes, fromM: number, untilM: number, span: Span): void {
    const seen = this.upright
      .filter(({ at }) => at.away >= fromM && at.away < untilM)
      .map((each) => ("prop" in each ? see(brushes, each, span) : each));
    for (const each of seen) if (each && "prop" in each) drawShadow(brushes, each);
    for (const each of seen)
      if (each && "prop" in each) drawProp(brushes, each);
      else if (each) drawCliff(brushes, each.part, each.corners);
  }
}

/** Add corners along each long side, so that it follows bends and slopes. */
function subdivided(outline: readonly Corner[]): Corner[] {
  const between = (from: Spot, to: Spot): Spot[] => {
    const middle = { x: (from.x + to.x) / 2, z: (from.z + to.z) / 2 };
    if (distance(from, to) < 24 + 0.4 * Math.abs(middle.x)) return [];
    return [...between(from, middle), middle, ...between(middle, to)];
  };
  return outline.flatMap((to, n) => [...between(outline.at(n - 1) as Corner, to), to]);
}
