/** Ways to spread props, patches and cliffs round a hole. */
import { mix } from "../../../shares";
import { type Spot, series } from "../../geometry";
import type { Prop, Site, Sprite } from "../landscape";

export type Random = () => number;
export type Species = readonly [sprite: Sprite, heightM: number];

export const pick = <Item>(items: readonly Item[], random: Random) =>
  items[Math.floor(random() * items.length)] as Item;

/** Return a sprite turned left for right, as for a sun on the other side. Call it once for each. */
export const mirrored = (sprite: Sprite): Sprite => ({
  ...sprite,
  paint(context) {
    context.scale(-1, 1);
    sprite.paint(context);
  },
});

export interface Belt {
  species: readonly Species[];
  /** The nearest and furthest x. They are below zero on the left. */
  across: readonly [number, number];
  /** The mean gap between clumps, along the hole. */
  everyM: number;
  /** How many stand in a clump, and how far they spread. */
  clump?: readonly [count: number, spreadM: number];
  along?: readonly [fromM: number, untilM: number];
}

/** Plant a belt beside the hole, only in the rough. Nothing tall stands where a ball may end. */
export function belt(site: Site, random: Random, plan: Belt): Prop[] {
  const { species, across, everyM, clump: [count, spreadM] = [1, 0] } = plan;
  const [fromM, untilM] = plan.along ?? [site.fromM, site.untilM];
  const props: Prop[] = [];
  for (let z = fromM + everyM * random(); z < untilM; z += everyM * mix(0.6, 1.4, random())) {
    const x = mix(...across, random());
    const usual = pick(species, random);
    for (let n = 0; n < count; n++) {
      const [sprite, heightM] = random() < 0.6 ? usual : pick(species, random);
      const spot = { x: x + spreadM * (2 * random() - 1), z: z + spreadM * (2 * random() - 1) };
      const inPlay = Math.abs(spot.x) < site.inPlayM && spot.z < site.lengthM + 50;
      if (site.isRough(spot, 2) && !(inPlay && heightM > 9))
        props.push({ sprite, spot, heightM: heightM * mix(0.8, 1.1, random()) });
    }
  }
  return props;
}

/** Return the outline of a path or a stream, whose middle is at `xAt(z)`. */
export function ribbon({ fromM, untilM }: Site, xAt: (z: number) => number, halfM: number): Spot[] {
  const side = (aside: number) =>
    series(Math.round((untilM - fromM) / 12), (share) => {
      const z = mix(fromM, untilM, share);
      return { x: xAt(z) + aside, z };
    });
  return [...side(halfM), ...side(-halfM).reverse()];
}

/** Return the outline of all that lies beyond an edge at `xAt(z)`, out to the horizon. */
export function beyond({ fromM, untilM }: Site, xAt: (z: number) => number, everyM = 14): Spot[] {
  const edge = series(Math.round((untilM - fromM) / everyM), (share) => {
    const z = mix(fromM, untilM, share);
    return { x: xAt(z), z };
  });
  const far = 9000 * Math.sign(xAt(0));
  return [
    { x: 0.1 * far, z: -3000 },
    ...edge,
    { x: 0.03 * far, z: untilM + 3000 },
    { x: far, z: 9000 },
    { x: far, z: -9000 },
  ];
}

/** Return a jagged outline, for a rock or a mesa. Each of its sides is one face. */
export const crag = (
  centre: Spot,
  halfWidthM: number,
  halfLengthM: number,
  random: Random,
  sides = 11,
): Spot[] =>
  series(sides, (_, n) => {
    const [angle, out] = [(2 * Math.PI * (n + 0.6 * random())) / sides, mix(0.72, 1, random())];
    return {
      x: centre.x + out * halfWidthM * Math.cos(angle),
      z: centre.z + out * halfLengthM * Math.sin(angle),
    };
  });

/** Return rolling hills from 0 to 1, about `waveM` from one top to the next. */
export function rolling({ x, z }: Spot, waveM: number, seed: number): number {
  const [u, v] = [(2 * Math.PI * x) / waveM, (2 * Math.PI * z) / waveM];
  return 0.5 + 0.3 * Math.sin(u + 0.4 * v + seed) + 0.2 * Math.sin(0.8 * v - 0.5 * u + 2.3 * seed);
}
