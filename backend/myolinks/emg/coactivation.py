"""Co-contraction of two normalised envelopes. Leave rest out: two quiet muscles score 100 %."""

import numpy as np

from myolinks.emg.arrays import Samples

_TINY = 1e-12


def falconer_winter(one: Samples, other: Samples) -> float:
    """The per cent of all activity that the two have in common."""
    return float(200 * np.minimum(one, other).sum() / max((one + other).sum(), _TINY))


def rudolph(one: Samples, other: Samples) -> float:
    """Grows with their likeness and with their strength: 2 where both are at 1."""
    low, high = np.minimum(one, other), np.maximum(one, other)
    return float(np.mean(low / np.maximum(high, _TINY) * (low + high)))
