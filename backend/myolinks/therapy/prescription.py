"""What the therapist asks of the patient."""

import re
from contextlib import suppress
from dataclasses import replace
from typing import Any, Literal, Self
from uuid import UUID

from pydantic import BaseModel, ConfigDict, Field, TypeAdapter, ValidationError, model_validator

from myolinks.emg.muscles import Muscle, Side
from myolinks.therapy.difficulty import EASIEST, HARDEST, OneToTen
from myolinks.therapy.exercises import EXERCISES, Exercise, OwnExercise
from myolinks.therapy.feedback import Feedback
from myolinks.therapy.shapes import POINTS

_USUAL_REST_S = 30
_USUAL_SHORTEST_REST_S = 4
_SWITCH = TypeAdapter(bool)


class Template(BaseModel):
    """The shape of a repetition that a therapist has marked as good."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    source: UUID
    muscles: tuple[Muscle, ...]
    shape: tuple[tuple[float, ...], ...]  # (points, muscles)

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if [len(point) for point in self.shape] != [len(self.muscles)] * POINTS:
            raise ValueError(f"a template has {POINTS} points for each of its muscles")
        return self


class Assignment(BaseModel):
    """One exercise and its dose."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    exercise: str
    sets: int = Field(2, ge=1, le=20)
    repetitions: int = Field(8, ge=1, le=1000)
    hold_s: float = Field(0.5, ge=0.2, le=10)
    watched: Muscle | Literal["default", "none"] = "default"
    own: OwnExercise | None = None  # where `exercise` is not a built-in one
    template: Template | None = None  # None takes the patient's best pattern so far

    @model_validator(mode="after")
    def _playable(self) -> Self:
        if self.own is None and self.exercise not in EXERCISES:
            raise ValueError(f"the exercise '{self.exercise}' is none of {', '.join(EXERCISES)}")
        if self.own and (
            self.exercise in EXERCISES or not re.fullmatch("[a-z0-9-]+", self.exercise)
        ):
            raise ValueError("an exercise of your own needs a new id, of a-z, 0-9 and hyphens")
        if self.watched in self.tailored().targets:
            raise ValueError("a target cannot also be the watched muscle")
        return self

    def tailored(self) -> Exercise:
        """Return the exercise, with the watched muscle that this assignment chooses."""
        exercise = self.own.as_exercise(self.exercise) if self.own else EXERCISES[self.exercise]
        if self.watched == "default":
            return exercise
        return replace(exercise, watched=None if self.watched == "none" else self.watched)


class Prescription(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    assignments: tuple[Assignment, ...] = Field(min_length=1, max_length=20)
    side: Side = "right"
    standing_allowed: bool = False
    rest_s: int = Field(_USUAL_REST_S, ge=0, le=600)  # the longest, which a tiring patient gets
    shortest_rest_s: int | None = Field(None, ge=0, le=600)  # None leaves it to `rest_bounds_s`
    stand_up_s: int = Field(8, ge=5, le=120)
    sit_down_s: int = Field(6, ge=5, le=120)
    days_a_week: int = Field(5, ge=1, le=7)
    difficulty: OneToTen = 5
    sensitivity: OneToTen = 5
    adaptive: bool = True
    easiest: OneToTen = EASIEST
    hardest: OneToTen = HARDEST
    success_target: int = Field(75, ge=50, le=95)  # per cent
    feedback: Feedback = Feedback.FULL
    putting: bool = True  # allows the task of holding a band
    # The tour's other demands. Each that is off is played as an ordinary repetition.
    approaches: bool = True  # a band whose height follows the distance
    bunkers: bool = True  # a longer hold
    gold_line: bool = True  # a second, higher line that earns a short cut
    wind: bool = True  # it drops while the watched muscle is quiet
    brisk_beat: bool = True  # the bucket of balls
    free_play: bool = True
    message: str = Field("", max_length=200)  # to the patient
    # Whom the patient is told to call, after strong pain or a fall.
    contact_name: str = Field("", max_length=40)
    contact_phone: str = Field("", max_length=25)
    emergency_number: str = Field("", max_length=10)

    @model_validator(mode="before")
    @classmethod
    def _holds_follow_putting(cls, given: Any) -> Any:  # noqa: ANN401
        """Ask for no other hold where putting is off and the plan says nothing of them."""
        with suppress(ValidationError):  # The field's own check names what is wrong with it.
            if isinstance(given, dict) and not _SWITCH.validate_python(given.get("putting", True)):
                return {"approaches": False, "bunkers": False} | given
        return given

    @model_validator(mode="after")
    def _playable(self) -> Self:
        if not self.easiest <= self.difficulty <= self.hardest:
            raise ValueError("the difficulty must lie between the easiest and the hardest")
        if (self.shortest_rest_s or 0) > self.rest_s:
            raise ValueError("the shortest rest cannot be longer than the rest")
        if not self.allowed:
            raise ValueError("every exercise is done standing, and standing is not allowed")
        return self

    @property
    def allowed(self) -> tuple[Assignment, ...]:
        """The assignments that may be played: standing ones only where standing is allowed."""
        return tuple(
            each
            for each in self.assignments
            if self.standing_allowed or not each.tailored().standing
        )

    @property
    def rest_bounds_s(self) -> tuple[int, int]:
        """The shortest and the longest rest.

        Without a shortest one, a rest that the therapist has made longer than usual stays whole.
        """
        if self.shortest_rest_s is not None:
            return self.shortest_rest_s, self.rest_s
        if self.rest_s > _USUAL_REST_S:
            return self.rest_s, self.rest_s
        return min(self.rest_s, _USUAL_SHORTEST_REST_S), self.rest_s

    @property
    def shows_sliders(self) -> bool:
        """Whether a task may rely on them. Nobody can hold a band without seeing it."""
        return self.feedback is not Feedback.HIDDEN

    @property
    def has_free_play(self) -> bool:
        return self.free_play and len({each.exercise for each in self.allowed}) > 1


FIRST_ASSIGNMENT = Assignment(exercise="knee-extension")  # seated, so that anyone may do it
