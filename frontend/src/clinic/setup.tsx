import { useEffect, useState } from "preact/hooks";
import type { Connected, Muscle, Offer, SensorSite, SetupProtocol, Traffic } from "../messages";
import { en } from "../play/texts/en";
import { socketAddress } from "../socket-address";
import { muscleOptions, OriginBadge, Problem, Select } from "./controls";
import { DeviceChoice } from "./devices";
import { send } from "./requests";
import { ScopeNote, ScopeStrip } from "./signal-strips";
import { labelOf } from "./wording";

type Side = SensorSite["side"];
const SIDES = [
  ["left", "Left"],
  ["right", "Right"],
] as const;

interface Settings {
  source: string;
  side: Side;
  paired: boolean;
  ports: Record<string, string>;
  muscles: Muscle[];
}

/** Connects to a device and follows its signal. Each new `attempt` connects again. */
function useDevice(attempt: { source: string } | null) {
  const [device, setDevice] = useState<Connected>();
  const [traffic, setTraffic] = useState<Traffic>();
  const [trouble, setTrouble] = useState("");
  useEffect(() => {
    if (!attempt) return;
    setDevice(undefined);
    setTraffic(undefined);
    setTrouble("");
    const socket = new WebSocket(socketAddress(`/setup/socket?${new URLSearchParams(attempt)}`));
    socket.onmessage = (event: MessageEvent<string>) => {
      const message: SetupProtocol["to_page"] = JSON.parse(event.data);
      if (message.type === "traffic") return setTraffic(message);
      if (message.type === "connected") setDevice(message);
      setTrouble(message.type === "error" ? message.message : "");
    };
    socket.onclose = () => setTrouble("The station has stopped. Start it, and press Connect.");
    return () => {
      socket.onmessage = socket.onclose = null;
      socket.close();
    };
  }, [attempt]);
  return { device, traffic, trouble };
}

export function Setup(settings: Settings) {
  const [attempt, setAttempt] = useState<{ source: string } | null>(null);
  const { device, traffic, trouble } = useDevice(attempt);
  return (
    <div class="stack">
      <DeviceChoice {...settings} connect={(source) => setAttempt({ source })} />
      <Problem text={trouble} />
      {attempt && !device && !trouble && <p role="status">Connecting…</p>}
      {attempt && device && (
        <Channels
          key={device.inputs.length}
          {...settings}
          source={attempt.source}
          device={device}
          traffic={traffic}
        />
      )}
    </div>
  );
}

const inPlainWords = (muscle: Muscle) => `${en.muscles[muscle]}: ${labelOf(muscle).toLowerCase()}`;

function Channels(props: Settings & { device: Connected; traffic?: Traffic }) {
  const { device, traffic } = props;
  const [weakSide, setWeakSide] = useState(props.side);
  const [rows, setRows] = useState(device.inputs);
  const change = (n: number, to: object) =>
    setRows(rows.map((row, m) => (m === n ? { ...row, ...to } : row)));
  const channels = rows.map(({ muscle, side }) => muscle && { muscle, side: side ?? weakSide });
  return (
    <>
      <section class="card stack">
        <div class="title">
          <h2>2. The muscles</h2>
          <OriginBadge origin={device.origin} />
          <span class="note grow">
            {device.name}, {device.rate_hz} Hz. Samples lost: {traffic?.n_lost ?? 0}.
          </span>
          {!props.paired && (
            <Select label="The weak leg" value={weakSide} set={setWeakSide} options={SIDES} />
          )}
        </div>
        {props.paired &&
          !channels.some((each) => each?.side === weakSide) &&
          channels.some(Boolean) && (
            <p class="notice bad row" role="alert">
              <span class="grow">
                The therapist's plan is for the {weakSide} leg, which has no sensor.
              </span>
              <button
                type="button"
                onClick={() => setRows(rows.map((row) => ({ ...row, side: weakSide })))}
              >
                The sensors are on the {weakSide} leg
              </button>
            </p>
          )}
        <p>Tap each sensor in turn, see which strip moves, and choose its muscle.</p>
        <div>
          {rows.map(({ name, muscle, side }, n) => (
            <div key={n} class="scope assigned">
              <bdi>{name}</bdi>
              {traffic ? <ScopeStrip scope={traffic.scope} channel={n} /> : <span />}
              <div class="pair">
                <Select
                  hideLabel
                  label={`Muscle of ${name}`}
                  value={muscle ?? ""}
                  set={(chosen) => change(n, { muscle: chosen || null })}
                  options={muscleOptions(props.muscles, inPlainWords)}
                />
                <Select
                  hideLabel
                  label={`Side of ${name}`}
                  value={side ?? weakSide}
                  set={(chosen) => change(n, { side: chosen })}
                  options={SIDES}
                />
              </div>
            </div>
          ))}
        </div>
        {traffic && <ScopeNote scope={traffic.scope} />}
      </section>
      <Exercises
        paired={props.paired}
        choice={{ sensor_setup: { source: props.source, channels }, side: weakSide }}
      />
    </>
  );
}

function Exercises({ paired, choice }: { paired: boolean; choice: object }) {
  const [offers, setOffers] = useState<Offer[]>([]);
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const [problem, setProblem] = useState("");
  useEffect(() => {
    let wanted = true;
    send<Offer[]>("/setup/api/offers", choice).then(({ answer = [], problem }) => {
      if (!wanted) return;
      setOffers(answer);
      setProblem(problem);
    });
    return () => {
      wanted = false;
    };
  }, [JSON.stringify(choice)]);

  const playable = offers.filter((each) => !each.lacks);
  const usual = playable.find((each) => each.prescribed) ?? playable[0];
  const isOn = (each: Offer) =>
    !each.lacks &&
    (paired ? each.prescribed : (ticks[each.exercise] ?? (each.prescribed || each === usual)));
  async function save() {
    const exercises = offers.filter(isOn).map((each) => each.exercise);
    const sent = await send("/setup/api/keep", { ...choice, exercises });
    setProblem(sent.problem);
    if (!sent.problem) location.assign("/play");
  }
  return (
    <section class="card stack">
      <h2>3. The exercises</h2>
      {paired && <p>The therapist chooses them. Those that lack a sensor are left out of play.</p>}
      {offers.map((each) => (
        <label key={each.exercise} class="row">
          <input
            type="checkbox"
            checked={isOn(each)}
            disabled={paired || each.lacks !== null}
            onChange={() => setTicks({ ...ticks, [each.exercise]: !isOn(each) })}
          />
          <bdi>{each.label}</bdi> <span class="note">{each.lacks}</span>
        </label>
      ))}
      <Problem text={problem} />
      <button type="button" class="primary" disabled={offers.length === 0} onClick={save}>
        Keep this and play
      </button>
    </section>
  );
}
