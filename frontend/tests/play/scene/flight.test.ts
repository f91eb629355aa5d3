import { expect, test } from "vitest";
import { Flight } from "../../../src/play/scene/flight";
import { result, shot, stroke } from "../../builders";

const pathOf = (flight: Flight) =>
  Array.from({ length: 501 }, (_, n) => flight.at((n / 500) * flight.durationS));

test("on the range, the ball goes from the tee to where the station says, and stays", () => {
  const flight = new Flight(result({ shot: shot({ distance_m: 120, offline_m: -8 }) }));
  expect(flight.at(0)).toEqual({ x: 0, y: 0, z: 0 });
  expect(flight.at(flight.durationS + 60)).toEqual({ x: -8, y: 0, z: 120 });
});

test("on the course, the ball goes from where it lay to where the stroke ends", () => {
  const flight = new Flight(
    result({ stroke: stroke({ start: { x: 5, z: 200 }, end: { x: -3, z: 290 } }) }),
  );
  expect(flight.at(0)).toEqual({ x: 5, y: 0, z: 200 });
  expect(flight.at(flight.durationS)).toEqual({ x: -3, y: 0, z: 290 });
});

test("the ball lands at its carry, and bounces low from there", () => {
  const flight = new Flight(result({ shot: shot({ distance_m: 100, carry_m: 80, apex_m: 20 }) }));
  const highest = Math.max(
    ...pathOf(flight)
      .filter(({ z }) => z > 80)
      .map(({ y }) => y),
  );
  expect(flight.at(flight.airS / 2).y).toBeGreaterThanOrEqual(20);
  expect(flight.at(flight.airS).z).toBeCloseTo(80);
  expect(highest).toBeGreaterThan(0);
  expect(highest).toBeLessThan(3);
});

test("the ball never jumps, turns back or goes under the ground", () => {
  const path = pathOf(new Flight(result({ shot: shot({ offline_m: 15 }) })));
  for (const [n, to] of path.entries()) {
    const from = path[n - 1] ?? to;
    expect(Math.hypot(to.x - from.x, to.y - from.y, to.z - from.z)).toBeLessThan(1.5);
    expect(to.z).toBeGreaterThanOrEqual(from.z);
    expect(to.y).toBeGreaterThanOrEqual(0);
  }
});

test("a miss starts on line and curves away", () => {
  const flight = new Flight(result({ shot: shot({ distance_m: 100, offline_m: 20 }) }));
  const early = flight.at(0.05);
  expect(Math.abs(early.x / early.z)).toBeLessThan(0.02);
  expect(flight.at(flight.airS).x).toBeGreaterThan(15);
});

test.each(["water", "sand"] as const)("in %s the ball stops where it lands", (lie) => {
  const flight = new Flight(result({ stroke: stroke({ lie, end: { x: 0, z: 100 } }) }));
  expect(flight.durationS).toBe(flight.airS);
  expect(flight.at(flight.airS - 0.001).z).toBeCloseTo(100, 1);
});

test("a putt rolls along the ground, and slows", () => {
  const flight = new Flight(
    result({ shot: shot({ club: "putter", distance_m: 6, carry_m: 0, apex_m: 0 }) }),
  );
  expect(pathOf(flight).filter(({ y }) => y !== 0)).toEqual([]);
  expect(flight.at(0).z).toBe(0);
  expect(flight.at(flight.durationS / 2).z).toBeGreaterThan(4);
});
