import { expect, test } from "vitest";
import { series } from "../../../src/play/scene/geometry";
import { Route } from "../../../src/play/scene/route";
import { hole } from "../../builders";

const bent = (degrees: number, at_m = 100, length_m = 100) =>
  new Route(hole({ bends: [{ at_m, length_m, degrees }] }));
const hilly = (heights: [number, number][], changes = {}) =>
  new Route(hole({ heights: heights.map(([at_m, height_m]) => ({ at_m, height_m })), ...changes }));

test("a straight hole is drawn where the station says", () => {
  const { east, north } = new Route(hole()).place({ x: -70, z: 420 });
  expect([east, north]).toEqual([expect.closeTo(-70), expect.closeTo(420)]);
});

test.each([1, -1])("a right angle to side %d ends running across the first leg", (side) => {
  // The bend is a quarter of a circle, 100 m long, from 50 m to 150 m.
  const radiusM = 200 / Math.PI;
  const { east, north } = bent(90 * side).place({ x: 0, z: 250 });
  expect(east).toBeCloseTo(side * (radiusM + 100), 1);
  expect(north).toBeCloseTo(50 + radiusM, 1);
});

test("the fairway keeps its width round a bend", () => {
  const [left, right] = [bent(60).place({ x: -14, z: 111 }), bent(60).place({ x: 14, z: 111 })];
  expect(Math.hypot(left.east - right.east, left.north - right.north)).toBeCloseTo(28, 1);
});

test.each([
  ["a dogleg", bent(-60)],
  ["a weak player's dogleg, which is only 14 m long", bent(50, 29, 14)],
])("no two spots share a place on %s", (_, route) => {
  for (const x of [-400, -60, -36, 0, 36, 60, 400])
    for (const z of series(30, (share) => 500 * share - 100)) {
      const back = route.spotAt(route.place({ x, z }));
      expect(Math.hypot(back.x - x, back.z - z)).toBeLessThan(0.2);
    }
});

test("a plateau is as high as designed, its green is level, and it falls away to the sides", () => {
  const route = hilly([
    [60, 0],
    [295, 18],
  ]);
  expect(route.heightAt({ x: 0, z: 0 })).toBe(0);
  const green = [
    [0, 289],
    [11, 300],
    [0, 322],
  ].map(([x = 0, z = 0]) => route.heightAt({ x, z }));
  expect(green).toEqual([18, 18, 18]);
  expect(route.heightAt({ x: 200, z: 300 })).toBe(0);
});

test("water across a slope is level from bank to bank", () => {
  const crossings = [{ kind: "water", from_m: 100, to_m: 140 }];
  const route = hilly(
    [
      [20, 0],
      [220, -20],
    ],
    { crossings },
  );
  for (const z of [100, 120, 140]) expect(route.heightAt({ x: 20, z })).toBeCloseTo(-10);
});

test("a short hole's hill is lowered, and does not become a wall", () => {
  const route = hilly(
    [
      [10, 0],
      [40, 30],
    ],
    { pin: { x: 0, z: 60 } },
  );
  expect(route.heightAt({ x: 0, z: 60 })).toBeCloseTo(12);
});

test("a landscape's own hills stay out of play", () => {
  const route = new Route(hole());
  expect([36, -36, 200].map((x) => route.wildnessAt({ x, z: 322 }))).toEqual([0, 0, 1]);
});
