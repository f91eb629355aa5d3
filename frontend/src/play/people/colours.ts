/** The colours that a player can choose for their golfer, and those that many things share. */

import type { Golfer } from "../../messages";
import type { Appearance, Tone } from "./appearance";

export const SKINS: Record<Golfer["skin"], Pick<Appearance, "skin" | "lips">> = {
  fair: { skin: ["#f8d5bd", "#e3b096"], lips: "#c0726a" },
  light: { skin: ["#edb792", "#d59872"], lips: "#b06a58" },
  olive: { skin: ["#dcae7e", "#bf8e5e"], lips: "#a45c4c" },
  tan: { skin: ["#c68c5e", "#a86f45"], lips: "#924a3c" },
  brown: { skin: ["#a56d46", "#855233"], lips: "#74362e" },
  dark: { skin: ["#80523a", "#613a28"], lips: "#522622" },
};

export const HAIR_COLOURS: Record<Golfer["hair_colour"], Tone> = {
  grey: ["#c9ccd0", "#8d9298"],
  white: ["#efede8", "#b4b2b0"],
  blond: ["#e6c57e", "#b8914c"],
  red: ["#c2622f", "#8f401d"],
  brown: ["#7b5236", "#543522"],
  black: ["#3a3234", "#1e191b"],
};

export const SHIRTS: Record<Golfer["shirt"], Tone> = {
  coral: ["#e4603c", "#bf452a"],
  blue: ["#4b8fd6", "#336fb2"],
  yellow: ["#f5c84c", "#d9a32e"],
  plum: ["#934a80", "#713462"],
  white: ["#fbf8f0", "#d6d2c8"],
  teal: ["#1fa3a8", "#147f86"],
};

export const TROUSERS: Record<Golfer["trousers"], Tone> = {
  navy: ["#425a80", "#2e4263"],
  stone: ["#d8c7a3", "#b7a37c"],
  charcoal: ["#50545c", "#383b43"],
  skirt: ["#425a80", "#2e4263"],
};

export const CREAM: Tone = ["#fdf8ee", "#ddd2c0"];
export const NAVY: Tone = ["#38588a", "#213656"];
export const STRAW: Tone = ["#f0d9a0", "#cfb070"];
export const GOLD: Tone = ["#ffd666", "#d99a22"];
export const STEEL: Tone = ["#c3ccd5", "#5d6975"];
export const GRAPHITE: Tone = ["#46525f", "#1f2730"];
