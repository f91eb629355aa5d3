import { expect, test } from "vitest";
import { PAGES, withNextOption } from "../../../src/play/clubhouse/features";
import { preferences } from "../../builders";

const { golfer } = preferences();

test("each feature of the golfer is on one page", () => {
  expect(PAGES.flatMap(({ features }) => features).sort()).toEqual(Object.keys(golfer).sort());
});

test("a press changes one feature, and the last option leads back to the first", () => {
  expect(withNextOption({ ...golfer, stance: "stick" }, "stance")).toEqual({
    ...golfer,
    stance: "seated",
  });
  expect(withNextOption({ ...golfer, stance: "seated" }, "stance").stance).toBe("standing");
  expect(withNextOption({ ...golfer, glasses: false }, "glasses").glasses).toBe(true);
  expect(withNextOption({ ...golfer, glasses: true }, "glasses").glasses).toBe(false);
});
