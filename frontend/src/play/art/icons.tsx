/** Outlines on a grid of 24. Those in SOLID are filled too. */
const PATHS = {
  play: "M7 4.5 19 12 7 19.5Z",
  pause: "M6.5 5h3v14h-3ZM14.5 5h3v14h-3Z",
  stop: "M6 6h12v12H6Z",
  star: "m12 3 2.6 6 6.4.6-4.8 4.3 1.4 6.4-5.6-3.4-5.6 3.4 1.4-6.4L3 9.6 9.4 9Z",
  back: "M20 12H5m6-7-7 7 7 7",
  up: "M12 20V5m-7 6 7-7 7 7",
  down: "M12 4v15m-7-6 7 7 7-7",
  check: "m4.5 13 5 5 10-11",
  magnifier: "M3 10a7 7 0 1 0 14 0 7 7 0 0 0-14 0m12 5 6 6M7 10h6m-3-3v6",
  plus: "M5 12h14M12 5v14",
  minus: "M5 12h14",
  flag: "M7 21V3l12 4.5L7 12M4 21h7",
  target: "M3 12a9 9 0 1 0 18 0 9 9 0 0 0-18 0m5.5 0a3.5 3.5 0 1 0 7 0 3.5 3.5 0 0 0-7 0",
  chair: "M7 3v18M7 13h11v8M7 17h11",
  warning: "M12 3 22 20H2ZM12 10v4m0 3v.1",
  plug: "M9 2v5m6-5v5M6 7h12v4a6 6 0 0 1-12 0Zm6 10v5",
  sensor: "M7 7h10a5 5 0 0 1 0 10H7A5 5 0 0 1 7 7m1 5h.1m7.9 0h.1",
  settings: "M3 6h18M3 12h18M3 18h18M8 3.5v5m8 1v5m-6 1v5",
  person: "M8 7a4 4 0 1 0 8 0 4 4 0 0 0-8 0M4 21a8 7 0 0 1 16 0",
  curve: "M2 19c5 0 5-14 10-14s5 14 10 14",
  voice: "M3 4h18v12H11l-5 5v-5H3Zm5 6h8",
  speaker: "M3 9h4l5-5v16l-5-5H3Zm13 0a4 4 0 0 1 0 6m3-9a8 8 0 0 1 0 12",
  note: "M5 17.5a3.5 3.5 0 1 0 7 0 3.5 3.5 0 0 0-7 0m7 0V3l7 4",
  type: "m2 20 6-16 6 16M4.5 14h7m4.5 6 3-8 3 8",
  contrast: "M3 12a9 9 0 1 0 18 0 9 9 0 0 0-18 0m9-9v18m2-17v16m2-15v14m2-13v12",
  globe: "M3 12a9 9 0 1 0 18 0 9 9 0 0 0-18 0h18m-9-9c-5 5-5 13 0 18 5-5 5-13 0-18",
  pain: "M13.5 2 5 13.5h6L10 22l9-12h-6Z",
  unwell: "M9 3h6v6h6v6h-6v6H9v-6H3V9h6Z",
  phone: "M4 4h4l2 5-2.5 2a12 12 0 0 0 5.5 5.5l2-2.5 5 2v4c-9 1-17-7-16-16Z",
  eye: "M2 12c5-9 15-9 20 0-5 9-15 9-20 0m7.5 0a2.5 2.5 0 1 0 5 0 2.5 2.5 0 0 0-5 0",
  touch: "M9 15V8a2 2 0 0 1 4 0v4l6 1.5V18l-2 4h-7l-5-6 1.5-1.5L9 16M5 8a6 6 0 0 1 12 0",
  next: "M5 5l9 7-9 7ZM19 5v14",
  trophy: "M7 3h10v6a5 5 0 0 1-10 0ZM7 5H3c0 4 2 5 4 5m10-5h4c0 4-2 5-4 5m-5 4v6m-4 1h8",
  clock: "M4 14a8 8 0 1 0 16 0 8 8 0 0 0-16 0m8-4v4l3 2M9 2h6",
  again: "M20 12a8 8 0 1 1-3-6.2M18 2v5h-5",
  band: "M3 6h18M3 18h18M9 12a3 3 0 1 0 6 0 3 3 0 0 0-6 0",
  steady: "M10 4a2 2 0 1 0 4 0 2 2 0 0 0-4 0m2 4v7m0 0-3 6m3-6 3 6M6 12l6-3 6 3M4 22h16",
  foot: "M7 2v12l-2 4 3 3 12-6-1-2-7 1V2",
  leaf: "M5 19C3 9 10 4 21 4c0 10-5 16-14 15m-4 2L14 10",
  sun: "M8 12a4 4 0 1 0 8 0 4 4 0 0 0-8 0m4-10v2m0 16v2M2 12h2m16 0h2M5 5l1.5 1.5m11 11L19 19M5 19l1.5-1.5m11-11L19 5",
  exit: "M10 4H4v16h6m-1-8h12m-5-5 5 5-5 5",
  layout: "M3 5h18v14H3Zm6 0v14m6-14v14",
  right: "M4 12h15m-6-7 7 7-7 7",
  ahead: "M12 6 20 18H4Z",
  level: "M5 8.5h14m-14 7h14",
  map: "M3 6l6-2.5L15 6l6-2.5V18l-6 2.5L9 18l-6 2.5Zm6-2.5V18m6-12v14.5",
  house: "M2.5 11.5 12 4l9.5 7.5M5 10v10.5h14V10m-9 10.5V14h4v6.5",
  games: "M4 4h6v6H4Zm10 0h6v6h-6ZM4 14h6v6H4Zm10 0h6v6h-6Z",
  people:
    "M5.5 8a3.5 3.5 0 1 0 7 0 3.5 3.5 0 0 0-7 0M2 20a7 6 0 0 1 14 0m0-15a3.5 3.5 0 0 1 0 6.5m2.5 3.5A6 6 0 0 1 22 20",
  music: "M3 18a3 3 0 1 0 6 0 3 3 0 0 0-6 0m6 0V6l12-3v13m-6 0a3 3 0 1 0 6 0 3 3 0 0 0-6 0",
  wind: "M2 9h10a3 3 0 1 0-3-3M2 13h17a3 3 0 1 0-3-3M2 17h10a2.5 2.5 0 1 1-2.5 2.5",
  "short-cut": "M3 15C5 3 17 2 20.5 14M16 11l4.5 4L23 9.5M6 20q1.5-2 3 0t3 0 3 0 3 0",
  "safe-way": "M5 21v-8a6 6 0 0 1 6-6h9m-4-4 4 4-4 4",
};
const SOLID = new Set(["ahead", "play", "pause", "stop", "star", "pain", "next"]);

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" data-icon={name} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} fill={SOLID.has(name) ? "currentColor" : "none"} />
    </svg>
  );
}
