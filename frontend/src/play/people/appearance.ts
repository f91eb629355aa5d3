/** What a person looks like, as data. */

import type { Golfer } from "../../messages";

/** A colour in the light, and the same in shade. */
export type Tone = readonly [lit: string, shade: string];

export type Shoe = Pick<Appearance, "shoes" | "soles">;

export interface Hat {
  kind: Exclude<Golfer["hat"], "none"> | "visor" | "boater" | "campaign" | "beret";
  tone: Tone;
  /** The ribbon, the badge or the pattern. */
  band: string;
}

/** What is worn over the shirt. */
export interface Overwear {
  kind: "blazer" | "bib" | "slipover" | "waistcoat" | "dungarees";
  tone: Tone;
  /** The buttons, the piping or the pattern. */
  detail: string;
}

export interface Neckwear {
  kind: "bow-tie" | "scarf" | "neckerchief" | "medal" | "stopwatch";
  tone: Tone;
}

export interface Appearance {
  build: Golfer["build"];
  /** From 0, a square jaw and heavy brows, to 1, a woman's face and figure. */
  softness: 0 | 0.5 | 1;
  /** A young face has no lines. */
  young?: boolean;
  skin: Tone;
  lips: string;
  hair: Tone;
  hairStyle: Golfer["hair"];
  beard?: Exclude<Golfer["beard"], "none">;
  /** The colour of the frames. */
  glasses?: string;
  hat?: Hat;
  over?: Overwear;
  neckwear?: Neckwear;
  shirt: Tone;
  /** The collar and the cuffs. */
  trim: Tone;
  sleeves: "short" | "long";
  trousers: Tone;
  /** What the trousers are, if they are not long ones. */
  cut?: "skirt" | "shorts" | "plus-fours";
  /** Long socks or boots, up to the knee. */
  boots?: Tone;
  apron?: Tone;
  /** With a belt, the shirt is tucked in. */
  belt?: string;
  /** With leggings, the trousers are shorts that are worn over them. */
  leggings?: { left: Tone; right: Tone };
  shoes: Tone;
  soles: string;
  /** A right shoe that differs from the left. */
  rightShoe?: Shoe;
  /** A glove on the hand that leads the swing. */
  glove?: Tone;
  /** Where the free hand is while they watch. It hangs, unless this says otherwise. */
  freeHand?: "hip" | "chest" | "back";
  leftHanded?: boolean;
  /** How they play, if not standing unaided. */
  aid?: "stick" | "wheelchair";
  /** Whether they are drawn pale and translucent. */
  ghost?: boolean;
}

export const sleeveTone = ({ over, shirt }: Appearance): Tone =>
  over?.kind === "blazer" ? over.tone : shirt;

export const GOLFER: Appearance = {
  build: "broad",
  softness: 0,
  skin: ["#edb792", "#d59872"],
  lips: "#b06a58",
  hair: ["#c9ccd0", "#8d9298"],
  hairStyle: "short",
  hat: { kind: "cap", tone: ["#38588a", "#213656"], band: "#fdf8ee" },
  shirt: ["#e4603c", "#bf452a"],
  trim: ["#fdf8ee", "#ddd2c0"],
  sleeves: "short",
  trousers: ["#425a80", "#2e4263"],
  belt: "#f1e7d2",
  shoes: ["#fbf8f0", "#d9d2c2"],
  soles: "#6b4a34",
  glove: ["#ffffff", "#ccd3da"],
};

/** Her right leg stands for the player's weak one. */
export const COACH: Appearance = {
  build: "slight",
  softness: 1,
  young: true,
  skin: ["#cf956c", "#b47853"],
  lips: "#a2483f",
  hair: ["#553930", "#33211e"],
  hairStyle: "bun",
  shirt: ["#2a9490", "#1c7475"],
  trim: ["#f4f8f4", "#c5d9d6"],
  sleeves: "short",
  // The shorts have one tone: where the hips and thighs overlap, shade looks like holes in them.
  trousers: ["#26334e", "#26334e"],
  leggings: { left: ["#445574", "#303f5b"], right: ["#f9bb35", "#dd921c"] },
  shoes: ["#5c7094", "#425476"],
  soles: "#d9dee6",
  rightShoe: { shoes: ["#f9a91f", "#dd8410"], soles: "#5e3a10" },
};
