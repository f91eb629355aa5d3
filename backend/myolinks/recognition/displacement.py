"""Whether today's pattern of an exercise suggests that a sensor has moved, or two are swapped."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Literal

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.emg.muscles import Muscle
from myolinks.recognition.signatures import Signature

# In natural logarithms of how many times its rest a muscle reaches.
_SWAPPED = np.log(2.2)  # each of the two is this far off, the opposite way
_MOVED = np.log(3.0)
_LEFT_AFTER_SWAP = 0.45  # of the misfit


@dataclass(frozen=True)
class Displacement:
    kind: Literal["moved", "swapped"]
    muscles: tuple[Muscle, ...]


def displacement(today: Signature, earlier: Sequence[Signature]) -> Displacement | None:
    """Against the median of earlier days, so that one bad day does not become the yardstick."""
    muscles = [m for m in today.rest_uv if earlier and all(m in e.rest_uv for e in earlier)]
    if len(muscles) < 2:
        return None
    now = _contrast(today, muscles)
    usual = np.median([_contrast(each, muscles) for each in earlier], axis=0)
    change = _change(now, usual)
    misfits = {}
    for first, second in combinations(range(len(muscles)), 2):
        order = np.arange(len(muscles))
        order[[first, second]] = second, first
        if min(abs(change[[first, second]])) > _SWAPPED and change[first] * change[second] < 0:
            misfits[first, second] = float(np.linalg.norm(_change(now[order], usual)))
    if misfits and min(misfits.values()) < _LEFT_AFTER_SWAP * np.linalg.norm(change):
        pair = min(misfits, key=misfits.__getitem__)
        return Displacement("swapped", tuple(muscles[n] for n in pair))
    # Only a loss counts. A muscle that has grown louder is what the exercises are for, or a spasm.
    worst = int(change.argmin())
    if change[worst] < -_MOVED and now[worst] < usual[worst] - _MOVED / 2:
        return Displacement("moved", (muscles[worst],))
    return None


def _contrast(signature: Signature, muscles: Sequence[Muscle]) -> Samples:
    """A sensor's gain changes its rest and its effort alike, and so drops out."""
    efforts_uv = np.median([[trial[m] for m in muscles] for trial in signature.trials_uv], axis=0)
    rest_uv = np.maximum([signature.rest_uv[m] for m in muscles], 1e-9)
    return np.asarray(np.log(np.maximum(efforts_uv / rest_uv, 1)))


def _change(now: Samples, usual: Samples) -> Samples:
    """Less what a harder or gentler effort does to all."""
    return np.asarray(now - usual - np.median(now - usual))
