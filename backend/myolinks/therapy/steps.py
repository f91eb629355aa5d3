"""What a session starts from, and the sets that it will ask for."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from itertools import cycle, islice

from myolinks.emg.muscles import SIX_SENSORS, Muscle, Side
from myolinks.golf.course import MOST_FULL_SHOTS
from myolinks.golf.round import Round
from myolinks.golf.shot import Club
from myolinks.recognition.signatures import Signature
from myolinks.therapy.exercises import ChannelMap, Exercise, map_channels
from myolinks.therapy.prescription import Assignment, Prescription

_LONGEST_REST_IN_WARM_UP_S = 10
_REST_IN_ASSESSMENT_S = 3


class Mode(StrEnum):
    RANGE = "range"
    COURSE = "course"
    FREE = "free"  # on the range, where the exercise performed picks the club


@dataclass(frozen=True)
class SessionConfig:
    prescription: Prescription
    rate_hz: float
    channel_muscles: tuple[Muscle | None, ...]
    mode: Mode = Mode.RANGE
    # Carried over from earlier sessions.
    round: Round | None = None
    difficulties: Mapping[str, int] = field(default_factory=dict)  # by exercise
    signatures: Mapping[str, Signature] = field(default_factory=dict)
    assessed_side: Side | None = None  # makes the session an assessment of that leg
    enveloped: bool = False  # the device rectifies and smooths


@dataclass(frozen=True)
class Step:
    """One set of one exercise. A step of no repetitions is a warm-up alone."""

    assignment: Assignment
    exercise: Exercise
    channel_map: ChannelMap
    set_number: int
    n_sets: int
    repetitions: int
    rest_s: int  # after it
    needed: tuple[Muscle, ...]  # the sensors that must work
    calibrates: bool
    free: bool = False  # any of the session's exercises counts


def plan(setup: SessionConfig) -> list[Step]:
    """List the sets in order. Raises where the sensors do not cover an exercise."""
    if setup.assessed_side:
        return _assessment(setup)
    steps = [step for each in setup.prescription.allowed for step in _sets(each, setup)]
    is_free = setup.mode is Mode.FREE and setup.prescription.has_free_play
    return _as_free_play(steps) if is_free else steps


def _sets(assignment: Assignment, setup: SessionConfig) -> Iterator[Step]:
    exercise = assignment.tailored()
    channel_map = map_channels(exercise, setup.channel_muscles)
    for number in range(1, assignment.sets + 1):
        yield Step(
            assignment,
            exercise,
            channel_map,
            set_number=number,
            n_sets=assignment.sets,
            repetitions=assignment.repetitions,
            rest_s=setup.prescription.rest_s,
            needed=channel_map.muscles,
            calibrates=number == 1,
        )


def _assessment(setup: SessionConfig) -> list[Step]:
    """Three isolation trials of each muscle that has a sensor, which is what a warm-up is."""
    present = [muscle for muscle in SIX_SENSORS if muscle in setup.channel_muscles]
    trials = [Assignment(exercise=f"isolate-{muscle}", sets=1) for muscle in present or SIX_SENSORS]
    steps = (step for each in trials for step in _sets(each, setup))
    return [replace(step, repetitions=0, rest_s=_REST_IN_ASSESSMENT_S) for step in steps]


def _as_free_play(steps: Sequence[Step]) -> list[Step]:
    """Every exercise is warmed up first. The sets that follow are as many and as long as ever."""
    firsts = {step.exercise.id: step for step in steps if step.calibrates}.values()
    needed = tuple(dict.fromkeys(muscle for step in steps for muscle in step.needed))
    warm_ups = [
        replace(step, repetitions=0, rest_s=min(step.rest_s, _LONGEST_REST_IN_WARM_UP_S))
        for step in firsts
    ]
    return warm_ups + [
        replace(step, set_number=n, n_sets=len(steps), needed=needed, calibrates=False, free=True)
        for n, step in enumerate(steps, 1)
    ]


def clubs_ahead(steps: Sequence[Step], n_played: int) -> list[Club]:
    """The clubs of the next few repetitions. After today's last come tomorrow's first."""
    clubs: Iterator[Club] = (
        step.exercise.club for step in cycle(steps) for _ in range(step.repetitions)
    )
    return list(islice(clubs, n_played, n_played + MOST_FULL_SHOTS))
