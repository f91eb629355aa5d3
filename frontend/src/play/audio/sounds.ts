/** The game's sounds, all made from oscillators and noise. */
import { dropS } from "../scene/director";
import { scatter } from "../scene/geometry";
import { mix } from "../shares";
import { ceremonyStartS, isHoled, isPutt, type ShownShot, timingOf } from "../shot-timing";
import { audioContext } from "./permission";

// With reduced motion the picture shows the end of the shot at once, so the sounds do not wait
// either.
const STILL_FLIGHT_S = 0.35;

let tone: { oscillator: OscillatorNode; gain: GainNode } | null = null;
let noise: AudioBuffer | null = null;
let clapping: AudioBuffer | null = null;

/** Schedule all the sounds of a shot. Return a function that cancels those still to come. */
export function soundShot(shown: ShownShot, still = false): () => void {
  const voice = Voice.open();
  if (!voice) return () => {};
  const timing = timingOf(shown);
  const strikeS = still ? 0 : timing.strikeS;
  const landingS = still ? STILL_FLIGHT_S : timing.landingS;
  const restS = still ? STILL_FLIGHT_S : timing.restS;
  if (isPutt(shown)) {
    voice.note(strikeS, 0.07, 620 + 110 * (shown.stars ?? 1), 0.2);
    voice.rustle(strikeS, 0.025, 2200, 0.12);
  } else {
    soundStrike(voice, strikeS, shown.stars ?? 1);
    soundLanding(voice, shown, landingS, restS);
  }
  // It comes straight after the strike, so that it belongs to the effort and not to the ball.
  if (shown.flicker) voice.tune(strikeS + 0.12, 0.08, [784, 988, 1175, 1568, 1976], 0.7, 0.16);
  const cupS = isHoled(shown) ? restS : dropS({ shown, timing });
  if (cupS !== null) voice.tune(cupS + 0.16, 0.06, [560, 470, 400, 430], 0.06, 0.22);
  if (isHoled(shown)) voice.applause(restS + 0.3, 2.6, 0.5);
  else if (shown.longest || shown.stroke?.hole_score) voice.applause(restS + 0.2, 1.4, 0.25);
  const ceremonyS = ceremonyStartS(shown);
  if (ceremonyS !== null) {
    voice.tune(ceremonyS, 0.19, [392, 523, 659, 784, 659, 784], 0.5, 0.12);
    voice.tune(ceremonyS + 1.2, 0, [523, 659, 784, 1047], 1.8, 0.07);
    voice.applause(ceremonyS + 0.5, timing.doneS - ceremonyS - 0.5, 0.6);
  }
  return () => voice.hush();
}

/** A poor strike is a soft, round knock. A better one is brighter, and the best rings. */
function soundStrike(voice: Voice, atS: number, stars: number): void {
  if (atS) voice.rustle(0, atS + 0.08, 500 + 300 * stars, 0.04 + 0.04 * stars, atS);
  voice.note(atS, 0.09, 190, 0.22);
  voice.rustle(atS, 0.05, 500 + 1100 * stars, 0.1 + 0.14 * stars);
  voice.note(atS, 0.05 + 0.02 * stars, 330 + 340 * stars, 0.1 + 0.05 * stars);
  if (stars === 3) voice.tune(atS, 0, [2093, 3136], 0.45, 0.05);
}

function soundLanding(voice: Voice, { stroke }: ShownShot, landingS: number, restS: number): void {
  if (stroke?.lie === "water") {
    voice.note(landingS, 0.14, 260, 0.2, 620);
    voice.rustle(landingS, 0.55, 1500, 0.2, 0.04);
  } else if (stroke?.lie === "sand") voice.rustle(landingS, 0.22, 800, 0.25, 0.02);
  else {
    voice.note(landingS, 0.1, 150, 0.25, 80);
    voice.note(mix(landingS, restS, 0.42), 0.07, 150, 0.1, 90);
    if (stroke?.lie === "rough") voice.rustle(landingS, 0.4, 3000, 0.05, 0.05);
  }
}

/** Sound one rising chime for each star. */
export function soundStars(stars: number): void {
  Voice.open()?.tune(0, 0.14, [659, 831, 988].slice(0, stars), 0.5, 0.1);
}

export function soundHeld(): void {
  Voice.open()?.note(0, 0.35, 880, 0.12);
}

/** Sound the bucket's beat: a soft knock on a wood block. */
export function soundBeat(): void {
  const voice = Voice.open();
  voice?.note(0, 0.09, 740, 0.2, 690);
  voice?.note(0, 0.04, 1930, 0.06);
  voice?.rustle(0, 0.02, 1500, 0.1);
}

/** Sound a bright, rising fifth, as the effort passes the gold line. */
export function soundGold(): void {
  const voice = Voice.open();
  voice?.tune(0, 0.09, [1175, 1760], 0.7, 0.12);
  voice?.tune(0.09, 0.05, [2349, 3520], 0.9, 0.03);
}

/** Sound a short fanfare of bells that comes to rest on a chord. */
export function soundTrophy(): void {
  const voice = Voice.open();
  voice?.tune(0, 0.16, [523, 784, 698, 880], 0.6, 0.12);
  voice?.tune(0.72, 0.035, [262, 392, 659, 1047], 2.4, 0.08);
  voice?.tune(0.95, 0.11, [1568, 2093, 2637], 1.1, 0.025);
}

/** Sound a soft note that rises two octaves from rest to the benchmark. Zero silences it. */
export function soundEffort(effort: number): void {
  const audio = audioContext();
  if (!audio || (!tone && !effort)) return;
  if (!tone) {
    tone = { oscillator: new OscillatorNode(audio), gain: new GainNode(audio, { gain: 0 }) };
    tone.oscillator.connect(tone.gain).connect(audio.destination);
    tone.oscillator.start();
  }
  const now = audio.currentTime;
  tone.oscillator.frequency.setTargetAtTime(165 * 4 ** Math.min(effort, 1.4), now, 0.05);
  tone.gain.gain.setTargetAtTime(effort > 0.12 ? 0.08 : 0, now, 0.06);
}

/** A group of sounds that can be silenced together. Their times count from its opening. */
class Voice {
  private readonly output: GainNode;
  private readonly sources: AudioScheduledSourceNode[] = [];
  private readonly openedS: number;

  /** Return null where nothing may or need be heard. */
  static open(): Voice | null {
    const audio = audioContext();
    return audio && !document.hidden ? new Voice(audio) : null;
  }

  private constructor(private readonly audio: AudioContext) {
    this.openedS = audio.currentTime;
    this.output = new GainNode(audio);
    this.output.connect(audio.destination);
  }

  /** Fade out too quickly to be noticed, but without a click. */
  hush(): void {
    const nowS = this.audio.currentTime;
    this.output.gain.setTargetAtTime(0, nowS, 0.03);
    for (const source of this.sources.splice(0)) source.stop(nowS + 0.15);
  }

  note(atS: number, durationS: number, hz: number, loudness: number, endHz = hz): void {
    const oscillator = new OscillatorNode(this.audio, { type: "triangle", frequency: hz });
    oscillator.frequency.setValueAtTime(hz, this.openedS + atS);
    oscillator.frequency.exponentialRampToValueAtTime(endHz, this.openedS + atS + durationS);
    this.play(oscillator, oscillator, atS, durationS, loudness);
  }

  tune(atS: number, stepS: number, notesHz: number[], durationS: number, loudness: number): void {
    notesHz.forEach((hz, n) => {
      this.note(atS + n * stepS, durationS, hz, loudness);
    });
  }

  /** Sound a band of noise. */
  rustle(atS: number, durationS: number, hz: number, loudness: number, riseS?: number): void {
    noise ??= bufferOf(this.audio, 1, (samples) => {
      samples.set(samples.map(() => 2 * Math.random() - 1));
    });
    const source = new AudioBufferSourceNode(this.audio, { buffer: noise, loop: true });
    const band = new BiquadFilterNode(this.audio, { type: "bandpass", frequency: hz });
    this.play(source, source.connect(band), atS, durationS, loudness, riseS);
  }

  applause(atS: number, durationS: number, loudness: number): void {
    clapping ??= bufferOf(this.audio, 2, (samples) => addClaps(samples, this.audio.sampleRate));
    const source = new AudioBufferSourceNode(this.audio, { buffer: clapping, loop: true });
    this.play(source, source, atS, durationS, loudness, 0.25, 0.45 * durationS);
  }

  private play(
    source: AudioScheduledSourceNode,
    last: AudioNode,
    atS: number,
    durationS: number,
    loudness: number,
    riseS = 0.002,
    holdS = 0,
  ): void {
    const startS = this.openedS + atS;
    const envelope = new GainNode(this.audio, { gain: 0 });
    envelope.gain.setValueAtTime(0, startS);
    envelope.gain.linearRampToValueAtTime(loudness, startS + riseS);
    envelope.gain.setValueAtTime(loudness, startS + riseS + holdS);
    envelope.gain.exponentialRampToValueAtTime(0.001, startS + durationS);
    last.connect(envelope).connect(this.output);
    source.start(startS);
    source.stop(startS + durationS);
    this.sources.push(source);
  }
}

function bufferOf(audio: AudioContext, lengthS: number, fill: (samples: Float32Array) => void) {
  const buffer = audio.createBuffer(1, lengthS * audio.sampleRate, audio.sampleRate);
  fill(buffer.getChannelData(0));
  return buffer;
}

/** Add a dozen people's clapping. Each pair of hands has a pace and a pitch of its own. */
function addClaps(samples: Float32Array, rateHz: number): void {
  const random = scatter(1);
  const damping = Math.exp((-Math.PI * 700) / rateHz);
  const clapLength = Math.round(0.04 * rateHz);
  for (let person = 0; person < 12; person++) {
    const gap = rateHz / mix(3.6, 5.4, random());
    const feedback = 2 * damping * Math.cos((2 * Math.PI * mix(800, 2200, random())) / rateHz);
    for (
      let start = gap * random();
      start < samples.length;
      start += gap * mix(0.9, 1.1, random())
    ) {
      const loudness = mix(0.015, 0.04, random());
      // The hollow between the palms is a resonator, which a burst of noise excites.
      let [previous, earlier] = [0, 0];
      for (let n = 0; n < clapLength; n++) {
        const burst = loudness * (2 * random() - 1) * Math.exp((-6 * n) / clapLength);
        const value = burst + feedback * previous - damping ** 2 * earlier;
        [previous, earlier] = [value, previous];
        const at = (Math.floor(start) + n) % samples.length;
        samples[at] = (samples[at] ?? 0) + value;
      }
    }
  }
}
