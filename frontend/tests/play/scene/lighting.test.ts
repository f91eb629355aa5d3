import { expect, test } from "vitest";
import { along, blend, multiply } from "../../../src/play/scene/colour";
import { LANDSCAPES } from "../../../src/play/scene/landscapes";
import { landscapeFor } from "../../../src/play/scene/lighting";
import type { CourseId } from "../../../src/play/tour-ids";

const channel = (colour: string, n: number) =>
  Number.parseInt(colour.slice(1 + 2 * n, 3 + 2 * n), 16);

test("colours mix, take a light, and keep their transparency", () => {
  expect(blend("#00000040", "#ff8000", 0.5)).toBe("#80400040");
  expect(multiply("#ff8040", "#80ff00")).toBe("#808000");
  expect(along(["#000000", "#202020", "#a0a0a0"], 0.75)).toBe("#606060");
});

test.each(Object.keys(LANDSCAPES) as CourseId[])("the lights of %s", (course) => {
  const [own, golden] = [landscapeFor(course, "own", false), landscapeFor(course, "golden", false)];
  const warmth = (colour: string) => channel(colour, 0) - channel(colour, 2);
  expect(warmth(golden.palette.fairway)).toBeGreaterThan(warmth(own.palette.fairway));
  expect(golden.palette.flag).toBe(own.palette.flag);
  expect(landscapeFor(course, "misty", false).mist).toBe(1);
  expect(landscapeFor(course, "misty", true)).toBe(landscapeFor(course, "own", true));
});
