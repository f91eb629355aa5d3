/** Stacks, an arch and a dry-stone wall. */
import { mix } from "../../../shares";
import { scatter } from "../../geometry";
import { block, type Context, disc, line, placed, shape, vertical } from "../../paint";
import type { Sprite } from "../landscape";
import { SURF } from "./coast";

export const TURF = "#8fb25e";

/** Paint water that breaks round a foot, between two places on the water line. */
export function surf(context: Context, left: number, right: number): void {
  const random = scatter(Math.round(right - left));
  disc(context, "#4fbccf", (left + right) / 2, -1, (right - left) / 2 + 12, 4.6);
  for (let x = left; x < right; x += mix(3, 7, random()))
    disc(context, SURF, x, -mix(1.5, 4, random()), mix(4, 8, random()), mix(1.2, 3.2, random()));
}

function chalk(context: Context, outline: string, shade: string, turf: string): void {
  context.save();
  shape(context, vertical(context, -90, 0, "#fffaea", "#f8eed6", "#e6d7b6"), outline);
  context.clip(new Path2D(outline));
  shape(context, "#a9b4c9", shade);
  for (const y of [-68, -53, -46, -29, -20])
    line(context, "#7a74682a", 1.1, `M-330 ${y + 12}L330 ${y - 12}`);
  shape(context, "#4a5a6c90", "M-330-8H-130q40-5 70-1t70-2t120 1H330V4H-330z");
  context.restore();
  shape(context, TURF, turf);
}

const stack = (context: Context) =>
  chalk(
    context,
    "M-23-2l4-22l3-5l-1-21l4-7l1-26l5-11l14-2l6 9l1 24l4 6l-1 21l5 10l3 24z",
    "M-30 0V-99H-2l-3 22l4 9l-5 22l4 12l-4 16l3 18zM9-56l4 20l-2 16l5 20h-6l-2-22z",
    "M-11-86l3-10q8-5 16-2l5 10l-7-3l-5 3l-5-2z",
  );

const stump = (context: Context) =>
  chalk(
    context,
    "M-34-2l8-26l7-6l5-30l9-12l6-20l8 8l5 30l8 10l3 22l9 26z",
    "M-40 0V-99H1l-2 30l5 14l-7 24l4 31z",
    "",
  );

export const STACKS: Sprite = {
  halfWidth: 92,
  paint(context) {
    placed(context, { x: -18, y: -2 }, 0.72, () => stack(context));
    placed(context, { x: -58, y: -1 }, 0.44, () => stump(context));
    placed(context, { x: 36, y: 0 }, 1, () => stack(context));
    surf(context, -74, 66);
  },
};

/** An island of rolling downs, which the sea has cut through. */
export const ISLE: Sprite = {
  halfWidth: 330,
  paint(context) {
    const brow =
      "M-316-2l10-22Q-270-30-230-58Q-190-66-150-44Q-100-44-50-76Q0-84 50-56Q110-54 170-84Q210-92 240-86";
    shape(
      context,
      "#7fa868",
      "M-306-24Q-250-74-190-76Q-120-70-60-92Q10-96 70-80Q160-106 240-88V-20z",
    );
    shape(
      context,
      "#a3bf78",
      "M-150-44Q-110-74-60-92Q10-96 70-80Q60-66 50-50zM90-50Q130-94 190-96L240-88V-50z",
    );
    const random = scatter(3);
    let clefts = "";
    for (let x = -300; x < 240; x += mix(22, 60, random())) {
      const wide = mix(5, 22, random());
      clefts += `M${x}-99l-3 44l4 14l-7 41h${wide + 6}l-5-30l2-20l-6-49z`;
    }
    chalk(context, `${brow}l5 26l7 8l2 26l10 24z`, clefts, "");
    placed(context, { x: 290, y: 0 }, 0.46, () => stump(context));
    surf(context, -312, 308);
  },
};

export const ARCH: Sprite = {
  halfWidth: 116,
  paint(context) {
    chalk(
      context,
      "M-80-2l5-26l5-8l1-22l9-16l22-10l38-8l36 2l22 10l8 22l8 8l4 24l12 24H22l-3-24l-7-22l-14-12l-18 1l-14 13l-7 22l-3 22z",
      "M-90 0V-90H-52l-8 30l2 16l-6 20l1 24zM-44-40l14-24l28-5l22 13l11 28l4 28H0zM52-80l5 28l-3 18l8 34H50l-3-36z",
      "M-63-70l3-6l21-11l39-8l37 2l23 11l3 11l-12-7l-12 1l-13-5l-20 3l-14-1l-22 7l-12-1z",
    );
    surf(context, -84, -40);
    surf(context, 20, 94);
  },
};

/** A length of field wall, which has tumbled at its seaward end. */
export const WALL: Sprite = {
  halfWidth: 250,
  paint(context) {
    const random = scatter(5);
    const face = "M-226-6l8-20l28-4l8-22l30-4l6-20H186V-6z";
    shape(context, "#23405a48", "M232-8l-24 12H-248l20-12z");
    shape(context, "#54565c", face);
    context.save();
    context.clip(new Path2D(face));
    for (let y = -74; y < -8; y += 17)
      for (let x = -250, wide = 0; x < 190; x += wide + 4) {
        wide = mix(22, 48, random());
        block(context, random() < 0.5 ? "#8d8a80" : "#a39c8a", x, y, wide, 14);
      }
    context.restore();
    for (let x = -146; x < 180; x += 15)
      shape(context, "#f1ead4", `M${x}-72l2 ${-14 - 6 * random()}l12-2l1 22z`);
    block(context, "#bdb5a0", 184, -90, 40, 85);
    block(context, "#727a8c", 184, -90, 12, 85);
    shape(context, "#f1ead4", "M178-86v-9l26-8l26 8v9z");
    for (const x of [-200, -60, 90, 190])
      shape(context, "#7f9a4c", `M${x} 0l-6-24l16 14l6-24l8 24l14-14l-4 24z`);
  },
};
