/** The sounds of air and water. */
import { mix } from "../../shares";
import { addTo, Filter, RATE_HZ, type Random, type Samples, silence, whiteNoise } from "./signal";
import { call } from "./wildlife";

const BLOCK = 64;
const WIND_LOOP_S = 12;

interface Swell {
  lengthS: number;
  /** The pitch of the noise at its quietest and at its loudest. */
  hz: [number, number];
  /** Narrow noise whistles, and at 1 it rushes. */
  width: number;
  /** The share of its length at which it is loudest. */
  peak?: number;
  /** How much it flutters, as leaves and foam do. */
  flutter?: number;
}

/** Return noise that rises from nothing and sinks again. */
function swell(random: Random, { lengthS, hz, width, peak = 0.5, flutter = 0 }: Swell): Samples {
  const samples = silence(lengthS);
  const noise = whiteNoise(random);
  const filter = new Filter(hz[0], width);
  const skew = Math.log(0.5) / Math.log(peak);
  const size = mix(0.8, 1.2, random());
  let level = 0;
  let waver = 0;
  let soft = 0;
  for (let start = 0; start < samples.length; start += BLOCK) {
    const height = Math.sin(Math.PI * (start / samples.length) ** skew) ** 2;
    const nowHz = size * mix(hz[0], hz[1], height);
    filter.tune(nowHz);
    waver += 0.08 * (noise() - waver);
    // A wider band passes more of the noise, which the root makes up for.
    const target = height * (1 + flutter * waver) * Math.sqrt((width * 4000) / nowHz);
    const rise = (target - level) / BLOCK;
    const end = Math.min(start + BLOCK, samples.length);
    for (let n = start; n < end; n++) {
      level += rise;
      soft += 0.5 * (filter.pass(noise()) - soft);
      samples[n] = level * soft;
    }
  }
  return samples;
}

export const leaves = (random: Random) =>
  swell(random, { lengthS: 12, hz: [900, 2200], width: 0.9, flutter: 2.5 });

export const heather = (random: Random) =>
  swell(random, { lengthS: 11, hz: [380, 950], width: 0.45, flutter: 1.2 });

export const canyonAir = (random: Random) =>
  swell(random, { lengthS: 14, hz: [230, 400], width: 0.16 });

/** A wave breaks, and its foam draws back over the stones. */
export function surf(random: Random): Samples {
  const wave = swell(random, { lengthS: 12, hz: [170, 800], width: 1, peak: 0.3 });
  const foam = swell(random, { lengthS: 8, hz: [2800, 1900], width: 0.9, peak: 0.25, flutter: 2 });
  addTo(wave, foam, 3 * RATE_HZ, 0.5);
  return wave;
}

export function stream(random: Random): Samples {
  const water = swell(random, { lengthS: 8, hz: [1000, 1300], width: 0.9, flutter: 3 });
  return addBubbles(water, random, 170, [500, 2000]);
}

export function lapping(random: Random): Samples {
  const lengthS = mix(2.5, 4, random());
  const water = swell(random, { lengthS, hz: [260, 900], width: 0.8, peak: 0.3, flutter: 3 });
  return addBubbles(water, random, 9, [280, 800]);
}

/** A bubble rings for a moment, and its pitch rises as it nears the surface. */
function addBubbles(water: Samples, random: Random, count: number, hz: [number, number]): Samples {
  for (let n = 0; n < count; n++) {
    const startHz = mix(...hz, random() ** 2);
    const bubble = call(0.015 + 22 / startHz, [startHz, 1.1 * startHz, 1.5 * startHz]);
    const share = (random() + random()) / 2;
    addTo(water, bubble, Math.floor(share * (water.length - bubble.length)), random() ** 2);
  }
  return water;
}

/** Return the wind of the next shot, whose end runs into its start. */
export function windLoop(random: Random): Samples {
  const samples = silence(WIND_LOOP_S);
  for (let n = 0; n < 6; n++) {
    const gust = swell(
      random,
      n % 2
        ? { lengthS: 8, hz: [330, 700], width: 0.9, flutter: 2 }
        : { lengthS: 8, hz: [520, 860], width: 0.1 },
    );
    const start = (n * samples.length) / 6;
    for (const offset of [start, start - samples.length]) addTo(samples, gust, offset, 0.6);
  }
  return samples;
}
