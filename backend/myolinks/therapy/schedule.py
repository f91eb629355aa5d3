"""Keeps track of how far a session has come through its steps."""

from collections.abc import Sequence
from dataclasses import replace

from myolinks.therapy.steps import Step


class Schedule:
    def __init__(self, steps: Sequence[Step]) -> None:
        self.steps = steps
        self.repetitions_done = 0  # in the current set
        self._index = 0
        self._warm_ups: list[Step] = []  # to be done again before the set goes on

    @property
    def step(self) -> Step:
        return self._warm_ups[0] if self._warm_ups else self.steps[self._index]

    @property
    def following(self) -> Step | None:
        return self.steps[self._index + 1] if self._index + 1 < len(self.steps) else None

    @property
    def warming_up_again(self) -> bool:
        return bool(self._warm_ups)

    @property
    def step_is_done(self) -> bool:
        return self.repetitions_done >= self.steps[self._index].repetitions

    def advance(self) -> None:
        self._index += 1
        self.repetitions_done = 0

    def warm_up_again(self) -> None:
        """Repeat the warm-up of each exercise that counts in this set, keeping the set's count."""
        step = self.steps[self._index]
        firsts = [each for each in self.steps if each.warms_up] if step.any_exercise else [step]
        self._warm_ups = [replace(each, warms_up=True) for each in firsts]

    def warmed_up(self) -> None:
        self._warm_ups = self._warm_ups[1:]
