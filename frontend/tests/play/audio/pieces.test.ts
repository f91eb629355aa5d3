import { describe, expect, test } from "vitest";
import { type Note, passesOf } from "../../../src/play/audio/music/arranger";
import { inChord, inScale, readBars } from "../../../src/play/audio/music/notation";
import { PIECES, type Piece } from "../../../src/play/audio/music/pieces";
import { scatter } from "../../../src/play/scene/geometry";

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const barsOf = (piece: Piece) =>
  Object.entries(piece.sections).flatMap(([section, text]) =>
    readBars(text).map((bar, n) => ({ ...bar, name: `${section}, bar ${n + 1}` })),
  );

function twentyMinutesOf(piece: Piece, seed: number): Note[][] {
  const passes: Note[][] = [];
  for (const pass of passesOf(piece, scatter(seed))) {
    if ((pass[0] as Note).atS > 1200) break;
    passes.push(pass);
  }
  return passes;
}

test("a bar is read as its chord and its melody", () => {
  expect(readBars("Am7/G A4:1.5 -:.5 C#5 Bb3:3")).toEqual([
    {
      chord: { bass: 43, voicing: [45, 52, 55, 60, 64] },
      melody: [
        { pitch: 69, at: 0, eighths: 1.5 },
        { pitch: 73, at: 2, eighths: 1 },
        { pitch: 58, at: 3, eighths: 3 },
      ],
      eighths: 6,
    },
  ]);
});

test("a slip of the pen is named", () => {
  expect(() => readBars("G H4")).toThrow('"H4" is neither a note nor a rest.');
  expect(() => readBars("Gm13 G4")).toThrow('"Gm13" is not a chord.');
});

describe.each(Object.entries(PIECES))("the piece for %s", (_, piece) => {
  const bars = barsOf(piece);

  test("every bar and every figure fills the metre", () => {
    const eighths = sum(piece.metre);
    for (const bar of bars) expect(bar.eighths, bar.name).toBe(eighths);
    for (const figure of piece.figures) expect(figure.split(" ")).toHaveLength(eighths);
    for (const text of Object.values(piece.sections)) expect(readBars(text)).toHaveLength(8);
  });

  test("long notes belong to their chord, and passing notes to the key", () => {
    const strays = bars.flatMap(({ chord, melody, name }) =>
      melody
        .filter(({ pitch }) => !inChord(chord, pitch))
        .filter(({ pitch, eighths }) => eighths >= 2 || !inScale(piece.scale, pitch))
        .map(({ pitch }) => `${name}: ${pitch}`),
    );
    expect(strays).toEqual([]);
  });

  test("the answer comes home, and the theme does not", () => {
    const tonic = piece.scale.split(" ")[0] as string;
    const lastOf = (text: string) => readBars(text).at(-1)?.melody.at(-1)?.pitch as number;
    expect(inScale(tonic, lastOf(piece.sections.answer))).toBe(true);
    expect(inScale(tonic, lastOf(piece.sections.theme))).toBe(false);
  });

  test("in two weeks of twenty minutes a day, no pass is played twice", () => {
    const passes = Array.from({ length: 14 }, (_, day) => twentyMinutesOf(piece, day)).flat();
    // Chance moves every note a little, so only who plays the loud notes, and which, is compared.
    const outlines = passes.map((notes) =>
      notes
        .filter(({ level }) => level > 0.6)
        .map(({ instrument, pitch }) => instrument + pitch)
        .join(),
    );
    const wholes = passes.map((notes) => notes.map((note) => note.instrument + note.pitch).sort());
    expect(passes.length).toBeGreaterThan(80);
    expect(new Set(wholes.map(String)).size).toBe(passes.length);
    expect(new Set(outlines).size).toBeGreaterThan(passes.length / 2);
  });

  test("the music rests between passes", () => {
    const passes = twentyMinutesOf(piece, 1);
    passes.slice(1).forEach(([first], n) => {
      const endS = Math.max(...(passes[n] ?? []).map(({ atS, lengthS }) => atS + lengthS));
      expect((first as Note).atS - endS).toBeGreaterThan(10);
    });
  });
});

test("no two pieces share a key, a metre, a tempo or an accompanist", () => {
  const keys = Object.values(PIECES).map(({ scale }) => String(scale.split(" ").sort()));
  expect(new Set(keys).size).toBe(6);
  for (const trait of ["metre", "eighthS", "accompanist"] as const)
    expect(new Set(Object.values(PIECES).map((piece) => String(piece[trait]))).size).toBe(6);
});

test("no piece has a run of eight notes from another, in any key", () => {
  const runs = Object.values(PIECES).flatMap((piece) => {
    const pitches = barsOf(piece).flatMap(({ melody }) => melody.map(({ pitch }) => pitch));
    const steps = pitches.slice(1).map((pitch, n) => pitch - (pitches[n] as number));
    return [...new Set(steps.slice(6).map((_, n) => String(steps.slice(n, n + 7))))];
  });
  expect(runs.filter((run, n) => runs.indexOf(run) !== n)).toEqual([]);
});
