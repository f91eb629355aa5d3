"""What the therapist asks of the patient."""

from dataclasses import replace
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, field_validator

from myolinks.emg.muscles import Muscle
from myolinks.therapy.difficulty import EASIEST, HARDEST
from myolinks.therapy.exercises import EXERCISES, Exercise

Level = Annotated[int, Field(ge=EASIEST, le=HARDEST)]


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
    rest_s: int = Field(30, ge=0, le=600)
    difficulty: Level = 5
    sensitivity: Level = 5
