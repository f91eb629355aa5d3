import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon } from "../art/icons";
import { usePlay } from "../context";
import { useSpoken } from "../voice";
import { Badges } from "./badges";
import { Button } from "./button";

const SMALLEST_FIT = 0.6;
const FIT_STEP = 0.05;

interface Props {
  name: string;
  title: string;
  /** What the voice says, where that is not the title. It must be on the sheet too. */
  spoken?: string;
  /** The sheet tells the patient to sit in its own words. */
  saysSit?: boolean;
  /** Takes the place of the header, and must hold the title. */
  heading?: ComponentChildren;
  close?(): void;
  children?: ComponentChildren;
}

/** A screen on one card. Play has stopped behind it, so a standing patient is told to sit. */
export function Sheet({ name, title, spoken = title, saysSit, heading, close, children }: Props) {
  const { state, texts } = usePlay();
  const sit = state.session?.on_feet && !saysSit ? texts.posture.sitNow : "";
  useSpoken(`${sit} ${spoken}`.trim());
  return (
    <section ref={useFit()} class={`sheet card ${name}`} data-screen={name}>
      {heading ?? (
        <header>
          {close && (
            <Button first escapes icon="back" look="primary" onClick={close}>
              {texts.buttons.back}
            </Button>
          )}
          <h1>{title}</h1>
          <Badges named />
        </header>
      )}
      {sit && (
        <p class="sit-now" role="alert">
          <Icon name="chair" /> {sit}
        </p>
      )}
      {children}
    </section>
  );
}

/** Shrink the type of a sheet that is too full, such as by a long message: one key cannot scroll. */
function useFit() {
  const sheet = useRef<HTMLElement>(null);
  const fit = () => {
    const element = sheet.current;
    for (let share = 1; element && share > SMALLEST_FIT - FIT_STEP / 2; share -= FIT_STEP) {
      element.style.setProperty("--fit", share.toFixed(2));
      if (element.scrollHeight <= element.clientHeight) return;
    }
  };
  // The settings reach the root element in an effect of the page, which runs after this one.
  useLayoutEffect(() => queueMicrotask(fit));
  useLayoutEffect(() => {
    addEventListener("resize", fit);
    document.fonts.addEventListener("loadingdone", fit);
    return () => {
      removeEventListener("resize", fit);
      document.fonts.removeEventListener("loadingdone", fit);
    };
  }, []);
  return sheet;
}
