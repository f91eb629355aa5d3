/** Draws the scene at chosen times, for `scripts/screens/scene.py`. It runs in a browser. */
import type { CompanyShot, CompanyView, Hole, Lie } from "../../../src/messages";
import { Director } from "../../../src/play/scene/director";
import { type Box, type Spot, series } from "../../../src/play/scene/geometry";
import { lieAt } from "../../../src/play/scene/ground";
import { layOut } from "../../../src/play/scene/layout";
import { Painter } from "../../../src/play/scene/painter";
import type { Look, Stance } from "../../../src/play/scene/stance";
import { paintVignette } from "../../../src/play/scene/vignette";
import { type ShownShot, timingOf } from "../../../src/play/shot-timing";
import type { CourseId } from "../../../src/play/tour-ids";
import { challenge, company, event, eventResult, tourShot } from "../../builders";
import { GOLFER, onCourse, onRange, shotOf, stance as stanceOf } from "./shots";

interface Still {
  stance: Stance;
  shown?: ShownShot;
  /** Seconds from the shot's arrival, or from the ball's stopping. */
  atS?: number;
  afterRestS?: number;
  effort?: number;
  calm?: number;
  /** A companion's shot, which begins at 0 s. */
  theirs?: CompanyShot;
  /** Balls that were hit earlier in a challenge. */
  earlier?: Spot[];
  look?: Partial<Look>;
  screen?: { width: number; height: number; window: Box | null };
  isVignette?: boolean;
}

/** A course's holes, laid out for good shots of 180 m, of 45 m and of 330 m. */
interface Course {
  id: CourseId;
  holes: Hole[];
  short: Hole[];
  long: Hole[];
}

const LAPTOP = { width: 1280, height: 720, window: { x: 320, y: 110, width: 640, height: 500 } };
const PHONE = { width: 390, height: 480, window: { x: 15, y: 90, width: 360, height: 220 } };
const [still, highContrast] = [{ still: true }, { highContrast: true }];

function played(stance: Stance, end: Spot, stars = 2, lie: Lie = lieAt(stance.hole, end)): Still {
  const longest = end.z > (stance.bestM ?? 0);
  const shown = stance.hole
    ? onCourse(stance, end, lie, stars)
    : onRange(end.z, end.x, { stars, longest });
  return { stance, shown, afterRestS: 1 };
}

const teeOf = (hole: Hole) => stanceOf({ hole, course: hole.course ?? "park", goldOffered: true });

/** Stand some way short of the pin, and never in a crossing. */
function before(hole: Hole, shortM: number, x: number, club: Stance["club"]): Stance {
  const z = hole.pin.z - shortM;
  const crossing = hole.crossings.find(({ from_m, to_m }) => z > from_m - 6 && z < to_m + 6);
  return { ...teeOf(hole), ball: { x, z: crossing ? crossing.to_m + 6 : z }, club };
}

function driveOn(hole: Hole): Still {
  const cut = hole.short_cut;
  const z = cut ? cut.lands_m + cut.saves_m + 6 : Math.min(180, hole.pin.z - 5);
  return played(teeOf(hole), { x: 2, z }, 3);
}

const puttOn = (hole: Hole) => played(before(hole, 7, 3, "putter"), hole.pin, 3, "cup");

function courseStills({ id, holes, short, long }: Course): Record<string, Still> {
  const [first, last] = [holes[0], holes[8]] as [Hole, Hole];
  const n = Math.max(
    holes.findIndex(({ short_cut }) => short_cut),
    0,
  );
  const drive = driveOn(holes[n] as Hole);
  const inLight = (light: Stance["light"], hole: Hole) => ({ stance: { ...teeOf(hole), light } });
  return Object.fromEntries([
    ...holes.map((hole) => [`tee ${hole.number}`, { stance: teeOf(hole) }]),
    ...holes.map((hole) => [`green ${hole.number}`, { stance: before(hole, 52, -4, "wedge") }]),
    ...series(8, (share, k) => [`flight ${k + 1}`, { ...drive, atS: 0.25 + 2.3 * share ** 1.3 }]),
    ["putt", { ...puttOn(first), atS: 0.7 }],
    ["holed", puttOn(first)],
    ["ceremony", { ...puttOn(last), afterRestS: 5 }],
    ["range", { stance: stanceOf({ course: id, bestM: 172 }) }],
    ["light own", inLight("own", last)],
    ["light golden", inLight("golden", last)],
    ["light misty", inLight("misty", last)],
    ["high contrast", { stance: drive.stance, look: highContrast }],
    ["short hole", { stance: teeOf(short[n] as Hole) }],
    ["long hole", { stance: teeOf(long[n] as Hole) }],
    ["vignette", { stance: teeOf(first), isVignette: true }],
    ["first screen", { stance: teeOf(first), screen: { ...LAPTOP, window: null } }],
  ]);
}

/** Company, wind and the challenges. */
function tourStills(first: Hole, last: Hole): Record<string, Still> {
  const withOne = (stance: Stance, who: CompanyView["who"], ball: Spot | null = null): Stance => ({
    ...stance,
    company: { who, ball, last: null },
  });
  const their = (
    stance: Stance,
    who: CompanyView["who"],
    club: Stance["club"],
    end: Spot,
  ): Still => ({
    stance: withOne(stance, who, end),
    theirs: {
      key: "1",
      hole: 1,
      shot: shotOf(club, 90),
      start: { x: 0, z: 0 },
      end,
      lie: "fairway",
    },
    atS: 1.3,
  });
  const ending = (
    still: Still,
    who: CompanyView["who"],
    tour: Parameters<typeof tourShot>[0],
  ): Still => {
    const { hole, ball } = still.stance;
    const before = event({ hole, ball, company: company({ who }) });
    return {
      ...still,
      shown: { ...(still.shown as ShownShot), event: before, tour: tourShot(tour) },
    };
  };
  const as = (changes: Partial<Look["golfer"]>) => ({ golfer: { ...GOLFER, ...changes } });
  const [tee, second] = [teeOf(first), before(first, 130, 3, "iron")];
  const ahead = { x: 9, z: second.ball.z + 34 };
  const green = (z: number): Hole => ({
    ...first,
    number: 0,
    pin: { x: 0, z },
    apron: null,
    bends: [],
    heights: [],
    hazards: [],
    green_radius_m: 14,
  });
  const earlier = series(7, (_, n) => ({ x: ((n * 11) % 30) - 15, z: 95 + ((n * 37) % 70) }));
  const windy = { ...withOne(tee, "ranger"), wind: 0.9 };
  const putting = before(first, 7, 3, "putter");
  const missed = played(putting, { x: 0.2, z: first.pin.z + 0.8 }, 1);
  return {
    "tour: company": { stance: withOne(second, "captain", ahead) },
    "tour: their swing": { ...their(second, "greenkeeper", "driver", ahead), atS: 0.27 },
    "tour: their shot": their(second, "champion", "driver", ahead),
    "tour: their shot, behind": {
      ...their(second, "ghost", "driver", { x: 4, z: second.ball.z - 50 }),
      atS: 1,
    },
    "tour: their putt": their(putting, "secretary", "putter", { x: 1, z: first.pin.z - 1 }),
    "tour: left-hander": { stance: withOne(tee, "guest"), look: as({ hand: "left" }) },
    "tour: seated": {
      stance: withOne(before(first, 52, -4, "wedge"), "steward"),
      look: as({ stance: "seated" }),
    },
    "tour: high contrast": {
      ...their({ ...second, wind: 0.6 }, "captain", "iron", ahead),
      look: highContrast,
    },
    "tour: wind": { stance: windy },
    "tour: wind, dropping": { stance: windy, calm: 0.75 },
    "tour: wind, dropped": { stance: windy, calm: 1 },
    "tour: watched drive": { ...ending(driveOn(first), "caddie", {}), atS: 0.75 },
    "tour: target greens": {
      stance: {
        ...teeOf(green(90)),
        club: "iron",
        challenge: { id: "target-greens", balls: 6, played: 0 },
      },
    },
    "tour: longest drive": {
      stance: stanceOf({ bestM: 172, challenge: { id: "longest-drive", balls: 5, played: 3 } }),
      earlier: earlier.slice(0, 3),
    },
    "tour: ladder": {
      stance: {
        ...before(green(120), 4, 0, "putter"),
        challenge: { id: "putting-ladder", balls: 7, played: 2 },
      },
    },
    "tour: bucket": {
      stance: stanceOf({ challenge: { id: "bucket", balls: 12, played: 3 } }),
      earlier: earlier.slice(0, 3),
    },
    "tour: holed": ending(puttOn(first), "starter", {}),
    "tour: tap-in": { ...ending(missed, "starter", { tap_in: 1 }), afterRestS: 1.15 },
    "tour: cup": {
      ...ending(puttOn(last), "captain", { finished: eventResult({ is_record: true }) }),
      afterRestS: 5,
    },
    "tour: no cup": {
      ...ending(puttOn(last), "architect", { finished: eventResult() }),
      afterRestS: 5,
    },
  };
}

/** The kinds of shot, and the looks and screens, on the park. */
function shotStills({ holes }: Course): Record<string, Still> {
  const [first, last] = [holes[0], holes[8]] as [Hole, Hole];
  const tee = teeOf(first);
  const range = stanceOf({ bestM: 172 });
  const hazard = (hole: Hole, lie: Lie) =>
    hole.hazards.find((each) => each.lie === lie)?.centre as Spot;
  const near = (dx: number, dz: number) => ({ x: dx, z: first.pin.z + dz });
  const [drive, putt, lastPutt] = [driveOn(first), puttOn(first), puttOn(last)];
  const splash = played(teeOf(last), hazard(last, "water"), 1);
  const approach = before(first, 105, -8, "iron");
  return {
    ...tourStills(first, last),
    address: { stance: tee },
    backswing: { stance: tee, effort: 1.1 },
    "three-star strike": { ...drive, atS: 0.22 },
    apex: { ...drive, atS: 1 },
    "at rest": drive,
    "one-star strike": { ...splash, atS: 0.22 },
    water: { ...splash, afterRestS: 0.2 },
    sand: played(tee, hazard(first, "sand")),
    "rough, right": played(tee, { x: 36, z: 150 }),
    "rough, left": played(tee, { x: -36, z: 120 }),
    approach: { stance: approach },
    "on the green": played(approach, near(3, -7)),
    "from a bunker": { stance: { ...tee, ball: hazard(last, "sand"), hole: last, club: "wedge" } },
    "from behind the green": { stance: before(first, -21, 4, "wedge") },
    putt: { ...putt, atS: 0.7 },
    "missed putt": played(putt.stance, near(0.2, 1.6), 1),
    "close-up": { ...putt, afterRestS: -0.15 },
    holed: putt,
    ceremony: { ...lastPutt, afterRestS: 5 },
    range: { stance: range },
    "range, short of the best": played(range, { x: -6, z: 150 }),
    "range, a new best of 430 m": played(
      { ...range, bestM: 405, farthestM: 440 },
      { x: 5, z: 430 },
      3,
    ),
    "reduced motion: drive": { ...drive, look: still },
    "reduced motion: water": { ...splash, look: still },
    "reduced motion: holed": { ...putt, look: still },
    "high contrast: drive": { ...drive, atS: 1.55, look: highContrast },
    "high contrast: holed": { ...putt, look: highContrast },
    "high contrast: ceremony": { ...lastPutt, afterRestS: 5, look: highContrast },
    "first screen": { stance: tee, screen: { ...LAPTOP, window: null } },
    "one-sided": {
      ...drive,
      atS: 1.3,
      screen: { ...LAPTOP, window: { ...LAPTOP.window, x: 620 } },
    },
    "phone: address": { stance: tee, screen: PHONE },
    "phone: drive": { ...drive, atS: 1.55, screen: PHONE },
  };
}

function stage({ stance, shown, effort = 0, calm, earlier = [], look, screen = LAPTOP }: Still) {
  const [land, patch] = [document.createElement("canvas"), document.createElement("canvas")];
  const layout = layOut(screen.width, screen.height, screen.window);
  const usual = { highContrast: false, still: false, unitM: 1, golfer: GOLFER };
  const painter = new Painter(land, patch, layout, { ...usual, ...look });
  const director = new Director();
  director.still = look?.still ?? false;
  director.stand({ ...stance, sidesCovered: screen.window !== null });
  earlier.forEach(({ x, z }, played) => {
    const before = event({ hole: null, challenge: challenge({ played }) });
    director.show(onRange(z, x, { event: before }), -9);
    director.show(null, -9);
  });
  director.follow(shown ? 1.1 : effort, Boolean(shown || effort), calm);
  for (const timeS of [-2, -1, 0]) director.frame(painter, timeS);
  return { land, patch, layout, painter, director };
}

/** Return the data URL of a PNG of the window, which is the part that no card covers. */
function draw(chosen: Still): string {
  const { stance, shown, atS, afterRestS = 0, isVignette } = chosen;
  const { land, patch, layout, painter, director } = stage(chosen);
  if (shown) {
    director.show(shown, 0);
    director.frame(painter, atS ?? timingOf(shown).restS + afterRestS);
  }
  if (chosen.theirs && stance.company) {
    director.stand({ ...stance, company: { ...stance.company, last: chosen.theirs } });
    for (const timeS of [0, atS ?? 0]) director.frame(painter, timeS);
  }
  const { x, y, width, height } = layout.window;
  const seen = Object.assign(document.createElement("canvas"), { width, height });
  const context = seen.getContext("2d") as CanvasRenderingContext2D;
  if (isVignette) paintVignette(context, width, 400, { ...stance, highContrast: false });
  else {
    context.drawImage(land, -x, -y);
    context.drawImage(patch, layout.patch.x - x, layout.patch.y - y);
  }
  return seen.toDataURL();
}

let round: ReturnType<typeof stage> | undefined;

/** Stand on a tee, and return a function that plays the drive and counts its frames. */
function addressDrive(hole: Hole): () => number {
  const drive = driveOn(hole);
  const shown = drive.shown as ShownShot;
  // One painter serves all the holes, as in a round, and so keeps its sprites.
  round ??= stage(drive);
  const { land, painter, director } = round;
  director.show(null, -9);
  director.stand({ ...drive.stance, sidesCovered: true });
  for (const timeS of [-2, -1, 0]) director.frame(painter, timeS);
  // A canvas only notes what it is to draw, until something asks for its pixels.
  const settle = () => land.getContext("2d")?.getImageData(0, 0, 1, 1);
  settle();
  return () => {
    director.show(shown, 0);
    const count = Math.floor(60 * timingOf(shown).restS);
    for (let n = 0; n < count; n++) {
      director.frame(painter, n / 60);
      settle();
    }
    return count;
  };
}

/** Play a still's shot frame by frame, and count the pixels that differ from a frame drawn whole. */
function stalePixels(chosen: Still): number {
  const shown = chosen.shown as ShownShot;
  const [played, whole] = [stage(chosen), stage(chosen)];
  for (const { director } of [played, whole]) director.show(shown, 0);
  const { x, y, width, height } = played.layout.window;
  const pixels = ({ land }: typeof played) =>
    (land.getContext("2d") as CanvasRenderingContext2D).getImageData(x, y, width, height).data;
  let most = 0;
  for (let n = 0; n < 30 * (timingOf(shown).restS + 0.5); n++) {
    played.director.frame(played.painter, n / 30);
    if (n % 12 !== 11) continue;
    // The painter takes a copy of the flight for another one, and so draws all of the frame.
    whole.director.frame(
      {
        drawGolfer() {},
        drawMoment: (moment) =>
          whole.painter.drawMoment(
            moment.stage === "address"
              ? moment
              : { ...moment, flight: Object.create(moment.flight) },
          ),
      },
      n / 30,
    );
    const [some, all] = [pixels(played), pixels(whole)];
    most = Math.max(
      most,
      some.filter((value, k) => Math.abs(value - (all[k] as number)) > 40).length,
    );
  }
  return most;
}

const stillsOf = (course: Course, set: string) =>
  (set === "shots" ? shotStills : courseStills)(course);

Object.assign(globalThis, {
  stillNames: (course: Course, set: string) => Object.keys(stillsOf(course, set)),
  drawStill: (course: Course, set: string, name: string) =>
    draw(stillsOf(course, set)[name] as Still),
  addressDrive,
  stalePixels: (course: Course, name: string) => stalePixels(shotStills(course)[name] as Still),
});
