import { MarkedPhoto } from "../../marked-photo";
import type { Sensor, SessionView } from "../../messages";
import { Icon } from "../art/icons";
import { Legs } from "../art/legs";
import { usePlay } from "../context";
import { Button } from "../parts/button";
import { Sheet } from "../parts/sheet";
import { suspects, toCheck } from "../prompt";

const MOST_LISTED = 3;
const MOST_PHOTOS = 3;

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

/** Advice beside the bars. Play goes on, since the sensors may be right after all. */
export function Suspects({ session }: { session: SessionView }) {
  return (
    <section class="demo card large suspects" data-screen="displaced">
      <Sites sensors={suspects(session)} most={1} alone />
      <Mended />
    </section>
  );
}

/** The sensors to look at during a warm-up. It stands beside the figure, which shows what to do. */
export function SensorAdvice({ session }: { session: SessionView }) {
  const { texts } = usePlay();
  const sensors = session.displaced ? suspects(session) : toCheck(session);
  if (!sensors.length) return null;
  return (
    <div class="advice" data-screen={session.displaced ? "displaced" : "check"}>
      {!session.displaced && <h2>{texts.calibration.check}</h2>}
      <Sites sensors={sensors} most={1} alone />
      {session.displaced ? (
        <Mended />
      ) : (
        <ul>
          {sensors.map(({ muscle, channel }) => (
            <li key={muscle}>
              <span class="channel">{channel}</span> {texts.muscles[muscle]}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

function Mended() {
  const { texts, station } = usePlay();
  return (
    <Button icon="check" look="small" onClick={() => station.send({ type: "recalibrate" })}>
      {texts.sensors.mended}
    </Button>
  );
}

/** The therapist's photos, and the drawing unless they show every sensor. */
function Sites({ sensors, most, alone }: { sensors: Sensor[]; most: number; alone?: boolean }) {
  const { state, texts } = usePlay();
  const photos = state.photos
    .map(({ id, simulated, marks }) => {
      const shown = marks.flatMap((mark) =>
        sensors
          .filter(({ muscle }) => muscle === mark.muscle)
          .map(({ channel, fault }) => ({ ...mark, text: channel, look: fault ? "faulty" : "" })),
      );
      return { id, simulated, shown, urgency: shown.filter(({ look }) => look).length };
    })
    .filter(({ shown }) => shown.length)
    .sort((one, other) => other.urgency - one.urgency)
    .slice(0, most);
  const complete = photos.flatMap(({ shown }) => shown).length === sensors.length;
  return (
    <>
      {!(complete && photos.length) && <Legs sensors={sensors} />}
      {(complete || !alone) &&
        photos.map(({ id, simulated, shown }) => (
          <figure key={id}>
            <MarkedPhoto address={`/play/photos/${id}`} alt={texts.sensors.photo} marks={shown} />
            {simulated && <span class="badge">{texts.origins.simulated}</span>}
          </figure>
        ))}
    </>
  );
}

function SensorMap({ sensors, checked }: { sensors: Sensor[]; checked: boolean }) {
  const { texts } = usePlay();
  // During play there is room for three. Free play needs more, so only the bad are listed.
  const bad = sensors.filter(({ fault }) => fault);
  const listed = checked && sensors.length > MOST_LISTED ? bad.slice(0, MOST_LISTED) : sensors;
  return (
    <div class="sensor-map">
      <Sites sensors={sensors} most={MOST_PHOTOS} />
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
