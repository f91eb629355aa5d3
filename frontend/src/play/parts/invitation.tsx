/** The head of the first screen: where we are today, who plays with us, and what is new. */
import type { State, TourView } from "../../messages";
import { Icon } from "../art/icons";
import { usePlay } from "../context";
import { currentGame, GAMES } from "../games";
import type { Texts } from "../texts/catalogue";
import { eventName, eventPlace, newsOf } from "../tour-words";
import { Button } from "./button";
import { Head } from "./head";

/** Return the tour, if that is what Start would play. */
export const tourToPlay = (state: State): TourView | null =>
  currentGame(state) === "tour" ? state.tour : null;

function todayOf(texts: Texts, state: State): { name: string; details: string[]; news: string[] } {
  const tour = tourToPlay(state);
  if (!tour) {
    const game = currentGame(state);
    const { name, detail } = GAMES[game].button(texts, state);
    return { name, details: [detail ?? texts.tour.games.about[game]], news: [] };
  }
  const { event, week } = tour;
  const details = [
    event.for_cup ? texts.tour.forCup : texts.tour.week(week),
    eventPlace(texts, event),
  ];
  return { name: eventName(texts, event), details, news: newsOf(texts, tour) };
}

/** The invitation as the voice says it. Only the tour has one. */
export function invitationText(texts: Texts, state: State): string {
  if (!tourToPlay(state)) return "";
  const { name, details, news } = todayOf(texts, state);
  const today = `${[name, ...details].join(". ")}.`;
  return news.length ? `${today} ${texts.tour.newThisWeek} ${news.join(", ")}.` : today;
}

export function Invitation({ title, chooseCompany }: { title: string; chooseCompany(): void }) {
  const { state, texts } = usePlay();
  const { name, details, news } = todayOf(texts, state);
  const tour = tourToPlay(state);
  return (
    <div class="invitation">
      <header>
        <div>
          <h1>{title}</h1>
          <h2>{name}</h2>
          <p>{details.join(" · ")}</p>
        </div>
        {tour && <Companion tour={tour} choose={chooseCompany} />}
      </header>
      {news.length > 0 && (
        <p class="news cheer">
          <Icon name="star" /> {texts.tour.newThisWeek} <b>{news.join(" · ")}</b>
        </p>
      )}
    </div>
  );
}

function Companion({ tour: { event }, choose }: { tour: TourView; choose(): void }) {
  const { state, texts } = usePlay();
  const { names, tour: words } = texts;
  const { company, challenge } = event;
  // The club's characters sit a challenge out, so the button then shows the choice for the rounds.
  const choice = challenge ? state.preferences.company : "alone";
  const [role, name] = company
    ? [
        company.given ? words.guest.gives(company.given) : words.company.roles[company.role],
        names.companions[company.who],
      ]
    : [words.company.button, words.company.choices[choice][0]];
  return (
    <Button
      look="companion"
      label={company ? `${words.company.button}: ${role} ${name}` : undefined}
      onClick={choose}
    >
      {company || choice === "alone" ? (
        <Head who={company?.who ?? "player"} />
      ) : (
        <span class="head drawn">
          <Icon name="people" />
        </span>
      )}
      <span>
        <small>{role}</small> {name}
      </span>
    </Button>
  );
}
