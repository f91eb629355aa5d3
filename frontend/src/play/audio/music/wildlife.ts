/** The calls of the animals. No two calls are quite alike. */
import { mix } from "../../shares";
import {
  addMode,
  addTo,
  fadeEnds,
  RATE_HZ,
  type Random,
  type Samples,
  silence,
  TURN,
} from "./signal";

interface Throat {
  /** The levels of the second and higher harmonics. */
  overtones?: number[];
  /** The pace at which the sound is chopped, which makes a trill or a rasp. */
  raspHz?: number;
  rasp?: number;
}

/** Return one syllable, whose pitch glides through `pathHz`. */
export function call(lengthS: number, pathHz: number[], throat: Throat = {}): Samples {
  const { overtones = [], raspHz = 0, rasp = 0 } = throat;
  const samples = silence(lengthS);
  let phase = 0;
  for (let n = 0; n < samples.length; n++) {
    const share = n / samples.length;
    const along = share * (pathHz.length - 1);
    const leg = Math.floor(along);
    const hz = mix(pathHz[leg] as number, pathHz[leg + 1] as number, along - leg);
    const chop = rasp && rasp * Math.sin((TURN * raspHz * n) / RATE_HZ);
    phase += (TURN * hz * (1 + 0.03 * chop)) / RATE_HZ;
    let value = Math.sin(phase);
    for (let k = 0; k < overtones.length; k++)
      value += (overtones[k] as number) * Math.sin((k + 2) * phase);
    samples[n] = (value * 4 * share * (1 - share) * (1 + chop)) / (1 + rasp);
  }
  return samples;
}

/** Join `count` syllables. Each comes with the time until the next begins, and its level. */
function phrase(count: number, make: (n: number) => [Samples, number, number?]): Samples {
  let next = 0;
  const placed = Array.from({ length: Math.floor(count) }, (_, n) => {
    const [syllable, stepS, level = 1] = make(n);
    const start = next;
    next += Math.round(stepS * RATE_HZ);
    return { syllable, start, level };
  });
  const ends = placed.map(({ syllable, start }) => start + syllable.length);
  const samples = new Float32Array(Math.max(...ends));
  for (const { syllable, start, level } of placed) addTo(samples, syllable, start, level);
  return samples;
}

const scaled = (size: number, pathHz: number[]) => pathHz.map((hz) => size * hz);
const own = (random: Random) => mix(0.92, 1.08, random());

/** A few fluted notes, and a thin twitter to end. */
export function blackbird(random: Random): Samples {
  const fluted = 3 + Math.floor(4 * random());
  return phrase(fluted + 3, (n) => {
    const isTwitter = n >= fluted;
    const lengthS = isTwitter ? 0.07 : mix(0.1, 0.28, random());
    const hz = isTwitter ? mix(3600, 4800, random()) : mix(1600, 2700, random());
    const path = [0, 1, 2, 3].map(() => hz * mix(0.86, 1.14, random()));
    const throat = { overtones: [0.06], raspHz: 42, rasp: random() < 0.3 ? 0.7 : 0 };
    return [call(lengthS, path, throat), lengthS + 0.04, isTwitter ? 0.35 : 1];
  });
}

/** A run of chips that falls and quickens. */
export function finch(random: Random): Samples {
  const size = own(random);
  return phrase(mix(9, 15, random()), (n) => [
    call(0.055, scaled(size * (1 - 0.08 * Math.floor(n / 4)), [4900, 4000, 3300])),
    0.12 - 0.003 * n,
    Math.min(0.4 + 0.12 * n, 1),
  ]);
}

export function dove(random: Random): Samples {
  const size = own(random);
  return phrase(random() < 0.5 ? 6 : 9, (n) => {
    const lengthS = [0.22, 0.5, 0.18][n % 3] as number;
    const coo = call(lengthS, scaled(size, [470, 540, 520, 480]), { overtones: [0.12] });
    return [coo, lengthS + (n % 3 === 2 ? 0.55 : 0.1)];
  });
}

export function gull(random: Random): Samples {
  const size = own(random);
  const throat = { overtones: [1.1, 0.7, 0.3, 0.12], raspHz: 75, rasp: 0.25 };
  return phrase(mix(1, 7, random()), (n) => {
    const lengthS = n ? 0.22 : 0.55;
    const path = scaled(size * (1 - 0.02 * n), [760, 1180, 1120, 980, 740]);
    return [call(lengthS, path, throat), lengthS + 0.11, 0.55 * 0.88 ** n];
  });
}

/** Long rising whistles that break into a bubbling trill. */
export function curlew(random: Random): Samples {
  const size = own(random);
  return phrase(random() < 0.5 ? 3 : 15, (n) => {
    const lengthS = n < 3 ? 0.75 - 0.13 * n : 0.11;
    const path = n < 3 ? [1150, 1350, 1450, 1950, 2150] : [1600, 2300, 2450];
    const level = n < 3 ? 1 : 0.9 ** (n - 3);
    return [call(lengthS, scaled(size, path), { overtones: [0.1] }), 1.25 * lengthS, level];
  });
}

export function grouse(random: Random): Samples {
  const size = own(random);
  const throat = { overtones: [1.3, 1.2, 0.7, 0.3], raspHz: 55, rasp: 0.8 };
  return phrase(mix(6, 10, random()), (n) => [
    call(0.07 + 0.01 * n, scaled(size, [380, 470, 360]), throat),
    0.1 + 0.03 * n,
    0.4,
  ]);
}

export function cricket(random: Random): Samples {
  const hz = mix(3700, 4500, random());
  const chirp = call(0.1, [hz, 0.98 * hz], { raspHz: 32, rasp: 1 });
  const gapS = mix(0.33, 0.5, random());
  return phrase(16, (n) => [chirp, gapS * own(random), Math.sin((Math.PI * (n + 0.5)) / 16)]);
}

/** One hoarse, falling cry, which the canyon's wall throws back. */
export function hawk(random: Random): Samples {
  const path = scaled(own(random), [2300, 3000, 2850, 2600, 2350, 2050]);
  const cry = call(1.3, path, { overtones: [0.2], raspHz: 115, rasp: 0.6 });
  return phrase(3, (n) => [cry, 0.7, 0.3 ** n]);
}

/** Clear notes that tumble down a scale and slow. */
export function canyonWren(random: Random): Samples {
  const size = own(random);
  return phrase(mix(9, 13, random()), (n) => [
    call(0.08 + 0.009 * n, scaled(size * 0.935 ** n, [3500, 4000, 3700])),
    0.12 + 0.016 * n,
  ]);
}

/** A cow moves its head, and its bell knocks a few times. */
export function cowbell(random: Random): Samples {
  // The herd has three bells, tuned to the chord of the valley's key.
  const hz = [466, 587, 698][Math.floor(3 * random())] as number;
  const bell = silence(1.6);
  [1, 1.51, 2.32, 2.93, 4.1, 5.4].forEach((ratio, n) => {
    addMode(bell, hz * ratio, 0.5 / (1 + 0.6 * n), 0.3 / (1 + 0.4 * n));
  });
  fadeEnds(bell, 0.002, 0.3);
  return phrase(mix(2, 7, random()), () => [
    bell,
    mix(0.2, 0.75, random()),
    mix(0.35, 1, random()),
  ]);
}

export function chough(random: Random): Samples {
  const path = scaled(own(random), [3300, 4100, 3600, 2700]);
  return phrase(mix(1, 4, random()), () => [
    call(0.24, path, { raspHz: 60, rasp: 0.4 }),
    mix(0.5, 0.9, random()),
  ]);
}

export function frog(random: Random): Samples {
  const size = mix(0.8, 1.3, random());
  const throat = { overtones: [1.2, 1, 0.4], raspHz: 36 * size, rasp: 1 };
  return phrase(2 * Math.floor(mix(2, 5, random())), (n) => [
    call(n % 2 ? 0.2 : 0.12, scaled(size, n % 2 ? [400, 470] : [360, 380]), throat),
    n % 2 ? mix(0.7, 1, random()) : 0.17,
    0.45,
  ]);
}

/** A low whistle and then a high one, over and over. */
export function treeFrog(random: Random): Samples {
  const size = own(random);
  return phrase(2 * Math.floor(mix(2, 5, random())), (n) =>
    n % 2
      ? [call(0.15, scaled(size, [1900, 2150, 2350])), mix(1.1, 1.6, random())]
      : [call(0.09, scaled(size, [1200, 1170])), 0.19, 0.7],
  );
}
