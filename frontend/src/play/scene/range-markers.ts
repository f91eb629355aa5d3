/** The range's distance posts and its mark of the best shot. They carry no numbers. */
import type { Brushes } from "./brushes";
import { offsetOf } from "./camera";
import { series } from "./geometry";
import { RANGE_HALF_WIDTH_M } from "./ground";
import type { Patch, Prop, Sprite } from "./landscapes/landscape";
import { block, disc, line, polygon, shape, star } from "./paint";

export const GOLD = "#ffc933";
export const INK = "#17302a";
const SPACING = 50;
const BANNER_M = 30;

/** Return the distances of the posts: every 50 of the player's units. */
export const postsM = (lengthM: number, unitM: number): number[] =>
  series(Math.floor(lengthM / unitM / SPACING), (_, n) => SPACING * (n + 1) * unitM);

/** A post at each hundred has a board with a spot for every hundred, as on a die. */
function post(hundreds: number): Sprite {
  return {
    halfWidth: 36,
    contactShadow: true,
    paint(context) {
      block(context, "#fffaf0", -4.5, -96, 9, 96);
      block(context, "#c9cfc6", -4.5, -96, 3, 96);
      if (!Number.isInteger(hundreds)) {
        block(context, "#24584a", -4.5, -88, 9, 22);
        return;
      }
      shape(context, "#fffaf0", "M-34-42V-92Q0-108 34-92V-42z");
      shape(context, "#24584a", "M-30-46V-89.5Q0-103.5 30-89.5V-46z");
      for (let n = 0; n < hundreds; n++) {
        const angle = (2 * Math.PI * (n + 0.5)) / hundreds;
        const out = hundreds > 1 ? 11 + hundreds : 0;
        const radius = Math.max(9.5 - hundreds, 3);
        disc(context, "#f7e3a1", out * Math.sin(angle), -70 + out * Math.cos(angle), radius);
      }
    },
  };
}

const posts: Sprite[] = [];

export function rangeProps(lengthM: number, unitM: number): Prop[] {
  return postsM(lengthM, unitM).map((z, n) => {
    posts[n] ??= post((n + 1) / 2);
    return {
      sprite: posts[n],
      spot: { x: -RANGE_HALF_WIDTH_M - 2, z },
      heightM: n % 2 ? 19 : 12,
      landmark: true,
    };
  });
}

/** Return a line across the range, as an outline. */
const across = (z: number, halfM: number) =>
  [-1, 1].flatMap((side) =>
    [z - side * halfM, z + side * halfM].map((each) => ({ x: side * RANGE_HALF_WIDTH_M, z: each })),
  );

export const rangeLines = (lengthM: number, unitM: number): Patch[] =>
  postsM(lengthM, unitM).map((z, n) => ({ outline: across(z, n % 2 ? 1.3 : 0.7), fill: "chalk" }));

/** The banner that stands at the longest shot so far. */
const BEST_BANNER: Sprite = {
  halfWidth: 26,
  paint(context) {
    line(context, INK, 3, "M0-1V-99M-21-94H21");
    shape(context, INK, "M-21-94H21V-38L0-49L-21-38z");
    shape(context, GOLD, "M-19-92.5H19V-41.5L0-51.5L-19-41.5z");
    star(context, INK, { x: 0, y: -72 }, 14);
  },
};

export function drawBest({ context, camera, sprites, unit }: Brushes, bestM: number): void {
  const corners = across(bestM, 1.6).map((spot) => offsetOf(camera.view.aim, spot));
  polygon(context, GOLD, camera.outline(corners));
  const foot = camera.locate({ x: -RANGE_HALF_WIDTH_M, z: bestM });
  const heightPx = Math.max(BANNER_M * camera.standingScale(foot), 76 * unit);
  sprites.draw(context, BEST_BANNER, foot, heightPx);
}
