/** Tarns and torrents. They lie where no ball can end. */
import { mix } from "../../../shares";
import { glint } from "../../crossings";
import { type Spot, series } from "../../geometry";
import type { Patch, Site } from "../landscape";
import { ribbon } from "../shared/planting";

/** Return a lobed outline. The larger `fingers` is, the more ragged it is. */
const lobed = ({ x, z }: Spot, halfWidthM: number, halfLengthM: number, fingers: number): Spot[] =>
  series(58, (_, n) => {
    const angle = (n / 29) * Math.PI;
    const ragged = fingers * (1 + Math.sin(5 * angle + x));
    const out = 0.86 + 0.14 * Math.sin(3 * angle + z) - ragged;
    return {
      x: x + halfWidthM * out * Math.cos(angle),
      z: z + halfLengthM * out * Math.sin(angle),
    };
  });

export function tarn(centre: Spot, halfWidthM: number, halfLengthM: number): Patch[] {
  const outline = lobed(centre, halfWidthM, halfLengthM, 0.04);
  return [
    { outline, fill: "waterShade", raisedM: 1.6, detail: true },
    { outline, fill: "water" },
    {
      outline: lobed(centre, 0.7 * halfWidthM, 0.6 * halfLengthM, 0.1),
      fill: "waterDeep",
      detail: true,
    },
    ...[-0.4, 0, 0.3].map((share, n) =>
      glint({ x: centre.x + 0.25 * halfWidthM * (n % 2), z: centre.z + share * halfLengthM }, 9),
    ),
  ];
}

/** Return a torrent that runs from the landmark at `source` down to the hole's last crossing. */
export function torrent(site: Site, source: Spot): Patch[] {
  const crossing = site.hole?.crossings.at(-1);
  if (!crossing) return [];
  const course = { ...site, fromM: crossing.to_m - 6, untilM: source.z + 2 };
  const xAt = (z: number) => source.x + 4 * Math.sin((z - source.z) / 17);
  return [
    { outline: ribbon(course, xAt, 9), fill: "shore", detail: true },
    { outline: ribbon(course, xAt, 7), fill: "water" },
    ...series(5, (share) => {
      const z = mix(course.fromM + 10, source.z - 8, share);
      return glint({ x: xAt(z) + 2 * Math.sin(z), z }, 4);
    }),
  ];
}
