import { useEffect, useRef, useState } from "preact/hooks";
import type { Muscle, Scope } from "../messages";
import { en } from "../play/texts/en";
import { OriginBadge, Problem } from "./controls";
import { ScopeNote, ScopeStrip } from "./signal-strips";
import { type PatientApi, useStationFeed } from "./station-feed";
import { CONNECTING, labelOf, statusOf } from "./wording";

export function Assessment({ weakSide, ...api }: PatientApi & { weakSide: string }) {
  const { state, scope, problem, post } = useStationFeed(api);
  const session = typeof state === "string" ? null : state.session;
  const running = session?.assessing && !session.summary ? session : null;
  const wasRunning = useRef(false);
  const [awaited, setAwaited] = useState("");
  useEffect(() => {
    setAwaited(wasRunning.current && session?.summary ? session.id : "");
    wasRunning.current = running !== null;
  }, [running !== null]);
  useEffect(() => {
    if (!awaited) return;
    // The server renders the result, so reload the page once the record has arrived.
    const look = async () => {
      const answer = await fetch(`${api.address}/assessments/${awaited}/arrived`);
      if (answer.ok && (await answer.json())) location.reload();
    };
    const timer = setInterval(() => look().catch(() => {}), 1000);
    return () => clearInterval(timer);
  }, [awaited]);

  const next = running?.phase === "rest" ? running.next_dose : running?.dose;
  const muscle = next?.exercise.replace("isolate-", "") as Muscle;
  const isTrial = running?.phase === "calibration" && !running.trials.resting;
  const cue = isTrial
    ? en.exercises[`isolate-${muscle}` as keyof typeof en.exercises][1]
    : "Relax, and keep still.";
  return (
    <section class="card stack">
      {awaited && (
        <p class="notice" role="status">
          The result is on its way, so the table below is not yet complete.
        </p>
      )}
      <Problem text={problem || (typeof state !== "string" && state.trouble_detail) || ""} />
      {running && typeof state !== "string" ? (
        <>
          <div class="title">
            <h2>
              {labelOf(state.side)} leg: {labelOf(muscle).toLowerCase()}
            </h2>
            <span class="grow">
              <OriginBadge origin={state.origin} />
            </span>
            <button type="button" onClick={() => post("actions", { type: "skip" })}>
              Skip this muscle
            </button>
            <button type="button" class="danger" onClick={() => post("actions", { type: "stop" })}>
              Stop
            </button>
          </div>
          <p role="status">
            Say: <b>“{cue}”</b> {statusOf(state, running)}
          </p>
          {scope && <Channels scope={scope} asked={muscle} />}
        </>
      ) : (
        <>
          <h2>Isolation trials</h2>
          <p>
            The patient sits, and works each muscle three times, one after another. A leg takes
            about three minutes. {state === "connecting" && CONNECTING}
          </p>
          <div class="row">
            {["left", "right"].map((side) => (
              <button
                key={side}
                type="button"
                class="primary"
                onClick={() => post("assessments", { side })}
              >
                Assess the {side} leg ({side === weakSide ? "weak" : "sound"})
              </button>
            ))}
          </div>
        </>
      )}
    </section>
  );
}

function Channels({ scope, asked }: { scope: Scope; asked: Muscle }) {
  return (
    <div>
      {scope.muscles.map((muscle, n) => (
        <div key={n} class={muscle === asked ? "scope asked" : "scope"}>
          <span>
            {n + 1} {muscle && labelOf(muscle)}
          </span>
          <ScopeStrip scope={scope} channel={n} />
        </div>
      ))}
      <ScopeNote scope={scope} />
    </div>
  );
}
