/** Bunkers and ponds. Each holds the rules' oval, and bulges beyond it in a shape of its own. */
import type { Hazard } from "../../messages";
import { mix } from "../shares";
import { glint } from "./crossings";
import { type Spot, scatter, series } from "./geometry";
import type { Patch } from "./landscapes/landscape";

type Oval = Omit<Hazard, "lie">;

/** The most that an edge lies beyond the oval, as a share of it. */
const BULGE = { sand: 0.34, water: 0.6 };

/** Return how many times as far out as the oval the edge is. Angles turn from +x towards +z. */
function reachOf({ centre }: Oval, lie: Hazard["lie"], angle: number): number {
  const lobes = (1 + Math.sin((lie === "sand" ? 3 : 5) * angle + centre.z)) / 2;
  const uneven = 0.78 + 0.22 * Math.sin(angle + 2 * centre.z);
  // It bulges least towards the fairway, where most balls end.
  const outward = mix(
    lie === "sand" ? 0.12 : 0.5,
    1,
    ((1 + Math.sign(centre.x) * Math.cos(angle)) / 2) ** 0.7,
  );
  return 1.02 + (lie === "sand" ? BULGE.sand : BULGE.water) * lobes * uneven * outward;
}

/** Return a spot that is given in halves of the oval's width and length from its centre. */
const within = ({ centre, half_width_m, half_length_m }: Oval, x: number, z: number): Spot => ({
  x: centre.x + x * half_width_m,
  z: centre.z + z * half_length_m,
});

function edgeAt(oval: Oval, lie: Hazard["lie"], angle: number, share = 1): Spot {
  const out = share * reachOf(oval, lie, angle);
  return within(oval, out * Math.cos(angle), out * Math.sin(angle));
}

const outlineOf = (oval: Oval, lie: Hazard["lie"]) =>
  series(96, (_, n) => edgeAt(oval, lie, (n / 48) * Math.PI));

/** Whether a spot is in a hazard as it is drawn, or within a margin of it. */
export function isBeside(hazard: Hazard, spot: Spot, marginM: number): boolean {
  const { centre, half_width_m: width, half_length_m: length } = hazard;
  const [x, z] = [spot.x - centre.x, spot.z - centre.z];
  const reach = reachOf(hazard, hazard.lie, Math.atan2(z / length, x / width));
  return Math.hypot(x / (reach * width + marginM), z / (reach * length + marginM)) <= 1;
}

/** A bunker that is `plain` has no marks on its sand. */
export function bunker(hazard: Oval, plain: boolean): Patch[] {
  const outline = outlineOf(hazard, "sand");
  const sunken: Patch[] = [
    { outline, fill: "bank", raisedM: 1.1, detail: true },
    { outline, fill: "sandShade", raisedM: 0.55, detail: true },
    { outline, fill: "sand" },
  ];
  if (plain) return sunken;
  // The far lip shades a crescent of the floor.
  const under = (share: number, depth: number) =>
    edgeAt(hazard, "sand", mix(-0.3, 3.5, share), 1 - depth * Math.sin(Math.PI * share));
  const shade = [
    ...series(30, (share) => under(share, 0)),
    ...series(30, (share) => under(1 - share, 0.12)),
  ];
  const rakings = series(7, (row): Spot[] => {
    const z = mix(-0.78, 0.5, row);
    const half = 0.86 * Math.sqrt(1 - z * z);
    const tine = (share: number, width: number) => {
      const x = half * (2 * share - 1);
      const wave = 0.09 * Math.sin(3.2 * x + hazard.centre.z);
      return within(hazard, x, z + wave + width * Math.sin(Math.PI * share));
    };
    return [
      ...series(9, (share) => tine(share, 0)),
      ...series(9, (share) => tine(1 - share, 0.042)),
    ];
  });
  // What is raised by so little is drawn only from close by.
  const mark = (raisedM: number) => (outline: Spot[]) =>
    ({ outline, fill: "sandShade", raisedM, detail: true }) satisfies Patch;
  return [...sunken, mark(0.4)(shade), ...rakings.map(mark(0.26))];
}

export function pond(oval: Oval): Patch[] {
  const { centre, half_width_m, half_length_m } = oval;
  const random = scatter(Math.round(Math.abs(centre.z)));
  const outline = outlineOf(oval, "water");
  const glints = series(7, (share): Patch => {
    const along = mix(-0.8, 0.8, share);
    const across = 1.2 * (random() - 0.5) * Math.sqrt(1 - along ** 2);
    return glint(within(oval, across, along), half_width_m * mix(0.1, 0.25, random()));
  });
  return [
    // Only the far bank is seen, since the water lies below the near one.
    { outline, fill: "bank", raisedM: 2.4, detail: true },
    { outline, fill: "waterShade", raisedM: 1.3, detail: true },
    { outline, fill: "shallows" },
    // The far water mirrors the pale horizon, and the near water the deeper sky overhead.
    ...[0.86, 0.6].map(
      (size, n): Patch => ({
        outline: outline.map(({ x, z }) => ({
          x: mix(centre.x, x, size),
          z: mix(centre.z - 0.6 * half_length_m, z, size),
        })),
        fill: n ? "waterDeep" : "water",
        detail: true,
      }),
    ),
    ...glints,
  ];
}
