import { mix } from "../shares";
import type { Appearance, Tone } from "./appearance";
import { planted } from "./feet";
import { type Context, Pen } from "./pen";
import { drawPerson } from "./person";
import { bothSides, type Pose, solve } from "./skeleton";
import { View } from "./space";

const SKINS: Tone[] = [
  ["#f2c6a5", "#dba583"],
  ["#dfa67c", "#c2875f"],
  ["#b57a52", "#975f3d"],
  ["#875539", "#6b3f29"],
];
const HAIR: Tone[] = [
  ["#cfd0cf", "#9da2a6"],
  ["#3d302e", "#231a1a"],
  ["#8a5a36", "#653e24"],
  ["#9da1a6", "#70757c"],
  ["#d6b272", "#ae884c"],
];
const SHIRTS: Tone[] = [
  ["#6f9fc8", "#5380aa"],
  ["#e9c063", "#cb9d41"],
  ["#a25a78", "#82425e"],
  ["#f3efe6", "#d2cbbb"],
  ["#3f7f7a", "#2d625f"],
  ["#dd9582", "#bf7563"],
  ["#3c5078", "#2a3a5b"],
];
const TROUSERS: Tone[] = [
  ["#3b4a66", "#2a364d"],
  ["#cdb993", "#ae9972"],
  ["#737c86", "#575f69"],
  ["#6b5646", "#503f33"],
];
const CREAM: Tone = ["#f8f3e8", "#d8cfbd"];

/** Return a number from 0 to 1 that depends only on the seed and the trait. */
function chance(seed: number, trait: number): number {
  const value = Math.sin(seed * 127.1 + trait * 311.7) * 43758.5453;
  return value - Math.floor(value);
}

export function spectatorLook(seed: number): Appearance {
  const pick = <T>(trait: number, choices: readonly T[]) =>
    choices[Math.floor(chance(seed, trait) * choices.length)] as T;
  const build = Math.round(seed) % 2 === 0 ? "slight" : "broad";
  // Neighbours in a gallery have consecutive seeds, and so never wear the same shirt.
  const shirt = SHIRTS[Math.abs(Math.round(seed)) % SHIRTS.length] as Tone;
  return {
    build,
    softness: build === "slight" ? 1 : 0,
    skin: pick(3, SKINS),
    lips: "#8f4a40",
    hair: pick(4, HAIR),
    hairStyle: build === "broad" ? "short" : pick(5, ["bun", "bob", "bob"] as const),
    shirt,
    trim: CREAM,
    sleeves: pick(7, ["short", "long"] as const),
    trousers: pick(8, TROUSERS),
    shoes: ["#54443a", "#3a2e27"],
    soles: "#d9d2c4",
  };
}

/** Draw an adult who stands on (x, y). As `applause` runs from 0 to 1, the hands part and meet. */
export function drawSpectator(
  context: Context,
  x: number,
  y: number,
  heightPx: number,
  seed: number,
  applause: number,
): void {
  const look = spectatorLook(seed);
  const apart = Math.sin(Math.PI * applause) ** 2;
  const sway = mix(-1, 1, chance(seed, 9));
  const handsAt = mix(0.64, 0.7, chance(seed, 10));
  const pose: Pose = {
    pelvis: [0.018 * sway, 0.517, 0],
    hips: [0, 0, -2.5 * sway],
    chest: [0, 1, -1.5 * sway],
    head: [12 * sway, -3, 3 * sway],
    expression: { smile: mix(0.5, 1, chance(seed, 11)), lookDown: 0 },
    legs: bothSides((_, outward) => ({
      foot: planted(outward * 0.06, 0, outward * 12),
      kneeToward: [outward * 0.1, 0, 1],
    })),
    arms: bothSides((_, outward) => ({
      hand: {
        wrist: [outward * mix(0.018, 0.055, apart), handsAt, 0.135],
        along: [outward * mix(-0.15, 0.1, apart), 0.9, 0.6],
        palm: [-outward, 0, 0],
        curl: 0.12,
      },
      elbowToward: [outward * 0.6, -1, 0],
    })),
  };
  const size = heightPx * mix(0.96, 1, chance(seed, 12)) * (look.build === "broad" ? 1 : 0.95);
  context.save();
  context.translate(x, y);
  context.scale(size, size);
  const pen = new Pen(context, new View(mix(-15, 15, chance(seed, 13)), 7));
  pen.oval("#10281c30", [0, 0, 0.03], [0.17, 0, 0], [0, 0, 0.17]);
  drawPerson(pen, solve(pose), look);
  context.restore();
}
