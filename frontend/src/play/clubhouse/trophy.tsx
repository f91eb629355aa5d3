import { drawTrophy, type Prize } from "./art/trophies";
import { Painting } from "./painting";

/** A trophy on a canvas that fills its parent. It is decoration, so name the trophy beside it. */
export function TrophyPicture({ trophy }: { trophy: Prize }) {
  return (
    <Painting
      of={trophy}
      paint={(context, width, height) =>
        drawTrophy(context, trophy, width / 2, height, Math.min(width, height))
      }
    />
  );
}
