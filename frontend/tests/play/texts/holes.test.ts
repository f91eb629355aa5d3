import { expect, test } from "vitest";
import { en, es } from "../../../src/play/texts/tour-names";
import type { CourseId } from "../../../src/play/tour-ids";

test.each([en, es])("each of the 54 holes has a name of its own, in two words at most", (names) => {
  const all = (Object.keys(names.courses) as CourseId[]).flatMap((course) =>
    Array.from({ length: 9 }, (_, n) => names.hole(course, n + 1)),
  );
  expect(new Set(all).size).toBe(54);
  for (const name of all) expect(name).toMatch(/^\S+( \S+)?$/);
});
