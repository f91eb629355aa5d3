"""Tells contraction from rest, and one movement from another, in maps recorded without cues."""

from collections.abc import Sequence

import numpy as np
from scipy import ndimage
from scipy.cluster import hierarchy

from myolinks.emg.features.time_domain import rms
from myolinks.emg.samples import Samples
from myolinks.errors import MyolinksError
from myolinks.grid.layout import Flags

REST = "rest"
ABOVE_REST = 1.3  # A contraction raises at least one electrode to this multiple of its rest.

_CLEAR_OF_REST = 2.0
_SAME_PATTERN = 0.7  # correlation of a rise with the rest that it rose from
# The maps of two different muscles have a correlation at least this far below 1.
_LEAST_UNLIKE = 0.03


def column_rms(values: Samples) -> Samples:
    """Return the RMS of each column."""
    return np.asarray(rms(values)[0])


def subtract_rest(effort_uv: Samples, rest_uv: Samples | float) -> Samples:
    """Remove the rest from an amplitude. Powers add, so it is the squares that are subtracted."""
    return np.asarray(np.sqrt(np.maximum(effort_uv**2 - rest_uv**2, 0)))


def find_contractions(maps_uv: Samples) -> Flags:
    """Flag the maps that show a contraction. In a recording with no rest, all are flagged."""
    steady_uv = ndimage.median_filter(maps_uv, (5, 1), mode="nearest")
    lows_uv = np.percentile(steady_uv, 10, axis=0)
    floor_uv = 0.05 * np.median(steady_uv.max(axis=0)) + 1e-9
    # Judge each map by the electrodes that rise most over their own rest, so that any muscle shows.
    rises = np.log((steady_uv + floor_uv) / (lows_uv + floor_uv))
    course = np.sort(rises, axis=1)[:, -3:].mean(axis=1)
    low, high = np.percentile(course, [5, 95])
    active = np.asarray(course > low + min(0.45 * (high - low), np.log(_CLEAR_OF_REST)))
    if active.any() and _is_a_rise(
        column_rms(maps_uv[active]), np.median(maps_uv[~active], axis=0)
    ):
        return active
    return np.ones(len(maps_uv), np.bool_)


def _is_a_rise(effort_uv: Samples, rest_uv: Samples) -> bool:
    """Return whether the louder maps show a contraction that rose from a real rest.

    A faint muscle rises only a little. So does a held contraction that wavers, but that one keeps
    the same pattern across the electrodes.
    """
    if (effort_uv > _CLEAR_OF_REST * rest_uv).any():
        return True
    risen = (effort_uv > ABOVE_REST * rest_uv).any()
    return bool(risen) and correlation(subtract_rest(effort_uv, rest_uv), rest_uv) < _SAME_PATTERN


def correlation(one: Samples, other: Samples) -> float:
    return float(np.corrcoef(one, other)[0, 1]) if np.ptp(one) and np.ptp(other) else 0.0


def _over_rest(maps_uv: Samples, active: Flags, chosen: Flags) -> Samples:
    rest_uv = 0 if active.all() else np.median(maps_uv[~active], axis=0)
    return subtract_rest(column_rms(maps_uv[chosen]), rest_uv)


def strongest_map(maps_uv: Samples) -> Samples:
    """Return one map for a whole recording: the RMS of its contractions, less its rest."""
    active = find_contractions(np.nan_to_num(maps_uv))
    return _over_rest(maps_uv, active, active)


def label_contractions(maps_uv: Samples, movements: Sequence[str]) -> list[str]:
    """Label each map with one of `movements`, or as rest.

    Contractions with similar maps are grouped. The groups take the names in `movements`, in the
    order in which they first appear.
    """
    active = ndimage.binary_closing(
        np.pad(find_contractions(maps_uv), 3, "edge"), np.ones(5, bool)
    )[3:-3]
    numbers, n_contractions = ndimage.label(active)
    patterns = np.array(
        [_over_rest(maps_uv, active, numbers == n + 1) for n in range(n_contractions)]
    )
    groups = _groups(patterns, len(movements))
    names = dict(zip(dict.fromkeys(groups), movements, strict=True))
    return [names[groups[n - 1]] if n else REST for n in numbers]


def _groups(patterns: Samples, n_wanted: int) -> list[int]:
    if n_wanted == 1:
        return [0] * len(patterns)
    n_found = 1
    if len(patterns) > 1:
        pairs = zip(*np.triu_indices(len(patterns), 1), strict=True)
        unlike = [1 - correlation(patterns[one], patterns[other]) for one, other in pairs]
        tree = hierarchy.linkage(unlike, "average")
        n_found += int((tree[:, 2] > _LEAST_UNLIKE).sum())
    if n_found < n_wanted:
        raise MyolinksError(
            f"{n_wanted} muscles are ticked, but the recording shows the efforts of {n_found}; "
            "tick only those that it holds, each with a rest before it."
        )
    return [int(each) for each in hierarchy.cut_tree(tree, [n_wanted]).ravel()]
