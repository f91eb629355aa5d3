"""Which exercises are to come, so that a hole can be laid out for their clubs."""

from itertools import chain, cycle, islice

from myolinks.golf.course import MOST_FULL_SHOTS
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.steps import steps_of


class ExercisesAhead:
    def __init__(self, config: SessionConfig) -> None:
        self._n_played = 0
        self._today = [
            step.assignment.exercise
            for step in steps_of(config)
            for _ in range(step.repetitions - step.done_before)
        ]
        self._in_order = [
            each.exercise
            for each in config.prescription.allowed
            for _ in range(each.sets * each.repetitions)
        ]

    def count_repetition(self, exercise_id: str) -> None:
        """Move on by one, and past any exercise that has been skipped."""
        left = self._today[self._n_played :]
        self._n_played += 1 + (left.index(exercise_id) if exercise_id in left else 0)

    @property
    def next_few(self) -> list[str]:
        """The exercises of the next few repetitions. After today's last come tomorrow's."""
        exercises = chain(self._today, cycle(self._in_order))
        return list(islice(exercises, self._n_played, self._n_played + MOST_FULL_SHOTS))
