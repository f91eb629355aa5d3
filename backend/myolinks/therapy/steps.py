"""Turns a prescription into the steps of a session: its warm-ups and sets, in order."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from myolinks.emg.muscles import SIX_SENSORS, Muscle
from myolinks.therapy.channel_map import ChannelMap, map_channels
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.exercises import Exercise
from myolinks.therapy.prescription import Assignment

_LONGEST_REST_IN_WARM_UP_S = 10
_REST_IN_ASSESSMENT_S = 3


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
    warms_up: bool  # it begins with a sensor check and a warm-up
    any_exercise: bool = False  # any of the session's exercises counts


def steps_of(config: SessionConfig, *, any_exercise: bool = False) -> list[Step]:
    """List the steps in order. Raise MyolinksError where the sensors do not cover an exercise."""
    if config.assessed_side:
        return _assessment(config)
    steps = [step for each in config.prescription.allowed for step in _sets(each, config)]
    return _in_any_order(steps) if any_exercise else steps


def _sets(assignment: Assignment, config: SessionConfig) -> Iterator[Step]:
    exercise = assignment.tailored()
    channel_map = map_channels(exercise, config.channel_muscles)
    for number in range(1, assignment.sets + 1):
        yield Step(
            assignment,
            exercise,
            channel_map,
            set_number=number,
            n_sets=assignment.sets,
            repetitions=assignment.repetitions,
            rest_s=config.prescription.rest_s,
            needed=channel_map.muscles,
            warms_up=number == 1,
        )


def _assessment(config: SessionConfig) -> list[Step]:
    """Ask for the warm-up of the isolation exercise of each muscle that has a sensor."""
    present = [muscle for muscle in SIX_SENSORS if muscle in config.channel_muscles]
    trials = [Assignment(exercise=f"isolate-{muscle}", sets=1) for muscle in present or SIX_SENSORS]
    steps = (step for each in trials for step in _sets(each, config))
    return [replace(step, repetitions=0, rest_s=_REST_IN_ASSESSMENT_S) for step in steps]


def _in_any_order(steps: Sequence[Step]) -> list[Step]:
    """Warm every exercise up first. The sets that follow are as many and as long as prescribed."""
    firsts = {step.exercise.id: step for step in steps if step.warms_up}.values()
    needed = tuple(dict.fromkeys(muscle for step in steps for muscle in step.needed))
    warm_ups = [
        replace(step, repetitions=0, rest_s=min(step.rest_s, _LONGEST_REST_IN_WARM_UP_S))
        for step in firsts
    ]
    return warm_ups + [
        replace(
            step, set_number=n, n_sets=len(steps), needed=needed, warms_up=False, any_exercise=True
        )
        for n, step in enumerate(steps, 1)
    ]
