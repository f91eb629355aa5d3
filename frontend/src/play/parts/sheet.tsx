import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { Icon } from "../art/icons";
import { speak } from "../audio/speech";
import { usePlay } from "../context";
import { Button } from "./button";

/** Speaks `text` when it changes, or when `occasion` does. */
export function useSpoken(text: string, occasion?: unknown): void {
  const { state, language } = usePlay();
  const { speech } = state.preferences;
  useEffect(() => {
    if (speech && text) speak(text, language);
  }, [text, occasion, speech]);
}

interface Props {
  name: string;
  title: string;
  /** What the voice says, where that is not the title. It must be on the sheet too. */
  spoken?: string;
  close?(): void;
  children?: ComponentChildren;
}

/** A screen on one card. */
export function Sheet({ name, title, spoken, close, children }: Props) {
  const { texts } = usePlay();
  useSpoken(spoken ?? title);
  return (
    <section class={`sheet card ${name}`} data-screen={name}>
      <header>
        <h1>{title}</h1>
        <Badges />
        {close && (
          <Button first escapes icon="back" look="primary" onClick={close}>
            {texts.buttons.back}
          </Button>
        )}
      </header>
      {children}
    </section>
  );
}

/** Where the signal comes from, if not from the patient, and who is watching. */
export function Badges() {
  const { state, texts } = usePlay();
  return (
    <div class="badges">
      {state.origin !== "device" && <span class="badge">{texts.origins[state.origin]}</span>}
      {state.viewers.length > 0 && (
        <span class="badge watching">
          <Icon name="person" /> {texts.told.watching(state.viewers.join(", "))}
        </span>
      )}
    </div>
  );
}
