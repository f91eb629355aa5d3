"""Indices of co-contraction between two normalised envelopes.

Callers must leave rest out, because two quiet muscles score 100 %.
"""

import numpy as np

from myolinks.emg.samples import Samples

_TINY = 1e-12


def falconer_winter(one: Samples, other: Samples) -> float:
    """Return the percentage of all activity that the two muscles have in common."""
    return float(200 * np.minimum(one, other).sum() / max((one + other).sum(), _TINY))


def rudolph(one: Samples, other: Samples) -> float:
    """Return an index that grows with the muscles' likeness and strength.

    It is 2 where both are at 1.
    """
    low, high = np.minimum(one, other), np.maximum(one, other)
    return float(np.mean(low / np.maximum(high, _TINY) * (low + high)))
