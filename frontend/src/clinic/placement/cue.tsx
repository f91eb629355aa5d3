import type { Muscle } from "../../messages";
import { labelOf } from "../wording";
import type { CuedRun } from "./cued-run";

export const MOVEMENTS: Record<Muscle, [initials: string, how: string]> = {
  "gluteus-medius": ["GMed", "Press the knee out"],
  "tensor-fasciae-latae": ["TFL", "Lift the knee"],
  "vastus-medialis": ["VM", "Straighten the knee"],
  "biceps-femoris": ["BF", "Pull the heel back"],
  "tibialis-anterior": ["TA", "Lift the toes"],
  "gastrocnemius-medialis": ["MG", "Lift the heel"],
  "rectus-femoris": ["RF", "Lift the straight leg"],
  semitendinosus: ["ST", "Pull the heel back, toes in"],
};

/** Shows what the patient should do now, large enough for them and the therapist to read. */
export function Cue({ run, stop }: { run: CuedRun; stop(): void }) {
  const cue = run.maps.at(-1)?.cue ?? "rest";
  return (
    <section class={cue === "rest" ? "card cue" : "card cue moving"}>
      <p role="status">
        <b>{cue === "rest" ? "Rest" : MOVEMENTS[cue as Muscle][1]}</b>
        {cue === "rest" ? "Let the leg go loose." : `Hold it. ${labelOf(cue)}.`}
      </p>
      <progress aria-label="The round" value={run.maps.length} max={run.opened.n_maps} />
      <button type="button" onClick={stop}>
        Stop
      </button>
    </section>
  );
}
