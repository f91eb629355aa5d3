import { render } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { SessionView, State } from "../messages";
import { useEveryFrame } from "./frames";
import { Link } from "./link";
import { Scene } from "./scene/scene";
import { Sliders } from "./sliders";

const root = document.getElementById("app") as HTMLElement;
let current: State | null = null;
const link = new Link((state) => {
  current = state;
  render(<App state={state} />, root);
});

addEventListener("keydown", (event) => {
  if (event.repeat) return;
  if (event.key === "Enter" && !current?.session) link.send({ type: "start" });
  if (event.key === "ArrowUp") link.send({ type: "drive", held: true });
});
addEventListener("keyup", (event) => {
  if (event.key === "ArrowUp") link.send({ type: "drive", held: false });
});

function App({ state }: { state: State | null }) {
  const session = state?.session ?? null;
  return (
    <main data-shots={session?.shots ?? 0} data-phase={session?.phase ?? "ready"}>
      <Range session={session} />
      {state && session ? (
        <Playing state={state} session={session} />
      ) : (
        <div class="ready card">
          <h1>{state ? "Ready to play?" : "Myolinks is not running. Start it again."}</h1>
          <button type="button" onClick={() => link.send({ type: "start" })}>
            Start
          </button>
        </div>
      )}
    </main>
  );
}

function Range({ session }: { session: SessionView | null }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const scene = useRef<Scene | null>(null);
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (context) scene.current = new Scene(context);
  }, []);
  useEffect(() => {
    if (session?.last) scene.current?.hit(session.last.shot, performance.now() / 1000);
  }, [session?.shots]);
  useEveryFrame((nowS) => scene.current?.draw(nowS));
  return <canvas ref={canvas} class="scene" width={innerWidth} height={innerHeight} />;
}

function Playing({ state, session }: { state: State; session: SessionView }) {
  const { last, phase } = session;
  const action = phase === "summary" ? "leave" : session.pause === "player" ? "resume" : "pause";
  return (
    <>
      <div class="top card">
        {session.dose.exercise} · {session.repetitions_done} of {session.dose.repetitions}{" "}
        {state.origin !== "device" && <span class="badge">{state.origin}</span>}
      </div>
      <Sliders sliders={session.sliders} link={link} />
      {last && (
        <div class="result card">
          <h2>Score {last.score}</h2>
          <p>{Math.round(last.shot.distance_m)} m</p>
          <p>
            Reach {last.reach} · Form {last.form} · Isolation {last.isolation ?? "–"}
          </p>
        </div>
      )}
      <div class="prompt card" role="status">
        {prompt(state, session)}
      </div>
      <div class="buttons">
        <button type="button" onClick={() => link.send({ type: action })}>
          {{ leave: "Done", resume: "Go on", pause: "Pause" }[action]}
        </button>
        <button type="button" onClick={() => link.send({ type: "stop" })}>
          Stop
        </button>
      </div>
    </>
  );
}

function prompt(state: State, { phase, pause, sensors, trials, rest_left_s }: SessionView): string {
  if (state.trouble_detail) return state.trouble_detail;
  if (phase === "summary") return "All done.";
  if (sensors.some(({ fault }) => fault)) return "A sensor is loose. Press it down.";
  if (pause) return "Paused.";
  if (phase === "rest") return `Rest. ${rest_left_s}`;
  if (phase === "play") return "Lift the bars past the line. Then relax.";
  if (trials.retry && !trials.done) return "No clear effort yet. Let's try again.";
  return trials.resting ? "Relax your leg." : `Practice swing ${trials.done + 1} of 3.`;
}
