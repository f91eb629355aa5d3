import { useState } from "preact/hooks";
import type { TourView } from "../../messages";
import { usePlay } from "../context";
import { Sheet } from "../parts/sheet";
import { Pager } from "./pager";
import { PLACES_ON_A_PAGE, shelvesOf } from "./shelves";
import { TrophyPicture } from "./trophy";
import { trophyName, wordsIn } from "./words";

export function Shelf({ tour, close }: { tour: TourView; close(): void }) {
  const { language } = usePlay();
  const { room, shelf, more } = wordsIn(language);
  const [turned, setTurned] = useState(0);
  const pages = shelvesOf(tour);
  const places = pages[turned % pages.length] ?? [];
  const title = tour.trophies.length ? shelf.count(tour.trophies.length) : room.trophies;
  const names = places.filter(({ won }) => won).map(({ trophy }) => trophyName(language, trophy));
  return (
    <Sheet
      name="shelf"
      title={title}
      spoken={[...(turned ? [] : [title]), ...names].join(". ")}
      close={close}
    >
      <div class="beside">
        <ul class="cabinet">
          {Array.from({ length: PLACES_ON_A_PAGE }, (_, n) => {
            const place = places[n];
            if (!place)
              return (
                <li key={n} aria-hidden="true">
                  <div />
                  <p />
                </li>
              );
            return (
              <li key={n} class={place.won ? "won" : "to-come"}>
                <div>
                  <TrophyPicture trophy={place.trophy} />
                </div>
                <p>
                  {!place.won && <span class="unseen">{shelf.toCome}: </span>}
                  {trophyName(language, place.trophy)}
                </p>
              </li>
            );
          })}
        </ul>
        {pages.length > 1 && (
          <Pager
            page={turned % pages.length}
            pages={pages.length}
            turn={() => setTurned(turned + 1)}
          >
            {more}
          </Pager>
        )}
      </div>
    </Sheet>
  );
}
