"""Scores the shape of a repetition, and says which of two shapes is the better one."""

import math

import numpy as np
from scipy.ndimage import median_filter

from myolinks.emg.frames import FRAME_RATE_HZ, frames_in, held_level
from myolinks.emg.samples import Samples
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.shapes import POINTS, shape_error, trimmed

# Two good repetitions differ by about this much through the noise of EMG alone, and by more where
# the effort stands little above its rest.
_NOISE = 0.045
_NOISE_OF_REST = 0.1
_SCALE = 0.16
_WORTH_REPLACING = 0.85  # of the error from a steady shape
# The second target has started when it passes this share of its own level.
_STARTED = 0.35
_WAITS_S = 0.18
_IF_IT_DOES_NOT_WAIT = 0.3

_PROGRESS = np.linspace(0, 1, POINTS)
# One smooth rise, hold and fall: with a long hold, and with none.
_STEADY = [
    0.12
    + 0.88 * np.sin(np.pi / 2 * np.minimum(np.minimum(_PROGRESS, 1 - _PROGRESS) / ramp, 1)) ** 2
    for ramp in (0.2, 0.5)
]


def shape_match(shape: Samples, calibration: Calibration) -> float:
    """Return, from 0 to 1, how closely a shape follows the template.

    Being steadier than one's own best costs nothing. A chosen template is followed as it is.
    """
    played, template = (_judged(e, calibration) for e in (shape, np.array(calibration.template)))
    error = shape_error(played, template)
    if calibration.best_template is None:
        error = min(error, _unsteadiness(played))
    rest_share = max(
        e.rest_uv / e.span_uv for e in (calibration.targets[n] for n in calibration.clear)
    )
    noise = _NOISE + _NOISE_OF_REST * min(rest_share, 1)
    return math.exp(-((max(error - noise, 0) / _SCALE) ** 2))


def timing(levels: Samples, calibration: Calibration) -> float:
    """Return, from 0 to 1, how well the second target waited for the first, where it must."""
    if not calibration.second_waits or calibration.faint:
        return 1.0
    curves = median_filter(levels[:, :2], (frames_in(0.1), 1), mode="nearest")
    first, second = np.argmax(curves >= _STARTED * held_level(curves), axis=0) / FRAME_RATE_HZ
    return float(np.interp(second - first, [0, _WAITS_S], [_IF_IT_DOES_NOT_WAIT, 1]))


def better_template(candidate: Samples, best: Samples, calibration: Calibration) -> bool:
    """Return whether a shape is clearly nearer to one smooth rise, hold and fall."""
    if _has_early_second(candidate, calibration):
        return False
    new, old = (_unsteadiness(_judged(each, calibration)) for each in (candidate, best))
    return old > _NOISE and new < _WORTH_REPLACING * old


def clean_template(shape: Samples, calibration: Calibration) -> Samples:
    """Return a shape fit to be shown as the one to follow: without noise, and without a fault."""
    clean: Samples = shape / np.maximum(shape.max(axis=0), 1e-9)
    if _has_early_second(clean, calibration):
        clean = np.column_stack(
            [_STEADY[0], np.interp(_PROGRESS, 0.2 + 0.8 * _PROGRESS, _STEADY[0])]
        )
    for column in set(range(clean.shape[1])) - set(calibration.clear):
        clean[:, column] = _STEADY[0]
    return clean


def _judged(shape: Samples, calibration: Calibration) -> Samples:
    """Leave out faint targets. Where `timing` judges the order, leave that out too."""
    clear = shape[:, calibration.clear]
    if calibration.second_waits:
        return np.column_stack([trimmed(curve) for curve in clear.T])
    return clear


def _unsteadiness(shape: Samples) -> float:
    return min(shape_error(shape, np.tile(each[:, None], shape.shape[1])) for each in _STEADY)


def _has_early_second(shape: Samples, calibration: Calibration) -> bool:
    if not calibration.second_waits or calibration.faint:
        return False
    first, second = np.argmax(shape >= 0.5 * shape.max(axis=0), axis=0)
    return bool(second <= first + 1)
