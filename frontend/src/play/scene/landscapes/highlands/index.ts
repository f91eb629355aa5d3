/** An autumn glen. Low light breaks through the cloud on the right, and sets the moor alight. */
import type { Landscape } from "../landscape";
import { LODGE } from "./buildings";
import { furnish } from "./furnish";
import { HORIZON } from "./horizon";
import { relief } from "./moor";
import { BORDER, MOOR_GRASS } from "./plants";
import { paintSky } from "./sky";

export const highlands: Landscape = {
  palette: {
    haze: "#ecd2a4",
    rough: ["#ead694", "#ecd070", "#e0bc52", "#cca23e", "#ac8034", "#7e5830", "#503632"],
    firstCut: "#66802f",
    fairway: "#8aa23e",
    fairwayStripe: "#f8ec8a30",
    bank: "#4e602c",
    fringe: "#7a9638",
    green: "#c4d26c",
    greenStripe: "#ceda7a",
    sand: "#fdf3d8",
    sandShade: "#c9ae88",
    shore: "#d8c49c",
    shallows: "#a9c6d6",
    water: "#8cb0cc",
    waterDeep: "#749dc2",
    waterShade: "#3c5270",
    waterShine: "#fdf0cf",
    shadow: "#4a1c3c34",
    slope: "#a8501c1c",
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
