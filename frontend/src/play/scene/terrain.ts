import type { Hazard, Hole } from "../../messages";
import { mix, oval, rectangle, type Spot, scatter } from "./geometry";
import type { Palette } from "./palette";
import type { Plant } from "./plants";

export interface Patch {
  outline: Spot[];
  fill: string;
}

export type Prop = { spot: Spot } & (
  | { kind: Plant; heightM: number }
  | { kind: "flag"; isPin: boolean }
  | { kind: "sign"; text: string; seenWithinM: number }
);

/** What lies on the ground, in the order of painting, and what stands on it. */
export interface Terrain {
  patches: Patch[];
  props: Prop[];
}

const STRIPE_M = 12.5;
// Further out than the worst miss, so that no ball is ever seen to pass through a tree.
const TREE_LINE_M = 60;
const RANGE = { halfWidthM: 27, shortestM: 262, spareM: 40 };
const MARKS_TO_PIN = [50, 100, 150];

/** How long a range must be for a shot of `farthestM`. It grows by 100 m at a time. */
export function rangeLength(farthestM: number): number {
  const { shortestM, spareM } = RANGE;
  return shortestM + 100 * Math.max(Math.ceil((farthestM + spareM - shortestM) / 100), 0);
}

export function rangeTerrain(palette: Palette, unitM: number, lengthM: number): Terrain {
  const { halfWidthM } = RANGE;
  const marks = Array.from({ length: Math.floor(lengthM / unitM / 50) }, (_, n) => 50 * (n + 1));
  const patches = [...rough(palette, lengthM), ...fairway(palette, halfWidthM, lengthM)];
  const props = woods(10, lengthM, halfWidthM, []);
  marks.forEach((mark, n) => {
    const z = mark * unitM;
    const side = n % 2 ? -1 : 1;
    const halfDepthM = Math.min(z / 120, 2);
    const target = { x: -side * 14, z };
    patches.push({
      outline: rectangle(-halfWidthM, halfWidthM, z - halfDepthM, z + halfDepthM),
      fill: "rgba(255, 255, 255, 0.65)",
    });
    props.push({
      kind: "sign",
      text: `${mark}`,
      seenWithinM: lengthM,
      spot: { x: side * (halfWidthM + 6), z },
    });
    if (n > 2) return;
    patches.push(...green(palette, target, 7));
    props.push({ kind: "flag", isPin: false, spot: target });
  });
  return { patches: [...patches, ...tee(palette)], props };
}

export function holeTerrain(hole: Hole, palette: Palette, unitM: number): Terrain {
  const { pin, hazards, fairway_half_width_m: halfWidthM } = hole;
  const signs = MARKS_TO_PIN.map((mark, n): Prop => {
    const spot = { x: (n % 2 ? -1 : 1) * (halfWidthM + 2), z: pin.z - mark * unitM };
    return { kind: "sign", text: `${mark}`, seenWithinM: 130, spot };
  }).filter(({ spot }) => spot.z > 25);
  return {
    patches: [
      ...rough(palette, pin.z),
      ...fairway(palette, halfWidthM, pin.z),
      ...hazards.flatMap((each) => hazard(palette, each)),
      ...green(palette, pin, hole.green_radius_m),
      ...tee(palette),
    ],
    props: [
      ...woods(hole.number, pin.z, halfWidthM, hazards),
      ...signs,
      { kind: "flag", isPin: true, spot: pin },
    ],
  };
}

function rough(palette: Palette, lengthM: number): Patch[] {
  const random = scatter(7);
  return Array.from({ length: 22 }, (_, n) => {
    const centre = { x: (n % 2 ? -1 : 1) * mix(28, 95, random()), z: (n / 20) * lengthM - 10 };
    const outline = oval(centre, mix(8, 20, random()), mix(5, 14, random()), 0.14);
    return { outline, fill: palette.roughPatch };
  });
}

function fairway(palette: Palette, halfWidthM: number, lengthM: number): Patch[] {
  const strip = (near: number, far: number, marginM: number) => {
    const steps = Math.ceil((far - near) / 4);
    const along = Array.from({ length: steps + 1 }, (_, n) => mix(near, far, n / steps));
    const edge = (side: number) => (z: number) => {
      const sway = 0.9 * Math.sin(z / 17 + 2 * side);
      return { x: side * (halfWidthM + marginM + sway - 0.4), z };
    };
    return [...along.map(edge(1)), ...along.reverse().map(edge(-1))];
  };
  const [dark = "", light = ""] = palette.fairway;
  const patches = [
    { outline: strip(-40, lengthM, 1.6), fill: palette.fringe },
    { outline: strip(-40, lengthM, 0), fill: dark },
  ];
  for (let z = -1.5 * STRIPE_M; z < lengthM; z += 2 * STRIPE_M) {
    patches.push({ outline: strip(z, Math.min(z + STRIPE_M, lengthM), 0), fill: light });
  }
  return patches;
}

function green(palette: Palette, pin: Spot, radiusM: number): Patch[] {
  // Mown in rings, which give the eye the distance to the cup.
  const rings = [1.04, 0.78, 0.56, 0.38, 0.24, 0.14, 0.07].map((share, n) => ({
    outline: oval(pin, share * radiusM, share * radiusM, 0.015),
    fill: n % 2 ? palette.greenRing : palette.green,
  }));
  return [
    { outline: oval(pin, 1.16 * radiusM, 1.16 * radiusM, 0.02), fill: palette.greenEdge },
    ...rings,
  ];
}

function tee(palette: Palette): Patch[] {
  return [
    { outline: oval({ x: -2, z: 0 }, 11.6, 7.1), fill: palette.greenEdge },
    { outline: oval({ x: -2, z: 0 }, 11, 6.5), fill: palette.green },
  ];
}

function hazard(palette: Palette, { lie, centre, half_width_m, half_length_m }: Hazard): Patch[] {
  const shape = (marginM: number) =>
    oval(centre, half_width_m + marginM, half_length_m + marginM, 0.05);
  if (lie === "sand") {
    return [
      { outline: shape(0.9), fill: palette.sandEdge },
      { outline: shape(0), fill: palette.sand },
    ];
  }
  const random = scatter(Math.round(centre.z));
  const ripples = Array.from({ length: 7 }, (_, n) => {
    const x = centre.x + half_width_m * (random() - 0.5);
    const z = centre.z + half_length_m * mix(-0.65, 0.65, n / 6);
    return { outline: oval({ x, z }, mix(2, 5, random()), 0.5), fill: palette.shine };
  });
  return [
    { outline: shape(1.2), fill: palette.waterEdge },
    { outline: shape(0), fill: palette.water },
    ...ripples,
  ];
}

function woods(seed: number, lengthM: number, halfWidthM: number, hazards: Hazard[]): Prop[] {
  const random = scatter(seed * 13);
  const kinds: Plant[] = seed % 3 ? ["oak", "oak", "poplar", "pine"] : ["pine", "pine", "oak"];
  const tree = (x: number, z: number): Prop => ({
    kind: kinds[Math.floor(random() * kinds.length)] ?? "oak",
    heightM: mix(17, 29, random()),
    spot: { x, z },
  });
  const props: Prop[] = [];
  for (let z = 10; z < lengthM + 70; z += 13) {
    for (const side of [-1, 1]) {
      props.push(tree(side * (TREE_LINE_M + 45 * random() ** 2), z + 10 * random()));
      if (random() < 0.5) props.push(tree(side * mix(110, 260, random()), z + 60));
      const spot = { x: side * mix(halfWidthM + 20, TREE_LINE_M, random()), z: z - 20 };
      const clear = hazards.every(
        ({ centre, half_length_m }) =>
          centre.x * side < 0 || Math.abs(centre.z - spot.z) > half_length_m + 6,
      );
      if (clear && random() < 0.4) props.push({ kind: "bush", heightM: mix(5, 9, random()), spot });
    }
  }
  for (let x = -TREE_LINE_M; x <= TREE_LINE_M; x += 11) {
    props.push(tree(x + 6 * random(), lengthM + mix(55, 100, random())));
  }
  return props;
}
