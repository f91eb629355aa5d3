/** Paints banded rock of any outline, and gives the outline of a butte. */
import { mix } from "../../../shares";
import { scatter, series } from "../../geometry";
import { block, type Context, shape, vertical } from "../../paint";
import type { Rock } from "../landscape";

/** The rock of a gorge. It darkens towards the river. */
export const CHASM: Rock = {
  strata: [
    ["#b45e58", "#984c56"],
    ["#8c4052", "#763652"],
    ["#663256", "#582e54"],
    ["#482954", "#422752"],
  ],
  surface: "#35234c",
};

/** Each bed's top in a sprite's units, and its colours in the sun and in the shade. */
const BEDS = [
  [-110, "#ffc080", "#a4504f"],
  [-91, "#f28c52", "#8c3c48"],
  [-76, "#fba866", "#a34b4b"],
  [-70, "#ec7e4c", "#873a4a"],
  [-53, "#fcb878", "#aa5c58"],
  [-48, "#dc7050", "#74344e"],
  [-38, "#e68c5e", "#86435a"],
  [-28, "#cf7660", "#6e3a5a"],
  [-21, "#dc946e", "#7c4862"],
  [-11, "#cc8a70", "#704466"],
] as const;

function beds(context: Context, isLit: boolean): void {
  BEDS.forEach(([y, lit, shade], n) => {
    const wave = `M-240 ${y + 2}q40 ${n % 2 ? 3 : -3} 80-1t80 0t80-1t80 0t80-1t80 0V9H-240z`;
    shape(context, isLit ? lit : shade, wave);
  });
}

/** Fill an outline with rock. The sun lights `rim` units of its right, and the `facets`. */
export function sandstone(
  context: Context,
  outline: string,
  rim: number,
  facets = "",
  cracks = "",
) {
  const shaded = new Path2D();
  shaded.addPath(new Path2D(outline), { e: -rim, f: 0.9 });
  context.save();
  context.clip(new Path2D(outline));
  beds(context, true);
  for (const [area, isLit] of [
    [shaded, false],
    [new Path2D(facets), true],
  ] as const) {
    context.save();
    context.clip(area);
    beds(context, isLit);
    context.restore();
  }
  shape(context, "#3c1c4450", cracks);
  block(context, vertical(context, -26, 4, "#7a507400", "#7a507490"), -240, -26, 480, 32);
  context.restore();
}

/** A block of upright rock: its left, its right and its height. */
export type Tower = readonly [left: number, right: number, height: number];

/** Return the paths of towers that stand on one skirt of scree, which is `skirt` high. */
export function butte(towers: readonly Tower[], skirt: number, seed: number) {
  const random = scatter(seed);
  const [left, right] = [(towers[0] as Tower)[0], (towers.at(-1) as Tower)[1]];
  const s = skirt;
  let outline = `M${left - 1.5 * s} 0l${0.6 * s} ${-0.26 * s}l1 ${-0.1 * s}l${0.45 * s} ${-0.24 * s}l1 ${-0.1 * s}L${left - 2} ${-s}`;
  let [facets, cracks] = ["", ""];
  for (const [from, to, height] of towers) {
    const [step, tall] = [Math.min(0.16 * (to - from), 7), height - s];
    outline += `L${from} ${-s - 0.1 * tall}L${from + 1} ${-s - 0.86 * tall}l${step} ${-0.04 * tall}l.6 ${-0.1 * tall}`;
    outline += `L${to - 1.4 * step - 1} ${-height + 1}l.8 ${0.07 * tall}L${to - 1} ${-s - 0.88 * tall}L${to} ${-s - 0.1 * tall}`;
    for (let x = from + mix(5, 10, random()); x < to - 9; x += mix(9, 22, random())) {
      const [top, wide] = [s + tall * mix(0.6, 0.92, random()), mix(1.5, 5, random())];
      facets += `M${x} ${-top}l${0.6 * wide} 3L${x + wide} ${-s}l${0.35 * x * random() + 5} ${0.7 * s}L${x - 0.5} ${-s}z`;
      cracks += `M${x + 0.6 * wide} ${-top - 4}L${x + wide + 4} ${-s + 1}h-4z`;
    }
  }
  outline += `L${right + 2} ${-s}l${0.4 * s} ${0.3 * s}l1 ${0.1 * s}l${0.45 * s} ${0.24 * s}l1 ${0.1 * s}L${right + 1.5 * s} 0`;
  const foot = series(7, (share) => `L${mix(right + s, left - s, share)} ${mix(1.5, 4, random())}`);
  return { outline: `${outline}${foot.join("")}z`, facets, cracks };
}
