"""Finds the electrodes whose level cannot be a muscle's, by the levels around them."""

from typing import Literal, TypeAlias

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.grid.layout import Layout

ElectrodeFault: TypeAlias = Literal["flat", "mains", "motion", "clipping", "noisy", "loud", "faint"]

_DEAD_SHARE = 0.003  # of the typical electrode's level
# Skin and fat blur the signal, so electrodes as close as this never differ by much. Further apart,
# one alone can be over a muscle.
_DENSE_MM = 15
_LOUD, _FAINT = 2.0, 0.4
_NOISY_AT_REST = 4.0
_ON_THE_EDGE = 5  # neighbours, or fewer


def outliers(layout: Layout, rms_uv: Samples, at_rest: Samples | None) -> dict[int, ElectrodeFault]:
    """From each electrode's level over a whole recording, and over its rests if it has any."""
    live = rms_uv > _DEAD_SHARE * np.median(rms_uv) + 1e-6
    found: dict[int, ElectrodeFault] = dict.fromkeys(np.flatnonzero(~live).tolist(), "flat")
    if live.sum() < 4:
        return found
    for n, around in enumerate(layout.neighbours(live)):
        if not live[n]:
            continue
        others = np.sort(rms_uv[around])
        is_dense = layout.apart_mm[n, around].min() <= _DENSE_MM
        # One neighbour may be faint too, but on the edge the level can simply be falling away.
        low_uv = others[int(len(others) > _ON_THE_EDGE)]
        # Where its neighbours stand well above the rest, it may be the top of a narrow hotspot.
        steepest = 2.5 if others[-2] > _LOUD * np.median(rms_uv[live]) else 1.5
        if at_rest is not None and at_rest[n] > _NOISY_AT_REST * np.median(at_rest[around]):
            # What is left of an effort is loud at rest too, but far louder at work.
            if rms_uv[n] < 2 * at_rest[n] or is_dense:
                found[n] = "noisy"
        elif is_dense and rms_uv[n] > max(_LOUD * np.median(others), steepest * others[-2]):
            found[n] = "loud"
        elif rms_uv[n] < _FAINT * (low_uv if is_dense else np.percentile(rms_uv[live], 20)):
            found[n] = "faint"
    return found
