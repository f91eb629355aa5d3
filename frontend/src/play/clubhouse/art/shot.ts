/** A golfer on the range, seen from the side, with the arc of one shot. */
import { block, type Context, disc, glow, line, shape, vertical } from "../../scene/paint";
import { drawPlayer, type Player } from "./borrowed";
import { at, scatter } from "./brush";
import { broadleaf, cloud, plant } from "./map-props";

export interface ShotPicture extends Player {
  /** The picture is of the earlier self, and has faded like an old photograph. */
  earlier: boolean;
  /** How far the ball goes, as a share of the longest that fits. */
  share: number;
  /** A putt keeps to the ground. */
  rolls: boolean;
}

const HEIGHT = 260;
const NARROWEST = 520;
const GROUND = 236;
const TEE = 150;
const TREES = [broadleaf(["#6fb466", "#4c965a"]), broadleaf(["#93c66c", "#62a558"])] as const;

export function paintShot(c: Context, widthPx: number, heightPx: number, shot: ShotPicture) {
  const scale = Math.min(heightPx / HEIGHT, widthPx / NARROWEST);
  const [width, spare] = [widthPx / scale, heightPx / scale - HEIGHT];
  at(c, 0, scale * spare, scale, () => {
    range(c, width, spare);
    if (shot.earlier) block(c, "#eadfc899", 0, -spare, width, HEIGHT + spare);
    if (shot.highContrast) block(c, "#000000d0", 0, -spare, width, HEIGHT + spare);
    drawPlayer(c, shot, 86, GROUND + 6, 226);
    arc(c, width - TEE - 50, shot);
  });
}

function range(c: Context, width: number, spare: number) {
  block(c, vertical(c, -30, 190, "#7dbfe8", "#c4e2ee", "#fff3cf"), 0, -spare, width, 200 + spare);
  glow(c, { x: 0.3 * width, y: 160 }, 200, "#fffbe0", "#fffbe000");
  plant(c, cloud("#ffffffb0"), [0.27 * width, 56, 0.9], [0.72 * width, 110, -0.7]);
  shape(c, "#a9c7cf", "M0 200V150q130-44 280-8t320-14 340 14 400-14v72Z");
  shape(c, "#8dbc9e", "M0 200V176q200-34 420-4t420-6 500 4v30Z");
  block(c, vertical(c, 190, HEIGHT, "#9ccf78", "#58a853"), 0, 190, width, HEIGHT);
  for (let x = -40; x < width; x += 150) shape(c, "#ffffff1c", `M${x + 50} 190h75l-50 70h-75Z`);
  const next = scatter(4);
  for (let x = 10; x < width; x += 14 + 110 * next() ** 3) {
    plant(c, TREES[next() < 0.5 ? 0 : 1], [x, 193, 0.7 + 0.5 * next()]);
  }
}

function arc(c: Context, room: number, { earlier, share, rolls, highContrast }: ShotPicture) {
  const colour = highContrast ? "#ffff00" : earlier ? "#35558a" : "#d9531e";
  const length = room * share;
  const rise = rolls ? 0 : 158 * share;
  const path = `M${TEE} ${GROUND}c${0.4 * length} ${-0.8 * rise} ${0.8 * length} ${-1.3 * rise} ${length} 0`;
  line(c, "#ffffff", 11, path);
  line(c, colour, 6.5, path);
  disc(c, colour, TEE + length, GROUND + 5, 28, 9);
  disc(c, "#15261d", TEE + length, GROUND - 5, 12);
  disc(c, "#ffffff", TEE + length, GROUND - 5, 10.5);
}
