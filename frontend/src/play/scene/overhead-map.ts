/** A wordless map of the whole hole or the range, with the tee on the left. */

import { clamp } from "../shares";
import { along } from "./colour";
import { colourOf } from "./company";
import { type Point, type Spot, series, TEE } from "./geometry";
import type { Palette } from "./landscapes/landscape";
import type { Layout } from "./layout";
import {
  type Context,
  disc,
  line,
  picture,
  placed,
  polygon,
  ring,
  type Surface,
  shape,
  star,
} from "./paint";
import { GOLD, INK } from "./range-markers";
import { routeOf } from "./route";
import { fillOf } from "./scenery";
import { isCliff, type Setting } from "./setting";
import { goldSpot } from "./short-cut";
import type { Stance } from "./stance";

const SIZE = { width: 172, height: 72, margin: 6, radius: 14 };
/** The room that is kept round the centre line. The flag needs most, above. */
const PAD = { x: 24, above: 28, below: 20 };
/** A long hole is drawn wider than it is, so that its fairway has at least this half width. */
const HALF_FAIRWAY = 7;
const PAPER = "#fffaf0";

export class OverheadMap {
  private readonly image: Surface;
  private readonly corner: Point;
  private readonly unit: number;
  private readonly locate: (spot: Spot) => Point;

  constructor(
    { floor, site }: Setting,
    private readonly palette: Palette,
    { window, unit }: Layout,
  ) {
    const { width, height, margin, radius } = SIZE;
    this.unit = unit;
    this.corner = {
      x: Math.round(window.x + window.width - (width + margin) * unit),
      y: Math.round(window.y + window.height - (height + margin) * unit),
    };
    this.locate = fitted(site);
    const turn = (dx: number, dy: number) =>
      `a${radius} ${radius} 0 0 1 ${dx * radius} ${dy * radius}`;
    const [across, down] = [width - 2 * radius - 4, height - 2 * radius - 4];
    const card = `M${radius + 2} 2h${across}${turn(1, 1)}v${down}${turn(-1, 1)}h${-across}${turn(-1, -1)}v${-down}${turn(1, -1)}`;
    this.image = picture(width * unit, height * unit, (context) => {
      context.scale(unit, unit);
      shape(context, along(palette.rough, 0.9), card);
      context.save();
      context.clip(new Path2D(card));
      for (const part of floor) {
        if (!isCliff(part) && part.detail) continue;
        const fill = isCliff(part) ? part.surface : fillOf(part, palette);
        polygon(context, fill, part.outline.map(this.locate));
      }
      context.restore();
      line(context, `${PAPER}d0`, 2, card);
    });
  }

  draw(context: Context, stance: Stance, theirBall: Spot | null): void {
    const { hole, bestM, ball, company, lying = [] } = stance;
    context.drawImage(this.image, this.corner.x, this.corner.y);
    placed(context, this.corner, this.unit, () => {
      const gold = goldSpot(stance);
      if (gold) {
        ring(context, INK, 5, this.locate(gold), 6);
        ring(context, GOLD, 3, this.locate(gold), 6);
      }
      if (hole) {
        placed(context, this.locate(hole.pin), 0.68, () => {
          line(context, INK, 2.6, "M0 0V-30");
          line(context, PAPER, 2.6, "M1-31L21-24L1-16z");
          shape(context, this.palette.flag, "M1-31L21-24L1-16z");
        });
      } else if (bestM) {
        star(context, INK, this.locate({ x: 0, z: bestM }), 13);
        star(context, GOLD, this.locate({ x: 0, z: bestM }), 10);
      }
      const mark = (spot: Spot, colour: string, radius: number) => {
        const { x, y } = this.locate(spot);
        disc(context, INK, x, clamp(y, 10, SIZE.height - 10), radius + 1.6);
        disc(context, colour, x, clamp(y, 10, SIZE.height - 10), radius);
      };
      for (const spot of lying) mark(spot, "#ffffff", 2.2);
      if (company && theirBall) mark(theirBall, colourOf(company.who), 5);
      mark(ball, "#ffffff", 5);
    });
  }
}

/** Return where each spot is on the card, with the hole turned and scaled to fill it. */
function fitted({ hole, lengthM }: Setting["site"]): (spot: Spot) => Point {
  const route = routeOf(hole);
  const end = route.place({ ...TEE, z: lengthM });
  const chordM = Math.hypot(end.east, end.north);
  const [sin, cos] = [end.east / chordM, end.north / chordM];
  const turned = (spot: Spot): Point => {
    const { east, north } = route.place(spot);
    return { x: east * sin + north * cos, y: east * cos - north * sin };
  };
  const ys = series(24, (share) => turned({ x: 0, z: share * lengthM }).y);
  const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
  const room = { x: SIZE.width - 2 * PAD.x, y: SIZE.height - PAD.above - PAD.below };
  const scale = Math.min(room.x / chordM, room.y / (bottom - top), 1.1);
  const widen = Math.max(HALF_FAIRWAY / (scale * (hole?.fairway_half_width_m ?? 20)), 1);
  return ({ x, z }) => {
    // The green is stretched along the hole as much as across it, and so stays round.
    const nearPin = hole
      ? clamp(z - lengthM, -20, 20) * (1 - clamp(Math.abs(z - lengthM) / lengthM))
      : 0;
    const at = turned({ x: x * widen, z: z + 0.7 * (widen - 1) * nearPin });
    return {
      x: SIZE.width / 2 + scale * (at.x - chordM / 2),
      y: PAD.above + room.y / 2 + scale * (at.y - (top + bottom) / 2),
    };
  };
}
