"""Features of the envelope. A whole stretch is at hand here, so its smoothing has no lag."""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from scipy.ndimage import gaussian_filter1d, uniform_filter1d

from myolinks.emg.arrays import Samples

# From and to, as shares of the stretch.
Window: TypeAlias = tuple[float, float]

_SMOOTHING_S = 0.1
_POINTS_PER_S = 50
_SLOW_S = 0.24
_ACTIVE_OVER_REST = 3.0


def smoothed(samples: Samples, rate_hz: float) -> Samples:
    """The mean absolute value over 100 ms, 50 times a second."""
    envelope = uniform_filter1d(np.abs(samples), round(_SMOOTHING_S * rate_hz), axis=0)
    rows = np.arange(0, len(samples), rate_hz / _POINTS_PER_S).astype(int)
    return np.asarray(np.maximum(envelope[rows], 0))


def equal_windows(n_windows: int) -> tuple[Window, ...]:
    return tuple((n / n_windows, (n + 1) / n_windows) for n in range(n_windows))


def window_means(envelope: Samples, windows: Sequence[Window]) -> Samples:
    edges = (np.array(windows) * len(envelope) + 1e-9).astype(int)
    return np.array([envelope[start : max(end, start + 1)].mean(axis=0) for start, end in edges])


def on_off(envelope: Samples, rest: Samples) -> Samples:
    """Whether it is mostly active, the share of the time that it is, and toggles a second."""
    active = envelope > _ACTIVE_OVER_REST * rest
    toggles = np.diff(active, axis=0).sum(axis=0) * _POINTS_PER_S / len(envelope)
    return np.array([active.mean(axis=0) > 0.5, active.mean(axis=0), toggles])


def gain_free(envelope: Samples) -> Samples:
    """Log amplitude less the mean of all; then the log envelope's change, spread and haste.

    Change is the mean over 100 ms. Haste is the spread of its quick part over that of its slow one.
    """
    floor = 1e-4 * envelope.mean() + 1e-12
    amplitude, logged = np.log(envelope.mean(axis=0) + floor), np.log(envelope + floor)
    lag = round(_SMOOTHING_S * _POINTS_PER_S)
    slow = gaussian_filter1d(logged, _SLOW_S * _POINTS_PER_S, axis=0, mode="nearest")
    return np.array(
        [
            amplitude - amplitude.mean(),
            np.abs(logged[lag:] - logged[:-lag]).mean(axis=0),
            logged.std(axis=0),
            (logged - slow).std(axis=0) / (slow.std(axis=0) + 1e-12),
        ]
    )
