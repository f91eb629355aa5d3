import type { Page } from "../app";
import { usePlay } from "../context";
import { Button } from "../parts/button";
import { Sheet } from "../parts/sheet";

export function Paused({ open }: { open(page: Page): void }) {
  const { state, texts, station } = usePlay();
  const { buttons } = texts;
  return (
    <Sheet
      name="paused"
      title={state.session?.pause === "therapist" ? texts.told.paused : texts.paused.prompt}
    >
      <div class="row">
        <Button
          first
          icon="play"
          look="primary huge"
          onClick={() => station.send({ type: "resume" })}
        >
          {buttons.resume}
        </Button>
        <Button
          escapes
          icon="stop"
          look="danger huge"
          onClick={() => station.send({ type: "stop" })}
        >
          {buttons.stop}
        </Button>
      </div>
      <div class="row">
        <Button icon="sensor" onClick={() => open("sensors")}>
          {buttons.sensors}
        </Button>
        <Button icon="settings" onClick={() => open("settings")}>
          {buttons.settings}
        </Button>
        <Button icon="person" onClick={() => open("therapist")}>
          {buttons.therapist}
        </Button>
      </div>
      <p class="aside">{texts.ready.oneKey}</p>
    </Sheet>
  );
}
