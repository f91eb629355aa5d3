/** An old park on a summer morning. The sun is low on the right, and mist lies in the valleys. */
import type { Landscape } from "../landscape";
import { rolling } from "../shared/planting";
import { furnish } from "./furnish";
import { HORIZON } from "./horizon";
import { CLUBHOUSE } from "./landmarks";
import { BORDER, TUFTS } from "./plants";
import { paintSky } from "./sky";

export const park: Landscape = {
  palette: {
    haze: "#cfe2cd",
    rough: ["#c6dcae", "#8fbd6c", "#66a457", "#4d924f", "#3b8049", "#2f7045", "#276341"],
    firstCut: "#74b256",
    fairway: "#8dc65d",
    fairwayStripe: "#9bd068",
    bank: "#54904a",
    fringe: "#7dbd55",
    green: "#b3de79",
    greenStripe: "#bee586",
    sand: "#f9ebc0",
    sandShade: "#dcc08a",
    shore: "#b9c584",
    shallows: "#96d3e0",
    water: "#7cc5de",
    waterDeep: "#6ab9d9",
    waterShade: "#5aa5ae",
    waterShine: "#dff4f6",
    shadow: "#12463c26",
    slope: "#134a4a28",
    bridge: "#d6a468",
    bridgeShade: "#7a5a3c",
    path: "#dfd8a8",
    chalk: "#f2f8dc",
    flag: "#e03a2c",
  },
  sun: { side: 1, shadowLength: 1 },
  mist: 0.55,
  paintSky,
  horizon: HORIZON,
  relief: (spot, seed) => 15 * rolling(spot, 240, seed),
  mowing: ["along"],
  gorge: {
    depthM: 18,
    strata: [
      ["#c9b48a", "#9a8a70"],
      ["#a8946e", "#7c705e"],
      ["#7c705e", "#57524a"],
    ],
    surface: "#2c4a44",
    foot: "#7cc5de",
  },
  furnish,
  foreground: BORDER,
  clubhouse: CLUBHOUSE,
  tuft: TUFTS[0],
};
