"""Computes the power spectrum."""

import numpy as np

from myolinks.emg.samples import Samples


def power_spectrum(samples: Samples, rate_hz: float, n_segment: int) -> tuple[Samples, Samples]:
    """Return the frequencies, and (frequencies, channels) that sum to each channel's variance.

    This is Welch's method with Hann windows. scipy's own takes several times as long on a second
    of signal, and leaves out the last samples.
    """
    n_segments = 1 + int(np.ceil(2 * (len(samples) / n_segment - 1)))
    window = np.hanning(n_segment + 1)[:-1, np.newaxis]
    power = np.zeros((n_segment // 2 + 1, samples.shape[1]))
    for start in np.linspace(0, len(samples) - n_segment, n_segments).round().astype(int):
        segment = samples[start : start + n_segment]
        power += np.abs(np.fft.rfft((segment - segment.mean(axis=0)) * window, axis=0)) ** 2
    power[1 : (n_segment + 1) // 2] *= 2
    frequencies = np.arange(len(power), dtype=np.float64) * (rate_hz / n_segment)
    return frequencies, power / (n_segments * n_segment * (window**2).sum())
