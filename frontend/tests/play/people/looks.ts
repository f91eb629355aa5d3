import type { Golfer } from "../../../src/messages";
import { appearanceOf } from "../../../src/play/people/cast";
import { preferences } from "../../builders";

/** The golfer of a player who has chosen nothing. */
export const USUAL: Golfer = preferences().golfer;
export const STANCES = ["standing", "stick", "seated"] as const;
export const HANDS = ["right", "left"] as const;
export const HAIR = ["short", "bald", "curly", "bob", "bun", "long"] as const;
export const HATS = ["none", "cap", "sun-hat", "flat-cap", "headscarf", "turban"] as const;

export const chosen = (choices: Partial<Golfer>) => appearanceOf({ ...USUAL, ...choices });
