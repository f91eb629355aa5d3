/** A high valley at noon, under snow peaks. The sun is overhead, a little to the right. */
import type { Landscape } from "../landscape";
import { CHALET } from "./buildings";
import { furnish, relief } from "./furnish";
import { HORIZON } from "./horizon";
import { BORDER, TUFT } from "./plants";
import { paintSky } from "./sky";

export const alpine: Landscape = {
  palette: {
    haze: "#9ccbdc",
    rough: ["#9ccb94", "#79b872", "#55a367", "#398c62", "#28755c", "#216058", "#194e50"],
    firstCut: "#6db468",
    fairway: "#98cf6c",
    fairwayStripe: "#e4f8a428",
    bank: "#3f7f62",
    fringe: "#7cc06a",
    green: "#bce58a",
    greenStripe: "#c6eb96",
    sand: "#efe4c8",
    sandShade: "#bdb4a6",
    shore: "#b4bfbd",
    shallows: "#9aeadf",
    water: "#5fd6d2",
    waterDeep: "#3cc2ca",
    waterShade: "#2a929f",
    waterShine: "#e2fcf6",
    shadow: "#0e35553a",
    slope: "#06605418",
    bridge: "#c08a52",
    bridgeShade: "#5e3d2c",
    path: "#bfc3ac",
    chalk: "#f2f8e8",
    flag: "#e8352a",
  },
  sun: { side: 1, shadowLength: 0.4 },
  mist: 0.1,
  paintSky,
  horizon: HORIZON,
  relief,
  mowing: ["across"],
  gorge: {
    depthM: 30,
    strata: [
      ["#c3c3c6", "#8490ad"],
      ["#9ca3b5", "#66749a"],
      ["#707d9f", "#4a5984"],
      ["#4a5984", "#34426b"],
    ],
    surface: "#2fa9b8",
    foot: "#c6f4ee",
  },
  furnish,
  foreground: BORDER,
  clubhouse: CHALET,
  tuft: TUFT,
};
