/** Each course's piece. `notation.ts` says how to read the bars. */
import type { CourseId } from "../../tour-ids";
import type { InstrumentId } from "./instruments";

/** The theme ends on a question, and the answer at home. The other two lead back to them. */
export type SectionId = "theme" | "answer" | "bridge" | "episode";

export interface Piece {
  /** The key's notes, from its tonic. */
  scale: string;
  /** The eighth notes in each beat of a bar. */
  metre: number[];
  eighthS: number;
  /** The instruments that take the melody in turn, each with its shift in octaves. */
  leads: [InstrumentId, number][];
  accompanist: InstrumentId;
  /**
   * What the accompanist may play in a bar, one word for each eighth note. A digit is a note of
   * the chord's voicing, several are a spread chord, and a dot is a rest.
   */
  figures: string[];
  pad: InstrumentId;
  /** It answers at the ends of phrases, and improvises in interludes. */
  echo: InstrumentId;
  /** The chance that a long note gets a grace note. */
  graces: number;
  lastChord: string;
  /** It makes the piece as loud as the others. */
  gain: number;
  sections: Record<SectionId, string>;
}

export const PIECES: Record<CourseId, Piece> = {
  // A slow waltz for flute, piano and guitar.
  park: {
    scale: "G A B C D E F#",
    metre: [2, 2, 2],
    eighthS: 0.37,
    leads: [
      ["flute", 0],
      ["piano", 0],
      ["clarinet", -1],
    ],
    accompanist: "guitar",
    figures: ["1 2 3 4 3 2", "1 . 34 . . 2", "1 2 4 . 5 .", "1234 . . . . ."],
    pad: "strings",
    echo: "piano",
    graces: 0.08,
    lastChord: "Gadd9",
    gain: 1,
    sections: {
      theme: `G D5:3 B4 A4 B4 | Cmaj7 E5:4 G4:2 | G/B D5:2 G5:2 F#5 D5 | Am7 E5:4 -:2 |
        Em7 B4:3 D5 E5:2 | Cmaj7 G5:2 E5:2 B4:2 | Am7 C5:3 B4 G4:2 | D A4:4 -:2`,
      answer: `G D5:3 B4 A4 B4 | Cmaj7 E5:4 G5:2 | Bm7 A5:3 F#5 D5:2 | Em7 G5:4 E5:2 |
        Am7 C5:2 E5:3 D5 | G/D B4:3 G4 B4:2 | D7 A4:2 C5:2 F#4:2 | G G4:4 -:2`,
      bridge: `Em B4 E5 G5:3 F#5 | Bm7 F#5:2 D5:4 | Cmaj7 G4 C5 E5:3 D5 | G/B D5:2 B4:4 |
        Am7 A4 C5 E5:2 G5:2 | Em7 B5:3 A5 G5:2 | A7 E5:2 G5:2 C#5:2 | Dsus D5:4 -:2`,
      episode: `Cadd9 -:2 E5 D5 E5 G5 | G/B D5:6 | Am7 -:2 C5 B4 C5 E5 | Em B4:6 |
        Fmaj7 -:2 A4 C5 E5:2 | C/E G5:3 E5 C5:2 | Am7 E5:2 A4:2 C5 B4 | D A4:4 -:2`,
    },
  },
  // A rocking sea song in the Mixolydian mode, for concertina, whistle and harp.
  links: {
    scale: "A B C# D E F# G",
    metre: [3, 3],
    eighthS: 0.42,
    leads: [
      ["concertina", 0],
      ["whistle", 0],
      ["harp", 0],
    ],
    accompanist: "harp",
    figures: ["1 2 3 4 . .", "1 . 2 4 . 3", "1 2 4 5 4 2", "123 . . 45 . ."],
    pad: "harmonium",
    echo: "harp",
    graces: 0.3,
    lastChord: "A",
    gain: 1.03,
    sections: {
      theme: `A E4 A4 B4 C#5:2 E5 | G D5:3 B4:2 G4 | D/F# A4:2 F#5 D5 E5 D5 | A C#5:3 A4:2 - |
        Bm7 B4:2 D5 F#5:2 E5 | G G5:2 F#5 D5:2 B4 | D A4:2 D5 F#4:2 A4 | Em7 B4:4 -:2`,
      answer: `A E4 A4 B4 C#5:2 E5 | G D5:3 B4:2 G4 | D F#5:2 A5 F#5 E5 D5 | F#m7 E5:3 C#5:2 - |
        G D5:2 G5 D5:2 B4 | D/F# A4:2 B4 D5:2 F#4 | Em7 G4:2 B4 E4:2 G4 | A A4:4 -:2`,
      bridge: `D A5:3 F#5:2 A5 | G G5:2 D5 B4:3 | D F#5:3 D5:2 F#5 | A E5:4 -:2 |
        Bm7 F#5:2 E5 D5:2 B4 | F#m7 C#5:2 E5 A5:3 | G B5:2 A5 G5:2 D5 | Esus E5:4 -:2`,
      episode: `F#m7 C#5:5 A4 | Gmaj7 B4:3 F#5:3 | F#m7 E5:5 C#5 | Gmaj7 D5:3 -:3 |
        Em7 G4 B4 D5 E5:3 | D/F# F#4 A4 D5 F#5:3 | G G5:3 D5 C#5 B4 | Gadd9 A4:4 -:2`,
    },
  },
  // A slow air in the Dorian mode, with Scotch snaps, for fiddle, cello and piano.
  highlands: {
    scale: "D E F G A B C",
    metre: [2, 2, 2, 2],
    eighthS: 0.5,
    leads: [
      ["fiddle", 0],
      ["cello", -1],
      ["flute", 0],
    ],
    accompanist: "piano",
    figures: ["1 2 4 . . . 3 .", "124 . . . 35 . . .", "1 . 2 3 4 . . .", "1234 . . . . . . ."],
    pad: "harmonium",
    echo: "harp",
    graces: 0.35,
    lastChord: "Dm",
    gain: 1.08,
    sections: {
      theme: `Dm D4:2 A4:.5 G4:1.5 A4:3 C5 | G B4:.5 G4:1.5 D5:4 B4:2 |
        F A4:3 C5 F5:2 E5:.5 C5:1.5 | Am E5:2 A4:4 -:2 | Dm F5:3 E5 D5:.5 A4:1.5 F4:2 |
        C G4:3 A4 C5:2 E4:2 | F F4:2 A4:.5 C5:1.5 A4:3 G4 | Am7 E4:6 -:2`,
      answer: `Dm D4:2 A4:.5 G4:1.5 A4:3 C5 | G B4:.5 G4:1.5 D5:4 B4:2 | F C5:3 D5 F5:2 A5:2 |
        C G5:.5 E5:1.5 C5:4 -:2 | Dm7 D5:3 F5 C5:.5 A4:1.5 F4:2 | G G4:3 A4 B4:2 D5:2 |
        Am7 A4:3 G4 E4:.5 G4:1.5 C4:2 | Dm D4:6 -:2`,
      bridge: `F C5:2 F5:4 G5 A5 | C G5:3 E5 C5:.5 E5:1.5 G4:2 | Dm7 A4:2 D5:4 E5 F5 |
        Am E5:.5 C5:1.5 A4:4 -:2 | Bb Bb4:2 D5:2 F5:3 G5 | F A5:3 G5 F5:.5 C5:1.5 A4:2 |
        G B4:3 D5 G5:2 D5:2 | Asus E5:6 -:2`,
      episode: `Bbmaj7 F4:4 A4:2 D5:2 | F/A C5:.5 A4:1.5 F4:4 -:2 | C E4:4 G4:2 C5:2 |
        G/B B4:.5 G4:1.5 D4:4 -:2 | Dm7 F4:3 G4 A4:2 C5:2 | Bbmaj7 D5:3 C5 A4:4 |
        C G4:2 C5:.5 D5:1.5 E5:2 G4:2 | Am7 A4:6 -:2`,
    },
  },
  // Long calls in five time, for a wooden flute, a slide guitar and steel strings.
  canyon: {
    scale: "F# G# A B C# D E",
    metre: [6, 4],
    eighthS: 0.4,
    leads: [
      ["woodFlute", 0],
      ["slide", 0],
      ["steel", -1],
    ],
    accompanist: "steel",
    figures: [
      "1 . 2 . 4 . 3 . 5 .",
      "1 2 3 5 . . 4 . . .",
      "12345 . . . . . 3 . 2 .",
      "1 . . 2 4 . . . 35 .",
    ],
    pad: "strings",
    echo: "vibraphone",
    graces: 0.2,
    lastChord: "F#add9",
    gain: 0.9,
    sections: {
      theme: `F#m7 C#5:6 A4 B4 C#5:2 | Dmaj7 F#5:3 E5 C#5:4 -:2 | F#m7 A4:2 F#4:4 A4 B4 E5:2 |
        Badd9 C#5:7 -:3 | Dmaj7 A4:2 C#5:2 F#5:4 A5:2 | E G#5:3 F#5 E5:2 B4:4 |
        Bm7 D5:3 C#5 B4:2 F#4:2 A4:2 | C#m7 G#4:7 -:3`,
      answer: `F#m7 C#5:6 A4 B4 C#5:2 | Dmaj7 F#5:3 G#5 A5:4 -:2 | A E5:2 C#5:4 E5 F#5 A5:2 |
        Badd9 F#5:7 -:3 | Bm7 F#5:2 D5:2 B4:4 A4:2 | Dmaj7 C#5:3 B4 A4:2 F#4:4 | E G#4:4 B4:2 E4:4 |
        F#m F#4:7 -:3`,
      bridge: `A -:2 E5 F#5 A5:6 | E/G# G#5:2 F#5 E5 B4:4 -:2 | Gmaj7 -:2 D5 E5 F#5:6 |
        Dadd9 E5:2 D5 B4 A4:4 -:2 | Bm7 B4:2 D5:2 F#5:2 B5:4 | F#m7 A5:3 F#5 E5:2 C#5:4 |
        Dmaj7 D5:2 F#5:4 C#5:2 A4:2 | C#sus C#5:7 -:3`,
      episode: `Bm7 F#4 A4 B4:6 -:2 | F#m/A F#4 A4 C#5:6 -:2 | Gmaj7 B4 D5 F#5:4 D5:2 B4:2 |
        F#m C#5:7 -:3 | Dmaj7 F#5 E5 C#5:6 -:2 | A/C# E5 C#5 A4:6 -:2 | Bm7 B4:4 A4:2 F#4:4 |
        Eadd9 G#4:7 -:3`,
    },
  },
  // A horn call in nine time that brightens into the Lydian mode, with zither and small bells.
  alpine: {
    scale: "Bb C D Eb F G A",
    metre: [3, 3, 3],
    eighthS: 0.33,
    leads: [
      ["horn", -1],
      ["clarinet", 0],
      ["celesta", 0],
    ],
    accompanist: "zither",
    figures: [
      "1 2 3 4 . . 3 . .",
      "1 . . 34 . . 45 . .",
      "1 2 4 5 4 3 4 . .",
      "1234 . . . . . 5 . .",
    ],
    pad: "strings",
    echo: "celesta",
    graces: 0.03,
    lastChord: "Bbadd9",
    gain: 1.03,
    sections: {
      theme: `Bb F4:2 Bb4 F5:3 D5:3 | C/Bb E5:2 C5 G4:6 | Bb F4:2 Bb4 D5:2 F5 Bb5:3 |
        F/A A5:2 F5 C5:4 -:2 | Gm7 D5:3 G5:2 F5 D5:2 Bb4 | Ebmaj7 G4:3 Eb5:3 D5:2 Bb4 |
        Cm7 C5:2 D5 Eb5:3 G4:3 | F C5:6 -:3`,
      answer: `Bb F4:2 Bb4 F5:3 D5:3 | C/Bb E5:2 C5 G5:6 | Dm7 F5:2 A5 F5:2 D5 A4:3 |
        Eb Bb4:2 Eb5 G5:4 -:2 | Bb/F F5:3 D5:2 C5 Bb4:3 | Cm7 G4:2 C5 Eb5:3 G5:3 |
        F7 F5:2 Eb5 C5:3 A4:3 | Bb Bb4:6 -:3`,
      bridge: `Eb G5:6 Bb4:2 G5 | Bb/D F5:6 Bb4:2 F5 | Cm7 Eb5:3 G4:2 Bb4 C5:2 Eb5 |
        Bb D5:6 -:3 | Gm Bb4:2 D5 G5:3 Bb5:3 | Dm7 A5:3 F5:2 C5 D5:3 |
        C7 E5:2 G5 C5:3 Bb4:3 | F A4:6 -:3`,
      episode: `Gm7 D5 Bb4 G4 D5:4 -:2 | Dm C5 A4 F4 A4:4 -:2 | Ebmaj7 Bb4 G4 Eb4 Bb4:3 D5:3 |
        Bb/D F5:6 -:3 | Ab Eb5 C5 Ab4 Eb5:4 -:2 | Eb/G G5 Eb5 Bb4 G4:4 -:2 |
        Cm7 C5:3 Eb5:3 Bb4:3 | Fsus C5:6 -:3`,
    },
  },
  // An evening song in 3 + 3 + 2, for steel pan, marimba and ukulele.
  island: {
    scale: "Db Eb F Gb Ab Bb C",
    metre: [3, 3, 2],
    eighthS: 0.35,
    leads: [
      ["pan", 0],
      ["marimba", 0],
      ["vibraphone", 0],
    ],
    accompanist: "ukulele",
    figures: ["234 . . 345 . . 4 .", "2 . 4 3 . 5 4 .", "2345 . . . . . 34 .", "2 3 . 45 . . 3 ."],
    pad: "strings",
    echo: "marimba",
    graces: 0.05,
    lastChord: "Db6",
    gain: 1.08,
    sections: {
      theme: `Db6 F4 Ab4 Bb4 F5:3 Db5:2 | Fm7 Eb5:3 C5:2 Ab4:3 | Gbmaj7 - Bb4 Db5 F5:2 Eb5 Db5:2 |
        Db/F Ab4:6 -:2 | Ebm7 Gb4 Bb4 Db5 Eb5:3 Bb4:2 | Ab7 C5:3 Eb5:2 Gb4:3 |
        Bbm7 F4:2 Ab4 Db5:2 C5 Bb4:2 | Ab Ab4:3 Eb4:3 -:2`,
      answer: `Db6 F4 Ab4 Bb4 F5:3 Db5:2 | Db7 Ab5:3 F5:2 Cb5:3 | Gbmaj7 - Bb4 Db5 Gb5:2 F5 Db5:2 |
        Cb7 Eb5:6 -:2 | Db/Ab F5:2 Eb5 Db5:3 Ab4:2 | Ebm7 Bb4:3 Db5:2 Gb4:3 |
        Ab7 Eb4:2 Gb4 C5:2 Bb4 C5:2 | Db6 Db5:6 -:2`,
      bridge: `Gbmaj7 Db5:3 Db5 Bb4 Db5 F5:2 | Ab Eb5:3 C5:3 -:2 | Fm7 C5:3 C5 Ab4 C5 Eb5:2 |
        Bbm7 Db5:3 Bb4:3 -:2 | Ebm7 Bb4:2 Eb5 Gb5:3 F5 Eb5 | Fm7 F5:3 C5:3 Ab4:2 |
        Eb7 G4:2 Bb4 Db5:3 Eb5:2 | Absus Eb5:6 -:2`,
      episode: `Bbm7 -:3 F4:2 Ab4 Bb4:2 | Ebm7 Db5:3 Bb4:5 | Cbmaj7 -:3 Eb4:2 Gb4 Bb4:2 |
        Gbmaj7 Db5:3 F4:3 -:2 | Bbm7 -:3 Bb4:2 Db5 F5:2 | Fm7 Ab5:3 Eb5:5 |
        Ebm7 Gb5:2 Eb5 Db5:3 Bb4:2 | Ab7 C5:6 -:2`,
    },
  },
};
