"""The course: nine holes, laid out for the prescribed exercises and carried from day to day."""

from itertools import chain, cycle, islice

from myolinks.games.clubs import club_for
from myolinks.games.game import GameConfig, GolfGame, GolfOutcome
from myolinks.games.strikes import touch_of
from myolinks.golf.course import MOST_FULL_SHOTS
from myolinks.golf.hole import Lie
from myolinks.golf.round import Round, first_tee, play_putt, play_shot
from myolinks.golf.shot import Club
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.repetitions import ScoredRepetition
from myolinks.therapy.steps import steps_of
from myolinks.therapy.tasks.hold_band import HoldBand
from myolinks.therapy.tasks.reach import Reach
from myolinks.therapy.tasks.task import Task


class Course(GolfGame):
    id = "course"
    round: Round

    def __init__(self, config: SessionConfig, carried: GameConfig) -> None:
        super().__init__(config, carried)
        self._putting = HoldBand.is_allowed(config.prescription)
        self._clubs_in_order = [
            club_for(each)
            for each in config.prescription.allowed
            for _ in range(each.sets * each.repetitions)
        ]
        self._clubs_today = [
            club_for(step.assignment)
            for step in steps_of(config)
            for _ in range(step.repetitions - step.done_before)
        ]
        self._n_played = 0
        self.round = carried.round or first_tee(self._clubs_ahead())

    def next_task(self, allowed: frozenset[type[Task]]) -> type[Task]:
        return HoldBand if HoldBand in allowed and self.round.lie is Lie.GREEN else Reach

    def play(self, exercise_id: str, repetition: ScoredRepetition) -> GolfOutcome:
        self._n_played += 1
        score, ahead = repetition.score, self._clubs_ahead()
        if isinstance(repetition.task, HoldBand):
            stroke = play_putt(self.round, touch_of(score), ahead)
        else:
            club, strike = self.clubs[exercise_id], self.strike(exercise_id, repetition)
            stroke = play_shot(self.round, club, strike, ahead, putting=self._putting)
        self.round = stroke.after
        return GolfOutcome(stroke.shot, stroke)

    def _clubs_ahead(self) -> list[Club]:
        """Return the clubs of the next few repetitions. After today's last come tomorrow's."""
        clubs = chain(self._clubs_today, cycle(self._clubs_in_order))
        return list(islice(clubs, self._n_played, self._n_played + MOST_FULL_SHOTS))
