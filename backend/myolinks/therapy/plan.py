"""What a session starts from, and the sets that it will ask for."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import cycle, islice

from myolinks.emg.muscles import Muscle
from myolinks.golf.course import MOST_FULL_SHOTS
from myolinks.golf.round import Round
from myolinks.golf.shot import Club
from myolinks.therapy.exercises import Exercise, Wiring, wire
from myolinks.therapy.prescription import Assignment, Prescription


class Mode(StrEnum):
    RANGE = "range"
    COURSE = "course"


@dataclass(frozen=True)
class Setup:
    prescription: Prescription
    rate_hz: float
    channel_muscles: tuple[Muscle | None, ...]
    mode: Mode = Mode.RANGE
    # Carried over from earlier sessions.
    round: Round | None = None
    difficulties: Mapping[str, int] = field(default_factory=dict)  # by exercise


@dataclass(frozen=True)
class Step:
    """One set of one exercise."""

    assignment: Assignment
    exercise: Exercise
    wiring: Wiring
    set_number: int


def plan(setup: Setup) -> list[Step]:
    """List the sets in order. Raises where the sensors do not cover an exercise."""
    return [
        Step(assignment, exercise, wire(exercise, setup.channel_muscles), set_number)
        for assignment in setup.prescription.allowed
        for exercise in [assignment.tailored()]
        for set_number in range(1, assignment.sets + 1)
    ]


def clubs_ahead(steps: Sequence[Step], n_played: int) -> list[Club]:
    """The clubs of the next few repetitions. After today's last come tomorrow's first."""
    clubs: Iterator[Club] = (
        step.exercise.club for step in cycle(steps) for _ in range(step.assignment.repetitions)
    )
    return list(islice(clubs, n_played, n_played + MOST_FULL_SHOTS))
