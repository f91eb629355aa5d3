import { useState } from "preact/hooks";
import type { ArrayLayout, Muscle, Recorded } from "../../messages";
import { FileInput, Input, Problem, Select } from "../controls";
import { send, upload } from "../requests";
import { labelOf } from "../wording";
import { Cue } from "./cue";
import { useCuedRun } from "./cued-run";
import { Findings } from "./findings";
import type { Settings } from "./page";

type Source = "sensors" | "recording" | "simulator";
const REPETITIONS = 2;

/** Lets the therapist choose the array and the movements, and starts the run. */
export function ArraySurvey(settings: Settings) {
  const { address, csrf, hasSensors } = settings;
  const { run, problem, busy, begin, load, end, overrule } = useCuedRun(address);
  const [source, setSource] = useState<Source>(hasSensors ? "sensors" : "simulator");
  const [array, setArray] = useState<ArrayLayout | undefined>(settings.usualArray);
  const [layoutProblem, setLayoutProblem] = useState("");
  const [movements, setMovements] = useState<Muscle[]>(["vastus-medialis"]);
  const [file, setFile] = useState<File>();
  const [rate, setRate] = useState("");

  async function chooseLayout(file?: File) {
    setArray(file ? undefined : settings.usualArray);
    setLayoutProblem("");
    if (!file) return;
    const sent = await send<ArrayLayout>(`${address}/uploads/layout`, upload({ file }, {}), csrf);
    setArray(sent.answer);
    setLayoutProblem(sent.problem);
  }
  function start() {
    const [first, ...others] = movements;
    if (!array || !first) return;
    if (source !== "recording")
      return begin({
        simulated: source === "simulator",
        array,
        movements: [first, ...others],
        repetitions: REPETITIONS,
      });
    if (!file) return end("Choose the recording first.");
    const choices = { array, movements, rate_hz: rate.trim().replace(",", ".") || null };
    load(send<Recorded>(`${address}/uploads/array`, upload({ file }, choices), csrf));
  }
  const tick = (muscle: Muscle) =>
    setMovements((now) =>
      now.includes(muscle) ? now.filter((each) => each !== muscle) : [...now, muscle],
    );
  return (
    <>
      {run?.live && <Cue run={run} stop={() => end()} />}
      <section class="card stack" hidden={run?.live}>
        <div class="fields">
          <Select<Source>
            label="Signal from"
            value={source}
            set={setSource}
            options={[
              ...(hasSensors ? [["sensors", "The array on this computer"] as const] : []),
              ["recording", "A recording"],
              ["simulator", "A simulated array"],
            ]}
          />
          <FileInput label="Layout (CSV of channel, x_mm, y_mm)" set={chooseLayout} />
          {source === "recording" && <FileInput label="Recording" set={setFile} />}
          {source === "recording" && (
            <Input label="Rate, Hz" value={rate} set={setRate} hint="From the file" />
          )}
        </div>
        {array === settings.usualArray && (
          <p class="note">
            Without a layout: 25 electrodes on 150 × 150 mm, four by four with nine in the gaps,
            numbered row by row.
          </p>
        )}
        <fieldset class="row ticks">
          <legend>
            {source === "recording" ? "The muscles that it holds, in turn" : "Find a site for"}
          </legend>
          {settings.muscles.map((muscle) => (
            <label key={muscle}>
              <input
                type="checkbox"
                checked={movements.includes(muscle)}
                onChange={() => tick(muscle)}
              />{" "}
              {labelOf(muscle)}
            </label>
          ))}
        </fieldset>
        <Problem text={layoutProblem || problem} />
        <div class="row">
          <button
            type="button"
            class="primary"
            disabled={busy || !array || !movements.length}
            onClick={start}
          >
            Start
          </button>
          <span class="note" role="status">
            {busy
              ? "One moment…"
              : `In this order: ${movements.map(labelOf).join(", ") || "none"}.`}
          </span>
        </div>
      </section>
      {run && <Findings address={address} csrf={csrf} run={run} overrule={overrule} />}
    </>
  );
}
