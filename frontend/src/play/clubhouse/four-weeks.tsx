import { useState } from "preact/hooks";
import type { ThenAndNow } from "../../messages";
import { usePlay } from "../context";
import { Sheet } from "../parts/sheet";
import { paintShot } from "./art/shot";
import { Pager } from "./pager";
import { Painting } from "./painting";
import { wordsIn } from "./words";

/** The player of four weeks ago above today's, to one scale, for each club whose change is real. */
export function FourWeeks({ clubs, close }: { clubs: ThenAndNow[]; close(): void }) {
  const { state, texts, language, distance } = usePlay();
  const { golfer, high_contrast: highContrast } = state.preferences;
  const { fourWeeks, more } = wordsIn(language);
  const [turned, setTurned] = useState(0);
  const { club, then_m, now_m } = clubs[turned % clubs.length] as ThenAndNow;
  const lane = (when: "earlier" | "now", distanceM: number) => {
    const share = distanceM / Math.max(then_m, now_m);
    const shot = {
      golfer,
      highContrast,
      earlier: when === "earlier",
      share,
      rolls: club === "putter",
    };
    return (
      <figure>
        <Painting look="backdrop" of={shot} paint={(...canvas) => paintShot(...canvas, shot)} />
        <figcaption class="label">
          <small>{fourWeeks[when]}</small> {distance(distanceM)}
        </figcaption>
      </figure>
    );
  };
  const title = fourWeeks.title(texts.clubs[club]);
  const spoken = `${title}. ${fourWeeks.earlier}, ${distance(then_m)}. ${fourWeeks.now}, ${distance(now_m)}.`;
  return (
    <Sheet name="four-weeks" title={title} spoken={spoken} close={close}>
      <div class="beside">
        <div class="lanes">
          {lane("earlier", then_m)}
          {lane("now", now_m)}
        </div>
        {clubs.length > 1 && (
          <Pager
            page={turned % clubs.length}
            pages={clubs.length}
            turn={() => setTurned(turned + 1)}
          >
            {more}
          </Pager>
        )}
      </div>
    </Sheet>
  );
}
