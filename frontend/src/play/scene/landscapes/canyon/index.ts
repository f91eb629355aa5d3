/** A desert canyon at sunset. The sun is ahead and on the right, so most rock is in violet shade. */
import type { Landscape } from "../landscape";
import { rolling } from "../shared/planting";
import { LODGE } from "./buildings";
import { furnish } from "./furnish";
import { HORIZON } from "./horizon";
import { BORDER, DRY_GRASS } from "./plants";
import { CHASM } from "./sandstone";
import { paintSky } from "./sky";

export const canyon: Landscape = {
  palette: {
    haze: "#e5a08e",
    rough: ["#e9ab88", "#f0c086", "#e6b273", "#d49a66", "#b07a62", "#7c5462", "#46304f"],
    // The low sun gilds the turf, and its shade leans to violet.
    firstCut: "#4f6846",
    fairway: "#788f45",
    fairwayStripe: "#ffd27030",
    bank: "#54504c",
    fringe: "#667f45",
    green: "#a3aa52",
    greenStripe: "#b2b258",
    sand: "#ffdcb0",
    sandShade: "#c88c8c",
    shore: "#82884c",
    shallows: "#86bcae",
    water: "#48949f",
    waterDeep: "#467a9c",
    waterShade: "#2c6c80",
    waterShine: "#ffe8b8",
    shadow: "#4020644a",
    slope: "#5a2c6418",
    bridge: "#c08a5c",
    bridgeShade: "#4c2c3c",
    path: "#f6d6a0",
    chalk: "#f8dcb0",
    // Red would be lost among the rocks.
    flag: "#10e0f0",
  },
  sun: { side: 1, shadowLength: 2.1 },
  mist: 0.3,
  paintSky,
  horizon: HORIZON,
  relief: (spot, seed) => 5 * rolling(spot, 170, seed),
  mowing: ["along"],
  gorge: { ...CHASM, depthM: 30 },
  furnish,
  foreground: BORDER,
  clubhouse: LODGE,
  tuft: DRY_GRASS,
};
