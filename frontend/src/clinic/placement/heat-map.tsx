import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Hotspot, Muscle, Site } from "../../messages";
import { MOVEMENTS } from "./cue";

type Point = [number, number];
const PIXELS = 56;
/** A lighter colour is always a stronger signal, so that the map reads without colour vision too. */
const RAMP = [
  [18, 24, 58],
  [92, 38, 124],
  [196, 62, 96],
  [246, 150, 48],
  [255, 246, 190],
] as const;
export const RAMP_CSS = `linear-gradient(90deg, ${RAMP.map((each) => `rgb(${each})`)})`;

interface Props {
  points: Point[];
  levels: number[];
  fullScale: number;
  faulty: boolean[];
  toggle(electrode: number): void;
  hotspot?: Pick<Hotspot, "x_mm" | "y_mm"> | null;
  sites: Site[];
  showCorners: boolean;
}

/** Returns the array's corners A to D, clockwise from the top left. */
export function cornersOf(points: Point[]): [Point, Point, Point, Point] {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

function boundsOf(points: Point[]) {
  const corners = cornersOf(points);
  const [[left, top], , [right, bottom]] = corners;
  const nearest = points.map(([x, y], n) =>
    Math.min(...points.map(([u, v], m) => (m === n ? Infinity : Math.hypot(u - x, v - y)))),
  );
  const spacing = nearest.sort((a, b) => a - b)[points.length >> 1] ?? 1;
  const size = Math.max(right - left, bottom - top);
  const margin = Math.max(spacing / 2, size / 14);
  const [width, height] = [right - left + 2 * margin, bottom - top + 2 * margin];
  return { x: left - margin, y: top - margin, width, height, spacing, size, corners };
}

/** Returns each electrode's weight in each pixel. A faulty one has none, so neighbours fill in. */
function sharesOf(points: Point[], faulty: boolean[], box: ReturnType<typeof boundsOf>) {
  return Array.from({ length: PIXELS * PIXELS }, (_, pixel) => {
    const x = box.x + (box.width * ((pixel % PIXELS) + 0.5)) / PIXELS;
    const y = box.y + (box.height * (Math.floor(pixel / PIXELS) + 0.5)) / PIXELS;
    const squares = points.map(([u, v], n) => (faulty[n] ? 1e12 : (u - x) ** 2 + (v - y) ** 2));
    const least = Math.min(...squares);
    const near = squares
      .map((square, n) => [n, Math.exp((2.5 * (least - square)) / box.spacing ** 2)] as const)
      .filter(([, weight]) => weight > 0.004);
    const sum = near.reduce((total, [, weight]) => total + weight, 0);
    return near.map(([n, weight]) => [n, weight / sum] as const);
  });
}

function colour(share: number): number[] {
  const place = Math.min(Math.max(share, 0), 0.9999) * (RAMP.length - 1);
  const [low = RAMP[0], high = RAMP[0]] = RAMP.slice(Math.floor(place));
  return low.map((value, n) => value + ((high[n] ?? 0) - value) * (place % 1));
}

/** Returns the nearest electrode's number, counted from 1, and its distance. */
export function nearestElectrode(points: Point[], [x, y]: Point) {
  const distances = points.map(([u, v]) => Math.hypot(u - x, v - y));
  const mm = Math.min(...distances);
  return { number: distances.indexOf(mm) + 1, mm };
}

export function HeatMap(props: Props) {
  const { points, levels, fullScale, faulty, hotspot } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const box = useMemo(() => boundsOf(points), [points]);
  const shares = useMemo(() => sharesOf(points, faulty, box), [points, faulty.join()]);
  useEffect(() => {
    const image = new ImageData(PIXELS, PIXELS);
    shares.forEach((near, pixel) => {
      const level = near.reduce((sum, [n, share]) => sum + share * (levels[n] ?? 0), 0);
      image.data.set([...colour(level / fullScale), 255], 4 * pixel);
    });
    canvas.current?.getContext("2d")?.putImageData(image, 0, 0);
  }, [shares, levels, fullScale]);

  const unit = box.size / 100;
  const dot = Math.min(3 * unit, box.spacing / 3.5);
  return (
    <div class="heat" style={{ "--shape": box.width / box.height }}>
      <canvas ref={canvas} width={PIXELS} height={PIXELS} />
      <svg
        viewBox={`${box.x} ${box.y} ${box.width} ${box.height}`}
        role="img"
        aria-label="Heat map"
      >
        {points.map(([x, y], n) => (
          // biome-ignore lint/a11y/noStaticElementInteractions: each channel has a checkbox too
          <g
            key={n}
            class={faulty[n] ? "electrode faulty" : "electrode"}
            transform={`translate(${x} ${y}) scale(${dot})`}
            onClick={() => props.toggle(n)}
          >
            <circle r="1" />
            <text y="0.38">{faulty[n] ? "×" : n + 1}</text>
          </g>
        ))}
        {props.sites.map(({ movement, path, hotspot: site }) => (
          <g key={movement} class="site">
            <polyline points={path.map((each) => `${each.x_mm},${each.y_mm}`).join(" ")} />
            {site && (
              <g transform={`translate(${site.x_mm} ${site.y_mm}) scale(${unit})`}>
                <circle r="1.3" />
                <text y="-4">{MOVEMENTS[movement as Muscle][0]}</text>
              </g>
            )}
          </g>
        ))}
        {hotspot && <circle class="now" cx={hotspot.x_mm} cy={hotspot.y_mm} r={3.5 * unit} />}
        {props.showCorners &&
          box.corners.map(([x, y], n) => (
            <g key={n} class="corner" transform={`translate(${x} ${y}) scale(${unit})`}>
              <text x={n % 3 ? 4.5 : -4.5} y={n < 2 ? -2.5 : 6}>
                {"ABCD"[n]}
              </text>
            </g>
          ))}
      </svg>
    </div>
  );
}
