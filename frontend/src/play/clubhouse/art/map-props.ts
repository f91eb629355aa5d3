/** The small things that stand on the map. Each has its foot at the origin. */
import { block, type Context, disc, glow, line, shape } from "../../scene/paint";
import { at, within } from "./brush";

export type Tone = readonly [lit: string, shade: string];
export type Prop = (c: Context) => void;
const SHADOW = "#14261f30";

export const broadleaf =
  ([lit, shade]: Tone): Prop =>
  (c) => {
    disc(c, SHADOW, 5, 0, 14, 3.5);
    line(c, "#5b3d2a", 3, "M0 0v-12");
    shape(c, shade, "M-8-8c-10 0-11-13-4-15-1-15 22-17 24-2 8 3 6 17-4 17Z");
    shape(c, lit, "M-10-13c-6-2-6-9-2-10-1-13 17-16 22-6 0 8-4 10-8 10-1 6-7 8-12 6");
  };

export const fir =
  ([lit, shade]: Tone): Prop =>
  (c) => {
    disc(c, SHADOW, 3, 0, 10, 2.5);
    line(c, "#4a3328", 2.5, "M0 0v-6");
    shape(c, lit, "M0-38 6-25H3l6 11H6l6 10h-24l6-10h-3l6-11h-3Z");
    shape(c, shade, "M0-38 6-25H3l6 11H6l6 10H0Z");
  };

export const cactus: Prop = (c) => {
  disc(c, SHADOW, -8, 0, 13, 2.5);
  line(c, "#3f6b47", 6, "M0-2v-27");
  line(c, "#3f6b47", 4.5, "M-9-22v5q0 5 8 5m10-14v5q0 5-8 5");
  line(c, "#7b9c55", 1.6, "M1.3-3v-26");
};

export const palm: Prop = (c) => {
  line(c, "#6b4a45", 3.5, "M0 0q-1-22 7-40");
  shape(c, "#175c58", "M7-40q-16-6-25 9 13-7 25-9 18 0 21 18-9-13-21-18-11 4-11 18 4-11 11-18");
  shape(c, "#2f8f73", "M7-40q-7-14-22-8 12 2 22 8 1-14 15-15-9 7-15 15 16-10 26 3-13-4-26-3");
};

export const sheep: Prop = (c) => {
  line(c, "#39352f", 1.5, "M-3 0v-4m6 4v-4");
  disc(c, "#fffdf5", 0, -6, 6.5, 4.2);
  disc(c, "#39352f", 6.5, -7, 2.5, 2);
};

export const stag: Prop = (c) => {
  line(c, "#6b3d26", 1.8, "M-8 0v-10m3 10-1-10M6 0v-10m3 10-1-10");
  shape(c, "#7d472b", "M-10-9q-2-8 5-8H5l4-9 7 3-4 2-2 12Z");
  line(c, "#f3e4c4", 1.2, "M9-26q-6-3-5-10m1 6-4-2m9 6q4-4 3-10m0 6 4-3");
};

export const green =
  (turf: string): Prop =>
  (c) => {
    disc(c, SHADOW, 0, 1.5, 27, 9);
    disc(c, turf, 0, 0, 26, 8.5);
    disc(c, "#f6e7bb", -27, 8, 10, 3.5);
    line(c, "#ffffff", 1.6, "M3 0v-26");
    shape(c, "#e0432f", "M4-27 17-22 4-17Z");
  };

export const pavilion: Prop = (c) => {
  disc(c, SHADOW, 8, 0, 52, 6);
  block(c, "#fffaf0", -40, -22, 80, 22);
  block(c, "#d9d3c4", -40, -22, 80, 4);
  shape(c, "#b9503a", "M-46-21l12-17h68l12 17Z");
  block(c, "#fffaf0", -5, -50, 10, 13);
  shape(c, "#3f6f66", "M-8-49 0-60l8 11Z");
  shape(c, "#fffaf0", "M-14 0v-24L0-36l14 12V0Z");
  line(c, "#8f3a2a", 2.5, "M-16-23 0-37l16 14");
  for (const x of [-34, -24, 18, 28]) block(c, "#5688a3", x, -15, 6, 9);
  shape(c, "#2c5a48", "M-5 0v-12a5 5 0 0 1 10 0V0Z");
};

export const lighthouse: Prop = (c) => {
  const tower = "M-11 0l4-56H7l4 56Z";
  disc(c, SHADOW, 12, 0, 28, 4);
  block(c, "#f3ede0", 8, -13, 24, 13);
  shape(c, "#52606e", "M6-12l4-8h20l5 8Z");
  shape(c, "#fffdf7", tower);
  within(c, tower, () => {
    for (const y of [-22, -46]) block(c, "#d6402f", -12, y, 24, 12);
    block(c, "#1d2b4a26", 3, -60, 10, 60);
  });
  glow(c, { x: 0, y: -63 }, 20, "#fff6c8cc", "#fff6c800");
  block(c, "#ffe08a", -5, -68, 10, 11);
  shape(c, "#2f3d4c", "M-10-55v-3h20v3ZM-8-67l8-9 8 9Z");
};

export const castle: Prop = (c) => {
  shape(
    c,
    "#b9ad9f",
    "M-32 0v-34h4v3h4v-3h4v3h4v-3h3v14H-4v-32h4v3h5v-3h5v3h5v-3h4v32h7v-10h12V0Z",
  );
  shape(c, "#8b8082", "M10 0v-49h5v-3h4V0ZM-20 0v-31h4v-3h3V0ZM33 0v-30h5V0Z");
  shape(c, "#55506a", "M23-29l9-17 9 17ZM-2 0v-8a4 4 0 0 1 8 0v8ZM2-40h3v8H2ZM-27-24h3v7h-3Z");
  line(c, "#55506a", 1.2, "M7-50v-16");
  shape(c, "#f5c242", "M7-67l12 4-12 4Z");
};

export const chalet: Prop = (c) => {
  disc(c, SHADOW, 0, 0, 26, 4);
  shape(c, "#8a5634", "M-17 0v-17L0-29l17 12V0Z");
  block(c, "#f6ecdc", -17, -8, 34, 8);
  for (const x of [-11, -2.5, 6]) block(c, "#ffd978", x, -17, 5, 6);
  line(c, "#4b3038", 4, "M-22-14 0-30l22 16");
};

export const hut: Prop = (c) => {
  glow(c, { x: 0, y: -12 }, 34, "#ffc97866", "#ffc97800");
  line(c, "#4b3038", 2, "M-11 4v-10m22 10v-10M-17-4h34");
  block(c, "#8a5a40", -13, -19, 26, 14);
  block(c, "#ffd978", -4, -17, 8, 12);
  shape(c, "#d2a262", "M-21-16Q-8-24 0-37q8 13 21 21Z");
};

export const sailingBoat: Prop = (c) => {
  line(c, "#ffffff77", 1.5, "M-26 3h46");
  shape(c, "#7a3b2c", "M-16-5h33l-6 7h-22Z");
  shape(c, "#fffdf7", "M0-40V-7h-15Q-9-24 0-40");
  shape(c, "#f6c9a0", "M2-35q12 12 13 28H2Z");
};

export const balloon: Prop = (c) => {
  const skin = "M-4-9C-28-28-19-50 0-50S28-28 4-9Z";
  shape(c, "#e2603f", skin);
  within(c, skin, () => {
    disc(c, "#fff3d6", 0, -29, 12, 22);
    disc(c, "#e2603f", 0, -29, 4.5, 22);
  });
  line(c, "#5b3d2a", 1, "M-4-9-2-3M4-9 2-3");
  block(c, "#7a5236", -3.5, -4, 7, 5);
};

export const bird =
  (colour: string): Prop =>
  (c) =>
    line(c, colour, 1.8, "M-8-2q5-4 8 2 3-6 8-2");

export const cloud =
  (colour: string): Prop =>
  (c) =>
    shape(c, colour, "M-70 0q2-11 20-10 4-16 24-12 10-20 34-12 12 4 15 16 20-5 26 8 18-1 22 10Z");

/** A flat-topped rock, lit from the right by the low sun. */
export const mesa: Prop = (c) => {
  const rock = "M-62 0q20-12 27-28l3-38 7-5h22l3 6h9l3-5h16l5 6 3 36Q44-12 64 0 0 12-62 0";
  disc(c, "#7a2f3033", -26, 2, 66, 9);
  shape(c, "#dc7440", rock);
  within(c, rock, () => {
    shape(c, "#ec9a56", "M-70-26q70 8 140-3v50H-70Z");
    line(c, "#f6bd7e", 3, "M-40-58q40 4 80 0");
    line(c, "#b9522f", 2.5, "M-40-46q40 4 80 0M-40-36q40 5 80-1");
    shape(c, "#6d263c66", "M-70-80h58l-3 28 4 24-12 40h-47ZM9-70h4l-1 42H7Z");
  });
};

export const arch: Prop = (c) => {
  shape(c, "#dc7440", "M-42 0q8-14 7-36 8-22 40-20t33 24q0 18 9 32H20q6-34-16-36T-16 0Z");
  shape(c, "#6d263c66", "M-42 0q8-14 7-36 4-11 14-15-7 24-5 51ZM4-36q22 2 16 36h7q5-40-23-36");
  line(c, "#f6bd7e", 2.5, "M-14-49q22-6 40 4");
};

/** A snowy peak 100 high, whose right side has the evening's glow. */
export const peak: Prop = (c) => {
  const rock = "M-95 0-52-46l10 3 24-37 7 2L0-100l20 30 8-1 26 34 9-2L100 0v30H-95Z";
  shape(c, "#8d86b8", rock);
  within(c, rock, () => {
    shape(c, "#ffe9e2", "M-60-105H60v62l-18-9-4 12-14-17-8 15-10-14-12 16-6-15-14 13-3-11-31 10Z");
    shape(c, "#33407f66", "M0-100l-3 26 9 14-10 22 12 20-8 50h-100V-100Z");
  });
};

/** Stand a prop at each of the places, which are given as x, y and size. */
export function plant(c: Context, prop: Prop, ...places: [x: number, y: number, size?: number][]) {
  for (const [x, y, size = 1] of places) at(c, x, y, size, () => prop(c));
}
