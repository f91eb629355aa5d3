/** The canyon's hawk, roadrunner, bighorn sheep and coyote, all dark against the low sun. */
import { type Context, disc, line, placed, shape } from "../../paint";
import type { Sprite } from "../landscape";
import { posed } from "../shared/life";
import { stone } from "./rocks";

const DARK = "#442a44";

/** Fill an outline, with a line of sunlight along its top and right. */
function backlit(context: Context, colour: string, outline: string): void {
  placed(context, { x: 1.4, y: -1.2 }, 1, () => shape(context, "#ffd090", outline));
  shape(context, colour, outline);
}

/** It soars, and only tilts. */
export const HAWK = posed(4, 110, (context, turn) => {
  context.translate(0, -50);
  context.rotate(-0.25 + 0.06 * Math.sin(2 * Math.PI * turn));
  for (let wing = 0; wing < 2; wing++) {
    context.scale(-1, 1);
    shape(
      context,
      DARK,
      "M-1-24Q6-22 8-10Q40-24 66-20L102-22L84-13L100-11L82-5L92 1Q50 14 10 12L18 34Q8 39-1 38z",
    );
  }
});

export const ROADRUNNER = posed(2, 100, (context, turn) => {
  line(
    context,
    DARK,
    3.5,
    turn ? "M4-36L-16-18L-34-14M8-36L28-16L40-2" : "M4-36L-2-16L4-1h9M8-36L18-24L2-18",
  );
  backlit(
    context,
    DARK,
    "M-96-84L-88-90L-22-58Q10-66 30-62L42-80L32-94L46-90L46-99L58-88L94-78L60-74Q50-40 14-32Q-10-32-26-46z",
  );
  shape(context, "#e8cca8", "M54-70Q46-42 14-34Q38-48 54-70");
});

export const BIGHORNS: Sprite = {
  halfWidth: 84,
  contactShadow: true,
  paint(context) {
    stone(context, 26, 0, 0.42);
    stone(context, -18, 2, 0.2);
    for (const [x, y, size, isRam] of [
      [24, -39, 0.62, true],
      [-56, 2, 0.48, false],
    ] as const)
      placed(context, { x, y }, size, () => {
        backlit(
          context,
          "#5c3848",
          "M-36-52Q-34-64-18-63L8-66Q18-72 22-86L34-90L50-74L47-69L35-72Q34-52 24-40L22-20L23 0H18L16-20L12-36Q-4-32-18-38L-27-22L-25 0H-30L-34-24L-31-36z",
        );
        disc(context, "#f0d8bc", -33, -52, 4, 8);
        line(
          context,
          "#f0cc98",
          isRam ? 6 : 3,
          isRam ? "M33-90C20-102 6-86 16-76Q24-72 28-79" : "M31-89q-2-9-10-11",
        );
      });
  },
};

/** It sits on a stone, and howls. */
export const COYOTE: Sprite = {
  halfWidth: 56,
  contactShadow: true,
  paint(context) {
    stone(context, -18, 1, 0.24);
    stone(context, 8, 1, 0.3);
    backlit(
      context,
      DARK,
      "M-14-26Q-34-16-46-28Q-32-26-20-35Q-20-54-2-66L2-78L-7-82L4-86L12-90L26-100L27-96L21-88L29-91L20-78Q24-62 17-52L16-31L21-28H10L8-46L3-33L7-28z",
    );
  },
};
