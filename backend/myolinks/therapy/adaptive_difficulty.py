"""Moves each exercise's difficulty with the patient's success, and takes a therapist's changes."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from myolinks.therapy.commands import Adjust
from myolinks.therapy.prescription import Prescription

# How fast the difficulty adapts: a success and a miss lie this many steps apart.
_RATE = 1.0


@dataclass
class _Staircase:
    """Each exercise's difficulty, with its fraction (Kaernbach's weighted up-down).

    A success raises it by 1 - target and a miss lowers it by target, so it stands still exactly
    when the success rate is on target.
    """

    start: int
    easiest: int
    hardest: int
    reached: dict[str, float] = field(default_factory=dict)

    def of(self, exercise_id: str) -> float:
        # Up to half a step of slack, so that one miss at a bound is not answered at once.
        reached = self.reached.get(exercise_id, self.start)
        return min(max(reached, self.easiest - 0.49), self.hardest + 0.49)

    def move(self, exercise_id: str, by: float) -> None:
        self.reached[exercise_id] = self.of(exercise_id) + by

    def restarted(self, difficulty: int) -> "_Staircase":
        """Start every exercise afresh at a difficulty, and widen the bounds to admit it."""
        return _Staircase(difficulty, min(self.easiest, difficulty), max(self.hardest, difficulty))

    def set_bounds(self, easiest: int, hardest: int) -> None:
        self.reached = {exercise_id: self.of(exercise_id) for exercise_id in self.reached}
        self.start = min(max(self.start, easiest), hardest)
        self.easiest, self.hardest = easiest, hardest


class AdaptiveDifficulty:
    def __init__(self, prescription: Prescription, carried: Mapping[str, float]) -> None:
        """`carried` is where each exercise left off in earlier sessions."""
        self.prescription = prescription
        self.revision = 0
        self.adaptive = prescription.adaptive
        self.sensitivity = prescription.sensitivity
        self._played = _Staircase(
            prescription.difficulty,
            prescription.easiest,
            prescription.hardest,
            dict(carried) if self.adaptive else {},
        )
        # These are one staircase, until a change for this session alone parts them.
        self._lasting = self._played
        self._held: dict[str, float] = {}

    def of(self, exercise_id: str) -> int:
        """Return the difficulty to play at."""
        return round(self._played.of(exercise_id))

    def to_carry(self, exercise_id: str) -> float:
        """Return the difficulty for the next session to start from, with its fraction."""
        return self._held.get(exercise_id, self._lasting.of(exercise_id))

    def carry_no_further(self, exercise_id: str) -> None:
        """Let the rest of this session leave no mark on an exercise's next one."""
        self._held[exercise_id] = self.to_carry(exercise_id)

    def learn(self, exercise_id: str, *, success: bool) -> None:
        if self.adaptive:
            target = self.prescription.success_target / 100
            self._played.move(exercise_id, _RATE * (success - target))

    def adjust(self, change: Adjust) -> None:
        if change.difficulty is not None:
            self._played = self._played.restarted(change.difficulty)
            if not change.this_session_only:
                self._lasting, self._held = self._played, {}
        if change.sensitivity is not None:
            self.sensitivity = change.sensitivity
        if change.adaptive is not None:
            self.adaptive = change.adaptive
            if change.this_session_only and self.adaptive and not self.prescription.adaptive:
                self._played = replace(self._played, reached=dict(self._played.reached))

    def revise(self, new: Prescription) -> None:
        """Take a new prescription. Exercises keep their difficulty unless it sets another."""
        old, self.prescription = self.prescription, new
        self.revision += 1
        for staircase in (self._played, self._lasting):
            staircase.set_bounds(new.easiest, new.hardest)
        is_set = new.difficulty != old.difficulty or (old.adaptive and not new.adaptive)
        self.adjust(
            Adjust(
                new.difficulty if is_set else None,
                new.sensitivity if new.sensitivity != old.sensitivity else None,
                new.adaptive if new.adaptive != old.adaptive else None,
            )
        )
