"""A hotspot as a rotated Gaussian, and its least-squares fit."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import leastsq

from myolinks.emg.samples import Samples

# Widths are in electrode spacings. The usual width and the spreads are a prior. It counts for more
# in a noisy map, and keeps a spot that few electrodes see from being fitted as a needle.
_USUAL_WIDTH = 0.8
_SPREADS = np.array([3.0, 3.0, 0.6, 0.45, 0.7])  # of x, y, log width, log elongation, shear
# These are the candidates for how much of the noise is independent of the amplitude, from all of it
# to almost none.
_STEADY_SHARES = np.array([1e3, 0.3, 0.1, 0.03, 0.01, 1e-3, 1e-4])[:, None]
_ITERATIONS = 3
_LEAST_NOISE = 1e-7
# A constant floor, and noise that grows with the amplitude, are each accepted only if they gain
# this much log likelihood.
_LEAST_GAIN = 3.0


def gaussian(points_mm: Samples, centre_mm: Samples, widths_mm: Samples, angle: float) -> Samples:
    """Evaluate a rotated Gaussian that is 1 at its centre.

    The widths are standard deviations, and the angle is in radians.
    """
    dx, dy = np.moveaxis(points_mm - centre_mm, -1, 0)
    along = (dx * np.cos(angle) + dy * np.sin(angle)) / widths_mm[0]
    across = (dy * np.cos(angle) - dx * np.sin(angle)) / widths_mm[1]
    return np.asarray(np.exp(-(along**2 + across**2) / 2))


@dataclass(frozen=True)
class _Fit:
    shape: Samples  # x, y, log width, log elongation, shear, log height, and perhaps the floor
    cost: float


def fit_centre(points_mm: Samples, values: Samples, spacing_mm: float) -> Samples:
    """Return the centre of the fitted Gaussian, with or without a constant floor as fits better."""
    top = points_mm[values.argmax()]
    points, values = (points_mm - top) / spacing_mm, values / values.max()
    floor = float(np.percentile(values, 10))
    risen = (values - floor) / (1 - floor + _LEAST_NOISE)
    bare = _refined(points, values, _start(points, values))
    lift = np.log(1 - floor + _LEAST_NOISE) * np.eye(6)[5]
    raised = _refined(points, values, np.append(_start(points, risen) + lift, floor))
    best = raised if raised.cost + _LEAST_GAIN < bare.cost else bare
    return np.asarray(top + spacing_mm * best.shape[:2])


def _start(points: Samples, values: Samples) -> Samples:
    """Return a first guess at the shape.

    A Gaussian's logarithm is a quadratic, so fit one to the logarithms. Where that fails or fits
    worse, guess a round spot on the strongest part.
    """
    weights = np.maximum(values, 0) ** 2
    centre = weights @ points / weights.sum()
    spread = weights @ ((points - centre) ** 2).sum(axis=1) / weights.sum()
    starts = [np.array([*centre, np.log(max(spread, 0.3)) / 2, 0, 0, 0])]
    x, y = points.T
    terms = np.column_stack([x * x, x * y, y * y, x, y, np.ones(len(x))])
    trust = np.maximum(values, 0)
    logs = np.log(np.maximum(values, 1e-300))
    xx, xy, yy, *slope, intercept = np.linalg.lstsq(terms * trust[:, None], logs * trust)[0]
    if xx < 0 and 4 * xx * yy > xy**2 + 1e-9:
        peak = np.linalg.solve(-np.array([[2 * xx, xy], [xy, 2 * yy]]), slope)
        a = np.sqrt(-2 * xx)
        b = np.sqrt(-2 * yy - (xy / a) ** 2)
        widths = [-np.log(a * b) / 2, np.log(a / b) / 2, -xy / a / np.sqrt(a * b)]
        starts.append(np.array([*peak, *widths, intercept + peak @ slope / 2]))
    return min(starts, key=lambda each: np.sum((_model(each, points)[0] - values) ** 2))


def _model(shape: Samples, points: Samples) -> tuple[Samples, Samples]:
    """Return the Gaussian's values at the points, and their derivatives by each parameter."""
    x, y, width, elongation, shear, height = shape[:6].tolist()
    width, elongation = min(max(width, -4), 6), min(max(elongation, -4), 4)
    size, stretch = np.exp(-width), np.exp(elongation)
    dx, dy = points[:, 0] - x, points[:, 1] - y
    straight = size * stretch * dx
    u, v = straight + size * shear * dy, size / stretch * dy
    square = u * u + v * v
    spot = np.exp(np.minimum(height - square / 2, 20))
    slopes = np.ones((len(shape), len(points)))
    slopes[0] = u * (size * stretch)
    slopes[1] = u * (size * shear) + v * (size / stretch)
    slopes[2] = square
    slopes[3] = v * v - u * straight
    slopes[4] = -size * u * dy
    slopes[:6] *= spot
    return spot + shape[6:].sum(), slopes


def _refined(points: Samples, values: Samples, shape: Samples) -> _Fit:
    """Fit the spot and the noise in turn.

    The noise has two parts: a sensor's hiss is constant, while the error of an RMS grows with the
    amplitude.
    """
    usual = np.array([0, 0, np.log(_USUAL_WIDTH), 0, 0])
    if len(points) > 30:  # On a dense array, a spot is many spacings wide.
        usual[2] = np.log(np.sqrt(len(points)) / 5)
    pull = np.eye(5, len(shape)) / _SPREADS[:, None]
    first_noise = np.sqrt(np.mean((_model(shape, points)[0] - values) ** 2))
    noise = np.full(len(values), np.clip(first_noise, _LEAST_NOISE, 0.02))
    slopes = np.empty(0)

    def errors(trial: Samples) -> Samples:
        nonlocal slopes
        fitted, slopes = _model(trial, points)
        return np.concatenate([(fitted - values) / noise, (trial[:5] - usual) / _SPREADS])

    def derivatives(_trial: Samples) -> Samples:
        """Reuse the last slopes, since MINPACK asks for them where it last asked for errors."""
        return np.hstack([slopes / noise, pull.T])

    cost = np.inf
    for _ in range(_ITERATIONS):
        shape = leastsq(
            errors, shape, Dfun=derivatives, col_deriv=True, ftol=1e-3, maxfev=25, full_output=True
        )[0]
        fitted = _model(shape, points)[0]
        noise, cost = _likeliest_noise(fitted, values, len(shape))
    return _Fit(shape, cost + float(np.sum(((shape[:5] - usual) / _SPREADS) ** 2)) / 2)


def _likeliest_noise(fitted: Samples, values: Samples, n_fitted: int) -> tuple[Samples, float]:
    noise_shapes = np.hypot(_STEADY_SHARES, np.maximum(fitted, np.abs(values)))
    n_free = max(len(values) - n_fitted, 1)
    sizes = np.sqrt((((fitted - values) / noise_shapes) ** 2).sum(axis=1, keepdims=True) / n_free)
    noises = np.maximum(noise_shapes * sizes, _LEAST_NOISE)
    costs = np.log(noises).sum(axis=1)
    costs[1:] += _LEAST_GAIN
    return noises[costs.argmin()], float(costs.min())
