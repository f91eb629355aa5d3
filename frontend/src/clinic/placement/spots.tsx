import { useEffect, useState } from "preact/hooks";
import type { Muscle, RankedSpot } from "../../messages";
import { Problem, Select } from "../controls";
import { send } from "../requests";
import { Strip } from "../signal-strips";
import { labelOf } from "../wording";
import { Cue } from "./cue";
import { useCuedRun } from "./cued-run";
import type { Settings } from "./page";

const MOST_SPOTS = 12;
const HEADINGS = ["Spot", "Rank", "Signal to noise", "Crosstalk"];

function verdict(n: number, nSpots: number, crosstalk_percent: number | null) {
  if (crosstalk_percent === null) return `${n + 1}: does not hear the muscle`;
  if (crosstalk_percent >= 100) return `${n + 1}: hears the neighbour more`;
  return n === 0 && nSpots > 1 ? "✓ Best" : n + 1;
}

/** Tries one ordinary sensor at one spot after another, and ranks the spots. */
export function Spots({ address, csrf, hasSensors, neighbours }: Settings) {
  const { run, problem, busy, begin, end } = useCuedRun(address);
  const [muscle, setMuscle] = useState<Muscle>("vastus-medialis");
  const [trials, setTrials] = useState<object[]>([]);
  const [ranked, setRanked] = useState<RankedSpot[]>([]);
  const [trouble, setTrouble] = useState("");
  const levels = run?.maps.map((each) => each.rms_uv[0] ?? 0) ?? [];
  const neighbour = neighbours[muscle];

  useEffect(() => {
    if (!run || run.live || run.maps.length < run.opened.n_maps) return;
    const fault = run.faults[0];
    if (fault) return setTrouble(`The sensor had a fault (${fault}). Press it down and try again.`);
    const tried = [...trials, { levels_uv: levels, labels: run.maps.map((each) => each.label) }];
    send<RankedSpot[]>(`${address}/spots`, { muscle, trials: tried }, csrf).then((sent) => {
      setTrouble(sent.problem);
      if (!sent.answer) return;
      setTrials(tried);
      setRanked(sent.answer);
    });
  }, [run?.live]);
  function start() {
    setTrouble("");
    begin({ simulated: !hasSensors, array: null, movements: [muscle, neighbour], repetitions: 1 });
  }
  const options = (Object.keys(neighbours) as Muscle[]).map((m) => [m, labelOf(m)] as const);
  return (
    <>
      {run?.live && <Cue run={run} stop={() => end()} />}
      <section class="card stack">
        {run?.live ? (
          <div class="scope">
            {labelOf(muscle)}
            <Strip
              low={levels.map((each) => -each)}
              high={levels}
              scale={Math.max(20, ...levels)}
              width={run.opened.n_maps}
            />
          </div>
        ) : (
          <>
            <div class="fields">
              <Select
                label="The sensor of"
                value={muscle}
                options={options}
                set={(chosen) => [setMuscle(chosen), setTrials([]), setRanked([])]}
              />
              <button
                type="button"
                class="primary"
                disabled={busy || trials.length >= MOST_SPOTS}
                onClick={start}
              >
                {trials.length ? "Try another spot" : "Try this spot"}
              </button>
            </div>
            <p>
              {trials.length ? "Move the sensor by about 2 cm" : "Put the sensor on"}, and write{" "}
              <b>{trials.length + 1}</b> on the skin beside it. The patient works this muscle, then
              the {labelOf(neighbour).toLowerCase()}, which the sensor should not hear.
            </p>
          </>
        )}
        <Problem text={problem || trouble} />
        {(run ? run.opened.origin !== "device" : !hasSensors) && (
          <p>
            <span class="badge">{labelOf(run?.opened.origin ?? "simulated")}</span>
          </p>
        )}
        {ranked.length > 0 && (
          <table>
            <thead>
              <tr>
                {HEADINGS.map((name) => (
                  <th key={name} scope="col">
                    {name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {ranked.map(({ number, signal_to_noise_db, crosstalk_percent }, n) => (
                <tr key={number}>
                  <th scope="row">Spot {number}</th>
                  <td>{verdict(n, ranked.length, crosstalk_percent)}</td>
                  <td>{signal_to_noise_db.toFixed(1)} dB</td>
                  <td>{crosstalk_percent === null ? "No signal" : `${crosstalk_percent} %`}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </section>
    </>
  );
}
