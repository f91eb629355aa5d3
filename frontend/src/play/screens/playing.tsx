import { useEffect, useState } from "preact/hooks";
import type { Result, SessionView } from "../../messages";
import { Figure } from "../art/figure";
import { Icon } from "../art/icons";
import { soundEffort, soundHeld } from "../audio/sounds";
import { usePlay } from "../context";
import { useEveryFrame } from "../frames";
import { Button } from "../parts/button";
import { Dots } from "../parts/dots";
import { Banner, ResultCard } from "../parts/result";
import { useSpoken } from "../parts/sheet";
import { Sliders } from "../parts/sliders";
import { Status } from "../parts/status";
import { promptOf } from "../prompt";
import { Flight } from "../scene/flight";
import { exerciseWords } from "../texts/catalogue";
import { Rest } from "./rest";
import { SensorCheck, Suspects } from "./sensors";
import { TherapistControls } from "./therapist";

const MOST_CHOICES_SHOWN = 4;

interface Props {
  session: SessionView;
  fresh: Result | null;
}

/** Everything from the sensor check to the last shot. Pause and Stop never move. */
export function Playing({ session, fresh }: Props) {
  const { station, texts } = usePlay();
  const [tuning, setTuning] = useState(false);
  return (
    <div class="hud">
      <Status session={session} fresh={fresh} />
      <div class="controls">
        <Button first instant icon="pause" onClick={() => station.send({ type: "pause" })}>
          {texts.buttons.pause}
        </Button>
        <Button escapes icon="stop" look="danger" onClick={() => station.send({ type: "stop" })}>
          {texts.buttons.stop}
        </Button>
      </div>
      <Middle session={session} fresh={fresh} />
      <Caption session={session} fresh={fresh} />
      <div class="tuning">
        {tuning && <TherapistControls session={session} />}
        <Button
          icon="person"
          look="small"
          escapes={tuning}
          expanded={tuning}
          onClick={() => setTuning(!tuning)}
        >
          {texts.buttons.therapist}
        </Button>
      </div>
    </div>
  );
}

function Middle({ session, fresh }: Props) {
  const { state, texts, still } = usePlay();
  const { phase, last } = session;
  if (state.trouble) {
    return (
      <section class="panel card trouble" data-screen="trouble">
        <Icon name={state.trouble === "device" ? "plug" : "warning"} />
        <h2>{texts.paused.title}</h2>
        <p lang="en">{state.trouble_detail}</p>
      </section>
    );
  }
  if (phase === "rest" && !fresh) return <Rest session={session} />;
  if (!fresh && (phase === "sensors" || session.sensors.some(({ fault }) => fault))) {
    return <SensorCheck sensors={session.sensors} />;
  }
  return (
    <>
      {session.sliders_shown && <Sliders session={session} />}
      {session.displaced && !fresh ? (
        <Suspects session={session} />
      ) : last &&
        !session.notice &&
        (fresh || (phase === "play" && session.repetitions_done > 0)) ? (
        <ResultCard result={last} />
      ) : (
        <Demonstration session={session} />
      )}
      {fresh && (
        <Banner
          key={fresh.number}
          result={fresh}
          afterS={still ? 0 : new Flight(fresh).durationS}
        />
      )}
    </>
  );
}

function Demonstration({ session: { dose, phase, trials, free_line } }: { session: SessionView }) {
  const { texts } = usePlay();
  if (free_line !== null) return <ClubChoice />;
  const calibrating = phase === "calibration";
  return (
    <section class={calibrating ? "demo card large" : "demo card"} data-screen={phase}>
      <h2>{calibrating ? texts.calibration.title : exerciseWords(texts, dose).name}</h2>
      <Figure dose={dose} moving={!(calibrating && trials.resting)} />
      {calibrating && <Dots done={trials.done} of={trials.needed} />}
    </section>
  );
}

/** In free play, which move takes which club. */
function ClubChoice() {
  const { state, texts } = usePlay();
  return (
    <ul class="demo card clubs" data-screen="play" aria-label={texts.ready.today}>
      {state.plan.slice(0, MOST_CHOICES_SHOWN).map((dose, n) => (
        <li key={n}>
          <Figure dose={dose} />
          <span>
            <b>{exerciseWords(texts, dose).name}</b>
            {texts.clubs[dose.club]}
          </span>
        </li>
      ))}
    </ul>
  );
}

function Caption({ session, fresh }: Props) {
  const { state, texts, station } = usePlay();
  const { sounds, tone } = state.preferences;
  const [held, setHeld] = useState(false);
  useEveryFrame(() => {
    setHeld(station.levels.held >= 1);
    soundEffort(tone && session.sliders_shown ? station.levels.effort : 0);
  });
  useEffect(() => {
    if (held && sounds) soundHeld();
  }, [held]);
  useEffect(() => {
    const silence = () => soundEffort(0);
    document.addEventListener("visibilitychange", silence);
    return () => {
      document.removeEventListener("visibilitychange", silence);
      silence();
    };
  }, []);
  const prompt = promptOf(texts, state, session, fresh);
  const text = held ? texts.play.relax : prompt;
  useSpoken(text, `${session.shots} ${session.notice?.end_s}`);
  return (
    <p class="caption" role="status">
      {text}
    </p>
  );
}
