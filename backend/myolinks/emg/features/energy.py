"""Features of how power is spread over time, frequency and scale."""

from collections.abc import Callable

import numpy as np
from scipy import signal

from myolinks.emg.samples import Samples

WAVELETS = (
    *(f"db{n}" for n in range(2, 6)),
    *(f"coif{n}" for n in range(1, 5)),
    *(f"sym{n}" for n in range(4, 9)),
)
_TINY = 1e-12
_STFT_S = 0.128
_BAND_EDGES_HZ = (20, 60, 120, 240, 480)


def total(samples: Samples) -> Samples:
    return np.asarray(np.mean(samples**2, axis=0, keepdims=True))


def hamming(samples: Samples) -> Samples:
    return _in_three_windows(samples, np.hamming, overlap=3 / 10)


def trapezoids(samples: Samples) -> Samples:
    def trapezoid(width: int) -> Samples:
        return np.interp(np.linspace(0, 9, width), [0, 1, 8, 9], [0, 1, 1, 0])

    return _in_three_windows(samples, trapezoid, overlap=1 / 9)


def _in_three_windows(samples: Samples, shape: Callable[[int], Samples], overlap: float) -> Samples:
    width = round(len(samples) / (3 - 2 * overlap))
    weights = shape(width) ** 2
    starts = np.linspace(0, len(samples) - width, 3).round().astype(int)
    return np.array([weights @ samples[n : n + width] ** 2 / weights.sum() for n in starts])


def spectral(samples: Samples, rate_hz: float) -> Samples:
    """Return the power in four bands, from 20 Hz to 480 Hz."""
    frequencies, power = signal.periodogram(samples, rate_hz, scaling="spectrum", axis=0)
    band = np.digitize(frequencies, _BAND_EDGES_HZ)
    return np.array([power[band == n].sum(axis=0) for n in range(1, len(_BAND_EDGES_HZ))])


def stft(samples: Samples, rate_hz: float) -> Samples:
    """Return moments 0 to 2, energy, centre frequency and frequency variance.

    Each is averaged over the frames of a short-time Fourier transform. The moments are of the
    magnitude spectrum.
    """
    width = min(round(_STFT_S * rate_hz), len(samples))
    frames = np.lib.stride_tricks.sliding_window_view(samples, width, axis=0)[:: width // 2]
    window = signal.get_window("hann", width)
    # (frames, channels, frequencies), scaled so that a sine reads its amplitude.
    magnitude = np.abs(np.fft.rfft(frames * window)) * 2 / window.sum()
    frequencies = np.fft.rfftfreq(width, 1 / rate_hz)
    m0, m1, m2 = (magnitude @ frequencies**order for order in range(3))
    centre = m1 / (m0 + _TINY)
    energy = (magnitude**2).sum(axis=2)
    return np.asarray(np.mean([m0, m1, m2, energy, centre, m2 / (m0 + _TINY) - centre**2], axis=1))


def wavelet(samples: Samples, name: str) -> Samples:
    """Return the power of the details at decomposition levels 1 to 5, and of what is left."""
    import pywt

    levels, rest = [], samples
    for _ in range(5):
        rest, details = pywt.dwt(rest, name, "periodization", axis=0)
        levels.append(details)
    return np.array([(each**2).sum(axis=0) / len(samples) for each in [*levels, rest]])


def packets(samples: Samples, name: str) -> Samples:
    """Return the power of the five lowest of the eight packets at decomposition level 3."""
    import pywt

    tree = pywt.WaveletPacket(samples, name, "periodization", maxlevel=3, axis=0)
    lowest = tree.get_level(3, order="freq")[:5]
    return np.array([(node.data**2).sum(axis=0) / len(samples) for node in lowest])
