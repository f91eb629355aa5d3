/** A tropical island at dusk. The moon is on the right, the lagoon glows, and the lanterns are lit. */
import type { Landscape } from "../landscape";
import { tuft } from "../shared/grasses";
import { PAVILION } from "./buildings";
import { furnish, relief } from "./furnish";
import { HORIZON } from "./horizon";
import { BORDER } from "./plants";
import { paintSky } from "./sky";

export const island: Landscape = {
  palette: {
    haze: "#9384cc",
    rough: ["#54649f", "#2a7084", "#1b7274", "#166668", "#11565f", "#0e4656", "#0c384c"],
    firstCut: "#35976f",
    fairway: "#62c283",
    fairwayStripe: "#d8ffc424",
    // A channel's banks run on into the lagoon, so they are faint. The coast draws the beaches.
    bank: "#0c5a6448",
    shore: "#7cecdc00",
    waterShade: "#5fdcd6",
    fringe: "#5dbb7e",
    green: "#abe89c",
    greenStripe: "#b8efa8",
    sand: "#fff0d2",
    sandShade: "#d3b4b4",
    shallows: "#62e4da",
    water: "#3cd0d8",
    waterDeep: "#2fbfd6",
    waterShine: "#e2fff8",
    shadow: "#0a1c4838",
    slope: "#0a4a6420",
    bridge: "#d9a066",
    bridgeShade: "#4e3450",
    path: "#e8cfc6",
    chalk: "#ffeccb",
    flag: "#ff3b30",
  },
  sun: { side: 1, shadowLength: 0.8 },
  mist: 0.34,
  paintSky,
  horizon: HORIZON,
  relief,
  mowing: ["along"],
  gorge: {
    depthM: 26,
    strata: [
      ["#23806e", "#17605f"],
      ["#6a5f9c", "#4a4682"],
      ["#4a4682", "#34356a"],
      ["#2f3266", "#232754"],
    ],
    surface: "#161c48",
    foot: "#3cd0d8",
  },
  furnish,
  foreground: BORDER,
  clubhouse: PAVILION,
  tuft: tuft(1, "#1c7a6c", "#35976f", "#146060"),
};
