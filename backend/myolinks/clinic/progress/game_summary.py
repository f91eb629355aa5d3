"""Tells a therapist who knows no golf where a patient is in the game, and what to ask about."""

from dataclasses import dataclass
from uuid import UUID

from sqlalchemy import orm, select

from myolinks.games import GAMES
from myolinks.games.driving_range import DrivingRange
from myolinks.games.tour import TourGame
from myolinks.golf.courses import pars_of
from myolinks.golf.hole import CourseId
from myolinks.store.imports import IMPORTED
from myolinks.store.preferences import newest_preferences
from myolinks.store.tables import SessionRow
from myolinks.store.tours import tour_of
from myolinks.therapy.prescription import Prescription
from myolinks.tour.calendar import WEEKS
from myolinks.tour.results import ChallengeId
from myolinks.tour.state import Tour

# The names that the patient sees in English.
COURSE_NAMES: dict[CourseId, str] = {
    "park": "The Park",
    "links": "Sea Cliffs",
    "highlands": "The Highlands",
    "canyon": "Red Canyon",
    "alpine": "Alpine Valley",
    "island": "The Island",
}
CHALLENGE_NAMES: dict[ChallengeId, str] = {
    "longest-drive": "Longest drive",
    "target-greens": "Target greens",
    "putting-ladder": "Putting ladder",
    "bucket": "The bucket",
}
OTHER_GAMES = {
    "range": "the driving range, where each repetition is one long shot",
    "course": "the practice course, the same nine holes each time",
    "free": "free play, where they choose among the exercises",
}


@dataclass(frozen=True)
class GameSummary:
    other_game: str | None  # the one that they play in place of the tour
    facts: dict[str, str]  # by their headings; empty before the tour's first shot
    question: str | None


def game_summary(db: orm.Session, patient_id: UUID, plan: Prescription | None) -> GameSummary:
    tour, game_id = tour_of(db, patient_id), _chosen_game(db, patient_id)
    if plan and not GAMES[game_id].is_offered(plan):
        game_id = DrivingRange.id
    other = None if game_id == TourGame.id else OTHER_GAMES.get(game_id, game_id)
    question = _question(tour) if tour and not other else None
    return GameSummary(other, _facts(tour) if tour else {}, question)


def _chosen_game(db: orm.Session, patient_id: UUID) -> str:
    """Return the game in the settings. An older station sends none, so its last session tells."""
    if row := newest_preferences(db, patient_id):
        chosen = row.content.get("mode")
    else:
        played = select(SessionRow.setup["mode"].as_string()).where(
            SessionRow.patient_id == patient_id,
            SessionRow.origin != IMPORTED,
            SessionRow.assessed_side.is_(None),
        )
        chosen = db.scalar(played.order_by(SessionRow.created_at.desc()).limit(1))
    return str(chosen) if chosen in GAMES else TourGame.id


def _facts(tour: Tour) -> dict[str, str]:
    career, event = tour.career, tour.event
    facts = {
        f"Week, season {career.season}": f"{career.week} of {WEEKS}",
        "Course": COURSE_NAMES[event.course],
    }
    if event.challenge:
        facts["Challenge"] = CHALLENGE_NAMES[event.challenge]
    elif event.round:
        facts["Hole"] = f"{event.round.hole.number} of {len(pars_of(event.course))}"
    return facts | {
        "Rounds finished": str(career.rounds),
        "Handicap": _handicap_text(career.handicap),
        "Tees": str(career.tees),
        "Trophies": str(len(career.trophies)),
    }


def _handicap_text(handicap: float | None) -> str:
    if handicap is None:
        return "None yet"
    # Golfers, and the game, call a handicap under 0 a "plus" one.
    return f"+{-handicap:.1f}, better than 0" if handicap < 0 else f"{handicap:.1f}"


def _question(tour: Tour) -> str:
    """Ask about a cup won in the last week played, or else about what is under way."""
    career, event, match = tour.career, tour.event, tour.event.match
    course = COURSE_NAMES[event.course]
    cups = {e.subject for e in career.trophies if e.kind == "cup" and career.day - e.day < 7}
    if won := [name for each, name in COURSE_NAMES.items() if each in cups]:
        return f"I see that you won the cup at {won[-1]}. How did it go?"
    if event.challenge:
        return f"How do you like the challenge, {CHALLENGE_NAMES[event.challenge]}?"
    if match is None:
        return f"Which hole do you like best at {course}?"
    if match.who == "ghost":
        return f"Are you beating your last round at {course}?"
    side = "with" if match.role == "partner" else "against"
    return f"How is your round {side} the {match.who.capitalize()} going, at {course}?"
