/**
 * Reads the text in which the pieces are written.
 *
 * Bars are divided by "|". Each is a chord and then the melody over it, as in "G/B D5:3 B4 -:2".
 * A length follows the colon, in eighth notes, and is 1 if left out. A dash is a rest.
 */

const LETTERS = "C.D.EF.G.A.B";
/** Semitones over the root, spread as a hand would play them: root, fifth, colour, tenth, twelfth. */
const VOICINGS: Record<string, number[]> = {
  "": [0, 7, 12, 16, 19],
  m: [0, 7, 12, 15, 19],
  "7": [0, 7, 10, 16, 19],
  m7: [0, 7, 10, 15, 19],
  maj7: [0, 7, 11, 16, 19],
  "6": [0, 7, 9, 16, 19],
  add9: [0, 7, 14, 16, 19],
  sus: [0, 7, 14, 17, 19],
};
const LOWEST_ROOT = 45;
const LOWEST_BASS = 38;

/** Pitches are MIDI numbers: 60 is middle C, and a step is a semitone. */
export interface Chord {
  bass: number;
  voicing: number[];
}

export interface Bar {
  chord: Chord;
  melody: { pitch: number; at: number; eighths: number }[];
  /** The sum of its notes and rests. */
  eighths: number;
}

export function readBars(text: string): Bar[] {
  return text.split("|").map((written) => {
    const [chord = "", ...notes] = written.trim().split(/\s+/);
    const bar: Bar = { chord: readChord(chord), melody: [], eighths: 0 };
    for (const note of notes) {
      const found = /^(?:-|([A-G][#b]?)(\d))(?::(\d*\.?\d+))?$/.exec(note);
      if (!found) throw new Error(`"${note}" is neither a note nor a rest.`);
      const [, name, octave, length = 1] = found;
      const eighths = Number(length);
      if (name) {
        const pitch = pitchClass(name) + 12 * (Number(octave) + 1);
        bar.melody.push({ pitch, at: bar.eighths, eighths });
      }
      bar.eighths += eighths;
    }
    return bar;
  });
}

export function readChord(text: string): Chord {
  const [, root, kind = "", bass] = /^([A-G][#b]?)(\w*)(?:\/([A-G][#b]?))?$/.exec(text) ?? [];
  const voicing = VOICINGS[kind];
  if (!root || !voicing) throw new Error(`"${text}" is not a chord.`);
  const lowest = firstFrom(LOWEST_ROOT, root);
  return {
    bass: firstFrom(LOWEST_BASS, bass ?? root),
    voicing: voicing.map((step) => lowest + step),
  };
}

export const inChord = ({ voicing }: Chord, pitch: number) =>
  voicing.some((each) => (each - pitch) % 12 === 0);

export const inScale = (scale: string, pitch: number) =>
  scale.split(" ").some((name) => (pitchClass(name) - pitch) % 12 === 0);

const pitchClass = (name: string) =>
  LETTERS.indexOf(name.charAt(0)) + (name[1] === "#" ? 1 : name[1] === "b" ? -1 : 0);

const firstFrom = (lowest: number, name: string) =>
  lowest + ((pitchClass(name) - lowest + 120) % 12);
