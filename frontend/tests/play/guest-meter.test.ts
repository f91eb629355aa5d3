import { expect, test } from "vitest";
import { COUNTED, MOVING, meterAt } from "../../src/play/guest-meter";

test("the meter rises to the top, falls, and rises again", () => {
  const values = [0.55, 1.1, 1.65, 2.2, 3.3].map((elapsedS) => meterAt(MOVING, elapsedS));
  expect(values).toEqual([0.5, 1, 0.5, 0, 1].map((each) => expect.closeTo(each)));
});

test("with less motion the best shot comes after the 2 seconds that the guest is told", () => {
  expect([1, 2, 3].map((elapsedS) => meterAt(COUNTED, elapsedS))).toEqual([0.5, 1, 0.5]);
});

test("a double tap plays no shot", () => expect(meterAt(MOVING, 0.1)).toBeNull());
