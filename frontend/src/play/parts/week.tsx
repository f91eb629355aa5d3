import type { Progress } from "../../messages";
import { Icon } from "../art/icons";
import { usePlay } from "../context";
import type { Texts } from "../texts/catalogue";

/** Monday to Sunday. */
function thisWeek({ recent_days }: Progress) {
  const now = new Date();
  const today = (now.getDay() + 6) % 7;
  return Array.from({ length: 7 }, (_, n) => {
    const date = new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() - today + n));
    const played = recent_days.includes(date.toISOString().slice(0, 10));
    return { date, played, isToday: n === today };
  });
}

/** Only what was done is counted: a day without play is never mentioned. */
export function weekText(texts: Texts, progress: Progress): string {
  const days = thisWeek(progress).filter(({ played }) => played).length;
  return days >= progress.goal_days ? texts.progress.reached : texts.progress.played(days);
}

export function Week() {
  const { state, texts, language } = usePlay();
  const { progress } = state;
  return (
    <section class="week" aria-label={texts.progress.week}>
      <p>
        <b>{weekText(texts, progress)}</b> <span>{texts.progress.goal(progress.goal_days)}</span>
      </p>
      <ol>
        {thisWeek(progress).map(({ date, played, isToday }) => (
          <li key={date.getTime()} aria-current={isToday ? "date" : undefined}>
            <span class={played ? "day played" : "day"}>{played && <Icon name="flag" />}</span>
            {date.toLocaleDateString(language, { weekday: "short", timeZone: "UTC" })}
            {played && <span class="unseen">{texts.progress.dayPlayed}</span>}
          </li>
        ))}
      </ol>
    </section>
  );
}
