/** Flamingos, turtles, dolphins and parrots. */
import { type Context, disc, line, placed, shape } from "../../paint";
import type { Sprite } from "../landscape";
import { posed } from "../shared/life";

/** The neck of a bird that looks about, and of one that feeds, with the bill at its end. */
const NECKS = [
  ["M14-54Q30-58 20-74Q10-94 24-95", "M25-98Q36-96 33-84L27-91z"],
  ["M14-54Q34-66 36-42Q36-24 33-14", "M36-14Q35-3 25-4L30-13z"],
] as const;

function flamingo(context: Context, x: number, scale: number, facing: number, pose: 0 | 1): void {
  placed(context, { x, y: -40 * (1 - scale) }, scale, () => {
    context.scale(facing, 1);
    const [neck, bill] = NECKS[pose];
    disc(context, "#ffd0e070", 0, -1, 16, 2.4);
    line(context, "#d85888", 2, `M0-44V-2M-3-44${pose ? "L-9-24L-8-2" : "L-16-28L2-24"}`);
    line(context, "#ff94b8", 5, neck);
    shape(context, "#ff94b8", "M-29-42Q-16-66 6-63Q20-60 17-50Q6-36-14-45z");
    shape(context, "#e8609c", "M-29-42Q-12-58 8-54Q-2-42-16-45z");
    shape(context, TIP, bill);
  });
}

const TIP = "#33284c";

export const FLAMINGOS: Sprite = {
  halfWidth: 136,
  paint(context) {
    flamingo(context, -104, 0.74, 1, 1);
    flamingo(context, 104, 0.78, -1, 0);
    flamingo(context, -42, 1, 1, 0);
    flamingo(context, 44, 0.94, -1, 1);
  },
};

export const TURTLE: Sprite = {
  halfWidth: 130,
  contactShadow: true,
  paint(context) {
    shape(
      context,
      "#6f9484",
      "M-60-34Q-92-66-118-52Q-130-36-104-30L-56-14zM-44-24Q-60 0-6 2Q-26-8-20-24zM60-24L104-4L52-6z",
    );
    shape(context, "#3f5060", "M-68-24Q-50-84 6-80Q62-72 92-22Q10-4-68-24");
    line(
      context,
      "#94b098",
      4,
      "M-62-28Q10-12 86-26M-30-24L-20-54L24-56L44-24M-20-54L-28-70M24-56L34-72",
    );
  },
};

/** Two dolphins, which rise and fall through a leap. */
export const DOLPHINS = posed(6, 130, (context, turn) => {
  for (const [x, scale, late] of [
    [-62, 0.72, 0],
    [48, 1, 0.5],
  ] as const)
    placed(context, { x, y: 0 }, scale, () => {
      line(context, "#f0fffc", 4, "M-70-3q16 5 34 0M-60-10l-7-10M-46-10l5-9");
      context.rotate(0.14 * Math.sin(2 * Math.PI * (turn + late)));
      shape(
        context,
        "#34488c",
        "M-50-24Q-38-62-8-72L-16-90Q2-86 12-75Q46-74 58-52L70-42L52-44Q36-50 24-50L12-36V-50Q-24-48-44-22L-40-8L-50-16L-64-14z",
      );
      shape(context, "#b8c4ec", "M68-43L52-44Q20-56-14-45Q18-64 54-50z");
    });
});

/** A macaw in flight, with its long tail. */
export const PARROT = posed(4, 100, (context, turn) => {
  const tip = -50 - 44 * Math.cos(2 * Math.PI * turn);
  shape(context, "#48b8e8", "M-98-34L-10-54Q30-66 56-60Q70-54 60-44Q20-32-14-42z");
  shape(context, "#ffd070", "M58-48Q20-28-14-42Q24-48 58-52z");
  shape(context, "#7cdcf4", `M34-54Q34 ${tip} -22 ${tip}Q-6-56-4-48z`);
});
