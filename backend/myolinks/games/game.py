"""What all games share."""

from dataclasses import dataclass
from typing import ClassVar, TypeAlias

from myolinks.games.clubs import club_for
from myolinks.games.strikes import range_factor, strike_of
from myolinks.golf.round import Round, Stroke
from myolinks.golf.shot import Shot, Strike, hit
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.events import Event, Played
from myolinks.therapy.game import TaskMaker, Turn
from myolinks.therapy.prescription import Assignment, Prescription
from myolinks.therapy.repetitions import ScoredRepetition
from myolinks.therapy.session import Session
from myolinks.therapy.tasks.reach import Reach
from myolinks.tour.play import TourTurn, Visit
from myolinks.tour.results import EventResult


@dataclass(frozen=True)
class GameConfig:
    """What a game starts from. It is stored with the session, so the fields keep their names."""

    mode: str = "range"  # the game's id
    round: Round | None = None  # the one that the patient left unfinished
    visit: Visit | None = None  # on the tour


@dataclass(frozen=True)
class GolfOutcome:
    shot: Shot
    stroke: Stroke | None = None  # the shot's place in a round
    finished: EventResult | None = None  # the round or challenge that it ended
    tour: TourTurn | None = None


GolfSession: TypeAlias = Session[GolfOutcome]
GolfEvent: TypeAlias = Event[GolfOutcome]
PlayedShot: TypeAlias = Played[GolfOutcome]


class GolfGame:
    """Asks for a reach, and hits a full shot with the exercise's club. Games override the rest."""

    id: ClassVar[str]  # stored in sessions and preferences, so it never changes
    any_exercise = False

    def __init__(self, config: SessionConfig, carried: GameConfig) -> None:
        self.clubs = {each.exercise: club_for(each) for each in config.prescription.assignments}
        self._gains = {name: baseline.gain for name, baseline in config.baselines.items()}

    @classmethod
    def is_offered(cls, prescription: Prescription) -> bool:
        return True

    @property
    def round(self) -> Round | None:
        """The round under way, in a game that has them."""
        return None

    def next_task(self, turn: Turn) -> TaskMaker:
        return Reach

    def play(self, turn: Turn, repetition: ScoredRepetition) -> GolfOutcome:
        name = turn.exercise_id
        return GolfOutcome(hit(self.clubs[name], self.strike(name, repetition)))

    def practice_shot(self, assignment: Assignment, power: float) -> Shot:
        """Return the shot of a warm-up's trial. It flies straight, and counts for nothing."""
        factor = range_factor(self._gains.get(assignment.exercise, 0.0))
        return hit(club_for(assignment), Strike(power, 0, factor))

    def strike(self, exercise_id: str, repetition: ScoredRepetition) -> Strike:
        """Return a full swing's strike, which reaches further as the leg recovers."""
        return strike_of(repetition.score, range_factor(self._gains.get(exercise_id, 0.0)))
