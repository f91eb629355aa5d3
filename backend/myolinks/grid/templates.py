"""Locates a hotspot by matching Gaussians of four sizes at six angles, coarsely and then finely."""

from collections.abc import Callable
from itertools import product

import numpy as np

from myolinks.emg.samples import Samples
from myolinks.grid.gaussian import gaussian

# The sizes below suit an array with this side. They are scaled for any other.
_SIDE_MM = 150
_WIDTHS_MM = np.array([(8, 14), (12, 21), (18, 31.5), (30, 52.5)])
_ANGLES = np.radians(np.arange(0, 180, 30))
_COARSE_MM, _FINE_MM = 10, 1
_TINY = 1e-300

# A misfit takes templates of (places, electrodes) and the values, and returns how badly each place
# fits.
_Misfit = Callable[[Samples, Samples], Samples]


def by_correlation(points_mm: Samples, values: Samples, _spacing_mm: float) -> Samples:
    """Return the centre of the template with the highest normalised cross-correlation (`ncc`)."""

    def misfit(templates: Samples, values: Samples) -> Samples:
        centred = templates - templates.mean(axis=1, keepdims=True)
        return np.asarray(-centred @ values / (np.linalg.norm(centred, axis=1) + _TINY))

    return _scan(points_mm, values, misfit)


def by_differences(points_mm: Samples, values: Samples, _spacing_mm: float) -> Samples:
    """Return the centre of the template with the least sum of absolute differences (`sad`)."""

    def misfit(templates: Samples, values: Samples) -> Samples:
        scaled = templates / (templates.max(axis=1, keepdims=True) + _TINY)
        return np.asarray(np.abs(scaled - values).sum(axis=1))

    return _scan(points_mm, (values - values.min()) / np.ptp(values), misfit)


def _scan(points_mm: Samples, values: Samples, misfit: _Misfit) -> Samples:
    low, high = points_mm.min(axis=0), points_mm.max(axis=0)
    scale = float((high - low).max()) / _SIDE_MM

    def best_between(start: Samples, end: Samples, step_mm: float) -> Samples:
        axes = (np.arange(a, b + step_mm / 2, step_mm) for a, b in zip(start, end, strict=True))
        places = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 1, 2)
        misfits = [
            misfit(gaussian(points_mm, places, scale * widths, angle), values)
            for widths, angle in product(_WIDTHS_MM, _ANGLES)
        ]
        return np.asarray(places[np.min(misfits, axis=0).argmin(), 0])

    reach = scale * _COARSE_MM
    near = best_between(low, high, reach)
    start, end = np.maximum(near - reach, low), np.minimum(near + reach, high)
    return best_between(start, end, scale * _FINE_MM)
