"""The score of one repetition, and the strike that it earns. docs/scoring.md has the formulas."""

import math
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.emg.frames import frames_in
from myolinks.emg.muscles import Muscle
from myolinks.golf.shot import Strike, Touch
from myolinks.therapy.calibration import Calibration, held_level
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.feedback import HoldMeter
from myolinks.therapy.shapes import shape_error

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
    EASE_OFF = "ease-off"
    HOLD_LONGER = "hold-longer"
    MATCH_TEMPLATE = "match-template"
    RELAX_WATCHED_MUSCLE = "relax-watched-muscle"


@dataclass(frozen=True)
class Score:
    """Each part runs from 0 to 100."""

    reach: float  # for a putt, how well the band was held
    form: float
    isolation: float | None  # None where no muscle is watched
    success: bool  # every target stayed past its line for the hold, or a putt in its band
    hint: Hint
    hint_muscle: Muscle | None
    too_firm: bool = False  # a putt that rose past its band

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

    @property
    def touch(self) -> Touch:
        return Touch(self.reach / 100, self.too_firm)


@dataclass(frozen=True)
class _Part:
    """A part of the score, from 0 to 1, and what to say where it is the weakest."""

    value: float
    hint: Hint
    muscle: Muscle | None = None


def score(
    activation: Samples, shape: Samples, calibration: Calibration, challenge: Challenge
) -> Score:
    """Score an effort of (frames, the calibration's muscles), whose outline is `shape`."""
    targets = activation[:, : len(calibration.targets)]
    meter = HoldMeter.over(targets, challenge)
    success = meter.held >= 1
    if challenge.putt:
        weakest = _control(targets.mean(axis=1), meter.held, challenge)
        reach = weakest.value
    else:
        reaches = [
            _reach(target.muscle, curve, challenge)
            for target, curve in zip(calibration.targets, targets.T, strict=True)
        ]
        weakest = min(reaches, key=lambda part: part.value)
        reach = 0.7 * weakest.value + 0.3 * float(np.mean([part.value for part in reaches]))
    form = _form(shape, np.array(calibration.template))

    # Form does not move a putt, so it is no use as a hint there.
    parts = [weakest] if challenge.putt else [weakest, _Part(form, Hint.MATCH_TEMPLATE)]
    isolation = None
    if calibration.watched:
        isolation = _isolation(activation[:, -1], challenge)
        parts.append(_Part(isolation, Hint.RELAX_WATCHED_MUSCLE, calibration.watched.muscle))
    advice = min(parts, key=lambda part: part.value)
    if advice.value >= _GOOD_ENOUGH:
        advice = _Part(1, Hint.WELL_DONE) if success else weakest
    return Score(
        100 * reach,
        100 * form,
        None if isolation is None else 100 * isolation,
        success,
        advice.hint,
        advice.muscle,
        too_firm=weakest.hint is Hint.EASE_OFF,
    )


def _reach(muscle: Muscle, curve: Samples, challenge: Challenge) -> _Part:
    level, line = float(held_level(curve)), challenge.line
    if level < line:
        height = _AT_THE_LINE * (level / line) ** challenge.steepness
    else:
        height = _AT_THE_LINE + (1 - _AT_THE_LINE) * min((level - line) / _FULL_MARKS_OVER_LINE, 1)
    length = min(int(np.count_nonzero(curve >= line)) / frames_in(challenge.hold_s), 1)
    hint = Hint.PUSH_HARDER if level < line else Hint.HOLD_LONGER
    return _Part(height * (0.6 + 0.4 * length), hint, muscle)


def _control(curve: Samples, held: float, challenge: Challenge) -> _Part:
    level, (low, high) = float(held_level(curve)), challenge.band
    if level > high:
        return _Part(held, Hint.EASE_OFF)
    return _Part(held, Hint.PUSH_HARDER if level < low else Hint.HOLD_LONGER)


def _form(shape: Samples, template: Samples) -> float:
    error = shape_error(shape, template)
    return math.exp(-((max(error - _FORM_NOISE, 0) / _FORM_SCALE) ** 2))


def _isolation(curve: Samples, challenge: Challenge) -> float:
    load = float(held_level(curve)) / challenge.ceiling
    if load <= 1:
        return 1 - (1 - _AT_THE_CEILING) * load**2
    return _AT_THE_CEILING / math.pow(load, challenge.steepness)
