/** The tour and its tasks, for a therapist who knows no golf. An older station sends none of it. */
import type { SessionView, State } from "../messages";
import { en } from "../play/texts/tour-names";

export const TASK_LABELS: Record<SessionView["task"], string> = {
  reach: "Shot",
  "gold-line": "Drive",
  "long-hold": "Bunker shot",
  "moving-band": "Approach",
  "low-band": "Putt",
  "hold-band": "Putt",
};

const ASKED: Record<SessionView["task"], string> = {
  reach: "pass the line.",
  "gold-line": "pass the line. The gold line above it is never required.",
  "long-hold": "stay past the line for one second more than the usual hold.",
  "moving-band": "hold the band, whose height changes from shot to shot.",
  "low-band": "hold the low band steadily.",
  "hold-band": "hold the band steadily.",
};

/** Says what the next repetition asks, in a game where that changes. */
export function askedOf({ task, event, phase, summary }: SessionView): string | null {
  if (!task || phase !== "play" || summary || (task === "reach" && !event)) return null;
  const extras = [
    event?.wind && "A quiet watched muscle beforehand makes the wind drop.",
    event?.challenge?.beat_s &&
      `A ball is due every ${Math.round(event.challenge.beat_s)} s, which is never required.`,
  ];
  return [ASKED[task], ...extras.filter((each) => typeof each === "string")].join(" ");
}

/** Says where the patient is on the tour, unless they play another game. */
export function whereOnTour({ tour, session, preferences }: State): string | null {
  const event = session ? session.event : preferences.mode === "tour" && tour?.event;
  if (!tour || !event) return null;
  const { challenge, hole, pars, course } = event;
  const season = tour.season > 1 ? `, season ${tour.season}` : "";
  const place = challenge
    ? `the challenge “${en.challenges[challenge.id]}”, ` +
      `ball ${Math.min(challenge.played + 1, challenge.balls)} of ${challenge.balls}`
    : `hole ${hole?.number ?? 1} of ${pars.length}`;
  return `On the tour: week ${tour.week} of ${tour.weeks.length}${season}. ${en.courses[course]}, ${place}.`;
}
