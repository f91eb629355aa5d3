import { expect, test } from "vitest";
import { fullLevel } from "../../src/play/bar-scale";
import { slider } from "../builders";

test("a flicker of 1.5 times the noise fills over a third of a silent muscle's bar", () => {
  // Beside a strong target, level 1 is 3 times the noise, so the flicker is at level 0.25.
  const silent = slider({ faint: true, by_flicker: true, line: 0.225 });
  expect(0.25 / fullLevel(silent)).toBeGreaterThan(1 / 3);
});

test("any other bar keeps its scale, so that an easier line is seen to be lower", () => {
  expect(fullLevel(slider({ faint: true, line: 0.4 }))).toBe(fullLevel(slider({ line: 1 })));
});
