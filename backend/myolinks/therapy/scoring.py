"""The score of one repetition, and the strike that it earns. docs/scoring.md has the formulas."""

import math
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.emg.frames import FRAME_RATE_HZ
from myolinks.emg.muscles import Muscle
from myolinks.golf.shot import Strike
from myolinks.therapy.calibration import Calibration, held_level
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.shapes import outline, shape_error

_AT_THE_LINE = 0.75
_FULL_MARKS_OVER_LINE = 0.4
_AT_THE_CEILING = 0.8
# Two good repetitions differ by about this much through the noise of EMG alone.
_FORM_NOISE = 0.045
_FORM_SCALE = 0.16
# No part under this, and there is nothing to mend.
_GOOD_ENOUGH = 0.75


class Hint(StrEnum):
    WELL_DONE = "well-done"
    PUSH_HARDER = "push-harder"
    HOLD_LONGER = "hold-longer"
    MATCH_TEMPLATE = "match-template"
    RELAX_WATCHED_MUSCLE = "relax-watched-muscle"


@dataclass(frozen=True)
class Score:
    """Each part runs from 0 to 100."""

    reach: float
    form: float
    isolation: float | None  # None where no muscle is watched
    success: bool  # every target stayed past its line for the hold
    hint: Hint
    hint_muscle: Muscle | None

    @property
    def total(self) -> float:
        # Reach scales the rest, so that a tidy twitch does not pass for a repetition.
        isolation = self.form if self.isolation is None else self.isolation
        return self.reach * (0.5 + 0.003 * self.form + 0.002 * isolation)

    @property
    def strike(self) -> Strike:
        """Poor form fades the ball to the right; a tense watched muscle pulls it to the left."""
        isolation = 100.0 if self.isolation is None else self.isolation
        error = (1 - self.form * isolation / 100**2) ** 1.5
        return Strike(self.reach / 100, -error if isolation < self.form else error)


@dataclass(frozen=True)
class _Reach:
    muscle: Muscle
    height: float
    length: float

    @property
    def value(self) -> float:
        return self.height * (0.6 + 0.4 * self.length)


def score(activation: Samples, calibration: Calibration, challenge: Challenge) -> Score:
    """Score an effort of (frames, muscles), in the order of the calibration's muscles."""
    targets = activation[:, : len(calibration.targets)]
    reaches = [
        _reach(target.muscle, curve, challenge)
        for target, curve in zip(calibration.targets, targets.T, strict=True)
    ]
    weakest = min(reaches, key=lambda part: part.value)
    reach = 0.7 * weakest.value + 0.3 * float(np.mean([part.value for part in reaches]))
    form = _form(targets, np.array(calibration.template))

    reach_hint = Hint.HOLD_LONGER if weakest.height >= _AT_THE_LINE else Hint.PUSH_HARDER
    parts = [(weakest.value, reach_hint, weakest.muscle), (form, Hint.MATCH_TEMPLATE, None)]
    isolation = None
    if calibration.watched:
        isolation = _isolation(activation[:, -1], challenge)
        parts.append((isolation, Hint.RELAX_WATCHED_MUSCLE, calibration.watched.muscle))
    success = all(part.length >= 1 for part in reaches)
    lowest, hint, muscle = min(parts, key=lambda part: part[0])
    if lowest >= _GOOD_ENOUGH:
        hint, muscle = (Hint.WELL_DONE, None) if success else parts[0][1:]
    return Score(
        100 * reach,
        100 * form,
        None if isolation is None else 100 * isolation,
        success,
        hint,
        muscle,
    )


def _reach(muscle: Muscle, curve: Samples, challenge: Challenge) -> _Reach:
    level, line = float(held_level(curve)), challenge.line
    if level < line:
        height = _AT_THE_LINE * (level / line) ** challenge.steepness
    else:
        height = _AT_THE_LINE + (1 - _AT_THE_LINE) * min((level - line) / _FULL_MARKS_OVER_LINE, 1)
    past_line_s = int(np.count_nonzero(curve >= line)) / FRAME_RATE_HZ
    return _Reach(muscle, height, min(past_line_s / challenge.hold_s, 1))


def _form(targets: Samples, template: Samples) -> float:
    error = shape_error(outline(targets).shape, template)
    return math.exp(-((max(error - _FORM_NOISE, 0) / _FORM_SCALE) ** 2))


def _isolation(curve: Samples, challenge: Challenge) -> float:
    load = float(held_level(curve)) / challenge.ceiling
    if load <= 1:
        return 1 - (1 - _AT_THE_CEILING) * load**2
    return _AT_THE_CEILING / math.pow(load, challenge.steepness)
