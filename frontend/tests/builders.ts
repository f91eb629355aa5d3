/** Builds the station's messages. A test names only the fields that matter to it. */
import type {
  ChallengeView,
  CompanyView,
  Dose,
  EventResult,
  EventView,
  Hole,
  MatchResult,
  Preferences,
  Result,
  Round,
  Sensor,
  SessionView,
  Shot,
  State,
  Stroke,
  TourShot,
  TourView,
  Week,
} from "../src/messages";

const builder =
  <Message>(defaults: Message) =>
  (changes: Partial<Message> = {}): Message => ({ ...defaults, ...changes });

/** Return three sensors on channels 1 to 3, with the faults that are given by muscle. */
export function sensors(faults: Partial<Record<Sensor["muscle"], Sensor["fault"]>> = {}): Sensor[] {
  const muscles = ["vastus-medialis", "tibialis-anterior", "gastrocnemius-medialis"] as const;
  return muscles.map((muscle, n) => ({ muscle, channel: n + 1, fault: faults[muscle] ?? null }));
}

export const dose = builder<Dose>({
  exercise: "knee-extension",
  own: null,
  figure: null,
  club: "iron",
  standing: false,
  sets: 2,
  repetitions: 8,
  hold_s: 0.5,
  done: 0,
});

export const trials = builder<SessionView["trials"]>({
  resting: false,
  done: 0,
  needed: 3,
  retry: null,
  to_check: [],
});

export const slider = builder<SessionView["sliders"][number]>({
  muscle: "tibialis-anterior",
  watched: false,
  line: 0.7,
  faint: false,
  by_flicker: false,
});

export const notice = builder<NonNullable<SessionView["notice"]>>({
  reason: "unsure",
  recognised: null,
  end_s: 30,
});

export const summary = builder<NonNullable<SessionView["summary"]>>({
  completed: true,
  mean_score: 80,
  longest_m: 100,
  question: null,
  in_pain: false,
  finished: [],
  trophies: [],
});

export const shot = builder<Shot>({
  club: "iron",
  distance_m: 100,
  carry_m: 90,
  apex_m: 20,
  offline_m: 0,
});

export const hole = builder<Hole>({
  number: 1,
  par: 4,
  pin: { x: 0, z: 300 },
  fairway_half_width_m: 20,
  green_radius_m: 12,
  hazards: [],
  course: null,
  bends: [],
  heights: [],
  crossings: [],
  short_cut: null,
  wind: 0,
  apron: null,
});

const round: Round = { hole: hole(), ball: { x: 0, z: 0 }, lie: "tee", strokes: 0, card: [] };

export const stroke = builder<Stroke>({
  hole: hole(),
  shot: shot(),
  start: { x: 0, z: 0 },
  end: { x: 0, z: 100 },
  lie: "fairway",
  hole_score: null,
  after: round,
});

export const result = builder<Result>({
  number: 1,
  exercise: "knee-extension",
  task: "reach",
  score: 80,
  reach: 80,
  form: 80,
  isolation: null,
  success: true,
  hint: "well-done",
  hint_muscle: null,
  stars: 3,
  advice: "well-done",
  shot: shot(),
  stroke: null,
  longest: false,
  traces: [],
  chosen_template: false,
  tour: null,
});

export const company = builder<CompanyView>({
  who: "captain",
  role: "opponent",
  ball: null,
  strokes: 0,
  card: [],
  lead: 0,
  given: 0,
  may_play: false,
  score: null,
  last: null,
});

export const challenge = builder<ChallengeView>({
  id: "longest-drive",
  balls: 5,
  played: 0,
  score: 0,
  best: null,
  beat_s: null,
  streak: 0,
});

/** By default it is a round in the park, alone, on the first tee. */
export const event = builder<EventView>({
  course: "park",
  light: "own",
  challenge: null,
  for_cup: false,
  hole: hole({ course: "park" }),
  ball: { x: 0, z: 0 },
  lie: "tee",
  strokes: 0,
  card: [],
  pars: [4, 3, 5],
  shot: "drive",
  club: "iron",
  wind: 0,
  company: null,
});

export const matchResult = builder<MatchResult>({
  who: "captain",
  role: "opponent",
  card: [5, 3, 5],
  ours: 11,
  theirs: 13,
  verdict: "won",
});

export const eventResult = builder<EventResult>({
  course: "park",
  challenge: null,
  card: [4, 3, 4],
  pars: [4, 3, 5],
  score: 11,
  is_record: false,
  match: null,
  for_cup: false,
});

export const tourShot = builder<TourShot>({
  kind: "drive",
  short_cut: false,
  laid_up: false,
  tap_in: 0,
  points: null,
  finished: null,
  trophies: [],
});

export const week = builder<Week>({
  number: 1,
  course: "park",
  opens_course: false,
  for_cup: false,
  rival: null,
  challenge: null,
});

export const tour = builder<TourView>({
  season: 1,
  week: 1,
  week_is_new: false,
  weeks: [week()],
  choices: ["park"],
  chosen: null,
  guest: null,
  event: event(),
  tees: 1,
  handicap: null,
  rounds: 0,
  bests: [],
  trophies: [],
  four_weeks: [],
  postcard: null,
});

/** By default the session is in play, before its first repetition, and nothing is wrong. */
export const session = builder<SessionView>({
  id: "session",
  game: "range",
  task: "reach",
  phase: "play",
  pause: null,
  dose: dose(),
  next_dose: null,
  set_number: 1,
  repetitions_done: 0,
  rest_s: 30,
  rest_left_s: 0,
  lesson_step: 0,
  on_feet: false,
  practice: null,
  set_means: null,
  skip_to: null,
  going_on_without: null,
  sensors: sensors(),
  sliders: [],
  sliders_shown: true,
  band: null,
  gold_line: null,
  free_line: null,
  event: null,
  choices: [],
  notice: null,
  displaced: null,
  low_warm_up: false,
  tell_low_warm_up: false,
  tiring: false,
  assessing: false,
  told: null,
  controls: { difficulty: 5, sensitivity: 5, adaptive: true },
  trials: trials(),
  round: null,
  longest_m: null,
  shots: 0,
  last: null,
  summary: null,
});

export const preferences = builder<Preferences>({
  mode: "range",
  language: null,
  layout: "centre",
  units: "metres",
  larger_type: false,
  high_contrast: false,
  reduced_motion: null,
  speech: true,
  sounds: true,
  tone: false,
  show_shape: false,
  music: true,
  company: "rival",
  golfer: {
    skin: "light",
    hair: "short",
    hair_colour: "grey",
    beard: "none",
    glasses: false,
    build: "broad",
    hat: "cap",
    shirt: "coral",
    trousers: "navy",
    hand: "right",
    stance: "standing",
  },
});

export const state = builder<State>({
  type: "state",
  origin: "simulated",
  side: "right",
  plan: [dose()],
  day: { finished: false, complaints: [], ended_by_pain: false },
  whom_to_call: { name: "", phone: "", emergency_number: "", has_clinic: true },
  left_out: [],
  games: ["range", "course"],
  message: "",
  viewers: [],
  sensors: sensors(),
  photos: [],
  round,
  pars: [4],
  preferences: preferences(),
  progress: {
    goal_days: 5,
    recent_days: [],
    days: 0,
    shots: 0,
    longest: [],
    best_score: null,
    best_round: null,
    clubs: [],
  },
  tour: null,
  trouble: null,
  trouble_detail: null,
  session: null,
});
