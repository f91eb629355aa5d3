import type { Dose, State } from "../../messages";
import { Icon, type IconName } from "../art/icons";
import { usePlay } from "../context";
import { dayOf, inSight, isDone, repetitionsOf } from "../day";
import { Badges, SoundBlocked } from "../parts/badges";
import { Button } from "../parts/button";
import { Coach } from "../parts/coach";
import { Meter } from "../parts/count";
import { Invitation, invitationText, tourToPlay } from "../parts/invitation";
import { Sheet } from "../parts/sheet";
import { WayOut } from "../parts/way-out";
import type { Open, Page } from "../screen";
import { exerciseWords, type Texts } from "../texts/catalogue";

const MOST_EXERCISES_SHOWN = 4;

export function safetyReminder({ ready }: Texts, { plan }: State): [chair: string, stop: string] {
  return [plan.some(({ standing }) => standing) ? ready.support : ready.seated, ready.stopFor];
}

export function Ready({ open }: { open: Open }) {
  const { state, texts, station } = usePlay();
  const { ready, buttons } = texts;
  const day = dayOf(state);
  const [title, start] =
    day === "finished"
      ? [ready.finished, buttons.more]
      : day === "begun"
        ? [ready.resumed, buttons.resume]
        : [ready.title, buttons.start];
  const [chair, stopFor] = safetyReminder(texts, state);
  const seated = state.day.complaints.length ? ready.keptSeated : "";
  const trouble = state.trouble ? texts.paused[state.trouble] : "";
  const invitation = !trouble && day !== "finished" && invitationText(texts, state);
  const spoken = [trouble || title, seated, state.message, invitation].filter(Boolean).join(" ");
  const heading = <Invitation title={title} chooseCompany={() => open("company")} />;
  return (
    <Sheet name="ready" title={title} spoken={spoken} heading={heading}>
      <Plan />
      <ul class="lines">
        <li>
          <Icon name="chair" />
          <p>
            {seated && <b>{seated}</b>} {chair}
          </p>
        </li>
        <li>
          <Icon name="warning" /> {stopFor}
        </li>
        {state.message && (
          <li>
            <Icon name="voice" /> <b dir="auto">{state.message}</b>
          </li>
        )}
        {trouble && (
          <li>
            <Icon name={state.trouble === "device" ? "plug" : "warning"} />
            <b role="alert">{trouble}</b>
          </li>
        )}
      </ul>
      <div class="row start">
        <Button
          first
          icon="play"
          look="primary huge"
          onClick={() => station.send({ type: "start" })}
        >
          <span>
            {start} <small>{ready.well}</small>
          </span>
        </Button>
        <Button icon="unwell" look="danger" onClick={() => open("unwell")}>
          <span>
            {buttons.unwell} <small>{ready.notWell}</small>
          </span>
        </Button>
      </div>
      <Ways open={open} />
      <footer>
        <SoundBlocked />
        <p class="aside">
          {ready.oneKey} {state.origin === "simulated" && ready.arrowKey}
        </p>
        <Badges named />
      </footer>
    </Sheet>
  );
}

/** The ways to the other pages. The map and the clubhouse are there while the tour is chosen. */
function Ways({ open }: { open: Open }) {
  const { state, texts } = usePlay();
  const { buttons, tour } = texts;
  const onTour = tourToPlay(state) !== null;
  const way = (page: Page, icon: IconName, name: string, look = "tile") => (
    <Button icon={icon} look={look} onClick={() => open(page)}>
      {name}
    </Button>
  );
  return (
    <div class="row ways">
      {onTour && way("map", "map", tour.map)}
      {onTour && way("clubhouse", "house", tour.clubhouse)}
      {state.games.length > 1 && way("games", "games", tour.games.button)}
      {way("sensors", "sensor", buttons.sensors, "tile minor")}
      {way("progress", "star", buttons.progress, "tile minor")}
      {way("settings", "settings", buttons.settings, "tile minor")}
      <WayOut look="tile minor" />
    </div>
  );
}

function Plan() {
  const { state, texts } = usePlay();
  const shown = inSight(state.plan, MOST_EXERCISES_SHOWN);
  const others = state.plan.length - shown.length;
  return (
    <ul class="plan" aria-label={texts.ready.today}>
      {shown.map((dose, n) => (
        <PlannedExercise key={n} dose={dose} />
      ))}
      {others > 0 && <li class="others">{texts.ready.others(others)}</li>}
    </ul>
  );
}

function PlannedExercise({ dose }: { dose: Dose }) {
  const { state, texts } = usePlay();
  const { ready } = texts;
  const { name } = exerciseWords(texts, dose);
  const all = repetitionsOf(dose);
  return (
    <li class={isDone(dose) ? "done" : undefined}>
      <div class="pose" aria-hidden="true">
        <Coach
          figure={dose.figure}
          standing={dose.standing}
          side={state.side}
          action="peak"
          highContrast={state.preferences.high_contrast}
          label={name}
        />
      </div>
      <b dir="auto">{name}</b>
      {isDone(dose) ? (
        <span>
          <Icon name="check" /> {ready.doseDone}
        </span>
      ) : (
        <span>
          {dose.done ? ready.doneOf(dose.done, all) : ready.dose(dose.sets, dose.repetitions)}
        </span>
      )}
      {dose.done > 0 && <Meter share={dose.done / all} />}
    </li>
  );
}
