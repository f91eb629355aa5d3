"""The score of one repetition, and the parts that all tasks share.

Each module of `tasks` scores the targets in its own way. docs/scoring.md has the formulas.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from myolinks.emg.frames import held_level
from myolinks.emg.muscles import Muscle
from myolinks.emg.samples import Samples
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.shapes import shape_error

_AT_THE_CEILING = 0.8
# Two good repetitions differ by about this much through the noise of EMG alone.
_FORM_NOISE = 0.045
_FORM_SCALE = 0.16
# Where no part is under this, there is nothing to advise.
_GOOD_ENOUGH = 0.75


class Hint(StrEnum):
    WELL_DONE = "well-done"
    PUSH_HARDER = "push-harder"
    EASE_OFF = "ease-off"
    HOLD_LONGER = "hold-longer"
    MATCH_TEMPLATE = "match-template"
    RELAX_WATCHED_MUSCLE = "relax-watched-muscle"


@dataclass(frozen=True)
class Score:
    """Each part runs from 0 to 100."""

    reach: float  # how well the targets did what the task asked
    form: float
    isolation: float | None  # None where no muscle is watched
    success: bool  # the task's hold was completed
    hint: Hint
    hint_muscle: Muscle | None
    overshot: bool = False  # the targets rose higher than the task allows

    @property
    def total(self) -> float:
        # Reach scales the rest, so that a tidy twitch does not pass for a repetition.
        isolation = self.form if self.isolation is None else self.isolation
        return self.reach * (0.5 + 0.003 * self.form + 0.002 * isolation)


@dataclass(frozen=True)
class Part:
    """A part of the score, from 0 to 1, and what to say where it is the weakest."""

    value: float
    hint: Hint
    muscle: Muscle | None = None

    @property
    def percent(self) -> float:
        return 100 * self.value


def form_part(shape: Samples, calibration: Calibration) -> Part:
    """Score how closely the repetition's shape follows the template."""
    error = shape_error(shape, np.array(calibration.template))
    return Part(math.exp(-((max(error - _FORM_NOISE, 0) / _FORM_SCALE) ** 2)), Hint.MATCH_TEMPLATE)


def isolation_part(levels: Samples, calibration: Calibration, challenge: Challenge) -> Part | None:
    """Score how quiet the watched muscle stayed. Return None where no muscle is watched."""
    if calibration.watched is None:
        return None
    load = float(held_level(levels[:, -1])) / challenge.ceiling
    if load <= 1:
        value = 1 - (1 - _AT_THE_CEILING) * load**2
    else:
        value = _AT_THE_CEILING / math.pow(load, challenge.steepness)
    return Part(value, Hint.RELAX_WATCHED_MUSCLE, calibration.watched.muscle)


def advice(targets: Part, others: Iterable[Part | None], *, success: bool) -> Part:
    """Pick the part to give a hint about: the weakest, or the targets after a narrow miss."""
    weakest = min([targets, *filter(None, others)], key=lambda part: part.value)
    if weakest.value < _GOOD_ENOUGH:
        return weakest
    return Part(1, Hint.WELL_DONE) if success else targets
