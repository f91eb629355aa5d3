"""What the therapist asks of the patient."""

from dataclasses import replace
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field, field_validator, model_validator

from myolinks.emg.muscles import Muscle
from myolinks.therapy.difficulty import EASIEST, HARDEST, Level
from myolinks.therapy.exercises import EXERCISES, Exercise
from myolinks.therapy.feedback import Feedback

Side = Literal["left", "right"]


class Assignment(BaseModel):
    """One exercise and its dose."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    exercise: str
    sets: int = Field(2, ge=1, le=20)
    repetitions: int = Field(8, ge=1, le=1000)
    hold_s: float = Field(0.5, ge=0.2, le=10)
    watched: Muscle | Literal["default", "none"] = "default"

    @field_validator("exercise")
    @classmethod
    def _known(cls, exercise_id: str) -> str:
        if exercise_id not in EXERCISES:
            raise ValueError(f"'{exercise_id}' is none of {', '.join(EXERCISES)}")
        return exercise_id

    def tailored(self) -> Exercise:
        exercise = EXERCISES[self.exercise]
        if self.watched == "default":
            return exercise
        return replace(exercise, watched=None if self.watched == "none" else self.watched)


class Prescription(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    assignments: tuple[Assignment, ...] = Field(min_length=1, max_length=20)
    side: Side = "right"
    standing_allowed: bool = False
    rest_s: int = Field(30, ge=0, le=600)
    days_a_week: int = Field(5, ge=1, le=7)
    difficulty: Level = 5
    sensitivity: Level = 5
    adaptive: bool = True
    easiest: Level = EASIEST
    hardest: Level = HARDEST
    success_target: int = Field(75, ge=50, le=95)  # per cent
    feedback: Feedback = Feedback.FULL
    putting: bool = True
    free_play: bool = True

    @model_validator(mode="after")
    def _playable(self) -> Self:
        if not self.easiest <= self.difficulty <= self.hardest:
            raise ValueError("the difficulty must lie between the easiest and the hardest")
        if not self.allowed:
            raise ValueError("every exercise is done standing, and standing is not allowed")
        return self

    @property
    def allowed(self) -> tuple[Assignment, ...]:
        """The assignments that may be played."""
        return tuple(
            each
            for each in self.assignments
            if self.standing_allowed or not each.tailored().standing
        )

    @property
    def has_free_play(self) -> bool:
        return self.free_play and len({each.exercise for each in self.allowed}) > 1

    @property
    def has_putts(self) -> bool:
        # A putt is steered by its bar.
        return self.putting and self.feedback is not Feedback.HIDDEN
