import { expect, test } from "vitest";
import { askedOf, whereOnTour } from "../../src/clinic/tour-wording";
import type { ChallengeView, EventView, SessionView, State, TourView } from "../../src/messages";
import { hole, preferences, session, state } from "../builders";

// The wording reads only these few fields.
const round = {
  course: "links",
  hole: hole({ number: 4 }),
  pars: Array(9).fill(4),
  challenge: null,
  wind: 0,
} as EventView;
const balls = { id: "bucket", balls: 12, played: 2, beat_s: 4 } as ChallengeView;
const bucket = { ...round, hole: null, pars: [], challenge: balls };
const tour = { season: 1, week: 3, weeks: Array(12), event: round } as TourView;
const onTour = (fields: Partial<State>) =>
  whereOnTour(
    state({ tour, session: null, preferences: preferences({ mode: "tour" }), ...fields }),
  );
const asked = (fields: Partial<SessionView>) => askedOf(session({ phase: "play", ...fields }));

test("the therapist is told where on the tour the patient is", () => {
  expect(onTour({})).toBe("On the tour: week 3 of 12. Sea Cliffs, hole 4 of 9.");
  expect(onTour({ tour: { ...tour, season: 2 }, session: session({ event: bucket }) })).toBe(
    "On the tour: week 3 of 12, season 2. Sea Cliffs, the challenge “The bucket”, ball 3 of 12.",
  );
});

test("nothing is said of the tour in another game, or by an older station", () => {
  expect(onTour({ preferences: preferences({ mode: "range" }) })).toBeNull();
  expect(onTour({ session: session({ game: "range", event: null }) })).toBeNull();
  expect(onTour({ tour: undefined })).toBeNull();
  expect(asked({ task: undefined, event: undefined })).toBeNull();
  expect(asked({ task: "reach", event: null })).toBeNull();
});

test("the next repetition's task is told with its wind or its beat, during play only", () => {
  expect(asked({ task: "moving-band", event: { ...round, wind: 0.5 } })).toMatch(
    /^hold the band.* quiet watched muscle/,
  );
  expect(asked({ task: "reach", event: bucket })).toBe(
    "pass the line. A ball is due every 4 s, which is never required.",
  );
  expect(asked({ task: "low-band", event: round, phase: "rest" })).toBeNull();
});
