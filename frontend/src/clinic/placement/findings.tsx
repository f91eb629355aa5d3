import { useEffect, useMemo, useState } from "preact/hooks";
import type { Hotspot, Site } from "../../messages";
import { OriginBadge, Problem, Select } from "../controls";
import { send } from "../requests";
import { Strip } from "../signal-strips";
import type { PatientApi } from "../station-feed";
import { labelOf } from "../wording";
import { type CuedRun, MAPS_A_SECOND } from "./cued-run";
import { HeatMap, nearestElectrode, RAMP_CSS } from "./heat-map";
import { PhotoStep } from "./photo";

const METHODS = [
  ["gaussian", "Gaussian fit (best)"],
  ["ncc", "Templates, by correlation"],
  ["sad", "Templates, by differences"],
  ["bicubic", "Bicubic interpolation"],
] as const;
const MAPS_IN_A_STRIP = 60;
const LEAST_FULL_SCALE_UV = 15;

interface Props extends PatientApi {
  run: CuedRun;
  overrule(faulty: Record<number, boolean>): void;
}

function siteWords(points: CuedRun["opened"]["points_mm"], { x_mm, y_mm }: Hotspot) {
  const { number } = nearestElectrode(points, [x_mm, y_mm]);
  return `Nearest to electrode ${number}, at x ${x_mm.toFixed(0)} mm, y ${y_mm.toFixed(0)} mm.`;
}

/** Asks the clinic for the best sites after each movement, and whenever an electrode is marked. */
function useSites({ address, csrf, run }: Props, faulty: boolean[], method: string) {
  const [found, setFound] = useState<{ answer?: Site[]; problem: string }>();
  const moving = run.live && run.maps.at(-1)?.cue !== "rest";
  useEffect(() => {
    if (moving) return;
    let wanted = true;
    const survey = {
      points_mm: run.opened.points_mm,
      maps_uv: run.maps.map((each) => each.rms_uv),
      labels: run.maps.map((each) => each.label),
      faulty: faulty.flatMap((is, n) => (is ? [n] : [])),
      method,
    };
    send<Site[]>(`${address}/uploads/maps`, survey, csrf).then((sent) => wanted && setFound(sent));
    return () => {
      wanted = false;
    };
  }, [moving, run.live, faulty.join(), method]);
  return { sites: found?.answer ?? [], problem: found?.problem ?? "" };
}

/** Tracks which map is shown: the newest during a run, and afterwards the one that is chosen. */
function usePosition(run: CuedRun) {
  const [position, setPosition] = useState<number | null>(null);
  const [playing, setPlaying] = useState(false);
  const last = run.maps.length - 1;
  useEffect(() => {
    if (!playing) return;
    const step = () => setPosition((now) => ((now ?? -1) + 1) % (last + 1));
    const timer = setInterval(step, 1000 / MAPS_A_SECOND);
    return () => clearInterval(timer);
  }, [playing]);
  return { position: run.live ? last : position, setPosition, playing, setPlaying };
}

export function Findings(props: Props) {
  const { run } = props;
  const { points_mm: points, origin } = run.opened;
  const [byHand, setByHand] = useState<Record<number, boolean>>({});
  const [method, setMethod] = useState<(typeof METHODS)[number][0]>("gaussian");
  const [chosen, choose] = useState(0);
  const faulty = points.map((_, n) => byHand[n] ?? n in run.faults);
  const { sites, problem } = useSites(props, faulty, method);
  const { position, setPosition, playing, setPlaying } = usePosition(run);
  const fullScale = useMemo(() => {
    const tops = run.maps.map((map) => Math.max(...map.rms_uv.filter((_, n) => !faulty[n])));
    return Math.max(tops.sort((a, b) => b - a)[tops.length >> 5] ?? 0, LEAST_FULL_SCALE_UV);
  }, [run.maps, faulty.join()]);
  function toggle(n: number) {
    setByHand({ ...byHand, [n]: !faulty[n] });
    props.overrule({ [n]: !faulty[n] });
  }

  const map = position === null ? undefined : run.maps[position];
  const at = position ?? -1;
  const passing = sites
    .flatMap((site) => site.path)
    .find((each) => each.first_map <= at && at < each.first_map + each.n_maps);
  const title = map ? labelOf(map.cue) : `${labelOf(sites[chosen]?.movement ?? "")}, on average`;
  const until = (position ?? run.maps.length) + 1;
  const recent = run.maps.slice(
    position === null ? 0 : Math.max(until - MAPS_IN_A_STRIP, 0),
    until,
  );
  return (
    <>
      <div class="columns">
        <section class="card stack">
          <div class="title">
            <h2>Heat map</h2>
            <OriginBadge origin={origin} />
            <span class="note grow">{(map || sites[chosen]) && title}</span>
            <span class="note">0</span>
            <span class="ramp" style={{ background: RAMP_CSS }} />
            <span class="note">{Math.round(fullScale)} µV</span>
          </div>
          <HeatMap
            points={points}
            levels={map?.rms_uv ?? sites[chosen]?.map_uv ?? []}
            hotspot={run.live ? map?.hotspot : passing}
            showCorners={!run.live}
            {...{ fullScale, faulty, toggle, sites }}
          />
          {!run.live && (
            <div class="row">
              <button type="button" onClick={() => setPlaying(!playing)}>
                {playing ? "Pause" : "Play"}
              </button>
              <input
                class="grow"
                type="range"
                aria-label="Time"
                max={run.maps.length - 1}
                value={position ?? 0}
                onInput={(event) => setPosition(event.currentTarget.valueAsNumber)}
              />
              <output aria-live="off">{((position ?? 0) / MAPS_A_SECOND).toFixed(1)} s</output>
            </div>
          )}
        </section>
        <div>
          <section class="card stack">
            <h2>Recommended sites</h2>
            <Problem text={problem} />
            {!sites.length && !problem && <p class="empty">Each appears after its movement.</p>}
            {sites.map(({ movement, hotspot, doubt }, n) => (
              <p key={movement} data-site={movement}>
                <button
                  type="button"
                  class="small"
                  disabled={run.live}
                  aria-pressed={position === null && n === chosen}
                  onClick={() => [choose(n), setPlaying(false), setPosition(null)]}
                >
                  {labelOf(movement)}
                </button>{" "}
                {hotspot ? siteWords(points, hotspot) : doubt}
                {hotspot?.at_edge && " That is the edge: try the array further that way."}
              </p>
            ))}
            <Select label="Method" value={method} set={setMethod} options={METHODS} />
          </section>
          <section class="card">
            <h2>Channels</h2>
            <p class="note">A ticked electrode is faulty and left out. Tick here or on the map.</p>
            <div class="channels">
              {points.map((_, n) => {
                const high = recent.map((each) => Math.min(each.rms_uv[n] ?? 0, fullScale));
                const width = position === null ? high.length : MAPS_IN_A_STRIP;
                return (
                  <label key={n} class={faulty[n] ? "faulty" : ""}>
                    <input
                      type="checkbox"
                      aria-label={`Electrode ${n + 1} is faulty`}
                      checked={faulty[n]}
                      onChange={() => toggle(n)}
                    />
                    <span>
                      {n + 1} {faulty[n] && run.faults[n]}
                    </span>
                    <Strip low={high.map((each) => -each)} {...{ high, width }} scale={fullScale} />
                  </label>
                );
              })}
            </div>
          </section>
        </div>
      </div>
      {!run.live && sites.some((site) => site.hotspot) && <PhotoStep {...props} sites={sites} />}
    </>
  );
}
