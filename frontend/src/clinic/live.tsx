import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { FULL_LEVEL } from "../levels";
import type { Levels, Result, SessionView, State } from "../messages";
import { useEveryFrame } from "../play/frames";
import { OriginBadge, Problem } from "./controls";
import { type PatientApi, useStationFeed } from "./station-feed";
import { askedOf, TASK_LABELS, whereOnTour } from "./tour-wording";
import {
  alertsOf,
  CONNECTING,
  cautionsOf,
  idleStatusOf,
  labelOf,
  nameOf,
  statusOf,
} from "./wording";

type Post = ReturnType<typeof useStationFeed>["post"];

const SHOTS_SHOWN = 8;
const WAITING = {
  connecting: CONNECTING,
  offline:
    "The patient's station is not connected, or its sensors are not set up for this plan. " +
    "This page wakes when they open the game.",
};

/** Why no session is running, where the station knows. After a bug, Start still works. */
function obstacleOf({ session, trouble, trouble_detail }: State): string | null {
  if (session || !trouble) return null;
  return trouble === "bug" ? trouble_detail : `The patient cannot start. ${trouble_detail}`;
}

export function Live(api: PatientApi) {
  const { state, levels, problem, post } = useStationFeed(api);
  const session = typeof state === "string" ? null : state.session;
  const obstacle = typeof state === "string" ? null : obstacleOf(state);
  const alerts = typeof state === "string" ? [] : alertsOf(state);
  return (
    <div class="live">
      <Problem text={problem} />
      {alerts.map((alert) => (
        <Problem key={alert} text={alert} />
      ))}
      {obstacle && <p class="notice">{obstacle}</p>}
      {typeof state === "string" || !session ? (
        <p class="card empty" role="status">
          {typeof state === "string" ? WAITING[state] : idleStatusOf(state)}
          {typeof state !== "string" && <span class="likely">{whereOnTour(state)}</span>}
        </p>
      ) : (
        <div class="columns">
          <CurrentExercise state={state} session={session} levels={levels} />
          <div>
            {!session.summary && !session.assessing && <Controls session={session} post={post} />}
            <Shots key={session.id} last={session.last} />
          </div>
        </div>
      )}
    </div>
  );
}

function CurrentExercise({
  state,
  session,
  levels,
}: {
  state: State;
  session: SessionView;
  levels: RefObject<Levels | null>;
}) {
  const { band, free_line, sliders } = session;
  const [tour, asked] = [whereOnTour(state), askedOf(session)];
  const moving = () => (session.pause || session.summary ? null : levels.current);
  const together = band ? [band.low, band.high] : free_line === null ? null : [free_line];
  return (
    <section class="card stack">
      <div class="title">
        <h2>{nameOf(session.dose)}</h2>
        <OriginBadge origin={state.origin} />
      </div>
      <p role="status">{statusOf(state, session)}</p>
      {tour && <p class="note">{tour}</p>}
      {state.left_out.length > 0 && (
        <p class="notice">Left out for lack of a sensor: {state.left_out.join(", ")}.</p>
      )}
      {cautionsOf(session).map((caution) => (
        <p key={caution} class="notice">
          {caution}
        </p>
      ))}
      <div class="bars">
        {together && (
          <Bar
            name={band ? "In the band" : "Effort"}
            lines={together}
            level={() => moving()?.effort}
          />
        )}
        {/* On the tour the band comes and goes, and the other bars must not jump. */}
        {!together && session.event && <div class="bar" />}
        {sliders.map(({ muscle, watched, line, faint }, n) => (
          <Bar
            key={muscle}
            name={labelOf(muscle)}
            watched={watched}
            faint={faint}
            lines={line === null || (band && !watched) ? [] : [line]}
            gold={watched || faint ? null : session.gold_line}
            level={() => moving()?.values[n]}
          />
        ))}
      </div>
      {asked && (
        <p>
          <b>{TASK_LABELS[session.task]}:</b> {asked}
        </p>
      )}
    </section>
  );
}

const heightOf = (level: number) => ({ bottom: `${(100 * level) / FULL_LEVEL}%` });

function Bar(props: {
  name: string;
  watched?: boolean;
  faint?: boolean;
  lines: number[];
  gold?: number | null;
  level(): number | undefined;
}) {
  const fill = useRef<HTMLDivElement>(null);
  useEveryFrame(() => {
    const level = props.level() ?? 0;
    const [low = Infinity, high = Infinity] = props.lines;
    fill.current?.style.setProperty("transform", `scaleY(${Math.min(level / FULL_LEVEL, 1)})`);
    fill.current?.classList.toggle("beyond", level >= low && level <= high);
  });
  return (
    <div class={props.watched ? "bar watched" : "bar"}>
      <div class="track">
        <div ref={fill} class="fill" />
        {props.lines.map((line) => (
          <div key={line} class="line" style={heightOf(line)} />
        ))}
        {props.gold && <div class="line gold" style={heightOf(props.gold)} />}
      </div>
      {props.name}
      {props.watched && <div class="note">should stay low</div>}
      {props.faint && <div class="note">faint, magnified</div>}
    </div>
  );
}

function Controls({ session, post }: { session: SessionView; post: Post }) {
  const paused = session.pause === "therapist";
  return (
    <section class="card stack">
      <h2>Controls</h2>
      <Dial name="difficulty" value={session.controls.difficulty} post={post} />
      <Dial name="sensitivity" value={session.controls.sensitivity} post={post} />
      {session.controls.adaptive && (
        <p class="note">The difficulty goes on adapting from where you set it.</p>
      )}
      <div class="row">
        <button
          type="button"
          onClick={() => post("actions", { type: paused ? "resume" : "pause" })}
        >
          {paused ? "Resume" : "Pause"}
        </button>
        <button type="button" onClick={() => post("actions", { type: "recalibrate" })}>
          Recalibrate
        </button>
        {session.skip_to && (
          <button type="button" onClick={() => post("actions", { type: "skip" })}>
            {session.skip_to === "next" ? "Skip this exercise" : "Skip it and end"}
          </button>
        )}
      </div>
    </section>
  );
}

function Dial({ name, value, post }: { name: string; value: number; post: Post }) {
  // Two quick presses count as two steps, even if the station has not yet answered the first.
  const [asked, ask] = useState<number | null>(null);
  const sent = useRef(Promise.resolve(true));
  useEffect(() => ask((step) => (step === value ? null : step)), [value]);
  const shown = asked ?? value;
  const turn = (step: number) => {
    ask(step);
    sent.current = sent.current.then(() => post("dials", { [name]: step }));
    sent.current.then((taken) =>
      setTimeout(() => ask((now) => (now === step ? null : now)), taken ? 3000 : 0),
    );
  };
  return (
    <div class="row dial">
      <b class="grow">{labelOf(name)}</b>
      <button
        type="button"
        aria-label={`Lower ${name}`}
        disabled={shown <= 1}
        onClick={() => turn(shown - 1)}
      >
        −
      </button>
      <output aria-label={labelOf(name)}>{shown}</output>
      <button
        type="button"
        aria-label={`Raise ${name}`}
        disabled={shown >= 10}
        onClick={() => turn(shown + 1)}
      >
        +
      </button>
    </div>
  );
}

function Shots({ last }: { last: Result | null }) {
  const seen = useRef<Result[]>([]);
  if (last && last.number !== seen.current[0]?.number)
    seen.current = [last, ...seen.current].slice(0, SHOTS_SHOWN);
  return (
    <section class="card scroll">
      <h2>Shots</h2>
      {last ? (
        <table class="repetitions">
          <thead>
            <tr>
              {["Shot", "Passed", "Score", "Reach", "Form", "Isolation", "Distance"].map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {seen.current.map((each) => (
              <tr key={each.number}>
                <th scope="row">
                  {TASK_LABELS[each.task]} {each.number}
                </th>
                <td>{each.success ? "✓ Yes" : "No"}</td>
                <td>{each.score}</td>
                <td>{each.reach}</td>
                <td>{each.form}</td>
                <td>{each.isolation ?? "–"}</td>
                <td>{Math.round(each.shot.distance_m)} m</td>
              </tr>
            ))}
          </tbody>
        </table>
      ) : (
        <p class="empty">Shots appear here after the warm-up.</p>
      )}
    </section>
  );
}
