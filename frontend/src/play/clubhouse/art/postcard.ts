/** The postcard, as it is both shown and saved. */
import type { Golfer } from "../../../messages";
import { block, type Context, disc, line, ring, shape } from "../../scene/paint";
import type { CourseId } from "../../tour-ids";
import type { PostcardContent } from "../postcard-content";
import { drawCourse, drawPlayer } from "./borrowed";
import { at, rounded, widthOf, write } from "./brush";
import { drawSign, emblemOf } from "./emblems";
import { drawTrophy } from "./trophies";

export const CARD = { width: 1500, height: 1000 };
const PAPER = "#fffaea";
const INK = "#15261d";

export interface PostcardPicture extends PostcardContent {
  course: CourseId;
  golfer: Golfer;
}

export function paintPostcard(c: Context, width: number, card: PostcardPicture) {
  const { course, golfer } = card;
  const hasFoot = card.figures.length + card.trophies.length > 0;
  const foot = hasFoot ? 790 : 964;
  at(c, 0, 0, width / CARD.width, () => {
    block(c, PAPER, 0, 0, CARD.width, CARD.height);
    drawCourse(c, { course, light: "own", highContrast: false }, 36, 36, 1428, foot - 36);

    drawPlayer(c, { golfer, highContrast: false }, 270, foot - 30, 490);
    heading(c, card, foot);
    stamp(c, card);
    figures(c, card);
    if (card.mark) {
      const wide = widthOf(c, card.mark, 48) + 60;
      shape(c, "#f6e7b4", rounded(64, 64, wide, 72, 36));
      write(c, INK, card.mark, 64 + wide / 2, 100, { size: 48 });
    }
  });
}

/** The words have a ribbon at the foot, where they read on any course and hide no landmark. */
function heading(c: Context, { greeting, place }: PostcardPicture, foot: number) {
  const room = 840;
  const wide = Math.min(Math.max(widthOf(c, greeting, 56), widthOf(c, place, 112)), room);
  const left = 1424 - wide;
  shape(c, "#1d2b4a", `M1464 ${foot - 214}H${left - 84}l44 95-44 95H1464Z`);
  write(c, "#f6e7b4", greeting, left, foot - 172, { size: 56, room, align: "left" });
  write(c, PAPER, place, left, foot - 90, { size: 112, room, align: "left" });
}

function stamp(c: Context, { course, week }: PostcardPicture) {
  const emblem = emblemOf(course);
  at(c, 1320, 196, 1, () => {
    c.rotate(0.06);
    // The perforations are notches in the outline.
    const side = (count: number, dx: number, dy: number) =>
      `l${5 * dx} ${5 * dy}a6 6 0 0 0 ${12 * dx} ${12 * dy}l${5 * dx} ${5 * dy}`.repeat(count);
    const paper = `M-99-121${side(9, 1, 0)}${side(11, 0, 1)}${side(9, -1, 0)}${side(11, 0, -1)}Z`;
    at(c, 3, 5, 1, () => shape(c, "#10285455", paper));
    shape(c, "#ffffff", paper);
    block(c, emblem[0], -80, -102, 160, 204);
    disc(c, "#ffffff26", 0, -24, 66);
    drawSign(c, emblem, PAPER, 0, -26, 96);
    write(c, PAPER, week, 0, 72, { size: 34, room: 140 });
    for (const radius of [62, 52]) ring(c, "#1d2b4a77", 3, { x: -118, y: 84 }, radius);
    line(c, "#1d2b4a77", 4, "M-126 114V56l34 13-34 13M-140 114h30");
    for (const y of [112, 128, 144]) line(c, "#1d2b4a66", 3, `M-56 ${y}q20-12 40 0t40 0 40 0 40 0`);
  });
}

function figures(c: Context, { figures, trophies, course }: PostcardPicture) {
  for (const [n, [number, words]] of figures.entries()) {
    const x = 220 + 370 * n;
    write(c, emblemOf(course)[0], String(number), x, 862, { size: 112 });
    write(c, INK, words, x, 944, { size: 48, room: 340 });
    if (n > 0) line(c, "#d9cfb4", 3, `M${x - 185} 826v138`);
  }
  for (const [n, trophy] of trophies.entries()) drawTrophy(c, trophy, 1380 - 165 * n, 972, 156);
}
