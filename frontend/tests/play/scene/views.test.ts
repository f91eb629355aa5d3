import { expect, test } from "vitest";
import { Camera } from "../../../src/play/scene/camera";
import { Flight } from "../../../src/play/scene/flight";
import { addressView, followView } from "../../../src/play/scene/views";
import { hole, result, shot, stroke } from "../../builders";

const HOLE = hole({ pin: { x: 30, z: 300 } });

test.each([
  { x: 0, z: 0 },
  { x: -40, z: 250 },
  { x: 33, z: 305 },
])("from %o the pin is seen straight beyond the ball, below the horizon", (ball) => {
  const camera = new Camera(addressView(ball, HOLE), 1280, 720, 640);
  const [near, far] = [camera.project(ball), camera.project(HOLE.pin)];
  expect(near?.x).toBeCloseTo(640);
  expect(far?.x).toBeCloseTo(640);
  expect(near?.y).toBeLessThan(720);
  expect(far?.y).toBeLessThan(near?.y ?? 0);
  expect(far?.y).toBeGreaterThan(camera.horizonY);
});

test("right is right and up is up, and what lies behind the camera is not drawn", () => {
  const camera = new Camera(addressView({ x: 0, z: 0 }, null), 1280, 720, 640);
  const spot = { x: 10, z: 100 };
  expect(camera.project(spot)?.x).toBeGreaterThan(640);
  expect(camera.project(spot, 5)?.y).toBeLessThan(camera.project(spot)?.y ?? 0);
  expect(camera.project({ x: 0, z: -100 })).toBeNull();
});

test("the view follows a wide shot without turning, which could upset someone's balance", () => {
  const flight = new Flight(result({ stroke: stroke({ end: { x: -40, z: 150 } }) }));
  const views = [0, 1, 2, 10].map((timeS) => followView(flight, HOLE, timeS));
  expect(new Set(views.map(({ yaw }) => yaw)).size).toBe(1);
  expect(views[0]).toMatchObject({ spot: { x: 0, z: 0 }, scale: 1 });
  expect(views[3]?.spot.z).toBeGreaterThan(75);
});

test("the view stands still for a putt", () => {
  const flight = new Flight(result({ shot: shot({ club: "putter" }) }));
  expect(followView(flight, HOLE, 1.5)).toEqual(followView(flight, HOLE, 0));
});
