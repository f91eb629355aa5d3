/** The landmarks that are made of rock. Each brings its own piece of hillside. */
import { mix } from "../../../shares";
import { scatter, series } from "../../geometry";
import { block, type Context, disc, line, onPaint, placed, shape, vertical } from "../../paint";
import type { Sprite } from "../landscape";
import { posed } from "../shared/life";
import { redDeer } from "./animals";
import { birch, boulder, pine, plant, undergrowth } from "./plants";

export const STONE = {
  dark: "#46445c",
  shade: "#6b677c",
  body: "#9c9498",
  lit: "#d5c4aa",
} as const;

/** Paint a turfed mound between two points, with its sunny side on the right. */
export function knoll(context: Context, from: number, to: number, height: number): void {
  const at = (share: number, up: number) => `${mix(from, to, share)} ${-up * height}`;
  const fall = `C${at(0.8, 1)} ${at(0.82, 0.3)} ${at(1, 0)}`;
  const rise = `M${at(0, 0)}C${at(0.18, 0.3)} ${at(0.2, 1)} ${at(0.5, 1)}`;
  shape(context, "#a88838", `${rise}${fall}Q${mix(from, to, 0.5)} 6 ${at(0, 0)}`);
  shape(
    context,
    "#ecc860",
    `M${at(0.5, 1)}${fall}L${at(0.62, 0)}Q${at(0.7, 0.5)} ${at(0.36, 0.9)}z`,
  );
}

/** Paint a wooded hillside. `outline` is a path from the foot of one end to the foot of the other. */
function hillside(context: Context, outline: string, from: number, to: number): void {
  shape(context, vertical(context, -90, 4, "#5e4458", "#7c6038", "#b08c38", "#e6c664"), outline);
  onPaint(context, () => {
    const at = (share: number) => mix(from, to, share);
    shape(context, "#f8c85058", `M${at(0.4)}-100Q${at(0.62)}-50 ${at(0.5)} 4H${to}V-100z`);
  });
}

export const STANDING_STONES: Sprite = {
  halfWidth: 150,
  paint(context) {
    knoll(context, -148, 148, 22);
    for (const [x, y, tall, wide, lean] of [
      [-52, -17, 40, 7, -2],
      [18, -20, 44, 7, 1],
      [58, -16, 38, 6, 3],
      [-16, -13, 86, 11, 2],
      [-88, -5, 50, 10, -5],
      [90, -5, 48, 9, 4],
      [-44, -2, 34, 9, -2],
      [42, -3, 64, 11, -1],
    ] as const)
      placed(context, { x, y }, 1, () => {
        shape(context, "#3d345050", `M${wide} 0l${-0.9 * tall} 4l-6-2L${-wide}-2z`);
        const peak = `${lean + 0.5 * wide} ${-tall}`;
        const right = `${peak}L${lean + wide} ${-0.66 * tall}L${0.9 * wide} 0`;
        shape(
          context,
          "#3f4058",
          `M${-wide} 0L${lean - 1.1 * wide} ${-0.5 * tall}L${lean - 0.7 * wide} ${-0.88 * tall}L${right}z`,
        );
        shape(context, STONE.lit, `M${right}H${0.3 * wide}L${lean + 0.1 * wide} ${-0.55 * tall}z`);
        line(
          context,
          STONE.dark,
          0.9,
          `M${-0.4 * wide} ${-0.15 * tall}l${lean / 3} ${-0.3 * tall}`,
        );
      });
    undergrowth(context, -134, -96, 7);
    undergrowth(context, 70, 134, 6);
  },
};

export const FALLS = posed(3, 220, (context, turn) => {
  hillside(context, "M-218 2C-170-14-150-92-92-97C-60-100-40-80-8-76H20V2z", -218, 20);
  hillside(context, "M0 2V-76Q30-92 54-84C100-70 120-14 200 2z", -40, 160);
  shape(context, STONE.shade, "M-58 0L-46-24L-50-40L-36-56L-22-75H18L34-62L38-40L50-26L56 0z");
  shape(context, STONE.dark, "M-40 0L-34-40L-22-74H14L20-40L30 0z");
  shape(context, STONE.body, "M14-75h4L34-62L38-40L50-26L56 0H36L30-34L22-42z");
  shape(context, STONE.lit, "M18-75L34-62L38-40L28-48zM38-28L50-26L56 0H46z");
  shape(context, "#7ba3c4", "M-52-5H44L66 1Q0 7-70 1z");
  const water = "M-12-76H7Q10-60 9-44Q20-42 22-3H-26Q-24-36-14-42z";
  shape(context, vertical(context, -76, 0, "#b9d6e4", "#f4f8f8", "#cfe2ec", "#ffffff"), water);
  for (let n = 0; n < 12; n++) {
    const down = (turn / 2 + n * 0.37) % 1;
    line(context, "#8fb4d0", 1, `M${((n % 6) - 3) * mix(2.8, 6.5, down)} ${-72 + 56 * down}v11`);
  }
  for (let n = 0; n < 7; n++)
    disc(context, "#ffffffd0", 8 * n - 26, -3, 7, 4 + Math.sin(2 * n + 6.3 * turn));
  for (const [tree, x, scale, y] of [
    [pine, -42, 0.26, -68],
    [birch, -58, 0.3, -44],
    [pine, -100, 0.34, -36],
    [birch, -122, 0.34, -14],
    [birch, -72, 0.42, -4],
    [birch, 42, 0.26, -54],
    [pine, 66, 0.36, -12],
  ] as const)
    plant(context, tree, x, scale, y);
  boulder(context, -54, 2, 11);
  boulder(context, 48, 2, 9);
  undergrowth(context, -180, -72, 6);
  undergrowth(context, 70, 150, 6);
});

export const STAG_CRAG: Sprite = {
  halfWidth: 140,
  paint(context) {
    context.scale(1.4, 1.4);
    placed(context, { x: 20, y: -44 }, 0.21, () => redDeer(context, "#3d2a2a"));
    // Against the light he is nearly a silhouette, which shows on the sunny hills behind.
    onPaint(context, () => block(context, "#2c1828b0", 0, -70, 40, 30));
    plant(context, pine, -58, 0.62, -8);
    knoll(context, -98, 72, 24);
    shape(context, STONE.shade, "M-62-6L-42-26L-30-30L-20-43L38-45L42-39L30-28L36-16L50 0H-40z");
    shape(context, STONE.dark, "M42-39L30-28L8-26L14-37zM-30-30l8 10l-6 20h-12z");
    shape(context, STONE.body, "M8-26L30-28L36-16L50 0H10L2-14z");
    shape(context, STONE.lit, "M-20-43L38-45L42-39L14-37L-6-39zM22-20l14 4L50 0H32z");
    boulder(context, 58, 1, 10);
    undergrowth(context, -84, 30, 7);
  },
};

export const CAIRN: Sprite = {
  halfWidth: 104,
  paint(context) {
    knoll(context, -102, 102, 20);
    shape(context, STONE.dark, "M-34-14L-8-88H8L34-14z");
    const random = scatter(3);
    for (let row = 6; row >= 0; row--)
      for (let n = 0, count = 1 + Math.round(0.5 * (6 - row)); n < count; n++) {
        const x = (n - (count - 1) / 2) * (19 - 0.6 * row) + 6 * (random() - 0.5);
        const [y, half] = [-19 - 12 * row + 3 * random(), mix(10, 14, random()) - 0.4 * row];
        placed(context, { x, y }, half / 11, () => {
          context.rotate(0.5 * (random() - 0.5));
          shape(context, "#3c3a50", "M-12 3L-10-6L3-8L11-5L13 4L4 8L-8 8z");
          shape(context, x < -6 ? STONE.shade : STONE.body, "M-11 2L-10-6L3-8L11-5L12 3L3 5z");
          shape(context, x < -6 ? STONE.body : "#f0dfc0", "M-10-6L3-8L11-5L12 3L5-2z");
        });
      }
    for (const x of [-66, -48, 52, 70]) boulder(context, x, -3, 6 + Math.abs(x % 5));
    undergrowth(context, -88, -70, 5);
    undergrowth(context, -20, 30, 5);
  },
};

/** A steam train crosses the viaduct, between two wooded spurs. */
export const VIADUCT = posed(6, 260, (context, turn) => {
  const piers = series(8, (_, n) => -124 + 31 * n);
  const arches = (shift: number) =>
    piers
      .map((x) => `H${x + 4 + shift}L${x + 5 + shift}-36a10.5 11 0 0 1 21 0L${x + 27 + shift} 0`)
      .join("");
  shape(context, STONE.shade, `M-136 0${arches(-3)}H136V-54H-136z`);
  shape(
    context,
    vertical(context, -54, 0, "#e6d5b8", "#b4a69c"),
    `M-136 0${arches(0)}H136V-54H-136z`,
  );
  block(context, STONE.shade, -136, -52, 272, 1.4);
  placed(context, { x: 30 + 16 * turn, y: -54 }, 1, () => {
    for (let n = 8; n >= 0; n--) {
      const age = n + ((3 * turn) % 1);
      const [x, y, size] = [23 - 9.5 * age, -20 - 6 * Math.sqrt(age), 3 + 0.6 * age];
      disc(context, "#cfc8d4", x - 1, y + 1.4, 1.4 * size, size);
      disc(context, "#fffaf0", x, y, 1.3 * size, 0.85 * size);
    }
    for (const x of [-114, -80, -46]) {
      block(context, "#7d2f3c", x, -12, 32, 10);
      line(context, "#3a3848", 2.2, `M${x + 1}-12.5h30M${x + 4}-1h4M${x + 24}-1h4`);
      for (let n = 0; n < 5; n++) block(context, "#fbe6b0", x + 2.5 + 5.8 * n, -10, 3.6, 3.6);
    }
    shape(context, "#1f2f36", "M-12-2v-9h10v-4h9v4h6q2-4 4 0h5v-6h4v6q3 3 1 7l3 2z");
    block(context, "#fbe6b0", 1, -13, 3.4, 3.4);
    for (const x of [-7, 4, 12, 20]) disc(context, "#1f2f36", x, -2.6, 3);
  });
  for (const side of [-1, 1]) {
    const spur = `M${84 * side} 2Q${104 * side}-22 ${116 * side}-56C${140 * side}-104 ${176 * side}-96 ${198 * side}-58Q${226 * side}-12 ${259 * side} 2z`;
    hillside(context, spur, side < 0 ? -259 : 84, side < 0 ? -84 : 259);
    plant(context, pine, 184 * side, 0.42, -8);
    plant(context, birch, 204 * side, 0.3, -3);
    plant(context, pine, 124 * side, 0.34, -48);
    plant(context, pine, 158 * side, 0.5, -14);
    plant(context, birch, 128 * side, 0.42, -12);
    plant(context, birch, 106 * side, 0.36);
    plant(context, pine, 146 * side, 0.34);
  }
  undergrowth(context, -240, -30, 7);
  undergrowth(context, 40, 240, 7);
});

/** The roofless east end of an abbey, with the sky in its windows. */
export const ABBEY: Sprite = {
  halfWidth: 104,
  contactShadow: true,
  paint(context) {
    const lancet = (x: number, y: number, half: number, tall: number) =>
      `M${x - half} ${y}h${2 * half}v${-tall}q0 ${-1.3 * half} ${-half} ${-2 * half}q${-half} ${0.7 * half} ${-half} ${2 * half}z`;
    const bays = [-58, -36, -14].map((x) => lancet(x, -8, 6.5, 16)).join("");
    shape(context, "#564868", `M-84 0V-18h6v-12h7v-14h18v-6h22v4h12v-8H4V0z${bays}`);
    const gable = "M-4 0V-28l4-4V-66l4-8l4 8L30-98L44-77v7h7v8l5-4l4 8V-32l5 4V0z";
    shape(context, "#f8e6c4", gable + lancet(30, -24, 13, 26) + lancet(30, -80, 2.5, 3));
    line(context, "#f8e6c4", 1.8, "M25.5-24V-52Q26-60 36-68M34.5-24V-52Q34-60 24-68M17-42H43");
    onPaint(context, () => {
      shape(context, "#96787a", "M-4 0V-74h8V0zM52 0V-62h3V0zM4-20H52v2H4z");
      for (let n = 0; n < 30; n++)
        block(context, "#54405030", ((n * 47) % 140) - 80, -6 - ((n * 29) % 70), 6, 2.4);
    });
    shape(context, STONE.dark, lancet(30, 0, 5, 7));
    boulder(context, 76, 1, 9);
    undergrowth(context, -88, 10, 6);
    undergrowth(context, 50, 90, 5);
  },
};
