import { expect, test } from "vitest";
import { distanceText } from "../../src/play/units";

test("a distance is a whole number that stays on one line with its unit", () => {
  expect(distanceText(99.6, "metres")).toBe("100\u00a0m");
  expect(distanceText(99.4, "metres")).toBe("99\u00a0m");
});

test("a mile is 1760 yards", () => {
  expect(distanceText(1609.344, "yards")).toBe("1760\u00a0yd");
});

test("a ball beside the cup is never 0 away", () => {
  expect(distanceText(0.2, "metres")).toBe("1\u00a0m");
  expect(distanceText(0.2, "yards")).toBe("1\u00a0yd");
});
