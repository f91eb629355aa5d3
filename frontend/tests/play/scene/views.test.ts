import { describe, expect, test } from "vitest";
import type { EventView } from "../../../src/messages";
import { Camera, spotOf } from "../../../src/play/scene/camera";
import { Flight } from "../../../src/play/scene/flight";
import { type Point, series } from "../../../src/play/scene/geometry";
import { type Layout, layOut } from "../../../src/play/scene/layout";
import { addressView, followView, wholeShotView } from "../../../src/play/scene/views";
import { hole } from "../../builders";
import { onCourse, onRange, stance } from "./shots";

const LAPTOP = layOut(1280, 720, { x: 320, y: 110, width: 640, height: 500 });
const LAYOUTS = {
  "a laptop": LAPTOP,
  "one side": layOut(1280, 720, { x: 630, y: 110, width: 640, height: 500 }),
  "a phone": layOut(390, 844, { x: 15, y: 90, width: 360, height: 220 }),
  "a tall slot": layOut(1024, 768, { x: 400, y: 40, width: 300, height: 680 }),
  "a wide slot": layOut(1920, 1080, { x: 100, y: 300, width: 1700, height: 400 }),
  "the whole canvas": layOut(1280, 720, null),
};

const PIN = hole().pin;
const aroundPin = (distanceM: number, angle: number) => ({
  x: PIN.x + distanceM * Math.sin(angle),
  z: PIN.z + distanceM * Math.cos(angle),
});

const shaped = (lengthM: number, degrees: number, height_m: number) =>
  hole({
    pin: { x: 0, z: lengthM },
    bends: [{ at_m: 0.45 * lengthM, length_m: 0.2 * lengthM, degrees }],
    heights: [
      { at_m: 0.1 * lengthM, height_m: 0 },
      { at_m: 0.6 * lengthM, height_m },
    ],
  });
const SHAPED = [60, 150, 320, 900].flatMap((lengthM) =>
  [-50, 0, 50].flatMap((degrees) => [-24, 0, 24].map((riseM) => shaped(lengthM, degrees, riseM))),
);

function everyFlight(): Flight[] {
  const flights: Flight[] = [];
  for (const distanceM of [3, 24, 44, 120, 220, 450, 900])
    for (const offlineM of [-44, -8, 0, 8, 44]) {
      flights.push(new Flight(onRange(distanceM, offlineM), stance()));
      const onGreen = stance({ hole: hole(), ball: aroundPin(2, 1) });
      flights.push(new Flight(onRange(distanceM, offlineM, { stars: null }), onGreen));
    }
  for (const toPinM of [0.4, 1.2, 5, 14, 16, 45, 110])
    for (const angle of [0, 1.4, Math.PI, 4])
      for (const [missShare, turn] of [
        [0, 0],
        [0.6, 0.3],
        [0.6, 2.8],
        [0.25, 1.5],
        [0.25, -1.5],
      ] as const) {
        const club = toPinM <= 14 ? "putter" : "wedge";
        const from = stance({ hole: hole(), ball: aroundPin(toPinM, angle), club });
        const end = aroundPin(missShare && Math.max(missShare * toPinM, 1.2), angle + turn);
        flights.push(new Flight(onCourse(from, end, "green"), from));
      }
  for (const each of SHAPED)
    for (const x of [-36, 36]) {
      const tee = stance({ hole: each });
      flights.push(
        new Flight(onCourse(tee, { x, z: Math.min(0.7 * each.pin.z, 400) }, "rough"), tee),
      );
    }
  return flights;
}

const times = ({ timing }: Flight) => series(60, (share) => share * timing.restS);
const followed = (flight: Flight, layout: Layout, elapsedS: number) =>
  flight.seenAt(new Camera(followView(flight, layout, elapsedS), layout), elapsedS);

/** Whether a point is in the window, and below the result that covers its top. */
function inSight({ window, unit }: Layout, { x, y }: Point): boolean {
  const across = x > window.x + 8 * unit && x < window.x + window.width - 8 * unit;
  return across && y > window.y + 90 * unit && y < window.y + window.height;
}

const named = ({ place, to }: Flight) =>
  JSON.stringify([place.club, place.ball, to, place.hole?.bends, place.hole?.heights]);

describe.each(Object.entries(LAYOUTS))("in %s", (_, layout) => {
  test("the camera keeps any ball in sight", () => {
    const lost = everyFlight().filter((flight) =>
      times(flight).some((elapsedS) => !inSight(layout, followed(flight, layout, elapsedS))),
    );
    expect(lost.map(named)).toEqual([]);
  });

  test("the still picture holds the whole of any shot", () => {
    const lost = everyFlight().filter((flight) => {
      const camera = new Camera(wholeShotView(flight, layout), layout);
      return times(flight).some((elapsedS) => !inSight(layout, flight.seenAt(camera, elapsedS)));
    });
    expect(lost.map(named)).toEqual([]);
  });

  test("a shot starts where the ball lay at address", () => {
    for (const flight of everyFlight()) {
      const { x, y } = followed(flight, layout, 0);
      expect(Math.hypot(x - layout.ball.x, y - layout.ball.y)).toBeLessThan(0.01);
    }
  });

  test("from the tee the green is in sight, clear of the golfer, however the hole runs", () => {
    const hidden = SHAPED.filter((each) => {
      const view = addressView(stance({ hole: each }), layout);
      const flag = new Camera(view, layout).locate(each.pin);
      const isClear = inSight(layout, flag) && flag.x > layout.ball.x + 60 * layout.unit;
      return each.pin.z < 500 && !isClear;
    });
    expect(hidden).toEqual([]);
  });

  test("the flag is in sight, to the right, from anywhere on or beside the green", () => {
    for (const toPinM of [1.2, 14, 40])
      for (const angle of [0, 2, 4]) {
        const view = addressView(stance({ hole: hole(), ball: aroundPin(toPinM, angle) }), layout);
        const flag = new Camera(view, layout).locate(PIN);
        expect(inSight(layout, flag)).toBe(true);
        expect(flag.x).toBeGreaterThan(layout.ball.x + 100 * layout.unit);
      }
  });
});

test("on a laptop the golfer is at least 220 px tall", () => {
  expect(LAPTOP.golferPx).toBeGreaterThanOrEqual(220);
});

test("a straight drive is an arc", () => {
  const flight = new Flight(onRange(200), stance());
  const path = times(flight).map((elapsedS) => followed(flight, LAPTOP, elapsedS));
  expect(Math.max(...path.map(({ y, groundY }) => groundY - y))).toBeGreaterThan(200);
  expect(path.at(-1)?.y).toBe(path.at(-1)?.groundY);
});

test("a miss stops on its own side of the centre line", () => {
  const rightOfLine = (offlineM: number) => {
    const flight = new Flight(onRange(180, offlineM), stance());
    const camera = new Camera(followView(flight, LAPTOP, 9), LAPTOP);
    return flight.seenAt(camera, 9).x - camera.locate({ x: 0, z: 180 }).x;
  };
  expect(rightOfLine(25)).toBeGreaterThan(60);
  expect(rightOfLine(-25)).toBeLessThan(-60);
});

test("a drive over a corner flies across its inside, and not round it", () => {
  const tee = stance({ hole: shaped(320, 50, 0) });
  const flight = new Flight(onCourse(tee, { x: 0, z: 240 }, "fairway"), tee);
  const { aim } = addressView(tee, LAPTOP);
  const { along, away } = flight.offsetAt(aim, 0.55);
  expect(spotOf(aim, along, away).x).toBeGreaterThan(30);
});

test("the shot that ends an event is seen where it was hit, and not on the next course", () => {
  const event = { course: "links", light: "misty", hole: null, ball: { x: 0, z: 0 } } as EventView;
  const next = stance({ course: "canyon", hole: hole() });
  const { place } = new Flight(onRange(150, 0, { event }), next);
  expect(place).toMatchObject({ course: "links", light: "misty", hole: null });
});

test("the ball stops on the spot that the station gave, whatever the line of play", () => {
  const from = stance({ hole: hole(), ball: { x: 30, z: 240 }, club: "wedge" });
  const flight = new Flight(onCourse(from, { x: -6, z: 291 }, "green"), stance());
  const camera = new Camera(followView(flight, LAPTOP, 9), LAPTOP);
  const { x, y } = camera.locate({ x: -6, z: 291 });
  expect(flight.seenAt(camera, 9)).toMatchObject({ x: expect.closeTo(x), y: expect.closeTo(y) });
});

test("a practice ball is hit from where the golfer stands", () => {
  const standing = stance({ hole: hole(), ball: { x: 5, z: 100 } });
  expect(new Flight(onRange(80, -2, { stars: null }), standing).to).toEqual({ x: 3, z: 180 });
});

test("the camera stands still for a putt that drops", () => {
  const from = stance({ hole: hole(), ball: aroundPin(6, 2), club: "putter" });
  const flight = new Flight(onCourse(from, PIN, "cup"), from);
  const views = times(flight).map((elapsedS) =>
    JSON.stringify(followView(flight, LAPTOP, elapsedS)),
  );
  expect(new Set(views)).toEqual(new Set([JSON.stringify(addressView(from, LAPTOP))]));
});
