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
    firstCut: "#4c8a52",
    fairway: "#66ab57",
    fairwayStripe: "#e2f08a2c",
    bank: "#55664a",
    fringe: "#559c55",
    green: "#9ccf6c",
    greenStripe: "#a9d776",
    sand: "#fff0cc",
    sandShade: "#d8ae9c",
    shore: "#7da458",
    shallows: "#6fd0c4",
    water: "#3fb0b8",
    waterDeep: "#3596b0",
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
