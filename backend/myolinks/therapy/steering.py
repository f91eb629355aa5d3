"""Adaptive difficulty, and a therapist's hand on the same controls."""

from collections.abc import Mapping

from myolinks.therapy.commands import Adjust
from myolinks.therapy.prescription import Prescription

# A success raises the level by (1 - target) steps and a miss lowers it by target steps, so the
# level stands still exactly when the success rate is on target (Kaernbach's weighted up-down).
_STEP = 1.0


class Steering:
    """Each exercise has a level of its own, with fractions. The difficulty is that, rounded."""

    def __init__(self, prescription: Prescription, carried: Mapping[str, int]) -> None:
        self.adaptive = prescription.adaptive
        self.sensitivity = prescription.sensitivity
        self._target = prescription.success_target / 100
        self._lowest, self._highest = prescription.easiest, prescription.hardest
        self._start = prescription.difficulty
        self._levels: dict[str, float] = {}
        if self.adaptive:
            self._levels = {exercise: self._bound(level) for exercise, level in carried.items()}

    def difficulty(self, exercise_id: str) -> int:
        return round(self._levels.get(exercise_id, self._start))

    def learn(self, exercise_id: str, *, success: bool) -> None:
        if self.adaptive:
            level = self._levels.get(exercise_id, self._start)
            self._levels[exercise_id] = self._bound(level + _STEP * (success - self._target))

    def adjust(self, change: Adjust) -> None:
        """Holds for the rest of the session, and widens the bounds where it must."""
        if change.difficulty is not None:
            self._start, self._levels = change.difficulty, {}
            self._lowest = min(self._lowest, change.difficulty)
            self._highest = max(self._highest, change.difficulty)
        if change.sensitivity is not None:
            self.sensitivity = change.sensitivity
        if change.adaptive is not None:
            self.adaptive = change.adaptive

    def _bound(self, level: float) -> float:
        # Up to half a step of slack, so that one miss at a bound is not answered at once.
        return min(max(level, self._lowest - 0.49), self._highest + 0.49)
