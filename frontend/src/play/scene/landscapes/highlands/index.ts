/** An autumn glen. Low light breaks through the cloud on the right, and falls on heather. */
import type { Landscape } from "../landscape";
import { LODGE } from "./buildings";
import { furnish } from "./furnish";
import { HORIZON } from "./horizon";
import { relief } from "./moor";
import { BORDER, MOOR_GRASS } from "./plants";
import { paintSky } from "./sky";

export const highlands: Landscape = {
  palette: {
    haze: "#b4b2c0",
    rough: ["#b9b088", "#b4a060", "#988650", "#786c46", "#585040", "#403c40", "#2f3240"],
    firstCut: "#6a9844",
    fairway: "#86b852",
    fairwayStripe: "#e4f08a2c",
    bank: "#4c6238",
    fringe: "#7ba847",
    green: "#b2d670",
    greenStripe: "#bede7e",
    sand: "#f4e6c4",
    sandShade: "#c9ae88",
    shore: "#a39a8a",
    shallows: "#a9c6d6",
    water: "#8cb0cc",
    waterDeep: "#749dc2",
    waterShade: "#3c5270",
    waterShine: "#fdf0cf",
    shadow: "#2a1c4038",
    slope: "#33402a1c",
    bridge: "#b9ae9f",
    bridgeShade: "#57515e",
    path: "#c9b992",
    chalk: "#f2eeda",
    flag: "#e8301f",
  },
  sun: { side: 1, shadowLength: 1.5 },
  mist: 0.2,
  paintSky,
  horizon: HORIZON,
  relief,
  mowing: ["along"],
  gorge: {
    depthM: 22,
    strata: [
      ["#a99c94", "#787184"],
      ["#857c84", "#5b566c"],
      ["#575268", "#403d54"],
    ],
    surface: "#41608a",
    foot: "#dcebf0",
  },
  furnish,
  foreground: BORDER,
  clubhouse: LODGE,
  tuft: MOOR_GRASS,
};
