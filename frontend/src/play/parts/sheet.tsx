import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { speak } from "../audio/speech";
import { usePlay } from "../context";
import { Button } from "./button";

/** Speaks `text` when it changes, or when `occasion` does. */
export function useSpoken(text: string, occasion?: unknown): void {
  const { state, language } = usePlay();
  const { speech } = state.preferences;
  useEffect(() => {
    if (speech) speak(text, language);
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
        <OriginBadge />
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

export function OriginBadge() {
  const { state, texts } = usePlay();
  return state.origin === "device" ? null : (
    <span class="badge">{texts.origins[state.origin]}</span>
  );
}
