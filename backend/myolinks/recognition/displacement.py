"""Detects a moved sensor or two swapped ones, from today's pattern of an exercise."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Literal

import numpy as np

from myolinks.emg.muscles import Muscle
from myolinks.emg.samples import Samples
from myolinks.recognition.signatures import Signature

# The next two limits apply to the log of a muscle's amplitude over its rest.
_SWAPPED = np.log(2.2)  # Both muscles changed by this much, in opposite directions.
_MOVED = np.log(3.0)
_LEFT_AFTER_SWAP = 0.45  # Swapping them back must leave less than this share of the misfit.


@dataclass(frozen=True)
class Displacement:
    kind: Literal["moved", "swapped"]
    muscles: tuple[Muscle, ...]


def displacement(today: Signature, earlier: Sequence[Signature]) -> Displacement | None:
    """Return the sensors that seem to have moved or been swapped, or None.

    Today is compared with the median of earlier days, so that one bad day does not become the
    reference.
    """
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
    # Only a weaker signal suggests a moved sensor. A stronger one is progress, or a spasm.
    worst = int(change.argmin())
    if change[worst] < -_MOVED and now[worst] < usual[worst] - _MOVED / 2:
        return Displacement("moved", (muscles[worst],))
    return None


def _contrast(signature: Signature, muscles: Sequence[Muscle]) -> Samples:
    """Return the log of each muscle's amplitude in the trials over its rest.

    A sensor's gain changes both alike, and so drops out.
    """
    efforts_uv = np.median([[trial[m] for m in muscles] for trial in signature.trials_uv], axis=0)
    rest_uv = np.maximum([signature.rest_uv[m] for m in muscles], 1e-9)
    return np.asarray(np.log(np.maximum(efforts_uv / rest_uv, 1)))


def _change(now: Samples, usual: Samples) -> Samples:
    """Return each muscle's change, less the part that a harder or gentler effort gives to all."""
    return np.asarray(now - usual - np.median(now - usual))
