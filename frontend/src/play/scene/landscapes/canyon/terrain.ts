/** The canyon's ground: shadows, dunes, bare rock, an oasis and a side canyon. */
import { mix } from "../../../shares";
import { oval, type Spot, series } from "../../geometry";
import type { Furnishing, Patch, Prop, Site } from "../landscape";
import { tuft } from "../shared/grasses";
import { crag, type Random } from "../shared/planting";
import { BOULDERS } from "./rocks";
import { CHASM } from "./sandstone";

const RUSHES = tuft(2, "#27484c", "#38665a", "#94b060");
/** A butte's outline, in shares of its half width and of its shadow's length. */
const SHADOW = [
  [-0.95, 0],
  [-0.7, 0.25],
  [-0.4, 0.4],
  [-0.36, 0.95],
  [0, 1],
  [0.06, 0.8],
  [0.32, 0.84],
  [0.4, 0.4],
  [0.7, 0.2],
  [0.9, -0.05],
] as const;

/** Return the shadow that a great rock throws to the left and towards the tee. */
export const longShadow = ({ x, z }: Spot, halfM: number, heightM: number): Patch => ({
  outline: SHADOW.map(([aside, out]) => ({
    x: x + 0.7 * aside * halfM - 0.6 * out * heightM,
    z: z + 0.2 * aside * halfM - 1.4 * out * heightM,
  })),
  fill: "#5a2c7058",
  detail: true,
});

/** Return low dunes on one side or both. Only the lee shows, as a long crescent of shade. */
export function dunes({ lengthM }: Site, random: Random, sides: readonly number[]): Patch[] {
  return series(Math.ceil(lengthM / 66) + 2, (_, n): Patch => {
    const side = sides[n % sides.length] as number;
    const [fromM, longM, phase] = [mix(16, 28, random()), mix(70, 120, random()), 6 * random()];
    const edge = (backM: number) =>
      series(11, (share) => ({
        x: side * (fromM + share * longM),
        z:
          30 +
          66 * n +
          0.45 * side * share * longM +
          6 * Math.sin(6 * share + phase) -
          backM * Math.sin(Math.PI * share) ** 2,
      }));
    return { outline: [...edge(0), ...edge(15 + n).reverse()], fill: "#96486c44", detail: true };
  });
}

/** Return a shelf of bare rock round a high tee, with boulders along the edge. */
export function mesaTop({ lengthM }: Site, random: Random): Partial<Furnishing> {
  const edgeM = 0.16 * lengthM;
  const outline = crag({ x: 0, z: -10 }, 74, edgeM + 34, random, 22);
  return {
    patches: [{ outline, fill: "#a85e5c", detail: true }],
    props: [-52, -42, -27, 27, 40].map((x, n) => ({
      sprite: BOULDERS[n % 2 ? 1 : 0],
      spot: { x, z: edgeM * (0.95 - Math.abs(x) / 240) },
      heightM: mix(5, 9, random()),
    })),
  };
}

/** Return the grass round the pool, its rushes, and the stream that feeds it from the spring. */
export function oasis({ hole, landmarkSpot }: Site, random: Random): Partial<Furnishing> {
  const pool = hole?.hazards.find(({ lie }) => lie === "water");
  if (!pool) return {};
  const { centre, half_width_m: widthM, half_length_m: lengthM } = pool;
  const spring = { x: landmarkSpot.x - 18, z: landmarkSpot.z };
  const stream = (halfM: number, fill: Patch["fill"]): Patch => {
    const bank = (side: number) =>
      series(12, (share) => ({
        x: mix(spring.x, centre.x, share) + 4 * Math.sin(7 * share) + side * halfM * (1 + share),
        z: mix(spring.z + 2, centre.z, share),
      }));
    return { outline: [...bank(1), ...bank(-1).reverse()], fill };
  };
  const rushes = [0.9, 1.2, 2.6, 3, 3.3, 4.1, 4.4].map(
    (angle): Prop => ({
      sprite: RUSHES,
      spot: {
        x: centre.x + 1.06 * widthM * Math.cos(angle),
        z: centre.z + 1.08 * lengthM * Math.sin(angle),
      },
      heightM: mix(5, 8, random()),
    }),
  );
  return {
    patches: [
      { outline: oval(centre, widthM + 8, lengthM + 14, 0.4), fill: "shore" },
      stream(14, "shore"),
      stream(5, "shallows"),
    ],
    props: rushes,
  };
}

/** Return a canyon beside the hole. Its far wall has buttresses, which catch the sun. */
export function sideCanyon({ inPlayM, lengthM }: Site, random: Random): Partial<Furnishing> {
  const count = Math.ceil((lengthM + 60) / 20);
  const zAt = (share: number) => mix(-60, 0.92 * lengthM, share);
  const near = series(count, (share) => ({ x: -inPlayM - 4 * random(), z: zAt(share) }));
  const far = series(count, (share, n) => ({
    x: -inPlayM - 6 - Math.sqrt(1 - share ** 2) * (66 + (n % 2) * 12 + 12 * random()),
    z: zAt(share),
  }));
  return { cliffs: [{ ...CHASM, outline: [...near, ...far.reverse()], heightM: -30 }] };
}
