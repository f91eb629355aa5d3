"""Features of the envelope. A whole stretch is at hand here, so its smoothing has no lag."""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from scipy.ndimage import gaussian_filter1d, uniform_filter1d

from myolinks.emg.samples import Samples

# A window is its start and end, as shares of the stretch.
Window: TypeAlias = tuple[float, float]

_SMOOTHING_S = 0.1
_POINTS_PER_S = 50
_SLOW_S = 0.24
_ACTIVE_OVER_REST = 3.0


def smoothed(samples: Samples, rate_hz: float) -> Samples:
    """Return the mean absolute value over 100 ms, 50 times a second."""
    envelope = uniform_filter1d(np.abs(samples), round(_SMOOTHING_S * rate_hz), axis=0)
    rows = np.arange(0, len(samples), rate_hz / _POINTS_PER_S).astype(int)
    return np.asarray(np.maximum(envelope[rows], 0))


def equal_windows(n_windows: int) -> tuple[Window, ...]:
    return tuple((n / n_windows, (n + 1) / n_windows) for n in range(n_windows))


def window_means(envelope: Samples, windows: Sequence[Window]) -> Samples:
    edges = (np.array(windows) * len(envelope) + 1e-9).astype(int)
    return np.array([envelope[start : max(end, start + 1)].mean(axis=0) for start, end in edges])


def on_off(envelope: Samples, rest: Samples) -> Samples:
    """Return whether a channel is mostly active, its share of active time, and toggles a second."""
    active = envelope > _ACTIVE_OVER_REST * rest
    toggles = np.diff(active, axis=0).sum(axis=0) * _POINTS_PER_S / len(envelope)
    return np.array([active.mean(axis=0) > 0.5, active.mean(axis=0), toggles])


def gain_free(envelope: Samples) -> Samples:
    """Return four features that do not change with the overall gain.

    They are the log amplitude less its mean over the channels; the log envelope's mean change over
    100 ms; its standard deviation; and the standard deviation of its quick part over that of its
    slow part.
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
