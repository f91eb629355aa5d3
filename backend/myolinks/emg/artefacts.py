"""Tells muscle activity from the artefacts that also raise an envelope.

EMG is noise, spread over many frequencies and over the whole contraction. The power of hum lies in
a few frequencies, that of a swaying cable in the lowest, and that of a tapped cable in a few
moments.
"""

from dataclasses import dataclass

import numpy as np
from scipy import signal

from myolinks.emg.filters import HIGH_PASS_HZ, mains_frequencies_hz
from myolinks.emg.samples import Samples

# Each limit lies well outside what the real repetitions of the knee recordings show.
_MOST_HUM = 0.62
_MOST_TONE = 0.7
_MOST_SWAY = 0.4
_MOST_SWAY_AND_TONE = 0.78
_LEAST_EVENNESS = 0.42


@dataclass(frozen=True)
class BurstProfile:
    """How a burst's power is spread over frequency and time."""

    hum: float  # share of the power within 5 Hz of a mains frequency or harmonic
    tone: float  # share of the power within 4 Hz of the strongest frequency
    sway: float  # share of the power at the high-pass's edge or below
    sway_and_tone: float  # share in either, as a brief sway also has an overtone
    evenness: float  # the median RMS of 20 ms, over the RMS of the same half second

    @property
    def is_muscle(self) -> bool:
        spread = self.hum < _MOST_HUM and self.tone < _MOST_TONE and self.sway < _MOST_SWAY
        return (
            spread and self.sway_and_tone < _MOST_SWAY_AND_TONE and self.evenness > _LEAST_EVENNESS
        )


def burst_profile(cleaned: Samples, rate_hz: float) -> BurstProfile:
    """Measure one channel's burst, which must last 0.2 s or more."""
    frequencies = np.fft.rfftfreq(len(cleaned), 1 / rate_hz)
    power = np.abs(np.fft.rfft(cleaned * signal.windows.tukey(len(cleaned), 0.2))) ** 2
    share = power / max(power.sum(), np.finfo(float).tiny)
    from_mains_hz = np.abs(frequencies[:, None] - mains_frequencies_hz(rate_hz)).min(axis=1)
    in_tone = np.abs(frequencies - frequencies[share.argmax()]) <= 4
    in_sway = frequencies <= HIGH_PASS_HZ + 8
    return BurstProfile(
        hum=float(share[from_mains_hz <= 5].sum()),
        tone=float(share[in_tone].sum()),
        sway=float(share[in_sway].sum()),
        sway_and_tone=float(share[in_sway | in_tone].sum()),
        # Differencing drops the high-pass's own ringing, which smears a hard tap over time.
        evenness=min(_evenness(cleaned, rate_hz), _evenness(np.diff(cleaned, 2), rate_hz)),
    )


def _evenness(samples: Samples, rate_hz: float) -> float:
    step = round(0.02 * rate_hz)
    power = (samples[: len(samples) // step * step].reshape(-1, step) ** 2).mean(axis=1)
    # Judge half a second at a time, so that a contraction that swells and fades counts as even.
    parts = np.array_split(power, max(len(power) // 25, 1))
    typical = sum(float(np.median(part)) for part in parts)
    mean = sum(float(part.mean()) for part in parts)
    return float(np.sqrt(typical / mean)) if mean else 0.0
