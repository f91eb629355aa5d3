/** Turns a piece into notes, with another order and other instruments in each pass. */
import { mix } from "../../shares";
import type { InstrumentId } from "./instruments";
import { type Bar, type Chord, inChord, inScale, readBars, readChord } from "./notation";
import type { Piece, SectionId } from "./pieces";
import { pick, type Random } from "./signal";

export interface Note {
  instrument: InstrumentId;
  pitch: number;
  atS: number;
  lengthS: number;
  level: number;
}

/** An interlude has the chords of the bridge or the episode, and no written melody. */
const FORMS: (SectionId | "interlude")[][] = [
  ["theme", "answer", "bridge", "answer"],
  ["theme", "answer", "episode", "bridge", "answer"],
  ["episode", "theme", "answer"],
  ["theme", "bridge", "interlude", "answer"],
  ["interlude", "theme", "episode", "answer"],
  ["bridge", "theme", "answer", "interlude", "episode", "answer"],
  ["episode", "interlude", "bridge", "answer"],
];
/** Between passes only the place is heard. */
const QUIET_S = [14, 36] as const;
const SPREAD_S = 0.035;
const GRACE_S = 0.08;

/** Yield pass after pass, each with its notes in order of time. No form comes twice running. */
export function* passesOf(piece: Piece, random: Random): Generator<Note[], never> {
  let atS = 1.5;
  // A visit begins with the tune that the player knows the course by.
  let forms = FORMS.filter(([first]) => first === "theme");
  for (;;) {
    const form = pick(random, forms);
    const pass = new Pass(piece, random, atS);
    pass.play(form);
    yield pass.notes.sort((one, other) => one.atS - other.atS);
    forms = FORMS.filter((other) => other !== form);
    atS = pass.atS + mix(...QUIET_S, random());
  }
}

class Pass {
  readonly notes: Note[] = [];
  private eighthS: number;
  private swell = 1;

  constructor(
    private readonly piece: Piece,
    private readonly random: Random,
    /** The start of the bar that is being written. */
    public atS: number,
  ) {
    this.eighthS = piece.eighthS;
  }

  play(form: (SectionId | "interlude")[]): void {
    const { piece, random } = this;
    const paceS = piece.eighthS * mix(0.96, 1.07, random());
    let lead: Piece["leads"][number] | undefined;
    form.forEach((id, place) => {
      const bars = readBars(
        piece.sections[id === "interlude" ? pick(random, ["bridge", "episode"] as const) : id],
      );
      const others = piece.leads.filter((other) => other !== lead);
      const player = pick(random, others);
      lead = player;
      const isLast = place === form.length - 1;
      const figure = pick(random, piece.figures);
      const withPad = id === "interlude" || random() < (place ? 0.65 : 0.25);
      const withBass = isLast || random() < (place ? 0.7 : 0.3);
      const inDuet = place > 0 && random() < 0.4;
      bars.forEach((bar, n) => {
        const endsPhrase = n % 4 === 3;
        // Each phrase breathes at its end, and the last slows down, so no beat is strict.
        const slowing = isLast ? 0.06 * Math.max(n - 4, 0) : 0;
        this.eighthS = paceS * (1 + (endsPhrase ? 0.07 : 0) + slowing);
        this.swell = 0.85 + 0.2 * Math.sin((Math.PI * (n + 0.5)) / bars.length);
        if (id === "interlude") this.improvise(bar);
        else this.sing(bar, player, inDuet);
        this.accompany(bar, endsPhrase ? pick(random, piece.figures) : figure);
        if (withPad) this.sustain(bar.chord, bar.eighths, withBass ? 0.13 : 0.17);
        if (withBass) this.add("bass", bar.chord.bass, 0, bar.eighths, 0.36);
        if (endsPhrase && id !== "interlude" && random() < 0.6) this.answer(bar);
        this.atS += bar.eighths * this.eighthS;
      });
    });
    this.close();
  }

  private sing(bar: Bar, [instrument, octaves]: Piece["leads"][number], inDuet: boolean): void {
    const { piece, random } = this;
    for (const { pitch: written, at, eighths } of bar.melody) {
      const pitch = written + 12 * octaves;
      const isLong = eighths >= 2;
      const grace = isLong && random() < piece.graces ? GRACE_S / this.eighthS : 0;
      if (grace && inScale(piece.scale, pitch)) {
        const above = pitch + (inScale(piece.scale, pitch + 1) ? 1 : 2);
        this.add(instrument, above, at - grace, grace, 0.5);
      }
      this.add(instrument, pitch, at, eighths, isLong ? 1 : 0.85);
      if (!inDuet || !isLong) continue;
      // The second voice keeps between a third and a sixth under the tune as it is written.
      const under = [3, 4, 8, 9, 5].find((step) => inChord(bar.chord, written - step));
      if (under) this.add(piece.echo, written - under, at, eighths, 0.36);
    }
  }

  private accompany({ chord, eighths }: Bar, figure: string): void {
    figure.split(" ").forEach((word, at) => {
      if (word === ".") return;
      [...word].forEach((digit, n) => {
        const pitch = chord.voicing[Number(digit) - 1] as number;
        const spreadAt = at + (n * SPREAD_S) / this.eighthS;
        this.add(this.piece.accompanist, pitch, spreadAt, eighths - at, 0.42 / word.length ** 0.3);
      });
    });
  }

  private sustain({ voicing }: Chord, eighths: number, level: number): void {
    for (const pitch of voicing.slice(1, 4)) this.add(this.piece.pad, pitch, 0, eighths, level);
  }

  /** Fill the end of a phrase with three notes of its chord. */
  private answer({ chord, eighths }: Bar): void {
    const pitches = chord.voicing.slice(2);
    if (this.random() < 0.5) pitches.reverse();
    pitches.forEach((pitch, n) => {
      this.add(this.piece.echo, pitch + 12, eighths - 3 + n, 3 - n, 0.3);
    });
  }

  /** Wander among the notes of the chord, on some of the beats. */
  private improvise({ chord, eighths }: Bar): void {
    const { piece, random } = this;
    let at = 0;
    let place = 1 + Math.floor(4 * random());
    for (const beat of piece.metre) {
      if (!at || random() < 0.6)
        this.add(piece.echo, (chord.voicing[place] as number) + 12, at, eighths - at, 0.7);
      place += place === 4 || (place > 1 && random() < 0.5) ? -1 : 1;
      at += beat;
    }
  }

  private close(): void {
    const chord = readChord(this.piece.lastChord);
    chord.voicing.forEach((pitch, n) => {
      this.add(this.piece.accompanist, pitch, 0.25 * n, 8, 0.36);
    });
    this.sustain(chord, 6, 0.13);
    this.add("bass", chord.bass, 0, 8, 0.3);
    this.atS += 8 * this.eighthS;
  }

  /** Add a note as a hand would play it: a little off in time and in strength. */
  private add(instrument: InstrumentId, pitch: number, at: number, eighths: number, level: number) {
    this.notes.push({
      instrument,
      pitch,
      atS: this.atS + at * this.eighthS + 0.02 * this.random(),
      lengthS: eighths * this.eighthS,
      level: level * this.swell * mix(0.88, 1.08, this.random()),
    });
  }
}
