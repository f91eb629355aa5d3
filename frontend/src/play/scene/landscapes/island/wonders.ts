/** The island's natural landmarks: the banyan, the falls, the gorge and the sea arch. */
import { mix } from "../../../shares";
import { scatter, series } from "../../geometry";
import { type Context, disc, glow, line, placed, shape, vertical } from "../../paint";
import type { Sprite } from "../landscape";
import { posed } from "../shared/life";
import { type Bough, foliage, type Tones } from "../shared/trees";
import { garland, halo, lantern, TIMBER } from "./lights";
import { banana, FOREST, palm } from "./plants";

const MOSS: Tones = ["#124858", "#1c7068", "#4aa884"];

/** Paint basalt: its outline, the faces that the moon lights, and what grows on its ledges. */
function rock(context: Context, outline: string, lit: string, growth: readonly Bough[]): void {
  shape(context, vertical(context, -90, 0, "#262c5e", "#1a2a50"), outline);
  shape(context, vertical(context, -90, 0, "#6874b0", "#3a5080"), lit);
  for (const [x, y, rx, ry] of growth) {
    // Creepers hang from each ledge, and tie its bushes to the rock.
    series(6, (share, n) => {
      const creeper = `M${x + rx * (1.3 * share - 0.65)} ${y}q-1.5 6 0 ${ry + 3 + ((n * 7) % 11)}`;
      return line(context, MOSS[n % 2] as string, 2.4, creeper);
    });
    foliage(context, MOSS, Math.abs(x), [
      [x + 0.15 * rx, y, 0.7 * rx, ry],
      [x - 0.45 * rx, y + 0.6 * ry, 0.55 * rx, 0.8 * ry],
    ]);
  }
}

export const BANYAN: Sprite = {
  halfWidth: 86,
  contactShadow: true,
  paint(context) {
    halo(context, 0, -36, 40);
    const random = scatter(6);
    for (const x of [-62, -50, -43, -30, -22, 21, 33, 41, 54, 63]) {
      const [wide, sway] = [mix(0.7, 1.8, random()), mix(-4, 4, random())];
      const root = `M${x - 1.6 * wide}-54Q${x + sway}-34 ${x - 1.4 * wide} 0h${2.8 * wide}Q${x + sway + wide}-34 ${x + 1.6 * wide}-54z`;
      shape(context, wide > 1.2 ? "#8a5c5c" : TIMBER, root);
    }
    shape(
      context,
      "#54395a",
      "M-24 0Q-9-8-10-28Q-18-44-52-52L-20-56L-4-44L2-60L10-44L24-57L54-52Q16-42 11-28Q10-8 26 0z",
    );
    shape(
      context,
      "#cc8c68",
      "M26 0Q10-8 11-28Q14-40 36-48Q8-42 5-28Q4-10 13 0zM-2 0Q1-20-4-38Q-4-18-9 0z",
    );
    foliage(context, FOREST, 3, [
      [-30, -66, 34, 18],
      [28, -66, 36, 18],
    ]);
    foliage(context, MOSS, 5, [
      [0, -85, 28, 13],
      [-34, -77, 24, 13],
      [35, -78, 24, 13],
      [-60, -60, 21, 12],
      [61, -61, 20, 12],
      [-12, -66, 24, 12],
      [26, -60, 20, 10],
      [-38, -55, 16, 8],
    ]);
    series(10, (share, n) => {
      const [x, y] = [mix(-70, 70, share), -30 - ((n * 7) % 13)];
      line(context, TIMBER, 0.4, `M${x}-52V${y}`);
      return lantern(context, x, y, 2.3);
    });
  },
};

export const WATERFALL = posed(3, 84, (context, turn) => {
  palm(context, -36, 0.5, -20, 1);
  rock(
    context,
    "M-78-4L-66-36L-54-44L-48-76L-28-90L-10-82H10L24-92L44-82L50-54L64-44L78-4z",
    "M24-92L44-82L50-54L64-44L78-4H58L52-38L40-46L34-78zM-28-88L-12-80L-16-44L-22-10L-28-46zM-54-44L-44-38L-48-8H-54z",
    [
      [-30, -88, 19, 9],
      [28, -89, 18, 9],
      [-56, -46, 14, 8],
      [52, -52, 15, 8],
      [26, -44, 11, 6],
    ],
  );
  shape(context, "#4a9cb0", "M-66-4Q-40-12 0-11T68-4Q40 5-6 3T-66-4");
  const fall = "M-10-83Q0-85 10-83Q13-66 12-50Q19-46 20-7H-17Q-17-44-11-50Q-12-68-10-83";
  shape(context, vertical(context, -84, -6, "#d8a8cc", "#e0e4f4", "#94c4dc", "#f4f0fc"), fall);
  for (let n = 0; n < 12; n++) {
    const y = -80 + ((n * 23 + 20 * turn) % 58);
    line(
      context,
      n % 2 ? "#ffffff" : "#6ca4cc",
      1,
      `M${(((n * 7) % 17) - 8) * (y > -50 ? 1.5 : 1)} ${y}v13`,
    );
  }
  glow(context, { x: 1, y: -20 }, 24, "#e8ffffa0", "#c8ffff00");
  for (const x of [-18, -7, 6, 19])
    disc(context, "#f4ffff", x, -7, 9, 4 + Math.sin(x + 6.3 * turn));
  foliage(context, FOREST, 2, [
    [-62, -8, 18, 12],
    [62, -7, 17, 11],
  ]);
  banana(context, -44, 0.28, 4);
  palm(context, 58, 0.5, 14, 3);
});

/** A wooded ridge, and the bridge over the gorge that cuts it in two. */
export const ROPE_BRIDGE: Sprite = {
  halfWidth: 250,
  paint(context) {
    shape(
      context,
      vertical(context, -44, 0, "#8468ac", "#34467c"),
      "M-44-44L-14-36L2-22L18-34L44-42V-4H-44z",
    );
    shape(context, "#9cc4dc", "M2-22q-8 6-1 9T-12-2H14Q16-10 6-14T2-22");
    shape(
      context,
      vertical(context, -90, 2, "#1c5c68", "#1f586c", "#2a6480", "#2a648000"),
      "M-248 2Q-190-20-160-56T-90-84Q-60-80-38-58L-20 2zM20 2L39-55Q60-72 90-62T160-26Q200-6 248 2z",
    );
    rock(
      context,
      "M-70-2L-74-40L-62-62L-36-58L-37-42L-29-34L-28-18L-16-2zM18-2L29-20L30-34L38-42L37-55L60-58L68-32L62-2z",
      "M-48-59L-36-58L-37-42L-29-34L-28-18L-16-2H-36L-42-30zM50-56L60-58L68-32L62-2H52L56-30z",
      [
        [-92, -82, 30, 12],
        [-136, -68, 30, 12],
        [-66, -64, 22, 10],
        [-168, -38, 30, 12],
        [-92, -42, 28, 12],
        [72, -62, 26, 10],
        [112, -46, 28, 11],
        [76, -30, 22, 10],
        [156, -22, 28, 10],
      ],
    );
    line(context, TIMBER, 3.6, "M-38-57Q0-37 39-54");
    line(context, "#ffcc88", 1.4, "M-38-58.6Q0-38.6 39-55.6");
    const ties = series(
      13,
      (share) => `M${mix(-38, 39, share)} ${mix(-58, -55, share) + 37 * share * (1 - share)}v-10`,
    );
    line(context, TIMBER, 0.9, `M-38-68Q0-48 39-65${ties.join("")}`);
    line(context, TIMBER, 1.8, "M-38-57V-80M39-54V-77");
    garland(context, [-38, -79, 39, -76], 6);
    foliage(context, FOREST, 7, [
      [-128, -12, 34, 15],
      [-62, -9, 30, 13],
      [58, -8, 28, 12],
    ]);
    palm(context, 104, 0.44, 18, 2);
  },
};

export const SEA_ARCH: Sprite = {
  halfWidth: 112,
  paint(context) {
    disc(context, "#14689050", -4, -3, 92, 5);
    placed(context, { x: -30, y: -68 }, 1, () => {
      palm(context, 0, 0.32, -22, 2);
      palm(context, 12, 0.27, 20, 5);
    });
    rock(
      context,
      "M-84-4L-74-30L-66-36L-58-62L-30-74L10-72L40-60L52-38L62-4H32L28-30Q16-52-8-50Q-30-46-34-24L-36-4zM76-4L80-28L88-36L94-22L100-4z",
      "M10-72L40-60L52-38L62-4H47L42-34L28-54zM-36-4L-34-24Q-30-46-8-50Q-34-56-44-30L-50-4zM88-36L94-22L100-4H90z",
      [
        [-24, -71, 22, 8],
        [-52, -62, 13, 7],
        [10, -69, 17, 6],
        [-70, -33, 8, 5],
      ],
    );
    line(context, "#f0fffc", 2.4, "M-92-3q14-4 28 0t34-1M26-3q12-3 22 0t20-1M74-3q14-2 32 0");
  },
};
