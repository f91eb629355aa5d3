import { expect, test } from "vitest";
import type { Golfer } from "../../../src/messages";
import { type Appearance, COACH, GOLFER } from "../../../src/play/people/appearance";
import { drawBystander } from "../../../src/play/people/bystander";
import { COMPANIONS, lookOf } from "../../../src/play/people/cast";
import { drawGolfer } from "../../../src/play/people/golfer";
import { spectatorLook } from "../../../src/play/people/spectator";
import { ROOM } from "../../../src/play/scene/gallery";
import { steps } from "./bodies";
import { chosen, HAIR, HANDS, HATS, STANCES, USUAL } from "./looks";
import { recorder } from "./recorder";

const OPTIONS: { [Option in keyof Golfer]: readonly Golfer[Option][] } = {
  skin: ["fair", "light", "olive", "tan", "brown", "dark"],
  hair: HAIR,
  hair_colour: ["grey", "white", "blond", "red", "brown", "black"],
  beard: ["none", "moustache", "full"],
  glasses: [false, true],
  build: ["broad", "slight", "full"],
  hat: HATS,
  shirt: ["coral", "blue", "yellow", "plum", "white", "teal"],
  trousers: ["navy", "stone", "charcoal", "skirt"],
  hand: HANDS,
  stance: STANCES,
};

function drawn(look: Appearance, swing = 0) {
  const recording = recorder();
  drawGolfer(recording.context, 0, 0, 100, { swing, club: "driver", cheer: 0 }, look);
  return recording;
}

test("a player who has chosen nothing has the usual golfer", () => {
  expect(chosen({})).toEqual(GOLFER);
});

test.each(Object.entries(OPTIONS))("each choice of %s gives another picture", (option, values) => {
  const pictures = values.map((value) => JSON.stringify(drawn(chosen({ [option]: value })).marks));

  expect(new Set(pictures).size).toBe(values.length);
});

test("any hat on any hair, and each of the cast, is drawn whole and within the golfer's room", () => {
  const players = HATS.flatMap((hat) =>
    HAIR.flatMap((hair) =>
      HANDS.map((hand) =>
        chosen({ hat, hair, hand, beard: "full", glasses: true, trousers: "skirt" }),
      ),
    ),
  );
  const points = [...players, ...Object.values(COMPANIONS)].flatMap((look) =>
    [1, 0, -1].flatMap((swing) => drawn(look, swing).points()),
  );

  // A point that is not a number is outside too.
  expect(points.filter(({ x, y }) => !(Math.abs(x) < 100 && y > -165 && y < 12))).toEqual([]);
});

test("no character wears the colour of another, of the coach or of the usual golfer", () => {
  const colours = [...Object.values(COMPANIONS), COACH, GOLFER].map(({ over, shirt }) =>
    [1, 3, 5].map((at) => Number.parseInt((over?.tone ?? shirt)[0].slice(at, at + 2), 16)),
  );
  const gaps = colours.flatMap((a, n) =>
    colours.slice(n + 1).map((b) => Math.hypot(...a.map((part, k) => part - (b[k] as number)))),
  );

  expect(Math.min(...gaps)).toBeGreaterThan(35);
});

test("the ghost has the player's own look and stance", () => {
  const golfer: Golfer = { ...USUAL, hat: "turban", stance: "seated" };

  expect(lookOf("ghost", golfer)).toEqual({ ...lookOf("player", golfer), ghost: true });
});

test("spectators differ, and none has an arm cut off by the gallery's pictures", () => {
  const looks = steps(0, 19, 19).map(Math.round).map(spectatorLook);
  const { context, points } = recorder();
  for (const look of [...looks, ...STANCES.map((stance) => chosen({ stance }))])
    for (const kind of ["applaud", "wave"] as const)
      for (const turn of [-40, 0, 40])
        drawBystander(context, 0, 0, 1, { kind, turn, phase: 0.25 }, look);

  expect(new Set(looks.map((look) => JSON.stringify(look))).size).toBe(20);
  expect(points().filter(({ x, y }) => !(Math.abs(x) < ROOM.side && y > -ROOM.above))).toEqual([]);
});
