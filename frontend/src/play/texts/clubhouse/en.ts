/** The words of the tour's map and of the clubhouse. */
import type { Golfer } from "../../../messages";
import type { CourseId } from "../../tour-ids";

/** A feature of the golfer has a name, and so has each of its options. */
type LookWords = { [F in keyof Golfer]: [name: string, options: Record<`${Golfer[F]}`, string>] };

const look: LookWords = {
  skin: [
    "Skin",
    { fair: "Fair", light: "Light", olive: "Olive", tan: "Tan", brown: "Brown", dark: "Dark" },
  ],
  hair: [
    "Hair",
    { short: "Short", bald: "Bald", curly: "Curly", bob: "Bob", bun: "Bun", long: "Long" },
  ],
  hair_colour: [
    "Colour",
    { grey: "Grey", white: "White", blond: "Blond", red: "Red", brown: "Brown", black: "Black" },
  ],
  beard: ["Beard", { none: "None", moustache: "Moustache", full: "Full" }],
  glasses: ["Glasses", { false: "No", true: "Yes" }],
  build: ["Build", { broad: "Broad", slight: "Slight", full: "Full" }],
  hat: [
    "Hat",
    {
      cap: "Cap",
      none: "None",
      "sun-hat": "Sun hat",
      "flat-cap": "Flat cap",
      headscarf: "Headscarf",
      turban: "Turban",
    },
  ],
  shirt: [
    "Shirt",
    { coral: "Coral", blue: "Blue", yellow: "Yellow", plum: "Plum", white: "White", teal: "Teal" },
  ],
  trousers: ["Trousers", { navy: "Navy", stone: "Stone", charcoal: "Charcoal", skirt: "Skirt" }],
  hand: ["Hand", { right: "Right", left: "Left" }],
  stance: ["Stance", { standing: "Standing", stick: "With a stick", seated: "Seated" }],
};

export const en = {
  more: "More",
  pageOf: (page: number, pages: number) => `${page} of ${pages}`,
  map: {
    week: (n: number) => `Week ${n}`,
    season: (n: number) => `Season ${n}`,
    laterWeek: (season: number, week: number) => `Season ${season}, week ${week}`,
    picture: (week: number, weeks: number) =>
      `The tour's map. You are at stop ${week} of ${weeks}.`,
    coming: "Coming next",
    final: "The final",
    choose: "Choose what's next",
    chosen: "Your choice",
    leave: "Follow the tour",
    another: "Another",
    play: "Play this next",
    best: "Your best",
    shots: (n: number) => `${n} shots`,
    points: (n: number) => (n === 1 ? "1 point" : `${n} points`),
  },
  room: {
    title: "Clubhouse",
    handicap: "Handicap",
    golfer: "My golfer",
    trophies: "Trophies",
    fourWeeks: "Then and now",
    postcard: "Postcard",
  },
  tees: ["Red tees", "Yellow tees", "White tees", "Blue tees", "Black tees"],
  numberedTees: (n: number) => `Tees ${n}`,
  look,
  lookPages: { face: "Face", hair: "Hair", clothes: "Clothes", body: "Body" },
  shelf: {
    count: (n: number) => (n === 1 ? "1 trophy" : `${n} trophies`),
    empty: "Trophies to win",
    toCome: "To come",
  },
  trophies: {
    days: (n: number) => (n === 1 ? "First day" : `${n} days played`),
    cups: {
      park: "Park Cup",
      links: "Cliffs Cup",
      highlands: "Highland Cup",
      canyon: "Canyon Cup",
      alpine: "Alpine Cup",
      island: "Island Cup",
    } satisfies Record<CourseId, string>,
    beat: (who: string) => `Victory over ${who}`,
    feats: {
      birdie: "Birdie",
      eagle: "Eagle",
      "short-cut": "Short cut",
      "sand-save": "Sand save",
      "long-putt": "Long putt",
      "par-round": "Round in par",
      ghost: "Own round beaten",
      team: "Team win",
    },
    // For a subject that this page does not know.
    kinds: {
      days: "Days played",
      course: "A new course",
      cup: "A cup",
      rival: "A match won",
      challenge: "A challenge",
      feat: "Fine play",
      tees: "New tees",
      season: "A full season",
    },
  },
  fourWeeks: {
    // The figures are what a perfect strike would reach, and not shots that were played.
    title: (club: string) => `${club}'s reach`,
    earlier: "You, four weeks ago",
    now: "Club's reach today",
  },
  postcard: {
    greeting: "Greetings from",
    holes: (n: number): string => (n === 1 ? "hole played" : "holes played"),
    best: "best round",
    save: "Save",
    saved: "Saved in Downloads",
    failed: "Not saved. Try again.",
    file: (week: number) => `postcard-week-${week}.png`,
  },
};
