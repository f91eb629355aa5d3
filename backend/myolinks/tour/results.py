"""What the player takes away from a round or a challenge. Trophies are stored."""

from dataclasses import dataclass
from typing import Literal

from myolinks.golf.hole import CourseId
from myolinks.tour.cast import Companion, Role

ChallengeId = Literal["longest-drive", "target-greens", "putting-ladder", "bucket"]
Feat = Literal[
    "birdie", "eagle", "short-cut", "sand-save", "long-putt", "par-round", "ghost", "team"
]
TrophyKind = Literal["days", "course", "cup", "rival", "challenge", "feat", "tees", "season"]
Verdict = Literal["won", "tied", "lost"]


@dataclass(frozen=True)
class Trophy:
    """One thing on the shelf. `subject` tells it from the others of its kind.

    It is the number of days played; the course that was played round, or whose cup was won; the
    character who was beaten; the challenge that was completed; a `Feat`; the number of the tees
    that were reached; or the number of the season that was completed.
    """

    kind: TrophyKind
    subject: str
    day: int  # of the tour, from 1. It counts on through the seasons.


@dataclass(frozen=True)
class MatchResult:
    who: Companion
    role: Role
    card: tuple[int, ...]  # the companion's own; empty in a challenge
    # The player's total less any strokes given, and the opponent's. With a partner they are the
    # sum of the better score on each hole, and the target. In a challenge they are the two scores.
    ours: float
    theirs: float
    verdict: Verdict


@dataclass(frozen=True)
class EventResult:
    course: CourseId | None  # None for a round outside the tour
    challenge: ChallengeId | None  # None for a round
    card: tuple[int, ...]
    pars: tuple[int, ...]
    score: float  # a round's strokes; points in target greens; metres in the other challenges
    is_record: bool  # better than every earlier one on this course, or in this challenge
    match: MatchResult | None
    for_cup: bool
