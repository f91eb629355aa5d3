import { useState } from "preact/hooks";
import type { ThenAndNow } from "../../messages";
import { usePlay } from "../context";
import { Sheet } from "../parts/sheet";
import { paintTwoShots } from "./art/two-shots";
import { Pager } from "./pager";
import { Painting } from "./painting";
import { wordsIn } from "./words";

/** The player of four weeks ago beside today's, for each club whose change is real. */
export function FourWeeks({ clubs, close }: { clubs: ThenAndNow[]; close(): void }) {
  const { state, texts, language, distance } = usePlay();
  const { golfer, high_contrast } = state.preferences;
  const { fourWeeks, more } = wordsIn(language);
  const [turned, setTurned] = useState(0);
  const { club, then_m, now_m } = clubs[turned % clubs.length] as ThenAndNow;
  const shots = {
    golfer,
    highContrast: high_contrast,
    thenM: then_m,
    nowM: now_m,
    rolls: club === "putter",
  };
  const spoken = `${texts.clubs[club]}. ${fourWeeks.earlier}, ${distance(then_m)}. ${fourWeeks.now}, ${distance(now_m)}.`;
  return (
    <Sheet name="four-weeks" title={texts.clubs[club]} spoken={spoken} close={close}>
      <Painting look="backdrop" of={shots} paint={(...canvas) => paintTwoShots(...canvas, shots)} />
      <footer>
        <p class="label earlier">
          <small>{fourWeeks.earlier}</small> {distance(then_m)}
        </p>
        <p class="label today">
          <small>{fourWeeks.now}</small> {distance(now_m)}
        </p>
        {clubs.length > 1 && (
          <Pager
            page={turned % clubs.length}
            pages={clubs.length}
            turn={() => setTurned(turned + 1)}
          >
            {more}
          </Pager>
        )}
      </footer>
    </Sheet>
  );
}
