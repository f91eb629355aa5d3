import { useState } from "preact/hooks";
import type { Postcard } from "../../messages";
import { Icon } from "../art/icons";
import { usePlay } from "../context";
import { Button } from "../parts/button";
import { Sheet } from "../parts/sheet";
import { picture } from "../scene/paint";
import { useSpoken } from "../voice";
import { CARD, paintPostcard } from "./art/postcard";
import { Painting } from "./painting";
import { postcardContent, postcardText } from "./postcard-content";
import { savePicture } from "./save-picture";
import { wordsIn } from "./words";

export function PostcardScreen({ postcard, close }: { postcard: Postcard; close(): void }) {
  const { state, language } = usePlay();
  const words = wordsIn(language);
  const [outcome, setOutcome] = useState<"saved" | "failed" | null>(null);
  const content = postcardContent(language, postcard, state.origin);
  const card = { ...content, course: postcard.course, golfer: state.preferences.golfer };
  const told = outcome ? words.postcard[outcome] : "";
  useSpoken(told);

  const save = async (event?: MouseEvent) => {
    // The key cannot work the system's dialog for sharing, so only a click or a touch opens it.
    const byHand = (event?.detail ?? 0) > 0;
    setOutcome(null);
    try {
      const canvas = picture(CARD.width, CARD.height, (context) =>
        paintPostcard(context, CARD.width, card),
      );
      await savePicture(canvas, words.postcard.file(postcard.week), byHand);
      setOutcome("saved");
    } catch (error) {
      console.error(error);
      setOutcome("failed");
    }
  };
  return (
    <Sheet
      name="postcard"
      title={words.room.postcard}
      spoken={`${content.greeting} ${content.place}`}
      close={close}
    >
      <div class="beside">
        <Painting
          look="mail"
          of={card}
          label={postcardText(content)}
          paint={(context, width, height) => {
            const fitted = Math.min(width, (height * CARD.width) / CARD.height);
            context.translate(
              (width - fitted) / 2,
              (height - (fitted * CARD.height) / CARD.width) / 2,
            );
            paintPostcard(context, fitted, card);
          }}
        />
        <div class="saving">
          <Button icon="down" onClick={save}>
            {words.postcard.save}
          </Button>
          <p role="status" class={told && "label"}>
            {outcome && <Icon name={outcome === "saved" ? "check" : "warning"} />} {told}
          </p>
        </div>
      </div>
    </Sheet>
  );
}
