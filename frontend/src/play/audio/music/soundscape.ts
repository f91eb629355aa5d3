/** Mixes one course's music and surroundings into an endless sound. */
import { scatter } from "../../scene/geometry";
import { mix } from "../../shares";
import type { CourseId } from "../../tour-ids";
import { type Note, passesOf } from "./arranger";
import { Band } from "./instruments";
import { PIECES } from "./pieces";
import { PLACES, type Recurring } from "./places";
import { Reverb } from "./reverb";
import { addTo, RATE_HZ, type Random, type Samples } from "./signal";

/** It keeps the whole about 10 dB under the effort tone, and its peaks under a strike's. */
const LEVEL = 0.036;

export class Soundscape {
  private readonly random: Random;
  private readonly band: Band;
  private readonly passes: Generator<Note[], never>;
  private readonly recurring: { sound: Recurring; dueS: number }[];
  private readonly reverb = new Reverb();
  private notes: Note[] = [];
  private sounding: { samples: Samples; start: number; gain: number }[] = [];
  private mixed = 0;

  /** The same seed gives the same performance. */
  constructor(
    readonly course: CourseId,
    seed: number,
  ) {
    this.random = scatter(seed);
    this.band = new Band(scatter(seed + 1));
    this.passes = passesOf(PIECES[course], scatter(seed + 2));
    this.recurring = PLACES[course].map((sound, n) => ({
      sound,
      dueS: n && sound[2][0] * this.random(),
    }));
  }

  /** Return the next `length` samples. */
  next(length: number): Samples {
    const end = this.mixed + length;
    this.beginNotes(end / RATE_HZ);
    this.beginSurroundings(end / RATE_HZ);
    const output = new Float32Array(length);
    for (const { samples, start, gain } of this.sounding)
      addTo(output, samples, start - this.mixed, LEVEL * gain);
    this.sounding = this.sounding.filter(({ samples, start }) => start + samples.length > end);
    this.mixed = end;
    this.reverb.apply(output);
    return output;
  }

  private beginNotes(untilS: number): void {
    for (;;) {
      if (!this.notes.length) this.notes = this.passes.next().value;
      const { instrument, pitch, atS, lengthS, level } = this.notes[0] as Note;
      if (atS >= untilS) return;
      this.notes.shift();
      this.begin(this.band.play(instrument, pitch, lengthS), atS, level * PIECES[this.course].gain);
    }
  }

  private beginSurroundings(untilS: number): void {
    const { random } = this;
    for (const each of this.recurring) {
      const [make, level, gapS] = each.sound;
      for (; each.dueS < untilS; each.dueS += mix(...gapS, random()))
        this.begin(make(random), each.dueS, level * mix(0.55, 1, random()));
    }
  }

  private begin(samples: Samples, atS: number, gain: number): void {
    this.sounding.push({ samples, start: Math.floor(atS * RATE_HZ), gain });
  }
}
