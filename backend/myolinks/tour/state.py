"""All that is stored of a player's tour. Fields keep their names, and new ones have defaults."""

from dataclasses import dataclass, field
from statistics import fmean

from myolinks.golf.hole import CourseId
from myolinks.golf.round import Round
from myolinks.tour.calendar import Week
from myolinks.tour.cast import Companion, RivalId, Role
from myolinks.tour.results import ChallengeId, Trophy

# Where each shot of one hole ended: metres to the right, and the share of the way to the pin.
Trail = tuple[tuple[float, float], ...]
# Whole percentages, the oldest first, by exercise and measure.
Efforts = dict[str, tuple[int, ...]]

_FIRST_OVER_PAR = 7.0
_ROUNDS_OF_FORM = 5
_ROUNDS_FOR_A_HANDICAP = 3


@dataclass(frozen=True)
class Match:
    """A companion's round. It is settled beforehand, so it never answers the player's."""

    who: Companion
    role: Role
    card: tuple[int, ...]
    target: tuple[int, ...] = ()  # for the pair, where the companion is a partner
    trails: tuple[Trail, ...] = ()  # the ghost's


@dataclass(frozen=True)
class Event:
    """A round or a challenge, and how far it has got."""

    course: CourseId
    season: int
    challenge: ChallengeId | None = None
    for_cup: bool = False
    round: Round | None = None  # in a challenge, the green that is aimed at, if there is one
    shots: int = 0
    efforts: Efforts = field(default_factory=dict)
    # These three are a round's.
    scale: float = 1.0  # how long its holes are, against those of the first tees for a usual leg
    trails: tuple[Trail, ...] = ()
    match: Match | None = None
    # These two are a challenge's.
    points: tuple[float, ...] = ()  # of each ball
    streak: int = 0  # of balls that kept the beat

    @property
    def name(self) -> CourseId | ChallengeId:
        return self.challenge or self.course

    @property
    def is_begun(self) -> bool:
        return bool(self.trails or self.points)


@dataclass(frozen=True)
class Ghost:
    """The player's last round on a course."""

    card: tuple[int, ...]
    trails: tuple[Trail, ...]


@dataclass(frozen=True)
class WeekPlayed:
    """The finished rounds of one week."""

    week: Week
    rounds: int = 0
    best_round: int | None = None


@dataclass(frozen=True)
class Career:
    day: int = 1  # of the tour
    last_played: int | None = None  # the date, as an ordinal
    days: int = 0  # played, in any game
    shots: int = 0  # in the events before the present one
    rounds: int = 0
    challenges: int = 0
    rounds_since_challenge: int = 0
    weeks: tuple[WeekPlayed, ...] = ()  # the last two with a shot
    tees: int = 1
    over_par: tuple[int, ...] = ()  # of the last rounds
    differentials: tuple[float, ...] = ()  # the same, allowing for the length of the holes
    margin: float = 1.5  # by how many strokes a rival is worse than the player's usual
    met: tuple[RivalId, ...] = ()  # this season
    bests: dict[CourseId | ChallengeId, float] = field(default_factory=dict)
    trophies: tuple[Trophy, ...] = ()
    ghosts: dict[CourseId, Ghost] = field(default_factory=dict)
    efforts: Efforts = field(default_factory=dict)
    starting_power: dict[str, float] = field(default_factory=dict)  # by exercise
    set_aside: tuple[Event, ...] = ()  # these wait while the player's own choice is played

    @property
    def this_week(self) -> Week:
        return Week.of_day(self.day)

    @property
    def season(self) -> int:
        return self.this_week.season

    @property
    def week(self) -> int:
        return self.this_week.number

    @property
    def played_this_week(self) -> WeekPlayed | None:
        return next((each for each in self.weeks if each.week == self.this_week), None)

    @property
    def usual_over_par(self) -> float:
        return fmean(self.over_par[-_ROUNDS_OF_FORM:] or [_FIRST_OVER_PAR])

    @property
    def handicap(self) -> float | None:
        """The mean of the last rounds' differentials, once there are enough."""
        enough = len(self.differentials) >= _ROUNDS_FOR_A_HANDICAP
        return round(fmean(self.differentials), 1) if enough else None

    def has(self, kind: str, subject: str) -> bool:
        return any((each.kind, each.subject) == (kind, subject) for each in self.trophies)


@dataclass(frozen=True)
class Tour:
    career: Career
    event: Event

    @property
    def shots(self) -> int:
        """All that were ever played. Of two saves, the one with more is the later."""
        return self.career.shots + self.event.shots
