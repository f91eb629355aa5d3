"""The course: nine holes, laid out for the prescribed exercises and carried from day to day."""

from myolinks.games.exercises_ahead import ExercisesAhead
from myolinks.games.game import GameConfig, GolfGame, GolfOutcome
from myolinks.games.strikes import touch_of
from myolinks.golf.course import PARS
from myolinks.golf.hole import Lie
from myolinks.golf.round import Round, first_tee, play_putt, play_shot
from myolinks.golf.shot import Club
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.game import TaskMaker, Turn
from myolinks.therapy.repetitions import ScoredRepetition
from myolinks.therapy.tasks.hold_band import HoldBand
from myolinks.therapy.tasks.reach import Reach
from myolinks.tour.results import EventResult


class Course(GolfGame):
    id = "course"

    def __init__(self, config: SessionConfig, carried: GameConfig) -> None:
        super().__init__(config, carried)
        self._ahead = ExercisesAhead(config)
        self._round = carried.round or first_tee(self._clubs_ahead())

    @property
    def round(self) -> Round:
        return self._round

    def next_task(self, turn: Turn) -> TaskMaker:
        return HoldBand if HoldBand in turn.tasks and self.round.lie is Lie.GREEN else Reach

    def play(self, turn: Turn, repetition: ScoredRepetition) -> GolfOutcome:
        self._ahead.count_repetition(turn.exercise_id)
        name, ahead = turn.exercise_id, self._clubs_ahead()
        if isinstance(repetition.task, HoldBand):
            stroke = play_putt(self.round, touch_of(repetition.score), ahead)
        else:
            club, strike = self.clubs[name], self.strike(name, repetition)
            stroke = play_shot(self.round, club, strike, ahead, putting=HoldBand in turn.tasks)
        self._round = after = stroke.after
        if after.total is None:
            return GolfOutcome(stroke.shot, stroke)
        finished = EventResult(None, None, after.card, PARS, after.total, False, None, False)
        return GolfOutcome(stroke.shot, stroke, finished)

    def _clubs_ahead(self) -> list[Club]:
        return [self.clubs[name] for name in self._ahead.next_few]
