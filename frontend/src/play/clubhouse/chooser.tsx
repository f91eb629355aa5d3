import { useState } from "preact/hooks";
import type { TourView } from "../../messages";
import { usePlay } from "../context";
import { Button } from "../parts/button";
import { Sheet } from "../parts/sheet";
import { drawCourse } from "./art/borrowed";
import { Pager } from "./pager";
import { Painting } from "./painting";
import { type Choice, courseOfTheWeek, isCourse } from "./stops";
import { TrophyPicture } from "./trophy";
import { type Words, wordsIn } from "./words";

export function choiceName({ names }: Words, tour: TourView, choice: Choice): string {
  return isCourse(tour, choice) ? names.courses[choice] : names.challenges[choice];
}

/** Shows the open courses and challenges one at a time, so that the key has only three stops. */
export function Chooser({ tour, close }: { tour: TourView; close(): void }) {
  const { state, language, station, distance } = usePlay();
  const words = wordsIn(language);
  const { map } = words;
  const { choices } = tour;
  const [turned, setTurned] = useState(
    Math.max(choices.indexOf(tour.chosen ?? courseOfTheWeek(tour)), 0),
  );
  const choice = choices[turned % choices.length] as Choice;
  const isRound = isCourse(tour, choice);
  const name = choiceName(words, tour, choice);
  const score = tour.bests.find(({ of }) => of === choice)?.score;
  const inUnits = isRound ? map.shots : choice === "target-greens" ? map.points : distance;
  const best = score === undefined ? null : inUnits(score);
  const view = {
    course: isRound ? choice : courseOfTheWeek(tour),
    light: tour.event.light,
    highContrast: state.preferences.high_contrast,
  };
  const play = () => {
    station.send({ type: "choose", event: choice });
    close();
  };
  return (
    <Sheet
      name="chooser"
      title={name}
      spoken={best ? `${name}. ${map.best}: ${best}.` : name}
      close={close}
    >
      <Painting
        look="backdrop"
        of={view}
        paint={(context, width, height) => drawCourse(context, view, 0, 0, width, height)}
      />
      <div class="prize">
        <TrophyPicture trophy={{ kind: isRound ? "course" : "challenge", subject: choice }} />
      </div>
      <footer>
        {choices.length > 1 && (
          <Pager
            page={turned % choices.length}
            pages={choices.length}
            turn={() => setTurned(turned + 1)}
          >
            {map.another}
          </Pager>
        )}
        <Button icon="check" onClick={play}>
          {map.play}
        </Button>
        {best && (
          <p class="label">
            <small>{map.best}</small> {best}
          </p>
        )}
      </footer>
    </Sheet>
  );
}
