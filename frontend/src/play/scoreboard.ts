/** Chooses what the scoreboard shows. It never gives away a shot that is still in the air. */
import type { ChallengeView, CompanyView, EventView, MatchResult } from "../messages";
import type { StagedShot } from "./staged-shot";

/** The player, with any partner, against an opponent or a target. */
export interface Match {
  who: CompanyView["who"];
  role: CompanyView["role"];
  /** Positive where the player's side is ahead. */
  lead: number;
  /** The two scores of a hole or a round that has just ended. They are shown in place of the lead. */
  scores?: [ours: number, theirs: number];
}

const LEAD_OF: Record<MatchResult["verdict"], number> = { won: 1, tied: 0, lost: -1 };

/** Whether the shot's result has yet to be seen. */
const isInTheAir = ({ stage, cut }: StagedShot) => stage === "flight" && !cut;

export function challengeOf(event: EventView, staged: StagedShot | null): ChallengeView | null {
  const before = staged?.shown.event;
  if (!staged || !before || staged.stage === "done") return event.challenge;
  if (!before.challenge) return null;
  const played = before.challenge.played + 1;
  if (isInTheAir(staged)) return { ...before.challenge, played };
  const finished = staged.shown.tour?.finished;
  return finished ? { ...before.challenge, played, score: finished.score } : event.challenge;
}

export function matchOf(event: EventView, staged: StagedShot | null): Match | null {
  const before = staged?.shown.event;
  if (!staged || !before || staged.stage === "done") return leadIn(event);
  const { stage, shown } = staged;
  if (before.challenge || stage === "flight" || stage === "landed") return leadIn(before);
  const finished = shown.tour?.finished;
  if (stage === "card")
    return (
      holeScores(staged, finished ? finished.match : event.company) ??
      leadIn(finished ? before : event)
    );
  if (!finished) return leadIn(event);
  if (!finished.match) return null;
  const { who, role, ours, theirs, verdict } = finished.match;
  // With strokes given, or a guest's round unfinished, our total is not the one on the plaque.
  if (role === "opponent" && !finished.challenge && ours !== finished.score)
    return { who, role, lead: theirs - ours };
  return { who, role, lead: LEAD_OF[verdict], scores: [ours, theirs] };
}

function leadIn({ company, challenge }: EventView): Match | null {
  if (!company || challenge) return null;
  return { who: company.who, role: company.role, lead: company.lead };
}

/** Partners are both on one side, so a hole sets the player beside them and not beside the target. */
function holeScores(
  { shown: { stroke } }: StagedShot,
  other: CompanyView | MatchResult | null,
): Match | null {
  const [ours, theirs] = [stroke?.hole_score, stroke && other?.card[stroke.hole.number - 1]];
  // A guest may still be playing the hole.
  if (!other || !ours || !theirs) return null;
  return { who: other.who, role: "opponent", lead: theirs - ours, scores: [ours, theirs] };
}
