/** A links on chalk cliffs, on a bright day. The sun is high on the right; the wind blows inland. */
import type { Landscape } from "../landscape";
import { CLUBHOUSE } from "./buildings";
import { SEA, SURF } from "./coast";
import { furnish } from "./furnish";
import { HORIZON } from "./horizon";
import { BORDER, MARRAM } from "./plants";
import { paintSky } from "./sky";

export const links: Landscape = {
  palette: {
    haze: "#c5e0ee",
    rough: ["#d5d28a", "#dace80", "#d5c372", "#c6b765", "#aaa858", "#86954e", "#5f7f4a"],
    firstCut: "#8bab55",
    fairway: "#5fae58",
    fairwayStripe: "#c4f09a2a",
    bank: "#4a7844",
    fringe: "#56a455",
    green: "#9cd97e",
    greenStripe: "#a9e08a",
    sand: "#fdf1cf",
    sandShade: "#a98c5e",
    shore: "#f3e2b0",
    shallows: "#7fd6d0",
    water: "#3fb0c6",
    waterDeep: "#2a8fbc",
    waterShade: "#c9b482",
    waterShine: SURF,
    shadow: "#23405a30",
    slope: "#3f7a4a28",
    bridge: "#c9b08a",
    bridgeShade: "#5f564e",
    path: "#eee0b0",
    chalk: "#fbf8ea",
    flag: "#e8301f",
  },
  sun: { side: 1, shadowLength: 0.6 },
  mist: 0,
  paintSky,
  horizon: HORIZON,
  // Every hole has sea behind it, through which a hill would show. The dunes are props.
  relief: () => 0,
  mowing: ["along"],
  gorge: {
    depthM: 17,
    strata: [
      ["#f3e8cd", "#dfe0e0"],
      ["#eadec2", "#d5d8dc"],
      ["#dfd2b4", "#c4cad5"],
      ["#a8a290", "#6c7c92"],
    ],
    surface: SEA,
    foot: SURF,
  },
  furnish,
  foreground: BORDER,
  clubhouse: CLUBHOUSE,
  tuft: MARRAM,
};
