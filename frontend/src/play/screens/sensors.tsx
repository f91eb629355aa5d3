import type { Sensor } from "../../messages";
import { Icon } from "../art/icons";
import { Legs } from "../art/legs";
import { usePlay } from "../context";
import { Sheet } from "../parts/sheet";

const MOST_LISTED = 3;

/** Where each of today's sensors goes. */
export function SensorGuide({ close }: { close(): void }) {
  const { state, texts } = usePlay();
  const { place, title } = texts.sensors;
  return (
    <Sheet name="guide" title={title[state.side]} spoken={place} close={close}>
      <p class="lead">{place}</p>
      <SensorMap sensors={state.sensors} checked={false} />
    </Sheet>
  );
}

export function SensorCheck({ sensors }: { sensors: Sensor[] }) {
  const { state, texts } = usePlay();
  return (
    <section class="panel card" data-screen="sensors">
      <h2>{texts.sensors.title[state.side]}</h2>
      <SensorMap sensors={sensors} checked />
    </section>
  );
}

function SensorMap({ sensors, checked }: { sensors: Sensor[]; checked: boolean }) {
  const { texts } = usePlay();
  // During play there is room for three. Free play needs more, so only the bad are listed.
  const bad = sensors.filter(({ fault }) => fault);
  const listed = checked && sensors.length > MOST_LISTED ? bad.slice(0, MOST_LISTED) : sensors;
  return (
    <div class="sensor-map">
      <Legs sensors={sensors} />
      <ul>
        {listed.map(({ muscle, channel, fault }) => (
          <li key={muscle} class={fault ? "faulty" : ""}>
            <span class="channel">{channel}</span>
            <span>
              <b>{texts.muscles[muscle]}</b>
              <small>{texts.sites[muscle]}</small>
            </span>
            {checked && <Icon name={fault ? "warning" : "check"} />}
            {checked && (
              <span class="unseen">
                {fault ? texts.sensors.faults[fault](texts.muscles[muscle]) : texts.sensors.good}
              </span>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
