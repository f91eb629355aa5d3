"""Tells effort from rest, and one movement from another, in maps that came without cues."""

from collections.abc import Sequence

import numpy as np
from scipy import ndimage
from scipy.cluster import hierarchy

from myolinks.emg.arrays import Samples
from myolinks.emg.features.time_domain import rms
from myolinks.errors import MyolinksError
from myolinks.grid.layout import Flags

REST = "rest"
ABOVE_REST = 1.3  # at the strongest electrode, under which there was no effort

_CLEAR_OF_REST = 2.0
_SAME_PATTERN = 0.7  # correlation of a rise with the rest that it rose from
_LEAST_UNLIKE = 0.03  # one less the correlation of two muscles' maps


def level(values: Samples) -> Samples:
    """The RMS down each column."""
    return np.asarray(rms(values)[0])


def less(effort_uv: Samples, rest_uv: Samples | float) -> Samples:
    """It is the powers that add."""
    return np.asarray(np.sqrt(np.maximum(effort_uv**2 - rest_uv**2, 0)))


def efforts(maps_uv: Samples) -> Flags:
    """Which maps show an effort. All do, in a recording with no rest to compare them with."""
    steady_uv = ndimage.median_filter(maps_uv, (5, 1), mode="nearest")
    lows_uv = np.percentile(steady_uv, 10, axis=0)
    floor_uv = 0.05 * np.median(steady_uv.max(axis=0)) + 1e-9
    # Each map by the electrodes that stand highest over their own rest, so that any muscle shows.
    rises = np.log((steady_uv + floor_uv) / (lows_uv + floor_uv))
    course = np.sort(rises, axis=1)[:, -3:].mean(axis=1)
    low, high = np.percentile(course, [5, 95])
    at_work = np.asarray(course > low + min(0.45 * (high - low), np.log(_CLEAR_OF_REST)))
    if at_work.any() and _is_a_rise(level(maps_uv[at_work]), np.median(maps_uv[~at_work], axis=0)):
        return at_work
    return np.ones(len(maps_uv), np.bool_)


def _is_a_rise(effort_uv: Samples, rest_uv: Samples) -> bool:
    """A faint muscle rises little. So does a held one that wavers, but that keeps its pattern."""
    if (effort_uv > _CLEAR_OF_REST * rest_uv).any():
        return True
    risen = (effort_uv > ABOVE_REST * rest_uv).any()
    return bool(risen) and correlation(less(effort_uv, rest_uv), rest_uv) < _SAME_PATTERN


def correlation(one: Samples, other: Samples) -> float:
    return float(np.corrcoef(one, other)[0, 1]) if np.ptp(one) and np.ptp(other) else 0.0


def _over_rest(maps_uv: Samples, at_work: Flags, chosen: Flags) -> Samples:
    rest_uv = 0 if at_work.all() else np.median(maps_uv[~at_work], axis=0)
    return less(level(maps_uv[chosen]), rest_uv)


def strongest_map(maps_uv: Samples) -> Samples:
    """One map for a whole recording: its efforts, less its rest."""
    at_work = efforts(np.nan_to_num(maps_uv))
    return _over_rest(maps_uv, at_work, at_work)


def label_efforts(maps_uv: Samples, movements: Sequence[str]) -> list[str]:
    """Efforts are grouped by their maps, and the groups are these movements in order of arrival."""
    at_work = ndimage.binary_closing(np.pad(efforts(maps_uv), 3, "edge"), np.ones(5, bool))[3:-3]
    numbers, n_efforts = ndimage.label(at_work)
    patterns = np.array([_over_rest(maps_uv, at_work, numbers == n + 1) for n in range(n_efforts)])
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
