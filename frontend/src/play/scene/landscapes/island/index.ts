/** A tropical island at dusk. The moon is on the right, the lagoon mirrors the sky, and the lanterns are lit. */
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
    firstCut: "#2f8070",
    fairway: "#55a283",
    fairwayStripe: "#ffd8c420",
    // A channel's banks run on into the lagoon, so they are faint. The coast draws the beaches.
    bank: "#0c5a6448",
    shore: "#4a9cb000",
    waterShade: "#3f8fa8",
    fringe: "#47957c",
    green: "#93c39f",
    greenStripe: "#a0c9a4",
    sand: "#efcdc0",
    sandShade: "#a88aa4",
    shallows: "#4a9cb0",
    water: "#2b7c9e",
    waterDeep: "#22668e",
    waterShine: "#ffbcc4",
    shadow: "#0a1c4838",
    slope: "#0a4a6420",
    bridge: "#d9a066",
    bridgeShade: "#4e3450",
    path: "#cfb0b8",
    chalk: "#ffeccb",
    flag: "#ff3b30",
  },
  sun: { side: 1, shadowLength: 1.3 },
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
    foot: "#4a9cb0",
  },
  furnish,
  foreground: BORDER,
  clubhouse: PAVILION,
  tuft: tuft(1, "#1c7a6c", "#2f8070", "#146060"),
};
