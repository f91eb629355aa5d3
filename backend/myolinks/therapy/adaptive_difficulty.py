"""Adaptive difficulty, and a therapist's hand on the same controls."""

from collections.abc import Mapping

from myolinks.therapy.commands import Adjust
from myolinks.therapy.prescription import Prescription

# A success raises the level by (1 - target) steps and a miss lowers it by target steps, so the
# level stands still exactly when the success rate is on target (Kaernbach's weighted up-down).
_STEP = 1.0


class AdaptiveDifficulty:
    """Each exercise has a level of its own, with fractions. The difficulty is that, rounded."""

    def __init__(self, prescription: Prescription, carried: Mapping[str, int]) -> None:
        self.prescription = prescription
        self.revision = 0
        self.adaptive = prescription.adaptive
        self.sensitivity = prescription.sensitivity
        self._lowest, self._highest = prescription.easiest, prescription.hardest
        self._start = prescription.difficulty
        self._levels: dict[str, float] = {}
        if self.adaptive:
            self._levels = {exercise: self._bound(level) for exercise, level in carried.items()}

    def difficulty(self, exercise_id: str) -> int:
        return round(self._levels.get(exercise_id, self._start))

    def learn(self, exercise_id: str, *, success: bool) -> None:
        if self.adaptive:
            target = self.prescription.success_target / 100
            level = self._levels.get(exercise_id, self._start)
            self._levels[exercise_id] = self._bound(level + _STEP * (success - target))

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

    def revise(self, new: Prescription) -> None:
        """What the new version leaves as it was keeps the level that it has reached."""
        old, self.prescription = self.prescription, new
        self.revision += 1
        self._lowest, self._highest = new.easiest, new.hardest
        self._start = min(max(self._start, new.easiest), new.hardest)
        self._levels = {exercise: self._bound(level) for exercise, level in self._levels.items()}
        is_set = new.difficulty != old.difficulty or (old.adaptive and not new.adaptive)
        self.adjust(
            Adjust(
                new.difficulty if is_set else None,
                new.sensitivity if new.sensitivity != old.sensitivity else None,
                new.adaptive if new.adaptive != old.adaptive else None,
            )
        )

    def _bound(self, level: float) -> float:
        # Up to half a step of slack, so that one miss at a bound is not answered at once.
        return min(max(level, self._lowest - 0.49), self._highest + 0.49)
