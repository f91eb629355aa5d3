import { expect, test } from "vitest";
import { Camera } from "../../../src/play/scene/camera";
import { distance, holds, oval } from "../../../src/play/scene/geometry";
import { green } from "../../../src/play/scene/green";
import { holeGround } from "../../../src/play/scene/ground";
import { bunker, pond } from "../../../src/play/scene/hazards";
import { park } from "../../../src/play/scene/landscapes/park";
import { layOut } from "../../../src/play/scene/layout";
import { facingLandmark } from "../../../src/play/scene/putting-view";
import { settingOf } from "../../../src/play/scene/setting";
import type { Stance } from "../../../src/play/scene/stance";
import { addressView } from "../../../src/play/scene/views";
import { hole } from "../../builders";

const NUMBERS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

test.each(NUMBERS)("green %d holds the rules' circle and keeps within 2 m of it", (number) => {
  const played = hole({ number, green_radius_m: 14 });
  const { turf } = green(played, park.palette, false);
  const outline = turf.find(({ fill }) => fill === "green")?.outline ?? [];
  expect(oval(played.pin, 14, 14).every((spot) => holds(outline, spot))).toBe(true);
  expect(Math.max(...outline.map((spot) => distance(spot, played.pin)))).toBeLessThan(16);
});

test.each(NUMBERS)("bunkers and ponds hold the rules' oval (%d)", (n) => {
  const shape = { centre: { x: n % 2 ? 30 : -30, z: 100 + n }, half_width_m: 7, half_length_m: 13 };
  for (const patches of [bunker(shape, false), pond(shape)]) {
    const outline = patches.find(({ detail }) => !detail)?.outline ?? [];
    expect(oval(shape.centre, 7, 13).every((spot) => holds(outline, spot))).toBe(true);
  }
});

test.each(NUMBERS)("the collar of green %d does not cover a pond beside it", (number) => {
  const centre = { x: 27, z: hole({}).pin.z };
  const hazards = [{ lie: "water" as const, centre, half_width_m: 10, half_length_m: 20 }];
  const played = hole({ number, green_radius_m: 14, fairway_half_width_m: 14, hazards });
  const patches = holeGround(played, park).patches.filter(({ detail }) => !detail);
  for (const spot of oval(centre, 10, 20))
    expect(patches.filter(({ outline }) => holds(outline, spot)).at(-1)?.fill).toBe("shallows");
});

test.each([
  [0, -6],
  [9, 2],
  [-2, 3],
])("a putt from (%d, %d) has the landmark behind it, and the cup where it was", (x, z) => {
  const played = hole({});
  const { pin } = played;
  const stance: Stance = {
    course: "park",
    light: "own",
    hole: played,
    ball: { x: pin.x + x, z: pin.z + z },
    club: "putter",
    practising: false,
    bestM: null,
    farthestM: 0,
  };
  const layout = layOut(640, 500, { x: 0, y: 0, width: 640, height: 500 });
  const [setting, view] = [settingOf(stance, park, 1), addressView(stance, layout)];
  const turned = new Camera({ ...view, aim: facingLandmark(setting, view) }, layout);
  const landmark = turned.locate(setting.props.find((prop) => prop.landmark)?.spot ?? pin);
  expect(Math.abs(landmark.x - 320)).toBeLessThan(60);
  expect(landmark.y).toBeLessThan(turned.locate(pin).y);
  expect(turned.locate(pin).x).toBeCloseTo(new Camera(view, layout).locate(pin).x);
});
