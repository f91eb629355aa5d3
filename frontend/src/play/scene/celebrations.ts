/** The close-up of a holed putt, and the ceremony that ends a round. */

import type { Appearance } from "../people/appearance";
import { appearanceOf } from "../people/cast";
import { ballFromFeet } from "../people/golfer";
import { clamp, mix } from "../shares";
import { isHoled, type ShownShot } from "../shot-timing";
import { drawBall, drawBallShadow, drawFlag } from "./ball";
import type { Brushes } from "./brushes";
import { CLOSE_UP_LEAD_S } from "./director";
import { drawFigure, drawOnlooker, type Gesture, inLight } from "./figure";
import type { Gallery } from "./gallery";
import { easeInOut, easeOut, type Point, scatter, series } from "./geometry";
import type { Dressing } from "./land";
import { block, disc, glow, line, placed, polygon, ring, shape, vertical } from "./paint";
import { GOLD, INK } from "./range-markers";

// At this height a lifted cup stays under the result, wherever the horizon is.
const STAGE_ABOVE_BALL = 186;
const DROP_S = 0.28;
const FESTIVE = ["#9c3044", "#fffaf0", "#e3b545", "#fffaf0", "#2f5f52", "#fffaf0"];
const CUP = { x: 96, y: 178, rx: 40, ry: 13.5 };
const BALL_RADIUS = 14;
/** Where the ceremony's gallery stands, in twos and threes, from the farthest to the nearest. */
// biome-ignore format: A row is one rank.
const CROWD = [
  [-246, 104], [-324, 106], [196, 108], [286, 110], [342, 116], [-198, 118], [240, 122], [-284, 124],
  [-390, 150], [396, 154], [310, 168], [-236, 172], [-312, 184], [248, 188],
] as const;

/** Return the place on the canvas of a point that is measured from the middle of the stage. */
function at({ camera, unit }: Brushes, x: number, y: number): Point {
  const { window, ball } = camera.layout;
  return { x: window.x + window.width / 2 + x * unit, y: ball.y + (y - STAGE_ABOVE_BALL) * unit };
}

/** Draw in the units of a 640 x 500 window, from the middle of the stage. */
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

export const CLOSE_UP: Dressing = { paint: setCloseUp, keepsLandmarks: true };
/** The clubhouse takes the landmark's place. */
export const CEREMONY: Dressing = { paint: setCeremony, keepsLandmarks: false };

/** Paint all of the close-up that does not move. */
function setCloseUp(brushes: Brushes): void {
  const { context, landscape } = brushes;
  const { x, y, rx, ry } = CUP;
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
    disc(context, "#00000012", x, y + 1, rx + 5, ry + 2.5);
    context.save();
    context.beginPath();
    context.ellipse(x, y, rx, ry, 0, 0, 2 * Math.PI);
    context.clip();
    disc(context, "#6b4c33", x, y, rx, ry);
    disc(context, "#cfd6cf", x, y + 4, rx, ry);
    disc(context, INK, x, y + 9, rx, ry);
    context.restore();
    ring(context, landscape.palette.fringe, 1.5, CUP, rx, ry);
  });
}

/** `sinceS` counts from the ball's reaching the cup. A ball that was tapped in gets no cheer. */
export function drawCloseUp(
  brushes: Brushes,
  gallery: Gallery,
  sinceS: number,
  { companion, cheers = true }: Occasion = {},
): void {
  const { context, look, unit } = brushes;
  const { x, y, rx, ry } = CUP;
  const clappingS = look.still ? null : Math.max(sinceS - 0.2, 0);
  [-304, -266, -104, 176, ...(companion ? [304] : [218, 266, 306])].forEach((place, n) => {
    gallery.draw(brushes, n, at(brushes, place, 62 + 5 * (n % 2)), 124 * unit, clappingS, {
      turn: (60 - place) / 12,
      outlined: look.highContrast,
    });
  });
  if (companion)
    gallery.draw(brushes, 0, at(brushes, 236, 112), 190 * unit, clappingS, {
      look: companion,
      turn: -28,
      outlined: look.highContrast,
    });
  const joy = cheers ? easeInOut((sinceS - 0.1) / 0.4) : 0;
  const pose = { swing: cheers ? joy - 1 : -0.6, club: "putter", cheer: joy } as const;
  const player = inLight(appearanceOf(look.golfer), brushes);
  // The player's feet are in one place, wherever their stance puts the ball.
  const lay = ballFromFeet("putter", player);
  const struckAt = at(brushes, -178 + 206 * lay.x, 106 + 206 * lay.y);
  drawFigure(context, struckAt, 206 * unit, pose, look.highContrast, player);
  staged(brushes, () => {
    const close = { ...brushes, unit: 1.3 };
    // Whatever is in the cup is hidden by its near lip.
    const lip = `M-400-900H400V${y}H${x + rx}A${rx} ${ry} 0 0 1 ${x - rx} ${y}H-400z`;
    const rolled = clamp(1 + sinceS / CLOSE_UP_LEAD_S);
    const fallen = clamp(sinceS / DROP_S);
    const ball = {
      x: mix(-270, x - rx + 2, mix(rolled, easeOut(rolled), 0.6)) + 30 * easeOut(fallen),
      y: y + 3 + 16 * fallen ** 2,
    };
    drawFlag(close, { x: x + 12, y: y + ry - 2, pxPerM: 0 }, { heightPx: 300, shadow: false });
    context.save();
    if (fallen > 0.25) context.clip(new Path2D(lip));
    else drawBallShadow(close, { ...ball, y: y + 3 }, BALL_RADIUS * (1 - 4 * fallen));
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
function setCeremony(brushes: Brushes): void {
  const { context, landscape, sprites, look, unit } = brushes;
  sprites.draw(context, landscape.clubhouse, at(brushes, -215, 30), 150 * unit);
  veil(brushes);
  staged(brushes, () => {
    if (!look.highContrast)
      glow(context, { x: 0, y: -50 }, 150, "#fff8dcd0", "#fff4cc60", "#fff0c400");
    terrace(brushes);
    for (const side of [-1, 1]) {
      for (const [inner, outer] of [
        [166, 430],
        [430, 690],
      ] as const) {
        bunting(brushes, { x: inner * side, y: -152 }, { x: outer * side, y: -140 });
        line(context, "#fffaf0", 4, `M${inner * side}-156V130`);
        disc(context, GOLD, inner * side, -159, 5);
        placed(context, { x: inner * side, y: 150 }, 1, () => flowerTub(brushes, side));
      }
    }
  });
}

/** Paint a ring of paving. It is level with the grass, since a podium would keep a wheelchair off. */
function terrace({ context, look, landscape }: Brushes): void {
  const [y, rx, ry] = [204, 186, 40];
  if (look.highContrast) {
    disc(context, "#262626", 0, y, rx, ry);
    return;
  }
  disc(context, landscape.palette.shadow, 0, y + 2, rx + 4, ry + 2);
  disc(context, "#c9b48e", 0, y, rx, ry);
  for (let n = 0; n < 36; n++) {
    const angle = (Math.PI * n) / 18;
    line(context, "#ab956e", 1, `M0 ${y}l${rx * Math.cos(angle)} ${ry * Math.sin(angle)}`);
  }
  disc(context, "#e9dcc0", 0, y - 1, rx - 20, ry - 6);
  ring(context, "#d6c5a2", 1.5, { x: 0, y: y - 1 }, rx - 62, ry - 16);
}

/** Paint a tub of flowers that stands on the origin. */
function flowerTub({ context, look, landscape }: Brushes, seed: number): void {
  if (look.highContrast) return;
  disc(context, landscape.palette.shadow, -5, 0, 27, 5);
  shape(context, "#d8cfbd", "M-20-26H20L15 0Q0 4-15 0z");
  shape(context, "#fffaf0", "M-11-26H20L15 0Q4 3-8 2z");
  const random = scatter(7 + seed);
  const clump = (count: number, colours: string[], radius: number, spread: number) => {
    for (let n = 0; n < count; n++) {
      const [angle, out] = [
        (Math.PI * (n + random())) / count,
        spread * Math.sqrt(mix(0.1, 1, random())),
      ];
      disc(
        context,
        colours[n % colours.length] as string,
        out * Math.cos(angle),
        -29 - out * Math.sin(angle),
        radius,
      );
    }
  };
  disc(context, "#2f5f42", 0, -35, 23, 14);
  clump(22, ["#2f5f42", "#47804e"], 7, 23);
  clump(26, ["#fffaf0", "#e58aa0", "#c2455f"], 2.8, 26);
}

/** Who is with the player, whether the player cheers the ball, and whether there is a cup to lift. */
export interface Occasion {
  companion?: Appearance | null;
  cheers?: boolean;
  cup?: boolean;
}

/** On the tour a cup must be won. The old course has nothing else to end on. */
export function occasionOf(shown: ShownShot, companion: Appearance | null): Occasion {
  const { finished, trophies = [] } = shown.tour ?? {};
  const isWon =
    finished?.is_record ||
    finished?.match?.verdict === "won" ||
    trophies.some(({ kind }) => kind === "cup");
  return { companion, cheers: isHoled(shown), cup: !shown.tour || isWon };
}

/** `sinceS` counts from the ceremony's start. */
export function drawCeremony(
  brushes: Brushes,
  gallery: Gallery,
  sinceS: number,
  { companion, cup = true }: Occasion = {},
): void {
  const { context, look, unit } = brushes;
  const outlined = look.highContrast;
  const clappingS = look.still ? null : sinceS;
  CROWD.forEach(([x, y], seat) => {
    const heightPx = Math.round(mix(136, 178, (y - 104) / 86)) * unit;
    gallery.draw(brushes, seat, at(brushes, x, y), heightPx, clappingS, { turn: -x / 9, outlined });
  });
  // The confetti falls behind the player, and so never lands on a face that matters.
  if (cup && !outlined) staged(brushes, () => confetti(brushes, sinceS));
  if (companion)
    gallery.draw(brushes, 0, at(brushes, 70, 202), 238 * unit, clappingS, {
      look: companion,
      turn: -20,
      outlined,
    });
  const gesture: Gesture = cup
    ? { kind: "lift", phase: look.still ? 1 : easeInOut(sinceS / 0.9) }
    : { kind: "wave", phase: look.still ? 0 : (0.9 * sinceS) % 1 };
  const player = inLight(appearanceOf(look.golfer), brushes);
  // Whoever raises the left hand stands further from the companion, who is on that side.
  const x = companion ? (player.leftHanded ? -58 : -42) : 0;
  drawOnlooker(context, at(brushes, x, 208), 250 * unit, gesture, outlined, player);
}

function bunting({ context }: Brushes, from: Point, to: Point): void {
  const along = (share: number) => ({
    x: mix(from.x, to.x, share),
    y: mix(from.y, to.y, share) + 90 * share * (1 - share),
  });
  const string = series(15, along).map(({ x, y }) => `${x} ${y}`);
  line(context, "#fffaf0", 1.5, `M${string.join("L")}`);
  for (let n = 0; n < 16; n++) {
    const tip = along((n + 0.5) / 16);
    const corners = [along((n + 0.12) / 16), along((n + 0.88) / 16), { ...tip, y: tip.y + 18 }];
    polygon(context, FESTIVE[n % FESTIVE.length] as string, corners);
  }
}

function confetti({ context }: Brushes, sinceS: number): void {
  const random = scatter(2);
  for (let n = 0; n < 72; n++) {
    const [x, speed, phase] = [mix(-330, 330, random()), mix(40, 70, random()), 7 * random()];
    const y = -280 + ((500 * random() + speed * sinceS) % 500);
    context.save();
    context.translate(x + 12 * Math.sin(1.6 * sinceS + phase), y);
    context.rotate(phase + sinceS);
    const height = 2 + 4 * Math.abs(Math.sin(2.5 * sinceS + phase));
    block(context, n % 3 ? GOLD : "#fffaf0", -3.5, -height / 2, 7, height);
    context.restore();
  }
}
