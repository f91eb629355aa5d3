/** The colour and the sign of each course, challenge, character and feat. */
import { type Context, line, shape } from "../../scene/paint";
import type { ChallengeId, CourseId, RivalId } from "../../tour-ids";
import { entryOf } from "../subjects";
import { at, circle } from "./brush";

/** The two paths lie on a grid of 24. One is filled, and the other is drawn as a line. */
export type Emblem = readonly [colour: string, filled: string, lines: string];

const COURSES: Record<CourseId, Emblem> = {
  park: [
    "#2f8049",
    circle(12, 7, 5.5) + circle(7, 11.5, 4.5) + circle(17, 11.5, 4.5),
    "M12 10v12M7 22h10",
  ],
  links: [
    "#2873a8",
    "M9.7 9h4.6L16 20H8ZM9 7V4l3-3 3 3v3Z",
    "M3 22q2-2 4.5 0t4.5 0 4.5 0 4.5 0M6 5 2 3m4 4L2 9m16-4 4-2m-4 4 4 2",
  ],
  highlands: [
    "#8a4a86",
    "M3 22V9h2.5v2H8V3h2v2h1V3h2v2h1V3h2v8h2.5V9H21v13h-6.5v-4a2.5 2.5 0 0 0-5 0v4Z",
    "",
  ],
  canyon: ["#bf4a26", "M9.8 22V4a2.2 2.2 0 0 1 4.4 0v18Z", "M5 8v3q0 3 6 3m8-8v3q0 3-6 3M5 22h14"],
  alpine: ["#3d5aa6", "M0 21 6 11l3 3 2-3 3 3 2-2 8 9ZM7 9.5 11 2l4.5 8-1.5 1.5-3-3-2 3Z", ""],
  island: [
    "#12868a",
    "M13 8Q6 6 2 12 3 3 11 6 9 2 5 2q7-2 8 3 4-5 9-1-5 0-6 2 7 1 6 8-3-6-9-6M3 23q9-6 18 0Z",
    "M13 8q-3 5-2 12",
  ],
};

const CHALLENGES: Record<ChallengeId, Emblem> = {
  "longest-drive": ["#c2412d", circle(20, 15, 3), "M2 20Q9-6 18 10M2 22h20"],
  "target-greens": ["#2f8049", circle(12, 12, 2.5), circle(12, 12, 10.5) + circle(12, 12, 6.3)],
  "putting-ladder": ["#2873a8", "", "M8 2 6 22M16 2l2 20M8 6h8M7.5 12h9M7 18h10"],
  bucket: [
    "#a8640f",
    `M4 11h16l-2.5 12h-11Z${circle(7, 7.5, 2.4)}${circle(17, 7.5, 2.4)}${circle(12, 7.5, 2.4)}${circle(12, 2.6, 2.4)}`,
    "",
  ],
};

const RIVALS: Record<RivalId, Emblem> = {
  greenkeeper: ["#3c7a36", "", "M12 1v15M4 22v-6h16v6M9.3 16v6m5.4-6v6"],
  captain: [
    "#24406f",
    "",
    `${circle(12, 4, 2.3)}M12 7v15M8 10h8M3 15q2 7 9 7t9-7M3 15l3 1m15-1-3 1`,
  ],
  caddie: ["#b5631c", "M8 10h8l-1 13H9Z", "M10 9 8 3H5m7 6V1h3m-1 8 3-5 3 1m-4 7q5 3 0 8"],
  professional: ["#1c7a85", "", "M4 2l14 19h4M20 2 6 21H2"],
  secretary: ["#6b4a8c", "M21 1Q7 3 6 17 18 16 21 1", "M3 22l6-9m0 9h11"],
  starter: ["#b23434", "", `${circle(12, 14, 8)}M12 14l3-4M9 2h6m-3 0v4`],
  champion: ["#8f2451", "M4 17 1 6l6.5 5L12 3l4.5 8L23 6l-3 11Z", "M5 21h14"],
  ranger: ["#5d6b2a", "M12 1l5 7h-2l4.5 6H17l4 5H3l4-5H4.5L9 8H7Z", "M12 19v4"],
  steward: [
    "#7d4a2d",
    "M3 10h14v4a6 6 0 0 1-6 6H9a6 6 0 0 1-6-6Z",
    "M17 12c6-1 5 6-1 5M3 22h15M8 7q-2-2 0-5m5 5q-2-2 0-5",
  ],
  architect: ["#46607a", circle(12, 4, 3), "M12 4 5 22M12 4l7 18M4 13q8 6 16 0"],
};

const FEATS: Record<string, Emblem> = {
  birdie: ["#2f7fc1", "M1 8l8 3q2 0 3-3c2-5 8-4 8 0l4 1-4 2q0 8-9 7Q4 17 1 8", "M11 18v4m4-5v5"],
  eagle: [
    "#a8640f",
    "M12 9 9 7 0 3q0 10 9 12l-2 7 5-2 5 2-2-7q9-2 9-12l-9 4ZM10 9V4q3-3 6 1l-2 1v3Z",
    "",
  ],
  "short-cut": ["#b58408", "M14 0 4 14h6L8 24 20 9h-7Z", ""],
  "sand-save": [
    "#b8733a",
    `M0 22q5-9 12-4t12 0v4Z${circle(18, 4, 3)}`,
    "M8 13q1-5 5-7M4 12l-1-3m9 5 3-2",
  ],
  "long-putt": [
    "#2f8049",
    `M17 1v8L9 5Z${circle(3.5, 20, 2.6)}`,
    "M17 2v18m-2 1h5M8.5 20.5h.1m3 0h.1",
  ],
  "par-round": ["#7a4aa0", "", `${circle(12, 12, 10)}M7.5 9.5h9m-9 5h9`],
  ghost: [
    "#5c7391",
    "M6 21q0-5 6-9-4-3-4-6h8q0 3-4 6 6 4 6 9Z",
    "M5 2h14M5 22h14M6 2q0 7 6 10 6-3 6-10",
  ],
  team: ["#c2415d", "", circle(8, 12, 6.5) + circle(16, 12, 6.5)],
};

const PLAIN: Emblem = [
  "#52665a",
  "m12 1 3.2 7.4 7.8.7-5.9 5.2 1.7 7.7-6.8-4-6.8 4 1.7-7.7L1 9.1l7.8-.7Z",
  "",
];
const ALL = { ...COURSES, ...CHALLENGES, ...RIVALS, ...FEATS };

export const emblemOf = (subject: string): Emblem => entryOf(ALL, subject) ?? PLAIN;

/** Draw the sign around a point, `size` across. */
export function drawSign(
  context: Context,
  [, filled, lines]: Emblem,
  colour: string,
  x: number,
  y: number,
  size: number,
) {
  at(context, x - size / 2, y - size / 2, size / 24, () => {
    shape(context, colour, filled);
    line(context, colour, 2.2, lines);
  });
}
