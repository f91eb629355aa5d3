import { useState } from "preact/hooks";
import type { TourView } from "../../messages";
import { usePlay } from "../context";
import { Button } from "../parts/button";
import { Sheet } from "../parts/sheet";
import { paintRoom } from "./art/room";
import { FourWeeks } from "./four-weeks";
import { Look } from "./look";
import { Painting } from "./painting";
import { PostcardScreen } from "./postcard";
import { Shelf } from "./shelf";
import { courseOfTheWeek } from "./stops";
import { TrophyPicture } from "./trophy";
import { handicapText, teesName, wordsIn } from "./words";

type Corner = "golfer" | "trophies" | "fourWeeks" | "postcard";
const IN_THE_CABINET = 6;

export function Clubhouse({ close }: { close(): void }) {
  const { state, language } = usePlay();
  const { tour } = state;
  const [corner, setCorner] = useState<Corner | null>(null);
  const back = () => setCorner(null);
  if (!tour) return <Sheet name="notice" title={wordsIn(language).room.title} close={close} />;
  if (corner === "golfer") return <Look close={back} />;
  if (corner === "trophies") return <Shelf tour={tour} close={back} />;
  if (corner === "fourWeeks" && tour.four_weeks.length)
    return <FourWeeks clubs={tour.four_weeks} close={back} />;
  if (corner === "postcard" && tour.postcard)
    return <PostcardScreen postcard={tour.postcard} close={back} />;
  return <Room tour={tour} visit={setCorner} close={close} />;
}

function Room({
  tour,
  visit,
  close,
}: {
  tour: TourView;
  visit(corner: Corner): void;
  close(): void;
}) {
  const { state, language } = usePlay();
  const words = wordsIn(language).room;
  const room = {
    golfer: state.preferences.golfer,
    highContrast: state.preferences.high_contrast,
    course: courseOfTheWeek(tour),
    light: tour.event.light,
    tees: tour.tees,
    trophies: tour.trophies.slice(-IN_THE_CABINET).reverse(),
    postcard: tour.postcard?.course ?? null,
    fourWeeks: tour.four_weeks.length > 0,
  };
  // Each button covers its piece of furniture, so that touching the thing itself opens it.
  const way = (corner: Corner) => (
    <Button look={`way to-${corner}`} onClick={() => visit(corner)}>
      <span>{words[corner]}</span>
    </Button>
  );
  return (
    <Sheet name="clubhouse" title={words.title} close={close}>
      <Painting look="backdrop" of={room} paint={(...canvas) => paintRoom(...canvas, room)} />
      <div class={room.fourWeeks ? "bays with-four-weeks" : "bays"}>
        <div class="honours">
          <p>
            <span class="tee">
              <TrophyPicture trophy={{ kind: "tees", subject: String(tour.tees) }} />
            </span>
            {teesName(language, tour.tees)}
          </p>
          {tour.handicap !== null && (
            <p>
              <small>{words.handicap}</small> <b>{handicapText(language, tour.handicap)}</b>
            </p>
          )}
        </div>
        {way("golfer")}
        {way("trophies")}
        {room.fourWeeks && way("fourWeeks")}
        {room.postcard && way("postcard")}
      </div>
    </Sheet>
  );
}
