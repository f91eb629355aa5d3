import { useState } from "preact/hooks";
import type { ArrayLayout, Muscle } from "../../messages";
import type { PatientApi } from "../station-feed";
import { ArraySurvey } from "./array";
import { Spots } from "./spots";

export interface Settings extends PatientApi {
  hasSensors: boolean;
  muscles: Muscle[];
  /** For each of the six sensors, the muscle that is likeliest to cause crosstalk. */
  neighbours: Record<Muscle, Muscle>;
  usualArray: ArrayLayout;
}

export function Placement(settings: Settings) {
  const [withArray, setWithArray] = useState(true);
  return (
    <div class="stack">
      <fieldset class="row ticks">
        <legend class="unseen">Find the best site</legend>
        <label>
          <input type="radio" name="how" checked={withArray} onChange={() => setWithArray(true)} />{" "}
          With an electrode array
        </label>
        <label>
          <input
            type="radio"
            name="how"
            checked={!withArray}
            onChange={() => setWithArray(false)}
          />{" "}
          With an ordinary sensor, spot by spot
        </label>
      </fieldset>
      {/* Both stay mounted, so that switching between them loses nothing. */}
      <div class="stack" hidden={!withArray}>
        <ArraySurvey {...settings} />
      </div>
      <div class="stack" hidden={withArray}>
        <Spots {...settings} />
      </div>
    </div>
  );
}
