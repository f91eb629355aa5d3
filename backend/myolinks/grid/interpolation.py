"""The highest point of a bicubic surface through the electrodes' values."""

import numpy as np
from scipy.interpolate import RBFInterpolator, RectBivariateSpline

from myolinks.emg.samples import Samples

_MOST_KNOTS = 40
_STEPS = 301


def bicubic_peak(points_mm: Samples, values: Samples, spacing_mm: float) -> Samples:
    """Return the position of the surface's highest point.

    A spline needs a full lattice, so the knots that have no electrode are estimated first.
    """
    xs, ys = (_knots(each, spacing_mm) for each in points_mm.T)
    lattice = np.stack(np.meshgrid(xs, ys, indexing="ij"), axis=-1).reshape(-1, 2)
    # Unlike the smoother kernels, this one can be solved for electrodes in a single row.
    filled = RBFInterpolator(points_mm, values, kernel="linear")(lattice)
    spline = RectBivariateSpline(xs, ys, filled.reshape(len(xs), len(ys)))
    fine_x, fine_y = (np.linspace(each[0], each[-1], _STEPS) for each in (xs, ys))
    row, column = np.unravel_index(spline(fine_x, fine_y).argmax(), (_STEPS, _STEPS))
    return np.array([fine_x[row], fine_y[column]])


def _knots(positions_mm: Samples, spacing_mm: float) -> Samples:
    own = np.unique(positions_mm.round(1))
    if 4 <= len(own) <= _MOST_KNOTS:
        return own
    span_mm = max(own[-1] - own[0], 0.01)
    n_knots = int(np.clip(2 * round(span_mm / spacing_mm) + 1, 5, _MOST_KNOTS))
    return np.linspace(own[0], own[0] + span_mm, n_knots)
