"""The exercises, as data."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError
from myolinks.golf.shot import Club

_GLUTEUS = Muscle.GLUTEUS_MEDIUS
_TENSOR = Muscle.TENSOR_FASCIAE_LATAE
_VASTUS = Muscle.VASTUS_MEDIALIS
_BICEPS = Muscle.BICEPS_FEMORIS
_TIBIALIS = Muscle.TIBIALIS_ANTERIOR
_CALF = Muscle.GASTROCNEMIUS_MEDIALIS


@dataclass(frozen=True)
class Exercise:
    id: str
    targets: tuple[Muscle, ...]
    watched: Muscle | None  # should stay quiet: the one prone to spasticity in this movement
    club: Club
    standing: bool
    one_target_will_do: bool = False
    name: str | None = None  # of a therapist's own

    @property
    def label(self) -> str:
        return self.name or self.id.replace("-", " ").capitalize()


def _isolation(target: Muscle, watched: Muscle) -> Exercise:
    return Exercise(f"isolate-{target}", (target,), watched, Club.IRON, standing=False)


EXERCISES = {
    exercise.id: exercise
    for exercise in (
        Exercise("weight-shift", (_GLUTEUS, _VASTUS), _BICEPS, Club.WEDGE, standing=True),
        Exercise("knee-lift", (_TENSOR, _BICEPS), _VASTUS, Club.IRON, standing=True),
        Exercise("knee-swing", (_TIBIALIS, _VASTUS), _CALF, Club.DRIVER, standing=True),
        Exercise("step-support", (_VASTUS, _CALF), _BICEPS, Club.WOOD, standing=True),
        Exercise(
            "knee-extension",
            (_VASTUS, Muscle.RECTUS_FEMORIS),
            _BICEPS,
            Club.DRIVER,
            standing=False,
            one_target_will_do=True,
        ),
        Exercise(
            "knee-flexion",
            (_BICEPS, Muscle.SEMITENDINOSUS),
            _VASTUS,
            Club.IRON,
            standing=True,
            one_target_will_do=True,
        ),
        _isolation(_GLUTEUS, watched=_TENSOR),
        _isolation(_TENSOR, watched=_VASTUS),
        _isolation(_VASTUS, watched=_BICEPS),
        _isolation(_BICEPS, watched=_VASTUS),
        _isolation(_TIBIALIS, watched=_CALF),
        _isolation(_CALF, watched=_TIBIALIS),
    )
}
GAIT_PROGRAMME = ("weight-shift", "knee-lift", "knee-swing", "step-support")


class OwnExercise(BaseModel):
    """An exercise that a therapist has made."""

    model_config = ConfigDict(frozen=True, extra="forbid", str_strip_whitespace=True)

    name: str = Field(min_length=1, max_length=30)
    instruction: str = Field(min_length=1, max_length=80)
    targets: tuple[Muscle, ...] = Field(min_length=1, max_length=2)
    watched: Muscle | None = None
    standing: bool
    club: Club = Club.IRON
    figure: str | None = None  # the built-in exercise whose figure shows it

    @model_validator(mode="after")
    def _playable(self) -> Self:
        if len(set(self.targets)) < len(self.targets):
            raise ValueError("the two targets must differ")
        if self.watched in self.targets:
            raise ValueError("a target cannot also be the watched muscle")
        if self.club is Club.PUTTER or self.figure not in (None, *EXERCISES):
            raise ValueError("the club cannot be the putter, and the figure must be an exercise's")
        return self

    def as_exercise(self, exercise_id: str) -> Exercise:
        return Exercise(
            exercise_id, self.targets, self.watched, self.club, self.standing, name=self.name
        )


def find_exercise(exercise_id: str) -> Exercise:
    if exercise_id not in EXERCISES:
        raise MyolinksError(
            f"There is no exercise '{exercise_id}'; choose one of {', '.join(EXERCISES)}."
        )
    return EXERCISES[exercise_id]


@dataclass(frozen=True)
class ChannelMap:
    """An exercise's muscles that have a sensor, and the channel of each."""

    targets: tuple[Muscle, ...]
    watched: Muscle | None
    channel_muscles: tuple[Muscle | None, ...]

    @property
    def muscles(self) -> tuple[Muscle, ...]:
        return self.targets if self.watched is None else (*self.targets, self.watched)

    def columns(self, muscles: Sequence[Muscle]) -> list[int]:
        return [self.channel_muscles.index(muscle) for muscle in muscles]


def lacking(exercise: Exercise, channel_muscles: Sequence[Muscle | None]) -> str | None:
    """The targets that the exercise cannot do without and that have no sensor, in words."""
    missing = [muscle.label for muscle in exercise.targets if muscle not in channel_muscles]
    if exercise.one_target_will_do:
        return " or ".join(missing) if len(missing) == len(exercise.targets) else None
    return " and ".join(missing) or None


def map_channels(exercise: Exercise, channel_muscles: Sequence[Muscle | None]) -> ChannelMap:
    """Match an exercise to the sensors at hand. It can do without its watched muscle."""
    targets = tuple(muscle for muscle in exercise.targets if muscle in channel_muscles)
    if needed := lacking(exercise, channel_muscles):
        present = ", ".join(muscle.label for muscle in channel_muscles if muscle)
        name = exercise.name or exercise.id
        raise MyolinksError(
            f"{name} needs {needed}, but the channels hold {present or 'no known muscle'}; "
            "name the channels after their muscles or choose another exercise."
        )
    watched = exercise.watched if exercise.watched in channel_muscles else None
    for muscle in (*targets, watched):
        if muscle and channel_muscles.count(muscle) > 1:
            raise MyolinksError(
                f"More than one channel holds {muscle.label}; keep only the weak leg's."
            )
    return ChannelMap(targets, watched, tuple(channel_muscles))
