import { useState } from "preact/hooks";
import type { Golfer } from "../../messages";
import { usePlay } from "../context";
import { Button } from "../parts/button";
import { Portrait } from "../parts/portrait";
import { Sheet } from "../parts/sheet";
import { type Feature, optionsOf, PAGES, withNextOption } from "./features";
import { Pager } from "./pager";
import { wordsIn } from "./words";

/** Each feature is one button, with a picture of each option. A press steps on to the next. */
export function Look({ close }: { close(): void }) {
  const { state, language, prefer } = usePlay();
  const { golfer, high_contrast } = state.preferences;
  const words = wordsIn(language);
  const [page, setPage] = useState(0);
  const [spoken, setSpoken] = useState(words.room.golfer);
  const { framing, features } = PAGES[page] ?? PAGES[0];
  const next = (page + 1) % PAGES.length;
  const nextName = words.lookPages[(PAGES[next] ?? PAGES[0]).name];
  const nameOf = (look: Golfer, feature: Feature) =>
    (words.look[feature][1] as Record<string, string>)[String(look[feature])] ?? "";

  const change = (feature: Feature, event?: MouseEvent) => {
    // A finger or a mouse can go straight to an option.
    const touched = (event?.target as Element | undefined)?.closest<HTMLElement>("[data-option]");
    const changed = touched
      ? { ...golfer, [feature]: optionsOf(feature)[Number(touched.dataset.option)] }
      : withNextOption(golfer, feature);
    prefer({ golfer: changed });
    setSpoken(nameOf(changed, feature));
  };
  const turn = () => {
    setPage(next);
    setSpoken(nextName);
  };
  return (
    <Sheet name="look" title={words.room.golfer} spoken={spoken} close={close}>
      <div class="beside dressing">
        <div class={`looking-glass of-${framing}`}>
          <Portrait who="player" golfer={golfer} framing={framing} highContrast={high_contrast} />
        </div>
        <div class="features">
          {features.map((feature) => (
            <Button
              key={feature}
              look="feature"
              onClick={(event?: MouseEvent) => change(feature, event)}
            >
              <span>
                <small>{words.look[feature][0]}</small> {nameOf(golfer, feature)}
              </span>
              <span class="options">
                {optionsOf(feature).map((option, n) => (
                  <span
                    key={n}
                    data-option={n}
                    class={option === golfer[feature] ? "worn" : undefined}
                  >
                    <Portrait
                      who="player"
                      // A hat would hide the hair that is being chosen.
                      golfer={{
                        ...golfer,
                        ...(feature.startsWith("hair") && { hat: "none" }),
                        [feature]: option,
                      }}
                      framing={framing}
                      highContrast={high_contrast}
                    />
                  </span>
                ))}
              </span>
            </Button>
          ))}
          <Pager page={page} pages={PAGES.length} turn={turn}>
            {words.more}
          </Pager>
        </div>
      </div>
    </Sheet>
  );
}
