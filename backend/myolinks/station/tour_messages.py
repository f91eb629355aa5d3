"""What the play page and the station say to each other about the tour."""

from typing import Annotated, Literal

from pydantic import Field

from myolinks.golf.hole import CourseId, Hole, Lie, Spot
from myolinks.golf.shot import Club, Shot
from myolinks.golf.strokes import ShotKind
from myolinks.station.message import Message
from myolinks.tour.cast import Companion, RivalId, Role
from myolinks.tour.results import ChallengeId, EventResult, Trophy

# The first season has each course's own light, and later ones take the others in turn.
Light = Literal["own", "golden", "misty"]


class CompanyShot(Message):
    """A companion's latest shot. The page shows it in the player's pause, if there is one."""

    key: str  # tells one shot from the next
    hole: int  # its number; 0 in a challenge
    shot: Shot
    start: Spot
    end: Spot
    lie: Lie


class CompanyView(Message):
    who: Companion
    role: Role
    ball: Spot | None  # None where they are not on the player's hole, or have holed out
    strokes: int  # on the hole that they are playing
    card: list[int]  # of the holes that they have finished
    # By how many strokes the player is ahead over the holes that both have finished, with any
    # strokes given. With a partner, it is how far the pair is ahead of its target.
    lead: int
    given: int = 0  # strokes that a guest gives the player over the round
    may_play: bool = False  # a guest has a shot to play now
    score: float | None = None  # a guest's, in a challenge
    last: CompanyShot | None = None


class ChallengeView(Message):
    id: ChallengeId
    balls: int
    played: int
    score: float  # so far: points in target greens, and metres in the others
    best: float | None  # of earlier times
    beat_s: float | None = None  # in the bucket: a ball is due this long after the last one
    streak: int = 0  # balls in a row that kept the beat


class EventView(Message):
    """The round or challenge under way, or the one that Start would begin."""

    course: CourseId
    light: Light
    challenge: ChallengeView | None  # None in a round
    for_cup: bool
    # A challenge is played on the course's range, where this is None, or to a green of number 0.
    hole: Hole | None
    ball: Spot
    lie: Lie
    strokes: int  # on this hole
    card: list[int]
    pars: list[int]
    shot: ShotKind  # the next one
    club: Club  # for the next shot
    wind: float  # from 0 to 1 for the next shot, before it drops. `Levels.calm` makes it drop.
    company: CompanyView | None


class TourShot(Message):
    """What one of the player's shots did on the tour."""

    kind: ShotKind
    short_cut: bool = False  # it passed the gold line
    laid_up: bool = False  # it stopped short of a crossing or a corner
    tap_in: int = 0  # putts that were given, and are counted in the hole's score
    points: float | None = None  # what it was worth in a challenge
    finished: EventResult | None = None  # the round or challenge that it ended
    trophies: list[Trophy] = []  # a promotion is one of the kind "tees"


class Week(Message):
    """One stop on the map. Each brings a new course, a new character or a new challenge."""

    number: int  # 1 to 12
    course: CourseId
    opens_course: bool
    for_cup: bool  # the course's cup is played for; the last week's is the final
    rival: RivalId | None  # who joins
    challenge: ChallengeId | None  # which opens


class Best(Message):
    of: CourseId | ChallengeId
    score: float


class ThenAndNow(Message):
    """How far a club reached four weeks ago and reaches now. Only a real change is sent."""

    club: Club
    then_m: float
    now_m: float


class Postcard(Message):
    """The golf of the latest week that was played. It holds nothing about the leg."""

    week: int
    course: CourseId
    holes: int
    best_round: int | None
    trophies: list[Trophy]


class TourView(Message):
    season: int  # from 1
    week: int  # 1 to 12
    week_is_new: bool  # no shot has been played in it yet
    weeks: list[Week]
    choices: list[CourseId | ChallengeId]  # what is open, and allowed by the prescription
    chosen: CourseId | ChallengeId | None
    guest: Role | None
    event: EventView
    tees: int  # from 1, with no last
    handicap: float | None  # None before the fourth round; under 0 is a "plus" handicap
    rounds: int
    bests: list[Best]
    trophies: list[Trophy]  # the oldest first
    four_weeks: list[ThenAndNow]
    postcard: Postcard | None


class Choose(Message):
    """The player picks what the next session begins with. None leaves it to the tour."""

    type: Literal["choose"]
    event: CourseId | ChallengeId | None


class Invite(Message):
    """A guest in the room joins, at any time, or with None leaves."""

    type: Literal["invite"]
    role: Role | None


class GuestShot(Message):
    """The guest has stopped their meter, which runs from 0 to 1. Nearer to 1 is better."""

    type: Literal["guest-shot"]
    meter: Annotated[float, Field(ge=0, le=1)]
