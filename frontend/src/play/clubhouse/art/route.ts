/** The map: the land, and on it the mist, the route, its stops, the names and the player. */
import type { Point } from "../../scene/geometry";
import { block, type Context, disc, glow, line, shape, star } from "../../scene/paint";
import { clamp } from "../../shares";
import type { CourseId } from "../../tour-ids";
import type { Stop } from "../stops";
import { drawPlayer, type Player } from "./borrowed";
import { at, faded, rounded, widthOf, write } from "./brush";
import { drawLand, LAND } from "./land";
import { drawTrophy } from "./trophies";

export interface MapPicture extends Player {
  stops: Stop[];
  veiled: CourseId[];
  names: Record<CourseId, string>;
  zoom: number;
}

const STOPS: Point[] = [
  [92, 408],
  [236, 362],
  [304, 478],
  [426, 478],
  [496, 344],
  [642, 338],
  [704, 450],
  [826, 474],
  [888, 324],
  [992, 326],
  [1078, 496],
  [1164, 494],
].map(([x, y]) => ({ x, y }) as Point);
const PLACES: Record<CourseId, { middle: Point; name: Point }> = {
  park: { middle: { x: 160, y: 380 }, name: { x: 128, y: 474 } },
  links: { middle: { x: 420, y: 480 }, name: { x: 286, y: 556 } },
  highlands: { middle: { x: 560, y: 310 }, name: { x: 570, y: 130 } },
  canyon: { middle: { x: 800, y: 450 }, name: { x: 796, y: 556 } },
  alpine: { middle: { x: 980, y: 285 }, name: { x: 1150, y: 222 } },
  island: { middle: { x: 1128, y: 490 }, name: { x: 1122, y: 556 } },
};
// An upright sheet shows a part of the land, which fills this share of its height.
const UPRIGHT_SHARE = 0.68;
const GOLD = "#ffd23f";
const PAPER = "#fffdf7";
const EDGE = "#4a2f14";
const INK = "#15261d";

export function paintMap(c: Context, width: number, height: number, map: MapPicture) {
  const here = pointOf(map.stops.findIndex(({ when }) => when === "now"));
  const scale = Math.max(width / LAND.width, (UPRIGHT_SHARE * height) / LAND.height);
  const left = clamp(width / 2 - scale * here.x, width - scale * LAND.width, 0);
  at(c, left, (height - scale * LAND.height) / 2, scale, () => {
    drawLand(c);
    for (const course of map.veiled) mist(c, PLACES[course].middle);
    if (map.highContrast)
      block(c, "#000000b8", -LAND.width, -2 * LAND.height, 3 * LAND.width, 5 * LAND.height);
    route(c, map);
    for (const [n, stop] of map.stops.entries()) marker(c, pointOf(n), stop, map.highContrast);
    // Names grow where the land is shown small, as far as there is room between them.
    const inSight = [-left / scale, (width - left) / scale] as const;
    const size = clamp((24 * map.zoom * height) / LAND.height / scale, 24, 29);
    for (const course of new Set(map.stops.map(({ week }) => week.course))) {
      if (!map.veiled.includes(course)) signpost(c, course, map, size, inSight);
    }
    drawPlayer(c, map, here.x, here.y, 200);
  });
}

const pointOf = (index: number) => STOPS[clamp(index, 0, STOPS.length - 1)] as Point;

/** Veil a place in drifting mist, through which its landmarks still show. */
function mist(c: Context, { x, y }: Point) {
  const bank = (dx: number, dy: number, radius: number, flatness: number, opacity: string) =>
    at(c, x + dx, y + dy, 1, () => {
      c.scale(1, flatness);
      glow(c, { x: 0, y: 0 }, radius, `#fbf7ff${opacity}`, `#fbf7ff${opacity}`, "#fbf7ff00");
    });
  bank(0, 0, 200, 0.5, "44");
  bank(-30, 52, 150, 0.17, "aa");
  bank(56, 14, 120, 0.15, "88");
  bank(-56, -22, 110, 0.13, "77");
}

/** Draw one road through all the stops, which is gold as far as the player has come. */
function route(c: Context, { stops, highContrast }: MapPicture) {
  const road = (count: number) =>
    `M${pointOf(0).x} ${pointOf(0).y}${Array.from({ length: count }, (_, n) => leg(n + 1)).join("")}`;
  const whole = road(stops.length - 1);
  line(c, highContrast ? "#ffffff" : EDGE, 19, whole);
  line(c, highContrast ? "#000000" : PAPER, 12, whole);
  line(c, GOLD, 12, road(stops.findIndex(({ when }) => when === "now")));
}

/** Return the way to a stop from the one before, as part of one smooth curve through them all. */
function leg(to: number): string {
  const [before, from, end, after] = [-2, -1, 0, 1].map((n) => pointOf(to + n)) as [
    Point,
    Point,
    Point,
    Point,
  ];
  const pull = (point: Point, a: Point, b: Point) =>
    `${point.x + (b.x - a.x) / 5} ${point.y + (b.y - a.y) / 5}`;
  return `C${pull(from, before, end)} ${pull(end, after, from)} ${end.x} ${end.y}`;
}

/** This week's stop is a stage, next week's has its number, and the rest are dots on the road. */
function marker(c: Context, point: Point, { week, when, won }: Stop, highContrast: boolean) {
  const { x, y } = point;
  const [edge, ground] = highContrast ? ["#ffffff", "#000000"] : [EDGE, PAPER];
  if (when === "now") {
    glow(c, { x, y: y - 70 }, 135, highContrast ? "#ffffff55" : "#fffbe0dd", "#fffbe000");
    disc(c, EDGE, x, y + 3, 68, 29);
    disc(c, GOLD, x, y, 64, 24);
    disc(c, PAPER, x, y - 1, 52, 17);
    for (const [n, trophy] of won.entries())
      drawTrophy(c, trophy, x + ([-58, 58][n] ?? 30), y + (n < 2 ? 22 : 36), 52);
    return;
  }
  const radius = when === "next" ? 23 : 12;
  disc(c, edge, x, y, radius + 3.5);
  disc(c, when === "past" ? GOLD : ground, x, y, radius);
  if (when === "next")
    write(c, highContrast ? "#ffffff" : INK, String(week.number), x, y, { size: 28 });
  if (week.number === STOPS.length) star(c, GOLD, { x, y: y - radius - 22 }, 17);
}

function signpost(
  c: Context,
  course: CourseId,
  { names, highContrast }: MapPicture,
  size: number,
  [from, to]: readonly [number, number],
) {
  const width = widthOf(c, names[course], size) + 1.2 * size;
  const { x, y } = PLACES[course].name;
  if (x < from || x > to) return;
  const left = clamp(x - width / 2, from + 8, to - width - 8);
  const board = rounded(left, y - 0.75 * size, width, 1.5 * size, 0.75 * size);
  faded(c, 0.3, () => at(c, 0, 3, 1, () => shape(c, INK, board)));
  shape(c, highContrast ? "#000000" : PAPER, board);
  if (highContrast) line(c, "#ffffff", 2, board);
  write(c, highContrast ? "#ffffff" : INK, names[course], left + width / 2, y, { size });
}
