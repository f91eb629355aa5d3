/** The instruments. Struck ones are sums of dying modes, and held ones are shaped waves. */
import { clamp } from "../../shares";
import {
  addMode,
  Filter,
  fadeEnds,
  RATE_HZ,
  type Random,
  type Samples,
  silence,
  TURN,
  whiteNoise,
} from "./signal";

/** A mode's pitch as a multiple of the note's, its level, and its share of the note's decay. */
type Mode = [ratio: number, level: number, decay: number];

interface Struck {
  modes: Mode[];
  /** At middle C. Higher notes die sooner. */
  decayS: number;
  attackS: number;
  /** The noise of the finger, pick or mallet. */
  knock: number;
  /** How far a second string is out of tune with the first, as a share of the pitch. */
  pair?: number;
}

interface Held {
  harmonics: number[];
  /** The pitch that the instrument's body strengthens. */
  bodyHz?: number;
  attackS: number;
  releaseS: number;
  /** As a share of the pitch, like `scoop` and `pair`. */
  vibrato: number;
  breath: number;
  /** How far under its pitch a note begins. */
  scoop?: number;
  pair?: number;
  decayS?: number;
}

const series = (count: number, slope: number) =>
  Array.from({ length: count }, (_, n) => (n + 1) ** -slope);

/** Return the modes of a string that is set going at the share `place` of its length. */
const string = (count: number, place: number, slope: number, stiffness = 0.00005): Mode[] =>
  series(count, slope).map((level, n) => [
    (n + 1) * Math.sqrt(1 + stiffness * n * (n + 2)),
    (level * Math.sin(Math.PI * place * (n + 1))) / Math.sin(Math.PI * place),
    1 / (1 + 0.3 * n + 0.02 * n * n),
  ]);

// biome-ignore format: The instruments are easiest to compare as a table.
const INSTRUMENTS = {
  guitar: { modes: string(14, 0.19, 1.6), decayS: 0.9, attackS: 0.004, knock: 0.12 },
  steel: { modes: string(20, 0.13, 1.5), decayS: 1.3, attackS: 0.003, knock: 0.12, pair: 0.001 },
  ukulele: { modes: string(9, 0.24, 1.4), decayS: 0.5, attackS: 0.004, knock: 0.15 },
  harp: { modes: string(10, 0.37, 1.5), decayS: 1.2, attackS: 0.005, knock: 0.06 },
  zither: { modes: string(16, 0.11, 1.7), decayS: 1.1, attackS: 0.003, knock: 0.08, pair: 0.0025 },
  piano: { modes: string(12, 0.125, 2, 0.0004), decayS: 1.4, attackS: 0.004, knock: 0.08, pair: 0.0012 },
  bass: { modes: string(8, 0.2, 1.3), decayS: 0.7, attackS: 0.025, knock: 0.03 },
  marimba: { modes: [[1, 1, 1], [3.98, 0.4, 0.22], [9.9, 0.1, 0.07]], decayS: 0.65, attackS: 0.003, knock: 0.15 },
  vibraphone: { modes: [[1, 1, 1], [4, 0.22, 0.3], [10, 0.04, 0.08]], decayS: 1.6, attackS: 0.004, knock: 0.04, pair: 0.007 },
  celesta: { modes: [[1, 1, 1], [2, 0.14, 0.6], [2.76, 0.1, 0.15], [5.4, 0.07, 0.08]], decayS: 1.3, attackS: 0.003, knock: 0.05 },
  pan: { modes: [[1, 1, 1], [2.004, 0.7, 0.8], [3.01, 0.28, 0.5], [4.02, 0.12, 0.35], [5.4, 0.04, 0.15]], decayS: 0.8, attackS: 0.012, knock: 0.08, pair: 0.004 },
  flute: { harmonics: [1, 0.36, 0.16, 0.05, 0.025], attackS: 0.08, releaseS: 0.14, vibrato: 0.004, breath: 0.07 },
  whistle: { harmonics: [1, 0.1, 0.2, 0.03, 0.03], attackS: 0.04, releaseS: 0.1, vibrato: 0.003, breath: 0.07, scoop: 0.015 },
  woodFlute: { harmonics: [1, 0.12, 0.26, 0.04, 0.06], attackS: 0.11, releaseS: 0.25, vibrato: 0.006, breath: 0.11, scoop: 0.03 },
  clarinet: { harmonics: [1, 0.05, 0.55, 0.08, 0.26, 0.06, 0.1, 0.02, 0.03], attackS: 0.06, releaseS: 0.12, vibrato: 0.001, breath: 0.04 },
  concertina: { harmonics: series(12, 1.25), bodyHz: 1300, attackS: 0.07, releaseS: 0.1, vibrato: 0, breath: 0.02, pair: 0.004 },
  horn: { harmonics: [1, 0.7, 0.42, 0.22, 0.11, 0.05, 0.025], bodyHz: 480, attackS: 0.1, releaseS: 0.22, vibrato: 0.001, breath: 0.02, scoop: 0.012 },
  fiddle: { harmonics: series(14, 1.3), bodyHz: 2300, attackS: 0.13, releaseS: 0.2, vibrato: 0.006, breath: 0.05, scoop: 0.01 },
  cello: { harmonics: series(18, 1.15), bodyHz: 620, attackS: 0.15, releaseS: 0.25, vibrato: 0.006, breath: 0.04, scoop: 0.006 },
  slide: { harmonics: series(8, 1.3), bodyHz: 1500, attackS: 0.02, releaseS: 0.4, vibrato: 0.007, breath: 0, scoop: 0.07, decayS: 1.7 },
  strings: { harmonics: series(12, 1.45), attackS: 0.9, releaseS: 0.9, vibrato: 0.002, breath: 0, pair: 0.005 },
  harmonium: { harmonics: [1, 0.3, 0.42, 0.12, 0.16, 0.05, 0.05], attackS: 0.6, releaseS: 0.6, vibrato: 0, breath: 0, pair: 0.003 },
} satisfies Record<string, Struck | Held>;

export type InstrumentId = keyof typeof INSTRUMENTS;

const LONGEST_RING_S = 4;
const DAMPING_S = 0.35;
const WAVE_LENGTH = 1024;
/** Loudness and pitch are worked out once for this many samples. */
const BLOCK = 48;

/** Makes notes, and keeps what can be used again. */
export class Band {
  private readonly kept = new Map<string, Samples>();

  constructor(private readonly random: Random) {}

  /** Return a note that is let go after `lengthS`. Every instrument is about equally loud. */
  play(id: InstrumentId, pitch: number, lengthS: number): Samples {
    const instrument: Struck | Held = INSTRUMENTS[id];
    const hz = 440 * 2 ** ((pitch - 69) / 12);
    const made =
      this.kept.get(id + pitch) ??
      ("modes" in instrument ? strike(instrument, hz, this.random) : waveOf(instrument, hz));
    this.kept.set(id + pitch, made);
    return "modes" in instrument
      ? fadeEnds(made.slice(0, (lengthS + DAMPING_S) * RATE_HZ), 0, DAMPING_S)
      : hold(instrument, made, hz, lengthS, this.random);
  }
}

function strike({ modes, decayS, attackS, knock, pair }: Struck, hz: number, random: Random) {
  const ringS = decayS * Math.sqrt(262 / hz);
  const samples = silence(Math.min(6 * ringS, LONGEST_RING_S));
  const size = Math.hypot(...modes.map(([, level]) => level)) * (pair ? 1.25 : 1);
  for (const [ratio, level, decay] of modes) {
    addMode(samples, hz * ratio, level / size, ringS * decay);
    if (pair) addMode(samples, hz * ratio * (1 + pair), (0.35 * level) / size, ringS * decay);
  }
  const noise = whiteNoise(random);
  const body = new Filter(Math.min(3 * hz, 2500), 0.8);
  for (let n = 0; n < 0.05 * RATE_HZ; n++)
    samples[n] = (samples[n] as number) + 4 * knock * body.pass(noise()) * Math.exp(-n / 160);
  return fadeEnds(samples, attackS, 0.3 * (samples.length / RATE_HZ));
}

/** Return one period of the wave, and its first sample again. */
function waveOf({ harmonics, bodyHz }: Held, hz: number): Samples {
  const levels = harmonics.map((level, n) => {
    const harmonicHz = hz * (n + 1);
    const body = bodyHz ? Math.exp(-4 * Math.log2(harmonicHz / bodyHz) ** 2) : 0;
    return harmonicHz > 9000 ? 0 : (level * (1 + body)) / (1 + (harmonicHz / 4000) ** 4);
  });
  const size = 2 * Math.hypot(...levels);
  return Float32Array.from({ length: WAVE_LENGTH + 1 }, (_, at) =>
    levels.reduce(
      (sum, level, n) =>
        sum + (level / size) * Math.sin((TURN * (n + 1) * at) / WAVE_LENGTH + n * n),
      0,
    ),
  );
}

function hold(instrument: Held, wave: Samples, hz: number, lengthS: number, random: Random) {
  const { attackS, releaseS, vibrato, breath, scoop = 0, pair = 0, decayS } = instrument;
  const samples = silence(lengthS + releaseS);
  const noise = whiteNoise(random);
  const air = new Filter(Math.min(2 * hz, 3000), 0.5);
  const vibratoHz = 4.7 + 0.8 * random();
  let phase = 0;
  let pairPhase = random() * WAVE_LENGTH;
  let level = 0;
  let drift = 0;
  let mellow = 0;
  for (let start = 0; start < samples.length; start += BLOCK) {
    const atS = start / RATE_HZ;
    // A player lets the vibrato grow, leans on the middle of a note, and is never quite steady.
    const sway = vibrato * clamp((atS - 0.2) / 0.6) * Math.sin(TURN * vibratoHz * atS);
    drift += 0.01 * (noise() - drift);
    const shape = decayS
      ? 1.7 * Math.exp(-atS / decayS)
      : 0.8 + 0.25 * Math.sin(Math.PI * clamp(atS / lengthS) ** 0.7);
    const ends = clamp(atS / attackS) * clamp(1 - (atS - lengthS) / releaseS);
    const target = ends * ends * (3 - 2 * ends) * shape * (1 + 14 * sway + drift);
    const rise = (target - level) / BLOCK;
    const bend = 1 + sway + 0.012 * drift - scoop * Math.exp(-atS / 0.06);
    const step = (hz * bend * WAVE_LENGTH) / RATE_HZ;
    // A soft note is duller than a loud one.
    const openness = Math.min(((TURN * hz) / RATE_HZ) * (1 + 5 * target * target), 1);
    const hiss = breath * (1 + 2 * Math.exp(-atS / 0.08));
    const end = Math.min(start + BLOCK, samples.length);
    for (let n = start; n < end; n++) {
      phase += step;
      if (phase >= WAVE_LENGTH) phase -= WAVE_LENGTH;
      let value = readWave(wave, phase);
      if (pair) {
        pairPhase += step * (1 + pair);
        if (pairPhase >= WAVE_LENGTH) pairPhase -= WAVE_LENGTH;
        value = 0.9 * value + 0.4 * readWave(wave, pairPhase);
      }
      mellow += openness * (value - mellow);
      level += rise;
      samples[n] = level * (hiss ? mellow + hiss * air.pass(noise()) : mellow);
    }
  }
  return fadeEnds(samples, 0, 0.01);
}

function readWave(wave: Samples, phase: number): number {
  const at = phase | 0;
  const before = wave[at] as number;
  return before + (phase - at) * ((wave[at + 1] as number) - before);
}
