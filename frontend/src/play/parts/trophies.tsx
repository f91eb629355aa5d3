import { useLayoutEffect } from "preact/hooks";
import type { Trophy } from "../../messages";
import { soundTrophy } from "../audio/sounds";
import { TrophyPicture } from "../clubhouse/trophy";
import { trophyName } from "../clubhouse/words";
import { usePlay } from "../context";
import { greatestFirst, isPromotion } from "../shot-timing";

const MOST_LISTED = 3;

/** Presents a trophy over the landscape. The plaque has its name. */
export function NewTrophy({ trophy }: { trophy: Trophy }) {
  const { sounds } = usePlay().state.preferences;
  useLayoutEffect(() => {
    if (sounds) soundTrophy();
  }, []);
  return (
    <div class={isPromotion(trophy) ? "new-trophy promotion" : "new-trophy"} aria-hidden="true">
      <span class="trophy-box">
        <TrophyPicture trophy={trophy} />
      </span>
    </div>
  );
}

export function TrophyList({ trophies }: { trophies: Trophy[] }) {
  const { texts, language } = usePlay();
  const others = trophies.length - MOST_LISTED;
  return (
    <ul class="trophy-list" aria-label={texts.tour.summary.trophies}>
      {greatestFirst(trophies)
        .slice(0, MOST_LISTED)
        .map((trophy) => (
          <li key={`${trophy.kind} ${trophy.subject}`}>
            <span class="trophy-box" aria-hidden="true">
              <TrophyPicture trophy={trophy} />
            </span>
            <b>{trophyName(language, trophy)}</b>
          </li>
        ))}
      {others > 0 && <li class="others">{texts.ready.others(others)}</li>}
    </ul>
  );
}
