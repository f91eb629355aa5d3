/** Contact sheets of the coach, the golfer and the cast, which scripts/screens/people.py saves. */

import type { Club, Golfer, Muscle } from "../../../src/messages";
import { type Appearance, GOLFER } from "../../../src/play/people/appearance";
import { COMPANIONS, lookOf } from "../../../src/play/people/cast";
import { MOVEMENTS } from "../../../src/play/people/coach/exercises";
import { CoachPicture, type Glow, type Look } from "../../../src/play/people/coach/picture";
import { type Subject, stagingFor } from "../../../src/play/people/coach/staging";
import { type Tempo, timeline } from "../../../src/play/people/coach/tempo";
import type { GolferPose } from "../../../src/play/people/golfer";
import type { Context } from "../../../src/play/people/pen";
import { drawPortrait, type Framing } from "../../../src/play/people/portrait";
import type { Brushes } from "../../../src/play/scene/brushes";
import { Camera } from "../../../src/play/scene/camera";
import {
  CEREMONY,
  CLOSE_UP,
  drawCeremony,
  drawCloseUp,
  type Occasion,
} from "../../../src/play/scene/celebrations";
import { drawFigure, drawOnlooker, type Gesture } from "../../../src/play/scene/figure";
import { Gallery } from "../../../src/play/scene/gallery";
import { layOut } from "../../../src/play/scene/layout";
import { landscapeFor } from "../../../src/play/scene/lighting";
import { Sprites } from "../../../src/play/scene/sprites";
import { addressView } from "../../../src/play/scene/views";
import { stance } from "../scene/shots";
import { chosen, HAIR, HATS, STANCES, USUAL } from "./looks";

type Cell = (context: Context, width: number, height: number) => void;

export function sheet(rows: Cell[][], width: number, height: number, colour: string): string {
  const gap = 12;
  const canvas = document.createElement("canvas");
  canvas.width = gap + (width + gap) * Math.max(...rows.map((row) => row.length));
  canvas.height = gap + (height + gap) * rows.length;
  const context = canvas.getContext("2d") as Context;
  context.fillStyle = colour;
  context.fillRect(0, 0, canvas.width, canvas.height);
  for (const [down, row] of rows.entries())
    for (const [across, draw] of row.entries()) {
      const cell = new OffscreenCanvas(width, height);
      draw(cell.getContext("2d") as Context, width, height);
      context.drawImage(cell, gap + across * (width + gap), gap + down * (height + gap));
    }
  return canvas.toDataURL();
}

/** Return a cell that shows the coach at `out`, or else as she is when the action begins. */
export function coach(props: Partial<Subject & Tempo & Look & Glow>, out?: number): Cell {
  const all = { figure: null, standing: false, action: "move", side: "left", ...props } as const;

  const moment = out === undefined ? timeline(all, all)(0) : { out, pointing: out > 0 };
  return (context, width, height) =>
    new CoachPicture(stagingFor(all), all, { width, height, ratio: 1 }).draw(context, moment, all);
}

export function golfer(pose: Partial<GolferPose>, look = GOLFER, outlined = false): Cell {
  return (context, width, height) => {
    const [x, y, size] = [(look.leftHanded ? 0.74 : 0.54) * width, 0.92 * height, height / 1.65];
    const whole = { swing: 0, club: "driver", cheer: 0, ...pose } as const;
    drawFigure(context as CanvasRenderingContext2D, { x, y }, size, whole, outlined, look);
    context.beginPath();
    context.arc(x, y, 0.013 * size, 0, 2 * Math.PI);
    context.fillStyle = "#ffffff";
    context.fill();
  };
}

function onlooker(gesture: Gesture, look: Appearance, outlined = false): Cell {
  return (context, width, height) =>
    drawOnlooker(
      context as CanvasRenderingContext2D,
      { x: width / 2, y: 0.94 * height },
      height / 1.42,
      gesture,
      outlined,
      look,
    );
}

function portrait(look: Appearance, framing: Framing, highContrast = false): Cell {
  return (context, width, height) =>
    drawPortrait(context, width, height, look, framing, highContrast);
}

/** Return a cell of the ceremony, or without an occasion of the close-up, on plain land. */
function celebration(choices: Partial<Golfer>, occasion?: Occasion, highContrast = false): Cell {
  return (context, width, height) => {
    const layout = layOut(width, height, { x: (width - 640) / 2, y: 30, width: 640, height: 500 });
    const landscape = landscapeFor("park", stance({}).light, highContrast);
    const brushes: Brushes = {
      context: context as CanvasRenderingContext2D,
      camera: new Camera(addressView(stance({}), layout), layout),
      landscape,
      sprites: new Sprites(landscape.palette.haze),
      look: { highContrast, still: false, unitM: 1, golfer: { ...USUAL, ...choices } },
      unit: layout.unit,
    };
    context.fillStyle = highContrast ? "#000000" : "#b7d9ea";
    context.fillRect(0, 0, width, height);
    context.fillStyle = highContrast ? "#10301c" : GRASS;
    context.fillRect(0, layout.horizonY, width, height);
    (occasion ? CEREMONY : CLOSE_UP).paint(brushes);
    if (occasion) drawCeremony(brushes, new Gallery(), 2, occasion);
    else drawCloseUp(brushes, new Gallery(), 1);
  };
}

const inRows = (cells: Cell[], across: number) =>
  Array.from({ length: Math.ceil(cells.length / across) }, (_, n) =>
    cells.slice(n * across, (n + 1) * across),
  );

const SWING: Partial<GolferPose>[] = [
  { swing: 0 },
  { swing: 0.5 },
  { swing: 1 },
  { swing: -0.4 },
  { swing: -1 },
  { club: "putter", swing: -1 },
  { club: "putter", cheer: 1 },
];
const swings = (choices: Partial<Golfer>) =>
  STANCES.map((stance) => SWING.map((pose) => golfer(pose, chosen({ ...choices, stance }))));
const CAST = [...Object.values(COMPANIONS), lookOf("ghost", USUAL)];
const COLOURINGS: Partial<Golfer>[] = [
  { skin: "fair", hair_colour: "red", shirt: "blue", build: "slight" },
  { skin: "light", hair_colour: "grey", shirt: "coral", beard: "moustache", glasses: true },
  { skin: "dark", hair_colour: "white", shirt: "yellow", build: "full", trousers: "stone" },
  { skin: "olive", hair_colour: "blond", shirt: "plum", trousers: "skirt", glasses: true },
  { skin: "tan", hair_colour: "brown", shirt: "white", build: "full", trousers: "skirt" },
  { skin: "brown", hair_colour: "black", shirt: "teal", build: "slight", trousers: "charcoal" },
];
/** A row for each hat, and a column for each hair. */
const OPTIONS = HATS.map((hat, row) =>
  HAIR.map((hair, n) =>
    chosen({ hat, hair, ...COLOURINGS[n], ...(n === 0 && row % 2 ? { beard: "full" } : {}) }),
  ),
);
const GESTURES: Gesture[] = [
  { kind: "watch" },
  { kind: "applaud", phase: 0.4, turn: -20 },
  { kind: "wave" },
  { kind: "lift", phase: 1 },
];

const CARD = "#fbfaf6";
const GRASS = "#8dbb6c";
const CLUBS: Club[] = ["wood", "iron", "wedge"];
const LIT: [string, Muscle][] = [
  ["weight-shift", "gluteus-medius"],
  ["knee-lift", "tensor-fasciae-latae"],
  ["knee-extension", "vastus-medialis"],
  ["knee-flexion", "biceps-femoris"],
  ["knee-swing", "tibialis-anterior"],
  ["step-support", "gastrocnemius-medialis"],
];
const STAGES = [0, 0.22, 0.42, 0.6, 0.78, 1];

/** Each sheet's file name, and a function that returns it as a data URL. */
export const SHEETS: Record<string, () => string> = {
  "coach.png": () =>
    sheet(
      Object.keys(MOVEMENTS).map((figure) => [0, 0.3, 0.6, 1].map((out) => coach({ figure }, out))),
      240,
      320,
      CARD,
    ),
  "coach-actions.png": () =>
    sheet(
      [
        STAGES.map((out) => coach({ action: "stand-up" }, out)),
        STAGES.map((out) => coach({ action: "sit-down", side: "right" }, out)),
        LIT.map(([figure, lit], n) =>
          coach({ figure, lit, action: "peak", litAs: n % 2 ? "quiet" : "work" }),
        ),
        [
          coach({ action: "rest" }),
          coach({ action: "rest", standing: true }),
          coach({ action: "stand-up", still: true }),
          coach({ action: "sit-down", still: true }),
          coach({ action: "peak", figure: "weight-shift", side: "right" }),
          coach({ action: "peak", figure: "knee-lift", highContrast: true }),
        ],
      ],
      270,
      400,
      CARD,
    ),
  "golfer.png": () =>
    sheet(
      [
        [0, 0.25, 0.5, 0.75, 1].map((swing) => golfer({ swing })),
        [-0.1, -0.25, -0.5, -0.75, -1].map((swing) => golfer({ swing })),
        [
          ...[1, -1].map((swing) => golfer({ swing, club: "putter" })),
          ...CLUBS.map((club) => golfer({ club })),
        ],
        [0.2, 0.4, 0.55, 0.7, 1].map((cheer) => golfer({ swing: -1, cheer })),
      ],
      440,
      380,
      GRASS,
    ),
  "golfer-right-handed.png": () => sheet(swings({}), 340, 330, GRASS),
  "golfer-left-handed.png": () =>
    sheet(
      swings({ hand: "left", hat: "sun-hat", hair: "bob", shirt: "plum", trousers: "skirt" }),
      270,
      330,
      GRASS,
    ),
  "golfer-heads.png": () =>
    sheet(
      OPTIONS.map((row) => row.map((look) => portrait(look, "head"))),
      170,
      170,
      CARD,
    ),
  "golfer-options.png": () =>
    sheet(
      OPTIONS.slice(0, 3).map((_, row) =>
        HAIR.map((_, n) =>
          portrait(
            {
              ...(OPTIONS[(row + n) % 6]?.[n] as Appearance),
              aid: chosen({ stance: STANCES[row] }).aid,
            },
            "whole",
          ),
        ),
      ),
      220,
      350,
      CARD,
    ),
  "gestures.png": () =>
    sheet(
      STANCES.map((stance) =>
        (["right", "left"] as const).flatMap((hand) =>
          GESTURES.map((each) => onlooker(each, chosen({ stance, hand }))),
        ),
      ),
      180,
      300,
      GRASS,
    ),
  "cast.png": () =>
    sheet(
      inRows(
        CAST.map((look) => portrait(look, "whole")),
        6,
      ),
      250,
      440,
      CARD,
    ),
  "cast-heads.png": () =>
    sheet(
      inRows(
        CAST.map((look) => portrait(look, "head")),
        6,
      ),
      200,
      200,
      CARD,
    ),
  "cast-small.png": () =>
    sheet(
      [false, true].map((contrast) => CAST.map((look) => portrait(look, "head", contrast))),
      56,
      56,
      CARD,
    ),
  "cast-playing.png": () =>
    sheet(
      [0, 1, -1].map((swing) => CAST.map((look) => golfer({ swing }, look))),
      210,
      300,
      GRASS,
    ),
  "ceremony.png": () =>
    sheet(
      [
        [
          celebration({}, { companion: COMPANIONS.captain }),
          celebration(
            { stance: "seated", hand: "left", hat: "none", shirt: "teal" },
            { companion: COMPANIONS.greenkeeper, cup: false },
          ),
        ],
        [
          celebration({ stance: "stick" }),
          celebration({ stance: "stick" }, { companion: lookOf("ghost", USUAL) }, true),
        ],
      ],
      760,
      560,
      CARD,
    ),
  "people-high-contrast.png": () =>
    sheet(
      inRows(
        [
          ...CAST,
          ...STANCES.flatMap((stance) =>
            (["right", "left"] as const).map((hand) =>
              chosen({ stance, hand, skin: "dark", trousers: "charcoal" }),
            ),
          ),
        ].map((look) => golfer({}, look, true)),
        9,
      ),
      200,
      300,
      "#10301c",
    ),
};
