/** The small parts from which instruments and wildlife are made. */

/** Nothing here needs more than 12 kHz, and the work grows with the rate. */
export const RATE_HZ = 24_000;
export const TURN = 2 * Math.PI;

export type Samples = Float32Array<ArrayBuffer>;
/** It gives numbers from 0 to 1. */
export type Random = () => number;

export const silence = (lengthS: number): Samples => new Float32Array(Math.ceil(lengthS * RATE_HZ));

export const pick = <Item>(random: Random, items: readonly Item[]) =>
  items[Math.floor(random() * items.length)] as Item;

/** Return a source of noise from -1 to 1. It is white but for its top, which would hiss. */
export function whiteNoise(random: Random): () => number {
  const state = Int32Array.of(1 + random() * 2 ** 30);
  return () => {
    const before = state[0] as number;
    state[0] = Math.imul(before, 1664525) + 1013904223;
    return (before + (state[0] as number)) / 2 ** 32;
  };
}

/** Add `from` to `to`, beginning at the sample `offset`, which may lie before the start of `to`. */
export function addTo(to: Samples, from: Samples, offset: number, gain = 1): void {
  const end = Math.min(to.length, offset + from.length);
  for (let n = Math.max(offset, 0); n < end; n++)
    to[n] = (to[n] as number) + gain * (from[n - offset] as number);
}

/** Add a sine that dies away, as one mode of a string, a bar or a bell does. */
export function addMode(to: Samples, hz: number, level: number, decayS: number): void {
  if (hz > 0.4 * RATE_HZ) return;
  const step = (TURN * hz) / RATE_HZ;
  const damping = Math.exp(-1 / (decayS * RATE_HZ));
  const feedback = 2 * damping * Math.cos(step);
  const end = Math.min(to.length, 8 * decayS * RATE_HZ);
  let earlier = 0;
  let value = level * Math.sin(step);
  for (let n = 1; n < end; n++) {
    to[n] = (to[n] as number) + value;
    const next = feedback * value - damping * damping * earlier;
    earlier = value;
    value = next;
  }
}

/** Fade both ends in place, so that neither clicks. */
export function fadeEnds(samples: Samples, inS: number, outS: number): Samples {
  const last = samples.length - 1;
  for (let n = 0; n < inS * RATE_HZ && n <= last; n++)
    samples[n] = (samples[n] as number) * (n / (inS * RATE_HZ));
  for (let n = 0; n < outS * RATE_HZ && n <= last; n++)
    samples[last - n] = (samples[last - n] as number) * (n / (outS * RATE_HZ)) ** 2;
  return samples;
}

/** A band-pass filter whose pitch may move while it runs. Keep it under 5 kHz. */
export class Filter {
  private low = 0;
  private band = 0;
  private step = 0;

  /** A small `width` makes it ring, and 1 makes it broad. */
  constructor(
    hz: number,
    private readonly width: number,
  ) {
    this.tune(hz);
  }

  tune(hz: number): void {
    this.step = 2 * Math.sin((Math.PI * hz) / RATE_HZ);
  }

  /** Take one sample and return the band. */
  pass(value: number): number {
    this.low += this.step * this.band;
    this.band += this.step * (value - this.low - this.width * this.band);
    return this.band;
  }
}
