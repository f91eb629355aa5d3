/** Cactus, agave, yucca, ocotillo and palms, with the sun on their right edges. */
import { mix } from "../../../shares";
import { scatter, series } from "../../geometry";
import { type Context, disc, line, placed, shape } from "../../paint";
import type { Sprite } from "../landscape";
import { tuft } from "../shared/grasses";
import { shrub, type Tones } from "../shared/trees";
import { stone } from "./rocks";

const CACTUS: Tones = ["#27484c", "#38665a", "#c2c46c"];
const BLUE: Tones = ["#34546a", "#56868a", "#b4cca4"];
const DUSK: Tones = ["#2a2648", "#3a4862", "#7c8c84"];

/** Each arm leaves the trunk at one height, goes out so far, and rises to another. */
const saguaro = (...arms: [from: number, out: number, to: number][]): Sprite => ({
  halfWidth: 28,
  longShadow: true,
  paint(context) {
    const limbs = arms.map(
      ([from, out, to]) => `M0 ${-from}Q${out} ${3 - from} ${out} ${-from - 14}V${-to}`,
    );
    for (const [path, width] of [
      [limbs.join(""), 7.5],
      ["M0-2V-95", 10],
    ] as const) {
      line(context, CACTUS[2], width, path);
      placed(context, { x: -0.8, y: 0.4 }, 1, () => line(context, CACTUS[1], width - 1.6, path));
      placed(context, { x: -2.2, y: 0.8 }, 1, () => line(context, CACTUS[0], width - 4.4, path));
    }
    line(context, CACTUS[0], 0.6, "M1.6-3V-94");
    rosette(context, 4, 2, 11, 7, ["#6c6058", "#8c7c5c", "#d8bc78"]);
  },
});

export const SAGUAROS = [
  saguaro([38, -18, 70], [50, 17, 82]),
  saguaro([46, -15, 84], [32, 21, 58], [58, 12, 76]),
  saguaro([44, 16, 66]),
  saguaro([30, -22, 52], [52, -13, 74], [42, 18, 78]),
];

/** Paint pointed leaves that fan out from one place, the upright ones behind. */
function rosette(
  context: Context,
  x: number,
  y: number,
  length: number,
  count: number,
  tones: Tones,
  spread = 1.35,
  girth = 13,
): void {
  const angles = series(count, (share, n) => mix(-spread, spread, share) + 0.07 * Math.sin(5 * n));
  for (const angle of angles.sort((a, b) => Math.abs(a) - Math.abs(b)))
    placed(context, { x, y }, (length / 100) * (1 - 0.09 * Math.abs(angle)), () => {
      context.rotate(angle);
      shape(context, tones[0], `M-3 0Q${-1.5 * girth}-40 0-100Q${1.5 * girth}-40 3 0z`);
      shape(context, tones[1], `M0 0V-100Q${1.5 * girth}-40 3 0z`);
      if (angle > -0.5)
        shape(context, tones[2], `M0-100Q${1.5 * girth}-40 3 0Q${0.9 * girth}-44 0-100`);
    });
}

const agave = (tones: Tones): Sprite => ({
  halfWidth: 90,
  contactShadow: true,
  paint: (context) => rosette(context, 0, 0, 100, 11, tones),
});
export const AGAVE = agave(BLUE);

export const YUCCA: Sprite = {
  halfWidth: 46,
  longShadow: true,
  paint(context) {
    line(context, "#54384a", 6, "M0-1Q3-20-4-46M1-14Q16-16 20-28");
    rosette(context, 20, -28, 24, 19, CACTUS, 2.5, 6);
    rosette(context, -4, -46, 32, 23, CACTUS, 2.5, 6);
    line(context, "#8c7c5c", 1.5, "M-4-60L-2-96");
    for (let n = 0; n < 9; n++)
      disc(context, "#fff0d0", -2 + (n % 2 ? 0.5 : -0.5) * n, -97 + 2.4 * n, 2.6);
  },
};

export const OCOTILLO: Sprite = {
  halfWidth: 50,
  contactShadow: true,
  paint(context) {
    for (let n = -4; n <= 4; n++) {
      const [x, y] = [10 * n + 3 * Math.sin(4 * n), -88 + 1.3 * n * n + 6 * Math.cos(7 * n)];
      line(
        context,
        "#48484c",
        2.2,
        `M${n} 0Q${0.3 * x} ${0.5 * y} ${0.6 * x} ${0.72 * y}T${x} ${y}`,
      );
      line(context, "#c04458", 3.4, `M${x} ${y}l${n}-5`);
    }
  },
};

const pricklyPear = (tones: Tones): Sprite => ({
  halfWidth: 76,
  contactShadow: true,
  paint(context) {
    for (const [x, y, lean] of [
      [-6, -76, -0.2],
      [46, -50, 0.7],
      [-52, -44, -0.8],
      [8, -48, 0.2],
      [-24, -18, -0.5],
      [24, -17, 0.5],
    ] as const)
      placed(context, { x, y }, 1, () => {
        context.rotate(lean);
        if (y < -40) for (const at of [-7, 5]) disc(context, "#b8487c", at, -21, 3.2, 4.6);
        disc(context, tones[2], 0, 0, 16, 21);
        disc(context, tones[lean > 0 ? 1 : 0], -1.6, 1, 14.6, 20);
      });
  },
});
export const PRICKLY_PEAR = pricklyPear(CACTUS);

/** Paint a palm that is `height` tall, and whose crown is `lean` to the right of its foot. */
export function palm(context: Context, x: number, height: number, lean: number): void {
  const random = scatter(height);
  const trunk = `M${x} 0q${0.1 * lean} ${-0.5 * height} ${lean} ${18 - height}`;
  line(context, "#e09c68", 3.8, trunk);
  placed(context, { x: -0.7, y: 0 }, 1, () => line(context, "#54384a", 2.8, trunk));
  for (let n = 0; n < 12; n++)
    placed(context, { x: x + lean, y: 18 - height }, mix(0.8, 1.05, random()), () => {
      context.scale(n % 2 ? 1 : -1, 1);
      context.rotate(0.9 - 0.17 * n);
      shape(
        context,
        n % 2 && n > 6 ? "#94b060" : (CACTUS[n % 3 ? 1 : 0] as string),
        "M0 0Q13-11 26 4L20 1L19 3L15-1L13 2L10-1L7 1z",
      );
    });
}

export const PALMS: Sprite = {
  halfWidth: 48,
  longShadow: true,
  paint(context) {
    palm(context, -3, 96, -14);
    palm(context, 4, 74, 15);
    rosette(context, 0, 2, 22, 11, CACTUS);
  },
};

export const SAGE = shrub(["#5c5468", "#7c846c", "#c8c488"], 4, null);
export const DRY_GRASS = tuft(5, "#b08c54", "#e8cc84", "#8c7050");

/** The foot of the picture is already in shadow. */
export const BORDER: readonly Sprite[] = [
  agave(DUSK),
  pricklyPear(DUSK),
  {
    halfWidth: 104,
    paint(context) {
      rosette(context, -24, 0, 86, 19, DUSK, 1.4, 4);
      stone(context, 50, 0, 0.4);
    },
  },
];
