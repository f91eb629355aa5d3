import { expect, test } from "vitest";
import { farthestShot } from "../../../src/play/games/driving-range";
import { Camera } from "../../../src/play/scene/camera";
import { Flight } from "../../../src/play/scene/flight";
import { TEE } from "../../../src/play/scene/geometry";
import { paletteFor } from "../../../src/play/scene/palette";
import { legibleSigns } from "../../../src/play/scene/props";
import { rangeLength, rangeTerrain } from "../../../src/play/scene/terrain";
import { addressView, followView } from "../../../src/play/scene/views";
import { UNIT_M } from "../../../src/play/units";
import { result, session, shot, state } from "../../builders";

function drive(distance_m: number): Flight {
  const carry_m = 0.88 * distance_m;
  const hit = shot({ club: "driver", distance_m, carry_m, apex_m: 0.15 * carry_m, offline_m: 30 });
  return new Flight(result({ shot: hit }));
}

test.each([60, 330, 650, 1000])("a drive of %i m never leaves the screen", (distanceM) => {
  const flight = drive(distanceM);
  for (let timeS = 0; timeS < flight.durationS + 1; timeS += 0.05) {
    const ball = flight.at(timeS);
    // With less motion the camera stays at the tee.
    for (const view of [followView(flight, null, timeS), followView(flight, null, 0)]) {
      const point = new Camera(view, 1280, 720, 640).project(ball, ball.y);
      expect(point?.y).toBeGreaterThan(100);
      expect(point?.y).toBeLessThan(620);
    }
  }
});

test.each([
  [330, "metres", "350"],
  [330, "yards", "350"],
  [650, "metres", "650"],
  [650, "yards", "700"],
] as const)("a drive of %i m stops by a marker in %s that reads %s", (distanceM, units, text) => {
  const { props } = rangeTerrain(paletteFor(false), UNIT_M[units], rangeLength(distanceM));
  const camera = new Camera(followView(drive(distanceM), null, 60), 1280, 720, 640);
  expect(legibleSigns(camera, props).map((sign) => sign.text)).toContain(text);
});

test("from the tee, far markers that would pile up are left out", () => {
  const { props } = rangeTerrain(paletteFor(false), 1, rangeLength(650));
  const camera = new Camera(addressView(TEE, null), 1280, 720, 640);
  const texts = legibleSigns(camera, props).map((sign) => sign.text);
  expect(texts).toEqual(expect.arrayContaining(["50", "100", "150", "200", "250"]));
  expect(texts.length).toBeLessThan(9);
});

test("the range holds the longest club's best shot, and an older best beyond it", () => {
  const clubs = [{ club: "driver" as const, range_m: 330, gained_m: 110 }];
  const recovered = state({ progress: { ...state().progress, clubs } });
  expect(farthestShot(recovered)).toBe(330);
  expect(farthestShot({ ...recovered, session: session({ longest_m: 400 }) })).toBe(400);
});
