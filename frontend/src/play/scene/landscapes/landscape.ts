/** What makes one landscape look unlike another. The ground's shapes come from the hole's data. */
import type { Hole } from "../../../messages";
import type { Box, Spot } from "../geometry";
import type { Context } from "../paint";

export interface Landscape {
  palette: Palette;
  /** The side of the picture that the sun is on, and a shadow's length for a height of 1. */
  sun: { side: 1 | -1; shadowLength: number };
  /** How much of `palette.haze` lies over the distance, from 0 to 1. */
  mist: number;
  /**
   * Paint the sky, in the units of a 640 x 500 window. The horizon is at y = 0, mid-window at
   * x = 0, and the window's top at y = -192. `seed` is the hole's number, or 0.
   */
  paintSky(context: Context, seen: Box, seed: number): void;
  /** The furthest first. */
  horizon: readonly HorizonLayer[];
  /** Return the height of the land's own hills. They fade out towards the ground that is in play. */
  relief(spot: Spot, seed: number): number;
  /** The way that the fairway's stripes run. */
  mowing: readonly ("along" | "across")[];
  /** How a gorge across a hole looks. Water takes its colours from the palette. */
  gorge: Rock & { depthM: number };
  /** Return all that lies and stands around a hole or the range, the same each time. */
  furnish(site: Site): Furnishing;
  /** Low plants or stones, which frame the foot of the picture at address. */
  foreground: readonly Sprite[];
  /** What stands behind the ceremony. */
  clubhouse: Sprite;
  /** The grass that half hides a ball in the rough. */
  tuft: Sprite;
}

export interface Furnishing {
  props: Prop[];
  /** Paths, meadows, beaches, lakes: painted in this order, under the hole's own ground. */
  patches?: Patch[];
  cliffs?: Cliff[];
}

/** A colour as #rrggbb or #rrggbbaa. */
export type Colour = `#${string}`;

/** A corner of a patch, which may be so many metres above the ground. */
export interface Corner extends Spot {
  aboveM?: number;
}

/** A coloured area that lies on the ground, and follows its bends and slopes. */
export interface Patch {
  outline: Corner[];
  fill: Exclude<keyof Palette, "rough"> | Colour;
  /** Shifts it up the screen, which gives a bank or a lip its height. */
  raisedM?: number;
  /** Texture, which the overhead map leaves out. */
  detail?: boolean;
}

export interface Rock {
  /** The bands of a face from the top down, each in the sun and in the shade. */
  strata: readonly (readonly [lit: Colour, shade: Colour])[];
  /** The top of a rock that rises, or the floor of a drop, which may be the sea. */
  surface: Colour;
  /** A line at the foot of the faces: surf, scree or a river. */
  foot?: Colour;
}

/**
 * An area with upright sides, one face for each side of its outline. With a height above zero it
 * is a wall, a stack or a mesa. Below zero it is a drop: a ravine, or the sea beyond an edge.
 */
export interface Cliff extends Rock {
  outline: Spot[];
  heightM: number;
  /** Of a narrow drop, from its near side to its far one. Its face is drawn to fit in that. */
  widthM?: number;
}

export interface Palette {
  /** The colour that distant things fade to, as #rrggbb. */
  haze: string;
  /** From the horizon to the viewer's feet, each as #rrggbb. */
  rough: readonly string[];
  firstCut: string;
  fairway: string;
  /** With some transparency, where stripes cross. */
  fairwayStripe: string;
  bank: string;
  fringe: string;
  green: string;
  greenStripe: string;
  sand: string;
  sandShade: string;
  shore: string;
  shallows: string;
  water: string;
  waterDeep: string;
  waterShade: string;
  waterShine: string;
  shadow: string;
  /** The rough takes a little of this colour where the hole climbs or falls. */
  slope: string;
  path: string;
  bridge: string;
  bridgeShade: string;
  chalk: string;
  flag: string;
}

/** The width after which a layer of the horizon repeats. */
export const HORIZON_PERIOD = 1800;

export interface HorizonLayer {
  above: number;
  below: number;
  /**
   * How far it moves from hole to hole and as the camera turns, from 0 to 1. At 0 its middle is
   * always mid-window.
   */
  turns: number;
  /** Paint from x = 0 to `HORIZON_PERIOD`, with the horizon at y = 0. The two ends must join. */
  paint(context: Context): void;
}

/** A drawing that is 100 high, with its foot at the origin. It is painted once for each size. */
export interface Sprite {
  halfWidth: number;
  /** A tree casts a long shadow over the ground. A low or solid thing has one at its foot. */
  longShadow?: boolean;
  contactShadow?: boolean;
  paint(context: Context): void;
}

export interface Prop {
  sprite: Sprite;
  spot: Spot;
  /** Far larger than life, like the golfer, who is about 33 m tall. */
  heightM: number;
  /** Nothing is let to hide a landmark. A close-up leaves it out, to keep its background quiet. */
  landmark?: boolean;
  /** How high it flies or floats. */
  aboveM?: number;
  life?: Life;
}

/** How a creature or a machine moves while the camera follows a ball, which is for a second or so. */
export interface Life {
  /** Pictures that take the sprite's place in turn. */
  poses?: readonly Sprite[];
  posesPerS?: number;
  /** Metres a second to the viewer's right, and upward. */
  rightMPerS?: number;
  upMPerS?: number;
}

/** A hole or the range, in the straightened frame. The engine bends and lifts what is put on it. */
export interface Site {
  /** Null on the range. A challenge's green is a hole of number 0. */
  hole: Hole | null;
  /** The hole's number, or 0. */
  seed: number;
  /** How far it is to the pin, or to the end of the range. */
  lengthM: number;
  /** The stretch of the centre line that the camera may see. */
  fromM: number;
  untilM: number;
  /** No ball ends further than this from the centre line, so trees may stand beyond it. */
  inPlayM: number;
  /** Behind the green and to its left, where a landmark is seen from the tee and from close by. */
  landmarkSpot: Spot;
  /** Whether a spot is in the rough, and at least so far from anything else. */
  isRough(spot: Spot, marginM: number): boolean;
}
