import type { Page } from "../app";
import { Figure } from "../art/figure";
import { Icon } from "../art/icons";
import { usePlay } from "../context";
import { currentGame, GAMES } from "../games";
import { Button } from "../parts/button";
import { Sheet } from "../parts/sheet";
import { exerciseWords } from "../texts/catalogue";

/** To the therapist's pages or a station's first page; or signing out, for a patient at a clinic. */
function WayOut() {
  const { buttons } = usePlay().texts;
  const { clinic, csrf } = document.getElementById("app")?.dataset ?? {};
  const leave = async () => {
    if (csrf) await fetch("/sign-out", { method: "POST", headers: { "X-CSRF-Token": csrf } });
    location.assign(clinic ?? "/sign-in");
  };
  return clinic || csrf ? (
    <Button icon="back" onClick={leave}>
      {clinic ? buttons.clinic : buttons.signOut}
    </Button>
  ) : null;
}

export function Ready({ open }: { open(page: Page): void }) {
  const { state, texts, station, prefer } = usePlay();
  const { ready, buttons } = texts;
  const chair = state.plan.some(({ standing }) => standing) ? ready.support : ready.seated;
  const trouble = state.trouble ? texts.paused[state.trouble] : "";
  const spoken = `${trouble || ready.title} ${state.message} ${chair} ${ready.stopFor}`;
  return (
    <Sheet name="ready" title={ready.title} spoken={spoken}>
      <ul class="plan" aria-label={ready.today}>
        {state.plan.map((dose, n) => (
          <li key={n}>
            <Figure dose={dose} />
            <b>{exerciseWords(texts, dose).name}</b>
            <span>{ready.dose(dose.sets, dose.repetitions)}</span>
          </li>
        ))}
      </ul>
      <ul class="safety">
        <li>
          <Icon name="chair" /> {chair}
        </li>
        <li>
          <Icon name="warning" /> {ready.stopFor}
        </li>
        {state.message && (
          <li>
            <Icon name="voice" /> <b dir="auto">{state.message}</b>
          </li>
        )}
        {state.trouble && (
          <li role="alert">
            <Icon name={state.trouble === "device" ? "plug" : "warning"} />{" "}
            <b>{texts.paused[state.trouble]}</b>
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
          {buttons.start}
        </Button>
        {state.games.map((mode) => {
          const { name, detail } = GAMES[mode].button(texts, state);
          const pressed = mode === currentGame(state);
          return (
            <Button
              key={mode}
              icon={GAMES[mode].icon}
              pressed={pressed}
              onClick={() => prefer({ mode })}
            >
              <span>
                {name}
                {detail && <small>{detail}</small>}
              </span>
            </Button>
          );
        })}
      </div>
      <div class="row more">
        <Button icon="sensor" onClick={() => open("sensors")}>
          {buttons.sensors}
        </Button>
        <Button icon="star" onClick={() => open("progress")}>
          {buttons.progress}
        </Button>
        <Button icon="settings" onClick={() => open("settings")}>
          {buttons.settings}
        </Button>
        <WayOut />
      </div>
      <p class="aside">
        {ready.oneKey} {state.origin === "simulated" && ready.arrowKey}
      </p>
    </Sheet>
  );
}
