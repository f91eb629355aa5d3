import { useEffect, useState } from "preact/hooks";
import { MarkedPhoto } from "../../marked-photo";
import type { Mark, Photo, Site } from "../../messages";
import { FileInput, Problem } from "../controls";
import { send, upload } from "../requests";
import type { PatientApi } from "../station-feed";
import { MOVEMENTS } from "./cue";
import type { CuedRun } from "./cued-run";
import { cornersOf, nearestElectrode } from "./heat-map";

type Point = [number, number];
const CORNERS = "ABCD";
const NUDGES: Record<string, Point> = {
  ArrowLeft: [-0.01, 0],
  ArrowRight: [0.01, 0],
  ArrowUp: [0, -0.01],
  ArrowDown: [0, 0.01],
};

const labelled = (marks: Mark[]) => marks.map((m) => ({ ...m, text: MOVEMENTS[m.muscle][0] }));

/** Names a corner by its electrode's printed number, since the array may lie any way round. */
function cornerWords(points: Point[], n: number): string | undefined {
  const corner = cornersOf(points)[n];
  if (!corner) return undefined;
  const { number, mm } = nearestElectrode(points, corner);
  const electrode = `electrode ${number}`;
  return mm < 1
    ? `Click ${electrode}, the array's corner ${CORNERS[n]}.`
    : `Click the array's corner ${CORNERS[n]}, where the outer rows meet beside ${electrode}.`;
}

export const SavedPhoto = ({ address, marks, simulated }: Photo & { address: string }) => (
  <>
    <MarkedPhoto address={address} alt="The leg, with its sites" marks={labelled(marks)} />
    {simulated && <p class="badge">Simulated sites</p>}
  </>
);

export function PhotoStep({
  address,
  csrf,
  run,
  sites,
}: PatientApi & { run: CuedRun; sites: Site[] }) {
  const [file, setFile] = useState<File>();
  const [picture, setPicture] = useState("");
  const [corners, setCorners] = useState<Point[]>([]);
  const [cursor, setCursor] = useState<Point | null>(null); // for the keyboard
  const [marks, setMarks] = useState<Mark[]>([]);
  const [problem, setProblem] = useState("");
  const outline = {
    points_mm: run.opened.points_mm,
    origin: run.opened.origin,
    corners,
    sites_mm: Object.fromEntries(
      sites.flatMap(({ movement, hotspot: at }) => (at ? [[movement, [at.x_mm, at.y_mm]]] : [])),
    ),
  };
  useEffect(() => {
    setMarks([]);
    if (corners.length < CORNERS.length) return;
    let wanted = true;
    send<Mark[]>(`${address}/marks`, outline, csrf).then(({ answer = [], problem }) => {
      if (!wanted) return;
      setMarks(answer);
      setProblem(problem);
    });
    return () => {
      wanted = false;
    };
  }, [corners, sites]);

  async function choose(file?: File) {
    setPicture("");
    setCorners([]);
    setFile(file);
    if (!file) return;
    const sent = await send<string>(`${address}/uploads/picture`, upload({ file }, {}), csrf);
    setPicture(sent.answer ?? "");
    setProblem(sent.problem);
  }
  function click(event: MouseEvent) {
    const box = (event.currentTarget as HTMLElement).getBoundingClientRect();
    const pointed: Point = [(event.x - box.x) / box.width, (event.y - box.y) / box.height];
    const place = event.detail ? pointed : cursor;
    if (place && corners.length < CORNERS.length) setCorners([...corners, place]);
  }
  function nudge(event: KeyboardEvent) {
    const [by, [x, y]] = [NUDGES[event.key], cursor ?? [0.5, 0.5]];
    if (!by) return;
    event.preventDefault();
    const within = (share: number) => Math.min(Math.max(share, 0), 1);
    setCursor([within(x + by[0]), within(y + by[1])]);
  }
  async function save() {
    const sent = await send(`${address}/uploads/photo`, upload({ file }, outline), csrf);
    setProblem(sent.problem);
    if (!sent.problem) location.assign(`${location.pathname}?saved=1`);
  }
  const next = cornerWords(run.opened.points_mm, corners.length);
  return (
    <section class="card stack">
      <h2>Put the sites on a photo</h2>
      <FileInput label="A photo of the leg with the array on it" accept="image/*" set={choose} />
      <Problem text={problem} />
      {picture && (
        <div class="row photos">
          <button type="button" class="aim" onClick={click} onKeyDown={nudge}>
            <MarkedPhoto
              address={picture}
              alt="The photo. Click a corner, or move with the arrow keys and press Enter."
              marks={[
                ...corners.map(([x, y], n) => ({ x, y, text: CORNERS.charAt(n), look: "corner" })),
                ...(cursor && next
                  ? [{ x: cursor[0], y: cursor[1], text: "+", look: "corner" }]
                  : []),
                ...labelled(marks),
              ]}
            />
          </button>
          <div class="stack grow">
            <p role="status">
              <b>{next ?? "Are the sites where they belong?"}</b>
            </p>
            <p class="note">
              The patient will see this at the sensor check, in place of any earlier photo of these
              muscles. Where and when it was taken is not kept.
            </p>
            <div class="row">
              <button type="button" class="primary" disabled={!marks.length} onClick={save}>
                Keep this photo
              </button>
              <button
                type="button"
                disabled={!corners.length}
                onClick={() => [setCorners([]), setProblem("")]}
              >
                Click the corners again
              </button>
            </div>
          </div>
        </div>
      )}
    </section>
  );
}
