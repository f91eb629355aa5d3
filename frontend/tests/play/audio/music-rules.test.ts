import { expect, test } from "vitest";
import type { EventView, State, TourView } from "../../../src/messages";
import { courseToHear, windToHear } from "../../../src/play/audio/music-rules";
import { preferences, sensors, session, state, summary } from "../../builders";

const event = { course: "links", wind: 0.6 } as EventView;
const tour = { event: { ...event, course: "canyon" } } as TourView;
const onTour = (changes: Parameters<typeof session>[0] = {}) =>
  state({ tour, session: session({ game: "tour", event, ...changes }) });
const { day } = state();

test("the tour plays the music of the course that is on the screen", () => {
  expect(courseToHear(onTour())).toBe("links");
  const first = state({ tour, games: ["tour"], preferences: preferences({ mode: "tour" }) });
  expect(courseToHear(first)).toBe("canyon");
});

test("the other games play the park's, wherever the tour has got to", () => {
  expect(courseToHear(state({ tour }))).toBe("park");
  for (const game of ["range", "course", "free"] as const)
    expect(courseToHear(state({ tour, session: session({ game }) }))).toBe("park");
});

test("the switches for sounds and speech leave the music on", () => {
  const quiet = preferences({ sounds: false, speech: false });
  expect(courseToHear({ ...onTour(), preferences: quiet })).toBe("links");
});

test.each<[string, State]>([
  ["with its switch off", { ...onTour(), preferences: preferences({ music: false }) }],
  ["in a pause", onTour({ pause: "player" })],
  ["in an assessment", onTour({ assessing: true })],
  ["on trouble", { ...onTour(), trouble: "device" }],
  ["while a sensor is faulty", onTour({ sensors: sensors({ "vastus-medialis": "flat" }) })],
  [
    "on a first screen with a faulty sensor",
    state({ sensors: sensors({ "vastus-medialis": "flat" }) }),
  ],
  ["after a fall", state({ day: { ...day, complaints: ["fall"] } })],
  ["after strong pain", state({ day: { ...day, ended_by_pain: true } })],
  ["on a summary with pain", onTour({ summary: summary({ in_pain: true }) })],
])("there is no music %s", (_, shown) => {
  expect(courseToHear(shown)).toBeNull();
});

test("the wind is heard only while there is a shot to play", () => {
  expect(windToHear(onTour())).toBe(0.6);
  expect(windToHear(onTour({ phase: "rest" }))).toBe(0);
  expect(windToHear(state({ tour }))).toBe(0);
});
