/** The close-up of a holed putt, and the ceremony that ends a round. */

import type { Golfer } from "../../messages";
import { type Appearance, GOLFER } from "../people/appearance";
import { appearanceOf } from "../people/cast";
import { clamp, mix } from "../shares";
import { drawBall, drawBallShadow, drawFlag } from "./ball";
import type { Brushes } from "./brushes";
import { CLOSE_UP_LEAD_S } from "./director";
import { drawFigure } from "./figure";
import type { Gallery } from "./gallery";
import { easeInOut, easeOut, type Point, scatter, series } from "./geometry";
import { block, disc, glow, line, placed, polygon, ring, shape, vertical } from "./paint";
import { GOLD, INK } from "./range-markers";

const DROP_S = 0.28;
const FESTIVE = ["#d9483b", "#fffaf0", GOLD, "#2f6fb7"];
const CUP = { x: 96, y: 178, rx: 86, ry: 29 };
const BALL_RADIUS = 31;

/** Return the place on the canvas of a point that is measured from mid-window on the horizon. */
function at({ camera, unit }: Brushes, x: number, y: number): Point {
  const { window, horizonY } = camera.layout;
  return { x: window.x + window.width / 2 + x * unit, y: horizonY + y * unit };
}

/** Draw in the units of a 640 x 500 window, from the point mid-window on the horizon. */
const staged = (brushes: Brushes, draw: () => void) =>
  placed(brushes.context, at(brushes, 0, 0), brushes.unit, draw);

/** Veil the trees, so that the people stand out from them. */
function veil(brushes: Brushes): void {
  const { context, camera, landscape } = brushes;
  const { haze } = landscape.palette;
  const [top, bottom] = [at(brushes, 0, -260).y, at(brushes, 0, 70).y];
  const fill = vertical(
    context,
    top,
    bottom,
    ...["00", "20", "48", "58", "00"].map((a) => haze + a),
  );
  block(context, fill, 0, top, camera.layout.width, bottom - top);
}

/** Paint all of the close-up that does not move. */
export function setCloseUp(brushes: Brushes): void {
  const { context, look } = brushes;
  const { x, y, rx, ry } = CUP;
  veil(brushes);
  staged(brushes, () => {
    const random = scatter(4);
    for (let n = 0; n < 260; n++) {
      const [bladeX, bladeY] = [mix(-700, 700, random()), mix(110, 380, random())];
      const tall = bladeY / 34;
      line(
        context,
        n % 2 ? "#5c9c3c38" : "#f4ffc848",
        1.6,
        `M${bladeX} ${bladeY}l1 ${-tall}m3 ${tall}l2 ${-0.7 * tall}`,
      );
    }
    disc(context, "#00000012", x, y + 1, rx + 9, ry + 5);
    context.save();
    context.beginPath();
    context.ellipse(x, y, rx, ry, 0, 0, 2 * Math.PI);
    context.clip();
    disc(context, "#6b4c33", x, y, rx, ry);
    disc(context, "#cfd6cf", x, y + 9, rx, ry);
    disc(context, INK, x, y + 20, rx, ry);
    context.restore();
    ring(context, look.highContrast ? "#ffffff" : "#86b858", 2.5, CUP, rx, ry);
  });
}

/** `sinceS` counts from the ball's reaching the cup. */
export function drawCloseUp(brushes: Brushes, gallery: Gallery, sinceS: number): void {
  const { context, look, unit } = brushes;
  const { x, y, rx, ry } = CUP;
  const clappingS = look.still ? null : Math.max(sinceS - 0.2, 0);
  [-292, -72, -28, 18, 66, 222, 262, 304].forEach((place, n) => {
    gallery.draw(context, n, at(brushes, place, 50 + 5 * (n % 2)), 124 * unit, clappingS);
  });
  const joy = easeInOut((sinceS - 0.1) / 0.4);
  const pose = { swing: joy - 1, club: "putter", cheer: joy } as const;
  drawFigure(
    context,
    at(brushes, -160, 116),
    206 * unit,
    pose,
    look.highContrast,
    playerOf(brushes),
  );
  staged(brushes, () => {
    const close = { ...brushes, unit: 1.3 };
    // Whatever is in the cup is hidden by its near lip.
    const lip = `M-400-900H400V${y}H${x + rx}A${rx} ${ry} 0 0 1 ${x - rx} ${y}H-400z`;
    const rolled = clamp(1 + sinceS / CLOSE_UP_LEAD_S);
    const fallen = clamp(sinceS / DROP_S);
    const ball = {
      x: mix(-270, x - rx + 4, mix(rolled, easeOut(rolled), 0.6)) + 64 * easeOut(fallen),
      y: y + 6 + 34 * fallen ** 2,
    };
    drawFlag(close, { x: x + 30, y: y + ry - 3, pxPerM: 0 }, 345, false);
    context.save();
    if (fallen > 0.25) context.clip(new Path2D(lip));
    else drawBallShadow(close, { ...ball, y: y + 6 }, BALL_RADIUS * (1 - 4 * fallen));
    drawBall(close, ball, BALL_RADIUS);
    dimples(brushes, { x: ball.x, y: ball.y - BALL_RADIUS }, ball.x / BALL_RADIUS);
    context.restore();
  });
}

function dimples({ context }: Brushes, centre: Point, turn: number): void {
  [1, 6, 11].forEach((count, circle) => {
    for (let n = 0; n < count; n++) {
      const [angle, out] = [turn + (2 * Math.PI * n) / count, 0.37 * circle * BALL_RADIUS];
      const [x, y] = [centre.x + out * Math.cos(angle), centre.y + out * Math.sin(angle)];
      disc(context, "#7c94a82e", x, y, 0.095 * BALL_RADIUS);
    }
  });
}

/** Paint all of the ceremony that does not move. */
export function setCeremony(brushes: Brushes): void {
  const { context, landscape, sprites, look, unit } = brushes;
  sprites.draw(context, landscape.clubhouse, at(brushes, -215, 30), 150 * unit);
  veil(brushes);
  staged(brushes, () => {
    if (!look.highContrast)
      glow(context, { x: 0, y: -50 }, 150, "#fff8dcd0", "#fff4cc60", "#fff0c400");
    for (const side of [-1, 1]) {
      for (const [inner, outer] of [
        [112, 400],
        [400, 690],
      ] as const) {
        line(context, "#fffaf0", 4, `M${inner * side}-132V76`);
        disc(context, GOLD, inner * side, -135, 5);
        bunting(brushes, { x: inner * side, y: -128 }, { x: outer * side, y: -128 });
      }
    }
    disc(context, landscape.palette.shadow, -14, 224, 128, 15);
    shape(context, "#2f5f52", "M-104 196V216A104 17 0 0 0 104 216V196z");
    line(context, GOLD, 2.5, "M-103 207A103 17 0 0 0 103 207");
    disc(context, look.highContrast ? "#333333" : "#c9553f", 0, 196, 104, 17);
  });
}

/** Who stands beside the player at the ceremony, and whether there is a cup to lift. */
export interface Occasion {
  companion?: Appearance | null;
  cup?: boolean;
}

/** Return the player's look. A scene that names no golfer has the usual one. */
function playerOf({ look }: Brushes): Appearance {
  const { golfer } = look as { golfer?: Golfer | null };
  return golfer ? appearanceOf(golfer) : GOLFER;
}

/** `sinceS` counts from the ceremony's start. */
export function drawCeremony(
  brushes: Brushes,
  gallery: Gallery,
  sinceS: number,
  { companion, cup = true }: Occasion = {},
): void {
  const { context, look, unit } = brushes;
  const clappingS = look.still ? null : sinceS;
  [-322, -262, -204, -142, 144, 202, 264, 324].forEach((x, n) => {
    gallery.draw(context, n, at(brushes, x, 116 + 5 * (n % 2)), 144 * unit, clappingS);
  });
  [-288, -228, -168, 172, 234, 292].forEach((x, n) => {
    gallery.draw(context, 8 + n, at(brushes, x, 178 + 7 * (n % 2)), 170 * unit, clappingS);
  });
  const pose = { swing: 0, club: "putter", cheer: easeInOut(sinceS / 0.8), trophy: cup } as const;
  if (companion)
    drawFigure(
      context,
      at(brushes, 150, 210),
      230 * unit,
      { ...pose, trophy: false },
      look.highContrast,
      companion,
    );
  drawFigure(context, at(brushes, 22, 210), 240 * unit, pose, look.highContrast, playerOf(brushes));
  staged(brushes, () => confetti(brushes, sinceS));
}

function bunting({ context }: Brushes, from: Point, to: Point): void {
  const along = (share: number) => ({
    x: mix(from.x, to.x, share),
    y: mix(from.y, to.y, share) + 120 * share * (1 - share),
  });
  const string = series(15, along).map(({ x, y }) => `${x} ${y}`);
  line(context, "#fffaf0", 1.5, `M${string.join("L")}`);
  for (let n = 0; n < 12; n++) {
    const tip = along((n + 0.5) / 12);
    const corners = [along((n + 0.12) / 12), along((n + 0.88) / 12), { ...tip, y: tip.y + 22 }];
    polygon(context, FESTIVE[n % FESTIVE.length] as string, corners);
  }
}

function confetti({ context }: Brushes, sinceS: number): void {
  const random = scatter(2);
  for (let n = 0; n < 56; n++) {
    const [x, speed, phase] = [mix(-330, 330, random()), mix(40, 70, random()), 7 * random()];
    const y = -280 + ((500 * random() + speed * sinceS) % 500);
    context.save();
    context.translate(x + 12 * Math.sin(1.6 * sinceS + phase), y);
    context.rotate(phase + sinceS);
    const height = 2 + 4 * Math.abs(Math.sin(2.5 * sinceS + phase));
    block(context, n % 3 ? GOLD : "#e0674a", -4.5, -height / 2, 9, height);
    context.restore();
  }
}
