import { useEffect, useRef, useState } from "preact/hooks";
import type { SessionView } from "../../messages";
import { soundEffort, soundHeld } from "../audio/sounds";
import { coachingOf } from "../coaching";
import { useLevels, usePlay } from "../context";
import { useMoment } from "../moment";
import { Badges, SoundBlocked } from "../parts/badges";
import { Button } from "../parts/button";
import { Caption } from "../parts/caption";
import { Coach } from "../parts/coach";
import { Count } from "../parts/count";
import { Guest } from "../parts/guest";
import { Plaque } from "../parts/result";
import { Scoreboard } from "../parts/scoreboard";
import { SetScore } from "../parts/set-score";
import { Skip } from "../parts/skip";
import { Sliders } from "../parts/sliders";
import { NewTrophy } from "../parts/trophies";
import { doubted, faultySensor, promptOf } from "../prompt";
import type { Lit } from "../say";
import type { Open } from "../screen";
import { isOnScene, type StagedShot } from "../staged-shot";
import { exerciseWords } from "../texts/catalogue";
import { useUntold } from "../untold";
import { useSpoken } from "../voice";
import { Lesson, Rest, TimeTo } from "./rest";
import { SensorCheck, SensorDoubt, SensorFault } from "./sensors";

const EACH_MOVE_SHOWN_MS = 8000;

interface Props {
  session: SessionView;
  staged: StagedShot | null;
  open: Open;
  dropShot(): void;
}

/** Everything from the sensor check to the last shot. Each part keeps its place throughout. */
export function Playing({ session, staged, open, dropShot }: Props) {
  const play = usePlay();
  const { state, texts } = play;
  const { phase, trials, set_means, skip_to, event } = session;
  const moment = useMoment(session);
  const untold = useUntold(session, staged);
  const prompt = promptOf(play, { state, session, moment, staged, untold });
  const news = useNewViewers(prompt.text);
  useSpoken(`${news} ${prompt.spoken}`.trim(), phase === "play" ? moment.occasion : trials.done);
  useLegSounds(session, moment.held);

  const count = countOf(session);
  const free = !faultySensor(session) && !skip_to;
  // With a sensor at fault there is nothing to pause. Someone who is not moving may be in pain.
  const isStuck = Boolean(skip_to && faultySensor(session));
  const betweenShots = !isOnScene(staged);
  const moving = phase === "calibration" || phase === "play";
  const doubt =
    free && (phase === "sensors" || (moving && betweenShots)) && doubted(session).length > 0;
  const scores = free && betweenShots && phase === "rest" && set_means;
  const golfing = free && !doubt && ["play", "rest", "summary"].includes(phase) ? event : null;
  const trophy = golfing && !betweenShots && staged.trophy;
  // The guest's card already belongs to what follows the round.
  const celebrating = trophy || (!betweenShots && staged.stage === "ceremony");
  const guest =
    phase !== "summary" && !celebrating && golfing?.company?.who === "guest" && golfing.company;
  const plain = !count && !skip_to && (staged?.stage ?? "done") === "done";
  const classes = [
    "hud",
    count && "counted",
    plain && "plain",
    (doubt || scores) && "with-extra",
    trophy && "with-trophy",
  ];
  return (
    <div class={classes.filter(Boolean).join(" ")} data-screen={moving ? phase : undefined}>
      {phase === "summary" ? (
        <div class="controls">
          <Button first escapes icon="play" look="primary" onClick={dropShot}>
            {texts.buttons.resume}
          </Button>
        </div>
      ) : (
        <>
          {skip_to && <Skip to={skip_to} first={isStuck} look="primary skip" />}
          <Controls pauseFirst={!isStuck} open={open} />
        </>
      )}
      {count && <Count {...count} />}
      <Panel session={session} lit={prompt.lit} />
      {free && !doubt && <Plaque session={session} staged={staged} />}
      {doubt && <SensorDoubt session={session} />}
      {scores && (
        <div class="extra card">
          <SetScore session={session} means={scores} />
        </div>
      )}
      {trophy && <NewTrophy key={`${trophy.kind} ${trophy.subject}`} trophy={trophy} />}
      {guest && <Guest guest={guest} challenge={golfing.challenge} />}
      <div class="side">
        {golfing && <Scoreboard session={session} event={golfing} staged={staged} />}
        <CoachCard session={session} lit={prompt.lit} />
        {/* A guest's first press lets the sound through, and their card needs the words. */}
        {!doubt && !guest && <SoundBlocked />}
        <Badges />
      </div>
      <Caption prompt={prompt} />
    </div>
  );
}

function countOf({ phase, dose, trials, repetitions_done }: SessionView) {
  if (phase === "calibration") return { done: trials.done, of: trials.needed };
  const counts = ["play", "rest", "summary"].includes(phase) && dose.repetitions > 0;
  return counts ? { done: repetitions_done, of: dose.repetitions } : null;
}

function Controls({ pauseFirst, open }: { pauseFirst: boolean; open: Open }) {
  const { station, texts } = usePlay();
  const pause = () => station.send({ type: "pause" });
  return (
    <div class="controls">
      <Button first={pauseFirst} instant={pauseFirst} icon="pause" look="tile" onClick={pause}>
        {texts.buttons.pause}
      </Button>
      <Button icon="pain" look="tile danger" onClick={() => open("pain")}>
        {texts.buttons.pain}
      </Button>
      <Button escapes icon="stop" look="tile" onClick={() => open("stop")}>
        {texts.buttons.stop}
      </Button>
    </div>
  );
}

/** The bars, or what stands in their place. */
function Panel({ session, lit }: { session: SessionView; lit: Lit | undefined }) {
  const faulty = faultySensor(session);
  if (faulty) return <SensorFault sensor={faulty} />;
  switch (session.phase) {
    case "sensors":
      if (doubted(session).length) return <TimeTo session={session} icons={["sensor"]} />;
      return <SensorCheck sensors={session.sensors} />;
    case "lesson":
      return <Lesson session={session} />;
    case "stand-up":
      return <TimeTo session={session} icons={["chair", "up"]} />;
    case "sit-down":
      return <TimeTo session={session} icons={["chair", "down"]} />;
    case "rest":
      return <Rest session={session} />;
    case "summary":
      return null;
    default:
      return session.sliders_shown ? <Sliders session={session} lit={lit} /> : null;
  }
}

function CoachCard({ session, lit }: { session: SessionView; lit: Lit | undefined }) {
  const { state, texts, still } = usePlay();
  const [turn, setTurn] = useState(0);
  const choosing = session.free_line !== null;
  useEffect(() => {
    if (!choosing) return undefined;
    const timer = setInterval(() => setTurn((n) => n + 1), EACH_MOVE_SHOWN_MS);
    return () => clearInterval(timer);
  }, [choosing]);
  const { dose, standing, action } = coachingOf(session, state.plan, turn);
  return (
    <div class="coach-card card">
      <Coach
        figure={dose.figure}
        standing={standing}
        side={state.side}
        action={action}
        lit={lit?.muscle ?? null}
        litAs={lit?.as ?? "work"}
        holdS={dose.hold_s}
        still={still}
        highContrast={state.preferences.high_contrast}
        label={exerciseWords(texts, dose).name}
      />
    </div>
  );
}

/** On screen a viewer is only an eye, so the voice names them, ahead of the caption. */
function useNewViewers(caption: string): string {
  const { state, texts } = usePlay();
  const names = state.viewers.join(", ");
  const joined = useRef<{ names: string; during: string | null }>({ names, during: null });
  if (joined.current.names !== names) joined.current = { names, during: caption };
  if (joined.current.during !== caption) joined.current.during = null;
  return names && joined.current.during !== null ? `${texts.told.watching(names)}.` : "";
}

function useLegSounds({ sliders_shown }: SessionView, held: boolean): void {
  const { sounds, tone } = usePlay().state.preferences;
  useLevels(({ effort }) => soundEffort(tone && sliders_shown ? effort : 0));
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
}
