import { useEffect, useState } from "preact/hooks";
import type { Muscle, Preview } from "../messages";
import { FileInput, Input, muscleOptions, Problem, Select } from "./controls";
import { send, upload } from "./requests";
import { Strip } from "./signal-strips";
import type { PatientApi } from "./station-feed";

const LARGEST_MB = 200;
const TYPING_MS = 500;
const UNITS = [
  ["", "As the file says"],
  ["V", "V"],
  ["mV", "mV"],
  ["uV", "µV"],
] as const;
const SIGNALS = [
  ["", "As it looks"],
  ["raw", "Raw"],
  ["envelope", "Already smoothed"],
] as const;

interface Settings extends PatientApi {
  side: string;
  today: string;
  muscles: Muscle[];
  exercises: [string, string][];
}

export function Import({ address, csrf, side, today, muscles, exercises }: Settings) {
  const [file, setFile] = useState<File>();
  const [rate, setRate] = useState("");
  const [unit, setUnit] = useState<(typeof UNITS)[number][0]>("");
  const [signal, setSignal] = useState<(typeof SIGNALS)[number][0]>("");
  const [preview, setPreview] = useState<Preview>();
  const [chosen, setChosen] = useState<(Muscle | null)[]>([]);
  const [exercise, setExercise] = useState(exercises[0]?.[0] ?? "");
  const [day, setDay] = useState(today);
  const [busy, setBusy] = useState("");
  const [problem, setProblem] = useState("");
  const reading = {
    rate_hz: rate.trim() ? Number(rate.replace(",", ".").replace(/hz/i, "")) : null,
    unit: unit || null,
    enveloped: signal ? signal === "envelope" : null,
  };

  useEffect(() => {
    setPreview(undefined);
    setBusy("");
    if (!file) return setProblem("");
    if (file.size > LARGEST_MB * 2 ** 20)
      return setProblem(`That file is over the limit of ${LARGEST_MB} MB; export less of it.`);
    if (reading.rate_hz !== null && !(reading.rate_hz > 0))
      return setProblem("The rate is a number, such as 1000.");
    let wanted = true;
    setProblem("");
    setBusy("Reading the file…");
    const timer = setTimeout(
      async () => {
        const form = upload({ file }, reading);
        const { answer, problem } = await send<Preview>(`${address}/uploads/preview`, form, csrf);
        if (!wanted) return;
        const suggested = answer?.channels.map((each) => each.muscle);
        // What the therapist has chosen outlasts a change of rate or unit.
        if (suggested) setChosen((before) => (before.length ? before : suggested));
        setPreview(answer);
        setProblem(problem);
        setBusy("");
      },
      rate ? TYPING_MS : 0,
    );
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [file, rate, unit, signal]);

  async function confirm() {
    if (!day) return setProblem("Give the day on which it was recorded.");
    setBusy("Scoring…");
    const form = upload({ file }, { ...reading, muscles: chosen, exercise, day });
    const sent = await send<{ address: string }>(`${address}/uploads/import`, form, csrf);
    if (sent.answer) return location.assign(sent.answer.address);
    setProblem(sent.problem);
    setBusy("");
  }

  return (
    <section class="card stack">
      <h2>Import a recording</h2>
      <div class="fields">
        <FileInput
          label="File"
          set={(picked) => {
            setChosen([]);
            setFile(picked);
          }}
        />
        <Input label="Rate, Hz" value={rate} set={setRate} hint="As the file says" />
        <Select label="Unit" value={unit} set={setUnit} options={UNITS} />
        <Select label="Signal" value={signal} set={setSignal} options={SIGNALS} />
      </div>
      {preview ? (
        <>
          <p>
            {preview.duration_s.toFixed(1)} s at {preview.rate_hz} Hz. Check the muscles of the{" "}
            <b>{side}</b> leg, and leave the other channels unused.
          </p>
          <div>
            {preview.channels.map(({ name, holds, low, high }, n) => (
              <div key={name} class="scope assigned">
                <span>
                  <bdi>{name}</bdi> <small class="note">{holds}</small>
                </span>
                <Strip low={low} high={high} scale={1} width={low.length} />
                <Select
                  hideLabel
                  label={`Muscle of ${name}`}
                  value={chosen[n] ?? ""}
                  set={(muscle) =>
                    setChosen(chosen.map((old, m) => (m === n ? muscle || null : old)))
                  }
                  options={muscleOptions(muscles)}
                />
              </div>
            ))}
          </div>
          <p class="note">
            {preview.notes.join(" ")}{" "}
            {preview.left_out.length > 0 && `Not EMG: ${preview.left_out.slice(0, 8).join(", ")}.`}
          </p>
          <div class="fields">
            <Select label="Exercise" value={exercise} set={setExercise} options={exercises} />
            <Input label="Recorded on" type="date" value={day} set={setDay} />
            <button type="button" class="primary" disabled={busy !== ""} onClick={confirm}>
              Score and import
            </button>
          </div>
        </>
      ) : (
        <p class="note">
          CSV or text from any system, Excel, EDF, BDF, C3D, MAT, TDMS, LVM or WAV. Nothing is saved
          until you have checked the channels.
        </p>
      )}
      <p role="status">{busy}</p>
      <Problem text={problem} />
    </section>
  );
}
