"""Detects fatigue from a fall in the median frequency.

A tiring muscle conducts more slowly, which moves its spectrum down.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from myolinks.emg.samples import Samples
from myolinks.emg.spectra import power_spectrum

_SEGMENT_S = 0.25
_HIGHEST_HZ = 450.0
_FEWEST = 5
_LEAST_FALL_PERCENT = 10.0
# A fall must exceed this many standard errors, because the median frequency differs by several per
# cent from one contraction to the next.
_LEAST_CERTAINTY = 3.0


def median_frequency_hz(cleaned: Samples, rate_hz: float) -> Samples:
    """Return the frequency that divides each channel's power in half."""
    n_segment = min(round(_SEGMENT_S * rate_hz), len(cleaned))
    frequencies, power = power_spectrum(cleaned, rate_hz, n_segment)
    running = np.cumsum(power[frequencies <= _HIGHEST_HZ], axis=0)
    upper_edges = frequencies[: len(running)] + rate_hz / n_segment / 2
    return np.array([np.interp(each[-1] / 2, each, upper_edges) for each in running.T])


@dataclass(frozen=True)
class Fatigue:
    median_hz: float
    # The change is from the start to the end of a linear fit, or None with too few contractions.
    change_percent: float | None
    falling: bool


def fatigue(medians_hz: Sequence[float], when: Sequence[float] | None = None) -> Fatigue:
    """Fit a trend to the median frequencies of one or more contractions.

    They are taken as evenly spaced, unless `when` gives their times.
    """
    typical_hz = float(np.median(medians_hz))
    if len(medians_hz) < _FEWEST or not typical_hz:
        return Fatigue(typical_hz, None, falling=False)
    times = np.arange(len(medians_hz)) if when is None else np.array(when)
    progress = (times - times[0]) / (times[-1] - times[0])
    (change_hz, first_hz), covariance = np.polyfit(progress, medians_hz, 1, cov=True)
    change_percent = float(100 * change_hz / first_hz)
    certain = -change_hz > _LEAST_CERTAINTY * np.sqrt(covariance[0, 0])
    return Fatigue(
        typical_hz, change_percent, bool(certain and -change_percent > _LEAST_FALL_PERCENT)
    )


def fatigue_over_time(cleaned: Samples, rate_hz: float) -> Fatigue | None:
    """Fit the trend to the seconds in which one channel is active. Return None if it never is."""
    width = round(rate_hz)
    seconds = cleaned[: len(cleaned) // width * width].reshape(-1, width)
    sizes = seconds.std(axis=1)
    if not sizes.any():
        return None
    working = np.flatnonzero(sizes > 0.4 * np.percentile(sizes, 95))
    return fatigue(median_frequency_hz(seconds[working].T, rate_hz).tolist(), working.tolist())
