import { expect, test } from "vitest";
import type { Spot } from "../../../src/play/scene/geometry";
import { holeGround, rangeLength } from "../../../src/play/scene/ground";
import { LANDSCAPES } from "../../../src/play/scene/landscapes";
import { park } from "../../../src/play/scene/landscapes/park";
import { postsM } from "../../../src/play/scene/range-markers";
import { hole } from "../../builders";

const HOLE = hole({
  fairway_half_width_m: 16,
  green_radius_m: 14,
  hazards: [
    { lie: "sand", centre: { x: -24.5, z: 135 }, half_width_m: 7, half_length_m: 13 },
    { lie: "water", centre: { x: 36.5, z: 90 }, half_width_m: 19, half_length_m: 40 },
  ],
  crossings: [{ kind: "water", from_m: 220, to_m: 250 }],
  apron: { x: 4, z: 296 },
});

function encloses(outline: Spot[], { x, z }: Spot): boolean {
  const crossings = outline.filter((to, n) => {
    const from = outline.at(n - 1) as Spot;
    return (
      from.z > z !== to.z > z && x < from.x + ((z - from.z) / (to.z - from.z)) * (to.x - from.x)
    );
  });
  return crossings.length % 2 === 1;
}

test.each([
  ["fairway", 15, 200],
  ["fairway", -15, 135],
  ["green", 13.5, 300],
  ["green", 0, 313.5],
  ["sand", -18, 135],
  ["sand", -24.5, 147.5],
  ["water", 18, 90],
  ["water", 36.5, 129],
  ["fairway", 10, 322],
  ["fairway", 0, 214],
  ["fairway", 0, 256],
  ["water", 0, 235],
  ["water", -36, 235],
  ["rough", 30, 200],
  ["rough", -40, 135],
])("a ball in the %s at (%d, %d) is drawn in it", (lie, x, z) => {
  const below = holeGround(HOLE, park).patches.filter(
    ({ outline, detail }) => !detail && encloses(outline, { x, z }),
  );
  expect(below.at(-1)?.fill ?? "rough").toBe(lie === "water" ? "shallows" : lie);
});

test.each(Object.entries(LANDSCAPES))(
  "on %s nothing tall stands where a ball can end",
  (_, landscape) => {
    for (let number = 0; number <= 9; number++) {
      const { site } = holeGround({ ...HOLE, number, crossings: [] }, landscape);
      const { props, cliffs = [] } = landscape.furnish(site);
      const tall = props.filter(({ heightM, aboveM }) => heightM > 10 && !aboveM);
      const spots = [...tall.map(({ spot }) => spot), ...cliffs.flatMap(({ outline }) => outline)];
      expect(spots.filter(({ x, z }) => Math.abs(x) <= 40 && z > 0 && z < 325)).toEqual([]);
    }
  },
);

test.each(Object.entries(LANDSCAPES))(
  "each hole of %s has a landmark of its own",
  (_, landscape) => {
    const landmarks = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((number) => {
      const { props } = landscape.furnish(holeGround({ ...HOLE, number }, landscape).site);
      return props.find(({ landmark }) => landmark)?.sprite;
    });
    expect(landmarks).not.toContain(undefined);
    expect(new Set(landmarks).size).toBe(9);
  },
);

test("the range has posts beyond the longest drive, in the player's units", () => {
  expect(postsM(rangeLength(430), 1).slice(-3)).toEqual([400, 450, 500]);
  expect(postsM(rangeLength(0), 0.9144)[1]).toBeCloseTo(91.44);
});
