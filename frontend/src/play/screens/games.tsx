import { usePlay } from "../context";
import { currentGame, GAMES } from "../games";
import { Button } from "../parts/button";
import { Sheet } from "../parts/sheet";

/** The games that the prescription offers. Choosing one leads straight back to Start. */
export function Games({ close }: { close(): void }) {
  const { state, texts, prefer } = usePlay();
  const { title, about } = texts.tour.games;
  return (
    <Sheet name="games" title={title} close={close}>
      <div class="picks">
        {state.games.map((mode) => (
          <Button
            key={mode}
            icon={mode === "tour" ? "map" : GAMES[mode].icon}
            look="tile"
            pressed={mode === currentGame(state)}
            onClick={() => {
              prefer({ mode });
              close();
            }}
          >
            {GAMES[mode].button(texts, state).name} <small>{about[mode]}</small>
          </Button>
        ))}
      </div>
    </Sheet>
  );
}
