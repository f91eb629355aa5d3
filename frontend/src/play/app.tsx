import { useLayoutEffect } from "preact/hooks";
import type { State } from "../messages";
import { useMusic } from "./audio/use-music";
import { type Play, PlayContext, usePlay } from "./context";
import { Landscape } from "./parts/landscape";
import { Sheet } from "./parts/sheet";
import { Screen } from "./screen";
import { isOnScene, useStagedShot } from "./staged-shot";
import type { StationSocket } from "./station-socket";
import { CATALOGUE, languageOf } from "./texts/catalogue";
import { distanceText } from "./units";
import { useWakeLock } from "./wake-lock";

export function App({
  state,
  online,
  station,
}: {
  state: State | null;
  online: boolean;
  station: StationSocket;
}) {
  const language = languageOf(state?.preferences);
  const texts = CATALOGUE[language];
  if (!state) {
    return (
      <main class="stage">
        <section class="sheet card">
          <h1>{texts.paused.offline}</h1>
        </section>
      </main>
    );
  }
  const { preferences } = state;
  const play: Play = {
    state,
    station,
    language,
    texts,
    still: preferences.reduced_motion ?? matchMedia("(prefers-reduced-motion: reduce)").matches,
    distance: (distanceM, decimals) =>
      distanceText(distanceM, preferences.units, decimals, language),
    prefer: (change) =>
      station.send({ type: "prefer", preferences: { ...preferences, ...change } }),
  };
  return (
    <PlayContext.Provider value={play}>
      <Stage online={online} />
    </PlayContext.Provider>
  );
}

function Stage({ online }: { online: boolean }) {
  const { state, language, still, texts } = usePlay();
  const { session, preferences } = state;
  const [staged, dropShot] = useStagedShot(session);
  useMusic(online);
  useWakeLock(online && session !== null && !session.summary);
  useLayoutEffect(() => {
    const html = document.documentElement;
    html.lang = language;
    html.dataset.layout = preferences.layout;
    html.classList.toggle("one-sided", preferences.layout !== "centre");
    html.classList.toggle("contrast", preferences.high_contrast);
    html.classList.toggle("larger", preferences.larger_type);
    html.classList.toggle("still", still);
  });
  return (
    <main class="stage" data-shots={session?.shots ?? 0} data-phase={session?.phase ?? "ready"}>
      <Landscape shown={isOnScene(staged) ? staged.shown : null} />
      <div class="window" data-window />
      {online ? (
        <Screen staged={staged} dropShot={dropShot} />
      ) : (
        <Sheet name="notice" title={texts.paused.offline} />
      )}
    </main>
  );
}
