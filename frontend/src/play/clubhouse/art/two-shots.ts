/** Two golfers on one range, each with the arc of their shot. Both arcs have the same scale. */
import { block, type Context, disc, glow, line, shape, vertical } from "../../scene/paint";
import { drawPlayer, type Player } from "./borrowed";
import { at } from "./brush";
import { broadleaf, cloud, plant } from "./map-props";

export interface TwoShots extends Player {
  thenM: number;
  nowM: number;
  /** A putt keeps to the ground. */
  rolls: boolean;
}

const HEIGHT = 690;

export function paintTwoShots(c: Context, widthPx: number, heightPx: number, shots: TwoShots) {
  const scale = Math.min(heightPx / HEIGHT, widthPx / 720);
  const [width, spare] = [widthPx / scale, heightPx / scale - HEIGHT];
  at(c, 0, (scale * spare) / 2, scale, () => {
    range(c, width, spare);
    if (shots.highContrast) block(c, "#000000d0", 0, -spare, width, HEIGHT + 2 * spare);
    const tee = 270;
    const unitsPerM = (width - tee - 70) / Math.max(shots.thenM, shots.nowM);
    const earlier = shots.highContrast ? "#6cc4ff" : "#35558a";
    drawPlayer(c, shots, 90, 466, 250, "ghost");
    arc(c, tee, 462, unitsPerM * shots.thenM, earlier, { ...shots, dotted: true });
    drawPlayer(c, shots, 190, 530, 290);
    arc(c, tee, 524, unitsPerM * shots.nowM, shots.highContrast ? "#ffff00" : "#d9531e", {
      ...shots,
      dotted: false,
    });
  });
}

function range(c: Context, width: number, spare: number) {
  block(c, vertical(c, 0, 400, "#7dbfe8", "#c4e2ee", "#fff3cf"), 0, -spare, width, 420 + spare);
  glow(c, { x: 0.8 * width, y: 330 }, 260, "#fffbe0", "#fffbe000");
  plant(c, cloud("#ffffffb0"), [0.3 * width, 170, 1.3], [0.88 * width, 200, -1.1]);
  shape(c, "#a9c7cf", "M0 420V340q130-60 280-10t320-20 340 20 400-20v110Z");
  shape(c, "#8dbc9e", "M0 420V380q200-50 420-6t420-8 500 4v50Z");
  block(c, vertical(c, 400, HEIGHT, "#9ccf78", "#58a853"), 0, 400, width, HEIGHT + spare);
  for (let x = -1200; x < 1200; x += 200)
    shape(c, "#ffffff14", `M${width / 2 + x} 400h100l${x + 100} 700h-200Z`);
  for (let x = 20; x < width; x += 47) {
    const tone = x % 3 ? (["#6fb466", "#4c965a"] as const) : (["#93c66c", "#62a558"] as const);
    if (x % 7 < 5) plant(c, broadleaf(tone), [x, 402 + (x % 5), 1 + (x % 4) / 5]);
  }
}

function arc(
  c: Context,
  x: number,
  y: number,
  length: number,
  colour: string,
  { dotted, rolls }: { dotted: boolean; rolls: boolean },
) {
  const rise = rolls ? 0 : Math.min(0.62 * length, 500);
  const path = `M${x} ${y}c${0.4 * length} ${-0.75 * rise} ${0.82 * length} ${-1.15 * rise} ${length} 0`;
  line(c, "#14261f26", 5, `M${x} ${y + 4}h${length}`);
  c.setLineDash(dotted ? [0.1, 17] : []);
  line(c, "#ffffff", 13, path);
  line(c, colour, 8, path);
  c.setLineDash([]);
  disc(c, colour, x + length, y + 4, 30, 10);
  disc(c, "#15261d", x + length, y - 7, 13);
  disc(c, "#ffffff", x + length, y - 7, 11.5);
}
