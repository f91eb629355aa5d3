/** The looks of the people in the gallery. */

import type { Appearance, Hat, Tone } from "./appearance";
import { CREAM, HAIR_COLOURS, NAVY, SKINS, STRAW } from "./colours";

// Their clothes are quieter than any that the player can choose.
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
const hat = (kind: Hat["kind"], tone: Tone): Hat => ({ kind, tone, band: NAVY[0] });
/** Women and men in turn. The other lists have other lengths, so no two people are alike. */
const PEOPLE: (Pick<Appearance, "build" | "hairStyle"> & Partial<Appearance>)[] = [
  { build: "slight", hairStyle: "bob", cut: "skirt" },
  { build: "broad", hairStyle: "short", hat: hat("flat-cap", ["#8a8272", "#655e50"]) },
  { build: "full", hairStyle: "curly", glasses: "#4a3030" },
  { build: "slight", hairStyle: "short", beard: "full" },
  { build: "broad", hairStyle: "long", hat: hat("sun-hat", STRAW), cut: "skirt" },
  { build: "full", hairStyle: "bald", beard: "moustache" },
  {
    build: "slight",
    hairStyle: "bun",
    hat: hat("headscarf", ["#c98f8a", "#a76e6c"]),
    sleeves: "long",
  },
  { build: "broad", hairStyle: "short", hat: hat("cap", CREAM), cut: "shorts" },
  { build: "slight", hairStyle: "long" },
  { build: "broad", hairStyle: "curly", glasses: "#33282a" },
  { build: "full", hairStyle: "bun", cut: "skirt" },
  { build: "slight", hairStyle: "short", hat: hat("boater", STRAW) },
];
const COLOURINGS = (
  [
    ["fair", "blond"],
    ["brown", "grey"],
    ["light", "white"],
    ["tan", "black"],
    ["fair", "red"],
    ["dark", "black"],
    ["olive", "brown"],
    ["light", "grey"],
    ["dark", "grey"],
    ["light", "brown"],
    ["olive", "black"],
  ] as const
).map(([skin, hair]) => ({ ...SKINS[skin], hair: HAIR_COLOURS[hair] }));

export function spectatorLook(seat: number): Appearance {
  const pick = <T>(choices: readonly T[]) => choices[seat % choices.length] as T;
  return {
    softness: seat % 2 ? 0 : 1,
    young: true,
    ...pick(COLOURINGS),
    shirt: pick(SHIRTS),
    trim: CREAM,
    sleeves: seat % 3 ? "short" : "long",
    trousers: pick(TROUSERS),
    shoes: ["#54443a", "#3a2e27"],
    soles: "#d9d2c4",
    ...pick(PEOPLE),
  };
}
