/** Derives a landscape's other lights and its high contrast. All of it is baked in once. */
import type { CourseId, Light } from "../tour-ids";
import { blend, multiply } from "./colour";
import type { Box } from "./geometry";
import { LANDSCAPES } from "./landscapes";
import type { Colour, Landscape, Palette, Rock, Sprite } from "./landscapes/landscape";
import { block, type Context, picture, tint, vertical } from "./paint";

export interface LitLandscape extends Landscape {
  isHighContrast?: boolean;
}

/** A coloured light, and then a wash. It does the same to a colour and to a picture. */
interface Grade {
  light?: string;
  wash: string;
  strength: number;
}

const HIGH_CONTRAST: Palette = {
  haze: "#000000",
  rough: ["#020a06", "#020a06"],
  firstCut: "#3f9a4c",
  fairway: "#0f4a20",
  fairwayStripe: "#135827",
  bank: "#000000",
  fringe: "#ffffff",
  green: "#1c7a36",
  greenStripe: "#20853c",
  sand: "#b98a2a",
  sandShade: "#ffffff",
  shore: "#ffffff",
  shallows: "#1259c4",
  water: "#1259c4",
  waterDeep: "#1259c4",
  waterShade: "#ffffff",
  waterShine: "#9cc6ff",
  shadow: "#00000000",
  slope: "#0000001c",
  path: "#020a06",
  bridge: "#8a8a8a",
  bridgeShade: "#000000",
  chalk: "#ffffff",
  flag: "#ffff00",
};

const LIGHTS: Record<Light, (landscape: Landscape) => Landscape> = {
  own: (landscape) => landscape,
  golden(landscape) {
    const lit = graded(landscape, { light: "#fff5e0", wash: "#ffc040", strength: 0.07 });
    const { side } = landscape.sun;
    const mirror = (key: "shallows" | "water" | "waterDeep") =>
      blend(landscape.palette[key], "#a894d0", 0.3);
    const water = {
      shallows: mirror("shallows"),
      water: mirror("water"),
      waterDeep: mirror("waterDeep"),
    };
    return {
      ...lit,
      // Water mirrors the sky overhead, and would turn grey in a yellow light.
      palette: {
        ...lit.palette,
        ...water,
        waterShine: "#ffe6b0",
        haze: "#fbd29a",
        shadow: "#2a1c5030",
      },
      horizon: lit.horizon.map((layer) => ({
        ...layer,
        paint(context) {
          layer.paint(context);
          tint(context, "#d98a86", 0.22);
        },
      })),
      sun: { side, shadowLength: 1.6 * landscape.sun.shadowLength },
      paintSky(context, seen, seed) {
        landscape.paintSky(context, seen, seed);
        // Burning deepens the colours and leaves white alone, so the sun stays the brightest thing.
        context.globalCompositeOperation = "color-burn";
        veil(context, seen, "#ffb0c070", "#ff8c7890", "#ff7058a0");
        // A sky that is dark already would burn to red, and this lifts it to amber.
        context.globalCompositeOperation = "screen";
        veil(context, seen, "#30243c", "#6a4828", "#8a6820");
        context.globalCompositeOperation = "source-over";
        veil(context, seen, "#8a6aac38", "#ffa87850", "#ffb86058");
      },
    };
  },
  misty(landscape) {
    const lit = graded(landscape, { light: "#e4eef6", wash: "#d3dde0", strength: 0.1 });
    const haze = blend(landscape.palette.haze, "#e2e8e8", 0.75);
    return {
      ...lit,
      palette: { ...lit.palette, haze, shadow: "#1c343c14" },
      mist: 1,
      paintSky(context, seen, seed) {
        landscape.paintSky(context, seen, seed);
        veil(context, seen, "#b8c8d880", "#e2e9ec98", `${haze}d8`);
      },
      horizon: lit.horizon.map((layer, n, { length }) => ({
        ...layer,
        paint(context) {
          layer.paint(context);
          tint(context, haze, 0.62 - (0.3 * n) / length);
        },
      })),
    };
  },
};

function inHighContrast(landscape: Landscape): LitLandscape {
  const dark = graded(landscape, { wash: "#000000", strength: 0.8 });
  return {
    ...dark,
    isHighContrast: true,
    palette: HIGH_CONTRAST,
    mist: 0,
    paintSky: (context) => tint(context, "#000000", 1),
    gorge: { ...dark.gorge, strata: [["#ffffff", "#ffffff"], ...dark.gorge.strata] },
    foreground: [],
    tuft: landscape.tuft,
  };
}

const known = new Map<string, Landscape>();

/** Return a course's landscape as the player is to see it. It is the same object each time. */
export function landscapeFor(course: CourseId, light: Light, highContrast: boolean): Landscape {
  const key = `${course} ${highContrast || light}`;
  if (!known.has(key))
    known.set(key, (highContrast ? inHighContrast : LIGHTS[light])(LANDSCAPES[course]));
  return known.get(key) as Landscape;
}

function veil(context: Context, { x, y, width, height }: Box, ...colours: string[]): void {
  block(context, vertical(context, -330, -30, ...colours), x, y, width, height);
}

function graded(landscape: Landscape, grade: Grade): Landscape {
  const colour = (own: string): Colour =>
    blend(multiply(own, grade.light ?? "#ffffff"), grade.wash, grade.strength);
  const rock = <Kind extends Rock>(own: Kind): Kind => ({
    ...own,
    strata: own.strata.map(([lit, shade]) => [colour(lit), colour(shade)]),
    surface: colour(own.surface),
    foot: own.foot && colour(own.foot),
  });
  const repainted = <Painted extends Pick<Sprite, "paint">>(own: Painted): Painted => ({
    ...own,
    paint(context: Context) {
      context.save();
      own.paint(context);
      context.restore();
      gradePicture(context, grade);
    },
  });
  const sprites = new Map<Sprite, Sprite>();
  const sprite = (own: Sprite): Sprite => {
    if (!sprites.has(own)) sprites.set(own, repainted(own));
    return sprites.get(own) as Sprite;
  };
  // The flag stays as bright as it is, to be found.
  const { rough, flag, ...flat } = landscape.palette;
  const colours = Object.fromEntries(Object.entries(flat).map(([key, own]) => [key, colour(own)]));
  return {
    ...landscape,
    palette: { ...flat, ...colours, rough: rough.map(colour), flag },
    horizon: landscape.horizon.map(repainted),
    gorge: rock(landscape.gorge),
    furnish(site) {
      const { props, patches, cliffs } = landscape.furnish(site);
      return {
        props: props.map(({ life, ...prop }) => ({
          ...prop,
          sprite: sprite(prop.sprite),
          life: life && { ...life, poses: life.poses?.map(sprite) },
        })),
        patches: patches?.map((patch) =>
          patch.fill.startsWith("#") ? { ...patch, fill: colour(patch.fill) } : patch,
        ),
        cliffs: cliffs?.map(rock),
      };
    },
    foreground: landscape.foreground.map(sprite),
    clubhouse: sprite(landscape.clubhouse),
    tuft: sprite(landscape.tuft),
  };
}

function gradePicture(context: Context, { light, wash, strength }: Grade): void {
  const { canvas } = context;
  if (light) {
    // Multiplying paints the clear parts too, so a copy cuts them out again.
    const copy = picture(canvas.width, canvas.height, (sheet) => sheet.drawImage(canvas, 0, 0));
    context.save();
    context.resetTransform();
    context.globalCompositeOperation = "multiply";
    block(context, light, 0, 0, canvas.width, canvas.height);
    context.globalCompositeOperation = "destination-in";
    context.drawImage(copy, 0, 0);
    context.restore();
  }
  tint(context, wash, strength);
}
