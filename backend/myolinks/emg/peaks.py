"""Classes an envelope as having no, one, two or three peaks, by its nearest template."""

from typing import Literal

import numpy as np

from myolinks.emg.dtw import warped_error
from myolinks.emg.samples import Samples, resample

_POINTS = 60
_MAX_WARP = 0.35
# A muscle seldom falls silent between the peaks of one effort.
_VALLEY = 0.3


def _template(n_peaks: int) -> Samples:
    phase = np.linspace(0, n_peaks, _POINTS)
    humps = np.sin(np.pi * phase) ** 2
    between = (phase > 0.5) & (phase < n_peaks - 0.5)
    return np.where(between, _VALLEY + (1 - _VALLEY) * humps, humps)[:, None]


_TEMPLATES = [_template(n_peaks) for n_peaks in range(4)]


def count_peaks(curve: Samples, cost: Literal["values", "slopes"]) -> int:
    """Return the number of peaks in a curve, from 0 to 3.

    `curve` must be smooth, at 0 where the muscle rests and at 1 where it clearly works. `cost`
    chooses whether values or slopes are compared.
    """
    compared = [resample(curve[:, None], _POINTS), *_TEMPLATES]
    if cost == "slopes":
        compared = [np.gradient(each, axis=0) for each in compared]
    return int(np.argmin([warped_error(compared[0], each, _MAX_WARP) for each in compared[1:]]))
