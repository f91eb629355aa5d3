"""Real steady contractions, as raw material for signals whose truth is known."""

from functools import cache

import numpy as np

from benchmarks.data import DATA
from myolinks.emg.samples import Samples

RATE_HZ = 1000
_RMS_UV = 200


@cache
def _holds() -> Samples:
    return np.loadtxt(DATA / "steps/holds.csv", delimiter=",", skiprows=1)[:, 1:] / _RMS_UV


def contractions(rng: np.random.Generator, n_samples: int, n_channels: int) -> Samples:
    """Return a different person's contraction on each channel, looped, with an RMS of 1."""
    holds = _holds()
    people = rng.choice(holds.shape[1], n_channels, replace=False)
    rows = np.arange(n_samples)[:, None] + rng.integers(len(holds), size=n_channels)
    return np.asarray(holds[rows % len(holds), people])


def trapezoid(time_s: Samples, start_s: float, end_s: float, ramp_s: float) -> Samples:
    """Return a level that passes halfway at `start_s` on its way up to 1, and at `end_s` down."""
    inside_s = np.minimum(time_s - start_s, end_s - time_s)
    return np.asarray(np.clip(0.5 + inside_s / max(ramp_s, 1e-6), 0, 1))
