"""Features of the samples themselves."""

import numpy as np
from scipy import linalg

from myolinks.emg.samples import Samples

_TINY = 1e-12
_HISTOGRAM_EDGES = np.array([-np.inf, -2.5, -1.5, -0.5, 0.5, 1.5, 2.5, np.inf])


def rms(samples: Samples) -> Samples:
    return np.asarray(np.sqrt(np.mean(samples**2, axis=0, keepdims=True)))


def hudgins(samples: Samples, rate_hz: float, noise: Samples) -> Samples:
    """Return Hudgins's five time-domain features.

    They are the mean absolute value, its slope from the first half to the second, zero crossings,
    slope sign changes and waveform length. A step no larger than `noise` is not counted.
    """
    steps = np.diff(samples, axis=0)
    large = np.abs(steps) > noise
    first, second = (np.abs(half).mean(axis=0) for half in np.array_split(samples, 2))
    crossings = (samples[:-1] * samples[1:] < 0) & large
    turns = (steps[:-1] * steps[1:] < 0) & (large[:-1] | large[1:])
    by_second = np.array([each.sum(axis=0) for each in (crossings, turns, np.abs(steps))])
    by_second = by_second * rate_hz / len(samples)
    return np.vstack([np.abs(samples).mean(axis=0), second - first, by_second])


def amplitudes(samples: Samples, rate_hz: float, noise: Samples) -> Samples:
    """Return RMS, variance, Willison amplitude, V-order 3 and the log detector.

    The Willison amplitude counts the steps larger than three times `noise`.
    """
    size = np.abs(samples)
    n_steep = (np.abs(np.diff(samples, axis=0)) > 3 * noise).sum(axis=0)
    return np.vstack(
        [
            rms(samples),
            samples.var(axis=0, ddof=1),
            n_steep * rate_hz / len(samples),
            np.cbrt((size**3).mean(axis=0)),
            np.exp(np.log(size + _TINY).mean(axis=0)),
        ]
    )


def histogram(samples: Samples) -> Samples:
    """Return the share of samples in seven bins, each one RMS wide except for the open ends."""
    scaled = samples / (rms(samples) + _TINY)
    counts = [np.histogram(channel, _HISTOGRAM_EDGES)[0] for channel in scaled.T]
    return np.column_stack([each / len(samples) for each in counts])


def autoregressive(samples: Samples, order: int = 4) -> Samples:
    """Return the Yule-Walker weights `a` in `x[n] = a[0] x[n - 1] + a[1] x[n - 2] + ...`."""
    n_samples = len(samples)
    lags = np.array(
        [(samples[k:] * samples[: n_samples - k]).sum(axis=0) for k in range(order + 1)]
    )
    lags[0] += _TINY
    return np.column_stack([linalg.solve_toeplitz(each[:-1], each[1:]) for each in lags.T])


def cepstral(weights: Samples) -> Samples:
    """Return the cepstrum of the filter with these autoregressive weights."""
    cepstrum = weights.copy()
    for n in range(1, len(weights)):
        cepstrum[n] += sum((k + 1) / (n + 1) * cepstrum[k] * weights[n - 1 - k] for k in range(n))
    return cepstrum
