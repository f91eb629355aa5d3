"""The form of a movement, apart from its strength and its speed."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d

from myolinks.emg.dtw import warped_error, warping_path
from myolinks.emg.frames import FRAME_RATE_HZ
from myolinks.emg.samples import Samples, resample

POINTS = 50
_SMOOTHING_S = 0.1
_EDGE = 0.12
_MAX_WARP = 0.15


@dataclass(frozen=True)
class Outline:
    frames: slice  # where the movement lies in what was given
    shape: Samples  # (points, targets), each target peaking at 1


def outline(activation: Samples) -> Outline:
    """Trim and normalise (frames, targets). Scaling any one target changes nothing."""
    smooth = gaussian_filter1d(activation, _SMOOTHING_S * FRAME_RATE_HZ, axis=0, mode="nearest")
    smooth /= np.maximum(smooth.max(axis=0), np.finfo(float).tiny)
    together = smooth.mean(axis=1)
    moving = np.flatnonzero(together >= together.min() + _EDGE * np.ptp(together))
    frames = slice(int(moving[0]), int(moving[-1]) + 1)
    return Outline(frames, resample(smooth[frames], POINTS))


def alignment(shape: Samples, template: Samples) -> list[tuple[int, int]]:
    return warping_path(shape, template, _MAX_WARP)


def shape_error(shape: Samples, template: Samples) -> float:
    return warped_error(shape, template, _MAX_WARP)
