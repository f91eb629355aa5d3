"""The shape of a movement, apart from its strength and its speed."""

from collections.abc import Sequence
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


def outline(activation: Samples, columns: Sequence[int] | None = None) -> Outline:
    """Trim and normalise (frames, targets). Scaling any one target changes nothing.

    Only `columns`, if given, decide where the movement begins and ends.
    """
    smooth = gaussian_filter1d(activation, _SMOOTHING_S * FRAME_RATE_HZ, axis=0, mode="nearest")
    smooth /= np.maximum(smooth.max(axis=0), np.finfo(float).tiny)
    frames = _moving((smooth if columns is None else smooth[:, list(columns)]).mean(axis=1))
    return Outline(frames, resample(smooth[frames], POINTS))


def trimmed(curve: Samples) -> Samples:
    """Stretch the part of one target's curve in which it works over all the points."""
    return resample(curve[_moving(curve), np.newaxis], POINTS)[:, 0]


def as_shape(shape: Samples) -> tuple[tuple[float, ...], ...]:
    """Round a shape, and make it fit to be stored."""
    return tuple(map(tuple, shape.round(4).tolist()))


def alignment(shape: Samples, template: Samples) -> list[tuple[int, int]]:
    return warping_path(shape, template, _MAX_WARP)


def shape_error(shape: Samples, template: Samples) -> float:
    return warped_error(shape, template, _MAX_WARP)


def _moving(curve: Samples) -> slice:
    moving = np.flatnonzero(curve >= curve.min() + _EDGE * np.ptp(curve))
    return slice(int(moving[0]), int(moving[-1]) + 1)
