import { useState } from "preact/hooks";
import type { TourView } from "../../messages";
import { usePlay } from "../context";
import { first } from "../one-key";
import { Button } from "../parts/button";
import { Sheet } from "../parts/sheet";
import { paintMap } from "./art/route";
import { Chooser, choiceName } from "./chooser";
import { ComingNext, glimpseName } from "./coming-next";
import { Painting } from "./painting";
import { courseOfTheWeek, glimpseOf, stopsOf, veiledCourses } from "./stops";
import { wordsIn } from "./words";

const LARGER_TYPE = 1.15;

export function TourMap({ close }: { close(): void }) {
  const { state, texts } = usePlay();
  const { tour } = state;
  const [choosing, setChoosing] = useState(false);
  if (!tour) return <Sheet name="notice" title={texts.ready.tour} close={close} />;
  if (choosing && tour.choices.length)
    return <Chooser tour={tour} close={() => setChoosing(false)} />;
  return <MapSheet tour={tour} choose={() => setChoosing(true)} close={close} />;
}

function MapSheet({ tour, choose, close }: { tour: TourView; choose(): void; close(): void }) {
  const { state, language, station } = usePlay();
  const { golfer, high_contrast, larger_type } = state.preferences;
  const words = wordsIn(language);
  const { map, names } = words;
  const picture = {
    golfer,
    highContrast: high_contrast,
    stops: stopsOf(tour),
    veiled: veiledCourses(tour),
    names: names.courses,
    zoom: larger_type ? LARGER_TYPE : 1,
  };
  const title = tour.season > 1 ? map.laterWeek(tour.season, tour.week) : map.week(tour.week);
  const place = names.courses[courseOfTheWeek(tour)];
  const glimpse = glimpseOf(tour);
  const chosen = tour.chosen && choiceName(words, tour, tour.chosen);
  const ahead = chosen
    ? `${map.chosen}: ${chosen}`
    : `${map.coming}: ${glimpseName(words, glimpse)}`;
  const leaveToTheTour = () => {
    station.send({ type: "choose", event: null });
    first()?.focus();
  };
  return (
    <Sheet name="tour-map" title={title} spoken={`${title}. ${place}. ${ahead}.`} close={close}>
      <Painting
        look="backdrop"
        of={picture}
        label={`${map.picture(tour.week, tour.weeks.length)} ${place}.`}
        paint={(...canvas) => paintMap(...canvas, picture)}
      />
      <footer>
        {chosen ? (
          <>
            <Button look="picked" onClick={choose}>
              <span>
                <small>{map.chosen}</small> {chosen}
              </span>
            </Button>
            <Button icon="again" look="guarded" onClick={leaveToTheTour}>
              {map.leave}
            </Button>
          </>
        ) : (
          tour.choices.length > 0 && (
            <Button icon="flag" onClick={choose}>
              {map.choose}
            </Button>
          )
        )}
        <ComingNext glimpse={glimpse} />
      </footer>
    </Sheet>
  );
}
