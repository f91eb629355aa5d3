"""Tells muscle from the other things that raise an envelope.

EMG is noise: spread over many frequencies and over the whole effort. Hum is packed into a few
frequencies, a swaying cable into the lowest, and a tapped one into a few moments.
"""

from dataclasses import dataclass

import numpy as np
from scipy import signal

from myolinks.emg.arrays import Samples
from myolinks.emg.filters import HIGH_PASS_HZ, mains_lines_hz

# Each limit lies well outside what the real repetitions of the knee recordings show.
_MOST_HUM = 0.5
_MOST_SWAY = 0.4
_LEAST_EVENNESS = 0.35


@dataclass(frozen=True)
class Texture:
    hum: float  # share of the power within 3 Hz of a mains line
    sway: float  # share of the power at the high-pass's edge or below
    evenness: float  # the typical 20 ms of fast activity, over its mean in the same half second

    @property
    def is_muscle(self) -> bool:
        return self.hum < _MOST_HUM and self.sway < _MOST_SWAY and self.evenness > _LEAST_EVENNESS


def texture(cleaned: Samples, rate_hz: float) -> Texture:
    """Describe one channel's burst, of 0.2 s or more."""
    frequencies, power = signal.periodogram(cleaned, rate_hz, window=("tukey", 0.2))
    share = power / max(power.sum(), np.finfo(float).tiny)
    off_line_hz = np.abs(frequencies[:, None] - mains_lines_hz(rate_hz)).min(axis=1)
    return Texture(
        hum=float(share[off_line_hz <= 3].sum()),
        sway=float(share[frequencies <= HIGH_PASS_HZ + 8].sum()),
        evenness=_evenness(cleaned, rate_hz),
    )


def _evenness(cleaned: Samples, rate_hz: float) -> float:
    # Differencing drops the high-pass's own ringing, which would smear a tap over time.
    fast = np.diff(cleaned, 2) ** 2
    step = round(0.02 * rate_hz)
    power = fast[: len(fast) // step * step].reshape(-1, step).mean(axis=1)
    # Judged half a second at a time, so that an effort which swells and fades still counts as even.
    parts = np.array_split(power, max(len(power) // 25, 1))
    typical = sum(float(np.median(part)) for part in parts)
    mean = sum(float(part.mean()) for part in parts)
    return float(np.sqrt(typical / mean)) if mean else 0.0
