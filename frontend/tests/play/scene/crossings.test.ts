import { expect, test } from "vitest";
import type { Crossing } from "../../../src/messages";
import { banksAt, bridge, crossingOutline, endedAt } from "../../../src/play/scene/crossings";
import { series } from "../../../src/play/scene/geometry";
import { IN_PLAY_M } from "../../../src/play/scene/route";

const STREAM: Crossing = { kind: "water", from_m: 100, to_m: 130 };
const between = (left: number, right: number) => [
  { x: left, z: -500 },
  { x: right, z: -500 },
  { x: right, z: 500 },
  { x: left, z: 500 },
];
const leftEnd = (crossing: Crossing) => Math.min(...crossingOutline(crossing).map(({ x }) => x));

test.each(["water", "gorge"] as const)("a crossing of %s stops at the coast", (kind) => {
  expect(leftEnd(endedAt([between(-9000, -69)], { ...STREAM, kind }))).toBe(-70);
});

test("a stream runs on through a pool that has land beyond it", () => {
  expect(leftEnd(endedAt([between(-90, -60)], STREAM))).toBe(leftEnd(STREAM));
});

test("a stream winds, but never covers ground on which a ball may lie", () => {
  const banks = series(91, (share) => banksAt(STREAM, IN_PLAY_M * (2 * share - 1)));
  const nears = banks.map(([near]) => near);
  expect(Math.min(...nears)).toBeGreaterThanOrEqual(STREAM.from_m);
  expect(Math.max(...banks.map(([, far]) => far))).toBeLessThanOrEqual(STREAM.to_m);
  expect(Math.max(...nears) - Math.min(...nears)).toBeGreaterThan(6);
});

test("a bridge lands on both banks, off the fairway and away from the golfer", () => {
  const deck = bridge(STREAM, 20).find(({ detail }) => !detail)?.outline ?? [];
  expect(deck.some(({ x, z }) => z < banksAt(STREAM, x)[0])).toBe(true);
  expect(deck.some(({ x, z }) => z > banksAt(STREAM, x)[1])).toBe(true);
  expect(Math.min(...deck.map(({ x }) => x))).toBeGreaterThan(20);
});
