import { expect, test } from "vitest";
import { Band } from "../../../src/play/audio/music/instruments";
import { PIECES } from "../../../src/play/audio/music/pieces";
import { PLACES } from "../../../src/play/audio/music/places";
import { RATE_HZ } from "../../../src/play/audio/music/signal";
import { scatter } from "../../../src/play/scene/geometry";

const PLAYED = new Set(
  Object.values(PIECES).flatMap(({ leads, accompanist, pad, echo }) => [
    ...leads.map(([instrument]) => instrument),
    accompanist,
    pad,
    echo,
  ]),
).add("bass");

const peakOf = (samples: Float32Array) =>
  samples.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);

function strengthAt(samples: Float32Array, hz: number): number {
  const along = (wave: (angle: number) => number) =>
    samples.reduce((sum, value, n) => sum + value * wave((2 * Math.PI * hz * n) / RATE_HZ), 0);
  return Math.hypot(along(Math.sin), along(Math.cos));
}

function expectNoClick(samples: Float32Array): void {
  const ends = Float32Array.of(samples[0] as number, samples.at(-1) as number);
  expect(peakOf(ends)).toBeLessThan(0.01 * peakOf(samples));
}

test.each([...PLAYED])("the %s plays the A over middle C within 10 cents of 440 Hz", (id) => {
  const samples = new Band(scatter(1)).play(id, 69, 1.5).subarray(0, RATE_HZ);
  const cents = Array.from({ length: 41 }, (_, n) => 3 * (n - 20));
  const strengths = cents.map((off) => strengthAt(samples, 440 * 2 ** (off / 1200)));
  expect(Math.abs(cents[strengths.indexOf(Math.max(...strengths))] as number)).toBeLessThan(10);
});

test.each([...PLAYED])("the %s begins and ends each note without a click", (id) => {
  const band = new Band(scatter(1));
  for (const pitch of [40, 64, 88])
    for (const lengthS of [0.08, 5]) expectNoClick(band.play(id, pitch, lengthS));
});

test.each(Object.entries(PLACES))("no sound of the %s clicks, or comes twice alike", (_, place) => {
  const random = scatter(1);
  for (const [make] of place) {
    const [first, second] = [make(random), make(random)];
    expectNoClick(first);
    expect(peakOf(first.map((value, n) => value - (second[n] ?? 0)))).toBeGreaterThan(0.1);
  }
});
