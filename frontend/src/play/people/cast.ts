/** The looks of the player's golfer, of the club's characters and of the guest. */

import type { Golfer } from "../../messages";
import type { Companion, RivalId } from "../tour-ids";
import { type Appearance, GOLFER, type Hat, type Tone } from "./appearance";
import { CREAM, GOLD, HAIR_COLOURS, NAVY, SHIRTS, SKINS, STRAW, TROUSERS } from "./colours";

const AIDS = { standing: undefined, stick: "stick", seated: "wheelchair" } as const;
const HATS: Record<Golfer["hat"], Hat | undefined> = {
  none: undefined,
  cap: GOLFER.hat,
  "sun-hat": { kind: "sun-hat", tone: STRAW, band: NAVY[0] },
  "flat-cap": { kind: "flat-cap", tone: ["#94806a", "#6b5a48"], band: "#6b5a48" },
  headscarf: { kind: "headscarf", tone: ["#5a6fae", "#41538c"], band: CREAM[0] },
  turban: { kind: "turban", tone: ["#3f62a0", "#294475"], band: CREAM[0] },
};

/** Nobody is asked their sex, so the face follows the other choices, and may suit either. */
function softnessOf({ beard, hair, hat, trousers, build }: Golfer): Appearance["softness"] {
  if (beard !== "none") return 0;
  if (["bob", "bun", "long"].includes(hair) || hat === "headscarf" || trousers === "skirt")
    return 1;
  return build === "broad" ? 0 : 0.5;
}

export function appearanceOf(golfer: Golfer): Appearance {
  const skirt = golfer.trousers === "skirt";
  const covered = golfer.hat === "headscarf";
  return {
    ...GOLFER,
    ...SKINS[golfer.skin],
    build: golfer.build,
    softness: softnessOf(golfer),
    hair: HAIR_COLOURS[golfer.hair_colour],
    hairStyle: golfer.hair,
    beard: golfer.beard === "none" ? undefined : golfer.beard,
    glasses: golfer.glasses ? "#33282a" : undefined,
    hat: HATS[golfer.hat],
    shirt: SHIRTS[golfer.shirt],
    trim: golfer.shirt === "white" ? NAVY : CREAM,
    // Whoever covers their hair is likely to want their arms and legs covered too.
    sleeves: covered ? "long" : "short",
    boots: covered && skirt ? TROUSERS.charcoal : undefined,
    trousers: TROUSERS[golfer.trousers],
    cut: skirt ? "skirt" : undefined,
    belt: skirt || golfer.build === "full" ? undefined : GOLFER.belt,
    leftHanded: golfer.hand === "left" || undefined,
    aid: AIDS[golfer.stance],
  };
}

const WHITE = SHIRTS.white;
const BLACK: Tone = ["#363a44", "#22252d"];
const CLARET: Tone = ["#9c3044", "#762032"];
const RUBBER: Tone = ["#2f5a40", "#1e3f2c"];
const GOLF_SHOES = { shoes: GOLFER.shoes, soles: GOLFER.soles };
const BROGUES = { shoes: ["#7a4c2e", "#58341e"], soles: "#2f2119" } as const;

export const COMPANIONS: Record<RivalId | "guest", Appearance> = {
  greenkeeper: {
    ...SKINS.light,
    build: "broad",
    softness: 0,
    hair: HAIR_COLOURS.white,
    hairStyle: "short",
    beard: "full",
    hat: { kind: "sun-hat", tone: STRAW, band: RUBBER[0] },
    shirt: ["#f1e6c8", "#d2c29c"],
    trim: CREAM,
    sleeves: "short",
    over: { kind: "dungarees", tone: ["#96643a", "#744a28"], detail: GOLD[0] },
    trousers: ["#96643a", "#744a28"],
    boots: RUBBER,
    shoes: RUBBER,
    soles: "#16281d",
    freeHand: "hip",
  },
  captain: {
    ...SKINS.fair,
    ...GOLF_SHOES,
    build: "broad",
    softness: 1,
    hair: HAIR_COLOURS.white,
    hairStyle: "bob",
    shirt: WHITE,
    trim: WHITE,
    sleeves: "long",
    over: { kind: "blazer", tone: ["#2c4478", "#1c2d55"], detail: GOLD[0] },
    neckwear: { kind: "neckerchief", tone: ["#d23c46", "#a52833"] },
    trousers: CREAM,
    cut: "skirt",
    freeHand: "chest",
  },
  caddie: {
    ...SKINS.dark,
    ...GOLF_SHOES,
    build: "slight",
    softness: 0,
    young: true,
    hair: HAIR_COLOURS.black,
    hairStyle: "curly",
    shirt: ["#3577d4", "#255aab"],
    trim: ["#3577d4", "#255aab"],
    sleeves: "short",
    over: { kind: "bib", tone: WHITE, detail: "#255aab" },
    trousers: TROUSERS.charcoal,
    cut: "shorts",
  },
  professional: {
    ...SKINS.olive,
    build: "broad",
    softness: 0,
    young: true,
    hair: HAIR_COLOURS.black,
    hairStyle: "short",
    hat: { kind: "visor", tone: WHITE, band: BLACK[0] },
    shirt: BLACK,
    trim: ["#c8e85a", "#9fc03a"],
    sleeves: "short",
    trousers: WHITE,
    belt: BLACK[1],
    shoes: BLACK,
    soles: "#c8e85a",
    glove: GOLFER.glove,
    freeHand: "hip",
  },
  secretary: {
    ...SKINS.tan,
    ...BROGUES,
    build: "slight",
    softness: 0,
    hair: HAIR_COLOURS.grey,
    hairStyle: "short",
    beard: "full",
    glasses: "#3a2a22",
    hat: { kind: "turban", tone: ["#ee9226", "#c56c14"], band: CREAM[0] },
    shirt: ["#dfeaf5", "#b6c8dc"],
    trim: WHITE,
    sleeves: "long",
    over: { kind: "slipover", tone: CLARET, detail: "#eec97a" },
    neckwear: { kind: "bow-tie", tone: NAVY },
    trousers: ["#a39074", "#817057"],
    cut: "plus-fours",
    boots: CLARET,
    freeHand: "back",
  },
  starter: {
    ...SKINS.brown,
    ...GOLF_SHOES,
    lips: "#96303c",
    build: "full",
    softness: 1,
    hair: HAIR_COLOURS.black,
    hairStyle: "bob",
    hat: { kind: "boater", tone: CREAM, band: NAVY[1] },
    shirt: WHITE,
    trim: WHITE,
    sleeves: "long",
    over: { kind: "blazer", tone: ["#f6c232", "#d69c1c"], detail: NAVY[1] },
    neckwear: { kind: "stopwatch", tone: NAVY },
    trousers: ["#2f3f63", "#202c48"],
    cut: "skirt",
  },
  champion: {
    ...SKINS.tan,
    ...GOLF_SHOES,
    build: "slight",
    softness: 1,
    young: true,
    hair: HAIR_COLOURS.black,
    hairStyle: "long",
    shirt: ["#dd3f8a", "#b32a6c"],
    trim: WHITE,
    sleeves: "short",
    neckwear: { kind: "medal", tone: GOLD },
    trousers: WHITE,
    cut: "skirt",
    glove: GOLFER.glove,
    freeHand: "hip",
  },
  ranger: {
    ...SKINS.fair,
    ...BROGUES,
    build: "broad",
    softness: 1,
    young: true,
    hair: HAIR_COLOURS.red,
    hairStyle: "long",
    hat: { kind: "campaign", tone: ["#8d6a44", "#694b2d"], band: "#33241a" },
    shirt: ["#d2b77c", "#b0945a"],
    trim: ["#bfa266", "#9a7f48"],
    sleeves: "short",
    neckwear: { kind: "neckerchief", tone: ["#2f7a56", "#1f5a3e"] },
    trousers: ["#4f5a34", "#394224"],
    cut: "shorts",
    belt: "#4a3020",
    boots: CREAM,
    freeHand: "hip",
  },
  steward: {
    ...SKINS.fair,
    build: "full",
    softness: 0,
    hair: HAIR_COLOURS.brown,
    hairStyle: "bald",
    beard: "moustache",
    neckwear: { kind: "bow-tie", tone: CLARET },
    shirt: WHITE,
    trim: WHITE,
    sleeves: "long",
    over: { kind: "waistcoat", tone: ["#1f5f5c", "#134543"], detail: GOLD[0] },
    trousers: BLACK,
    apron: CREAM,
    shoes: BLACK,
    soles: "#15161a",
    freeHand: "back",
  },
  architect: {
    ...SKINS.olive,
    ...BROGUES,
    build: "slight",
    softness: 1,
    hair: HAIR_COLOURS.grey,
    hairStyle: "bob",
    glasses: "#b3262e",
    hat: { kind: "beret", tone: BLACK, band: BLACK[1] },
    shirt: ["#7556b0", "#583e8e"],
    trim: ["#7556b0", "#583e8e"],
    sleeves: "long",
    neckwear: { kind: "scarf", tone: ["#f4b942", "#d3921f"] },
    trousers: BLACK,
    freeHand: "chest",
  },
  guest: {
    ...SKINS.tan,
    ...GOLF_SHOES,
    build: "slight",
    softness: 0.5,
    young: true,
    hair: HAIR_COLOURS.brown,
    hairStyle: "short",
    shirt: ["#9fd0ee", "#76add2"],
    trim: WHITE,
    sleeves: "long",
    trousers: TROUSERS.stone,
  },
};

/** Return anyone's look. The ghost has the player's own. */
export function lookOf(who: Companion | "player", golfer: Golfer): Appearance {
  if (who === "player") return appearanceOf(golfer);
  return who === "ghost" ? { ...appearanceOf(golfer), ghost: true } : COMPANIONS[who];
}
