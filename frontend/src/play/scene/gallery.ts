import type { Appearance } from "../people/appearance";
import { spectatorLook } from "../people/spectator";
import type { Brushes } from "./brushes";
import { drawOnlooker, type Gesture, inLight } from "./figure";
import type { Point } from "./geometry";
import { picture, type Surface } from "./paint";

/** The hands together, parting, apart and closing. */
const CLAP = [0, 0.25, 0.5, 0.25];
const WAVE = [0, 0.08, 0.25, 0.08, 0, 0.58, 0.75, 0.58];
const STEPS_PER_S = 10.4;
/** The size of each picture around the feet, in heights of a person. */
export const ROOM = { side: 0.36, above: 1.1, below: 0.06 };

/** How one person of the gallery is drawn. Without a look, they are whoever has that seat. */
export interface Manner {
  look?: Appearance;
  /** Degrees that they are turned to the right of the picture. */
  turn?: number;
  outlined?: boolean;
}

/** The people who applaud. Each is painted once in each pose of a clap, so it serves one light. */
export class Gallery {
  private readonly painted = new Map<string, Surface>();

  /** `clappingS` is how long they have clapped, or null for a still picture of applause. */
  draw(
    brushes: Brushes,
    seat: number,
    feet: Point,
    fullPx: number,
    clappingS: number | null,
    { look, turn = 0, outlined = false }: Manner = {},
  ) {
    const waves = look ? look.aid === "stick" : seat % 5 === 3;
    const phases = waves ? WAVE : CLAP;
    // Each keeps a pace and has a height of their own.
    const steps = (clappingS ?? 0) * STEPS_PER_S * (1 + 0.07 * (seat % 5));
    const phase = phases[(clappingS === null ? seat : Math.floor(steps)) % phases.length] as number;
    const heightPx = look ? fullPx : fullPx * ((seat % 2 ? 1 : 0.95) - 0.02 * (seat % 3));
    const [half, above] = [Math.ceil(ROOM.side * heightPx), Math.ceil(ROOM.above * heightPx)];
    const key = `${seat} ${heightPx} ${phase} ${turn} ${outlined} ${look ? JSON.stringify(look) : ""}`;
    const image =
      this.painted.get(key) ??
      picture(2 * half, above + ROOM.below * heightPx, (sheet) => {
        const gesture: Gesture = {
          kind: waves ? "wave" : "applaud",
          phase,
          turn,
          sway: Math.sin(2.4 * seat + 1),
        };
        drawOnlooker(
          sheet,
          { x: half, y: above },
          heightPx,
          gesture,
          outlined,
          inLight(look ?? spectatorLook(seat), brushes),
        );
      });
    this.painted.set(key, image);
    brushes.context.drawImage(image, Math.round(feet.x) - half, Math.round(feet.y) - above);
  }
}
