/** Plays what the music's worker makes, with a few live nodes for fades, ducking and the wind. */
import type { CourseId } from "../tour-ids";
import { CHUNK_S, type Delivery, type Order } from "./music/chunks";
import { RATE_HZ } from "./music/signal";

const UNDER_SPEECH_DB = -12;
// These are time constants: a change is nearly over after three of them.
const DUCK_S = 0.04;
const RECOVER_S = 1.2;
const CROSS_FADE_S = 0.7;
const STOP_S = 0.06;
const WIND_S = 0.2;
/** After this many time constants, what has faded is too faint to click when it is cut. */
const FADED = 6;
/** Enough to last out a cross-fade. */
const CHUNKS_AHEAD = 4;
const FULL_WIND = 0.045;

type Ask = (sound: Order["sound"], receive: (buffer: AudioBuffer) => void) => void;

export class MusicPlayer {
  private readonly output: GainNode;
  private readonly worker = new Worker("/static/music.js");
  private readonly waiting = new Map<number, (buffer: AudioBuffer) => void>();
  private tickets = 0;
  private playing: Stream | null = null;
  /** Those that may still be fading out. */
  private earlier: Stream[] = [];
  private windLoop: AudioBuffer | "ordered" | null = null;
  private wind: { source: AudioBufferSourceNode; gain: GainNode } | null = null;
  private windStrength = 0;

  constructor(private readonly audio: BaseAudioContext) {
    this.output = new GainNode(audio);
    this.output.connect(audio.destination);
    this.worker.onmessage = ({ data: { ticket, samples } }: MessageEvent<Delivery>) => {
      const buffer = audio.createBuffer(1, samples.length, RATE_HZ);
      buffer.copyToChannel(samples, 0);
      this.waiting.get(ticket)?.(buffer);
      this.waiting.delete(ticket);
    };
    this.worker.onerror = (event) => {
      event.preventDefault();
      console.warn(`The music's worker failed, so there is no music. ${event.message ?? ""}`);
    };
  }

  /** Fade to a course's sound, or with null fall silent. After a silence the piece goes on. */
  play(course: CourseId | null): void {
    if (course === (this.playing?.course ?? null)) return;
    this.earlier = this.earlier.filter((stream) => stream.isSounding);
    if (this.playing) this.earlier.push(this.playing);
    for (const stream of this.earlier) stream.fadeOut(course ? CROSS_FADE_S : STOP_S);
    this.playing = course && new Stream(this.audio, this.output, course, this.ask);
    this.updateWind();
  }

  duck(underSpeech: boolean): void {
    const gain = underSpeech ? 10 ** (UNDER_SPEECH_DB / 20) : 1;
    const paceS = underSpeech ? DUCK_S : RECOVER_S;
    this.output.gain.setTargetAtTime(gain, this.audio.currentTime, paceS);
  }

  /** Set the wind, from 0 to 1. It may be called for every frame. */
  blow(strength: number): void {
    const stepped = Math.round(20 * strength) / 20;
    if (stepped === this.windStrength) return;
    this.windStrength = stepped;
    this.updateWind();
  }

  private updateWind(): void {
    const { audio, windLoop } = this;
    const nowS = audio.currentTime;
    const strength = this.playing ? this.windStrength : 0;
    if (!strength) {
      const paceS = this.playing ? WIND_S : STOP_S;
      this.wind?.gain.gain.setTargetAtTime(0, nowS, paceS);
      this.wind?.source.stop(nowS + FADED * paceS);
      this.wind = null;
    } else if (!windLoop) {
      this.windLoop = "ordered";
      this.ask("wind", (buffer) => {
        this.windLoop = buffer;
        this.updateWind();
      });
    } else if (windLoop !== "ordered") {
      this.wind ??= this.startWind(windLoop);
      this.wind.gain.gain.setTargetAtTime(FULL_WIND * strength, nowS, WIND_S);
      // A wind that drops also sinks in pitch.
      this.wind.source.playbackRate.setTargetAtTime(0.7 + 0.5 * strength, nowS, WIND_S);
    }
  }

  private startWind(buffer: AudioBuffer) {
    const source = new AudioBufferSourceNode(this.audio, { buffer, loop: true, playbackRate: 0.7 });
    const gain = new GainNode(this.audio, { gain: 0 });
    source.connect(gain).connect(this.output);
    source.onended = () => gain.disconnect();
    source.start(0, Math.random() * buffer.duration);
    return { source, gain };
  }

  private readonly ask: Ask = (sound, receive) => {
    const order: Order = { sound, ticket: ++this.tickets, seed: Math.floor(1e9 * Math.random()) };
    this.waiting.set(order.ticket, receive);
    this.worker.postMessage(order);
  };
}

/** One course's chunks, end to end. Each one that ends orders another, so it needs no timer. */
class Stream {
  private readonly gain: GainNode;
  private readonly sources = new Set<AudioBufferSourceNode>();
  private nextS: number | null = null;
  private endS: number | null = null;

  constructor(
    private readonly audio: BaseAudioContext,
    output: AudioNode,
    readonly course: CourseId,
    private readonly ask: Ask,
  ) {
    this.gain = new GainNode(audio, { gain: 0 });
    this.gain.connect(output);
    for (let n = 0; n < CHUNKS_AHEAD; n++) this.order();
  }

  get isSounding(): boolean {
    return this.sources.size > 0;
  }

  /** A second call can hasten the end, but not put it off. */
  fadeOut(paceS: number): void {
    const nowS = this.audio.currentTime;
    const endS = nowS + FADED * paceS;
    if (this.endS !== null && this.endS <= endS) return;
    this.endS = endS;
    this.gain.gain.setTargetAtTime(0, nowS, paceS);
    for (const source of this.sources) source.stop(endS);
    if (!this.isSounding) this.gain.disconnect();
  }

  private order(): void {
    this.ask(this.course, (buffer) => this.endS === null && this.append(buffer));
  }

  private append(buffer: AudioBuffer): void {
    const { currentTime: nowS, sampleRate } = this.audio;
    if (this.nextS === null) this.gain.gain.setTargetAtTime(1, nowS, CROSS_FADE_S);
    // The first chunk starts a moment from now, and so does one that a busy computer made late.
    if (this.nextS === null || this.nextS < nowS)
      this.nextS = Math.round((nowS + 0.1) * sampleRate) / sampleRate;
    const source = new AudioBufferSourceNode(this.audio, { buffer });
    source.connect(this.gain);
    source.onended = () => {
      source.disconnect();
      this.sources.delete(source);
      if (this.endS === null) this.order();
      else if (!this.isSounding) this.gain.disconnect();
    };
    source.start(this.nextS);
    this.sources.add(source);
    this.nextS += CHUNK_S;
  }
}
