import type { SessionView } from "../../messages";
import { Icon } from "../art/icons";
import { usePlay } from "../context";
import { SoundBlocked } from "../parts/badges";
import { Button } from "../parts/button";
import { Sheet } from "../parts/sheet";
import { Skip } from "../parts/skip";
import type { Open } from "../screen";
import { Mended } from "./sensors";

interface Props {
  session: SessionView;
  open: Open;
  /** The patient has just reported some pain. */
  inPain: boolean;
}

/** No button here ends the session, so a key that is held too long does no harm. */
export function Paused({ session, open, inPain }: Props) {
  const { state, texts, station } = usePlay();
  const { buttons, paused } = texts;
  const { trouble } = state;
  const resume = () => station.send({ type: "resume" });
  const prompt = session.pause === "therapist" ? texts.told.paused : paused.prompt;
  const note = trouble ? paused[trouble] : inPain ? texts.pain.noted : "";
  return (
    <Sheet
      name={trouble ? "trouble" : "paused"}
      title={note ? paused.title : prompt}
      spoken={note || prompt}
    >
      {note && (
        <div class="note" role="status">
          <Icon name={trouble === "device" ? "plug" : trouble ? "warning" : "leaf"} />
          <p>
            <b>{note}</b>
            {trouble && <small lang="en">{state.trouble_detail}</small>}
          </p>
        </div>
      )}
      <Button first icon="play" look="primary huge" onClick={resume}>
        {buttons.resume}
      </Button>
      <div class="row">
        <Button icon="pain" look="danger" onClick={() => open("pain")}>
          {buttons.pain}
        </Button>
        <Button icon="unwell" look="danger" onClick={() => open("unwell")}>
          {buttons.unwell}
        </Button>
        <Button escapes icon="stop" onClick={() => open("stop")}>
          {buttons.stop}
        </Button>
      </div>
      <div class="row minor">
        {session.skip_to === "next" && <Skip to="next" />}
        {session.displaced && <Mended then={resume} />}
        <Button icon="sensor" look="tile" onClick={() => open("sensors")}>
          {buttons.sensors}
        </Button>
        {session.event && (
          <Button icon="people" look="tile" onClick={() => open("company")}>
            {texts.tour.company.button}
          </Button>
        )}
        <Button icon="settings" look="tile" onClick={() => open("settings")}>
          {buttons.settings}
        </Button>
        <Button icon="person" look="tile" onClick={() => open("therapist")}>
          {buttons.therapist}
        </Button>
      </div>
      <footer>
        <SoundBlocked />
        <p class="aside">{texts.ready.oneKey}</p>
      </footer>
    </Sheet>
  );
}

export function StopQuestion({ session, close }: { session: SessionView; close(): void }) {
  const { texts, station } = usePlay();
  const { stop, buttons } = texts;
  const resume = () => {
    station.send({ type: "resume" });
    // Otherwise this screen gives way as play goes on, with no glimpse of the pause screen.
    if (session.pause !== "player" && session.pause !== "therapist") close();
  };
  return (
    <Sheet name="stop" title={stop.title}>
      <p>{stop.kept}</p>
      <div class="row guarded">
        <Button first escapes icon="play" look="primary huge" onClick={resume}>
          {buttons.resume}
        </Button>
        <Button icon="stop" look="danger" onClick={() => station.send({ type: "stop" })}>
          {stop.yes}
        </Button>
      </div>
      <p class="aside">{texts.ready.oneKey}</p>
    </Sheet>
  );
}
