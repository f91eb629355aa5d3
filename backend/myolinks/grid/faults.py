"""Finds faulty electrodes, by comparing each one's amplitude with its neighbours'."""

from typing import Literal, TypeAlias

import numpy as np

from myolinks.emg.samples import Samples
from myolinks.grid.layout import Layout

ElectrodeFault: TypeAlias = Literal["flat", "mains", "motion", "clipping", "noisy", "loud", "faint"]

_DEAD_SHARE = 0.003  # of the median electrode's amplitude
# Skin and fat blur the signal, so electrodes as close as this never differ by much. Further apart,
# one alone can be over a muscle.
_DENSE_MM = 15
_LOUD, _FAINT = 2.0, 0.4
_NOISY_AT_REST = 4.0
_ON_SLOPE = 0.3  # An electrode above this share of a peak is on the peak's slope.
_ALONE = 0.06  # Even the narrowest muscle raises a neighbour by more than this share of its peak.
_CLEAR_OF_SCATTER = 7.0
_ON_THE_EDGE = 5  # An electrode with this many neighbours or fewer is on the edge.


def outliers(layout: Layout, rms_uv: Samples, at_rest: Samples | None) -> dict[int, ElectrodeFault]:
    """Return the faulty electrodes, by column.

    `rms_uv` is each electrode's amplitude over a whole recording, and `at_rest` is that over its
    rests, if it has any.
    """
    live = rms_uv > _DEAD_SHARE * np.median(rms_uv) + 1e-6
    found: dict[int, ElectrodeFault] = dict.fromkeys(np.flatnonzero(~live).tolist(), "flat")
    if live.sum() < 4:
        return found
    for n, around in enumerate(layout.neighbours(live)):
        if not live[n]:
            continue
        others = np.sort(rms_uv[around])
        is_dense = layout.apart_mm[n, around].min() <= _DENSE_MM
        # Skip the lowest neighbour, which may be faint too. On the edge, keep it, since the
        # amplitude can simply be falling away.
        low_uv = others[int(len(others) > _ON_THE_EDGE)]
        # Where its neighbours stand well above the rest, it may be the top of a narrow hotspot.
        steepest = 2.5 if others[-2] > _LOUD * np.median(rms_uv[live]) else 1.5
        if at_rest is not None and at_rest[n] > _NOISY_AT_REST * np.median(at_rest[around]):
            # An electrode over a muscle that has not quite relaxed is loud at rest too, but far
            # louder during a contraction.
            if rms_uv[n] < 2 * at_rest[n] or is_dense:
                found[n] = "noisy"
        elif is_dense and rms_uv[n] > max(_LOUD * np.median(others), steepest * others[-2]):
            found[n] = "loud"
        elif rms_uv[n] < _FAINT * (low_uv if is_dense else np.percentile(rms_uv[live], 20)):
            found[n] = "faint"
    sound = ~np.isin(range(len(layout)), list(found))
    return found | _lone_peak(layout, np.where(sound, rms_uv, np.nan))


def table_faults(layout: Layout, values: Samples) -> dict[int, ElectrodeFault]:
    """Return the faulty electrodes of a single map, in any unit.

    A dead electrode is NaN, or exactly 0 on the slope of a peak.
    """
    live = np.isfinite(values)
    high = live & (values > _ON_SLOPE * values[live].max(initial=0))
    dead = ~live | (values == 0) & ((layout.neighbours(live) & high).sum(axis=1) >= 2)
    found: dict[int, ElectrodeFault] = dict.fromkeys(np.flatnonzero(dead).tolist(), "flat")
    return dict(sorted((found | _lone_peak(layout, np.where(dead, np.nan, values))).items()))


def _lone_peak(layout: Layout, values: Samples) -> dict[int, ElectrodeFault]:
    """Report the strongest electrode as loud, if it is an isolated spike.

    That is so when none of its neighbours is raised, while a broader peak stands elsewhere.
    """
    live = np.isfinite(values)
    if live.sum() < 4:
        return {}
    risen = np.where(live, values - np.nanmedian(values), -np.inf)
    scatter = np.median(np.abs(risen[live]))
    around, (second, top) = layout.neighbours(live), np.argsort(risen)[-2:]
    is_broad_peak = risen[second] > max(_CLEAR_OF_SCATTER * scatter, 1e-3 * risen[top]) and (
        risen[around[second]].max() > _ON_SLOPE * risen[second]
    )
    is_alone = risen[around[top]].max() < min(_ALONE * risen[top], risen[second] / 2)
    return (
        {int(top): "loud"}
        if is_broad_peak and is_alone and risen[top] > 1.25 * risen[second]
        else {}
    )
