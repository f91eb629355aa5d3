"""From a run of maps to each movement's site, and the path that its hotspot took."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from myolinks.emg.arrays import Samples
from myolinks.grid.hotspot import Hotspot, Locator, NoHotspotError, locate
from myolinks.grid.layout import Flags, Layout

REST = "rest"
_STEP = 5  # maps to a point of a path
_MOST_STEPS = 60
_CLEAR_OF_REST = 2.0
_ABOVE_REST = 1.3  # at the strongest electrode, under which a cued movement did not happen


@dataclass(frozen=True)
class Waypoint:
    first_map: int
    n_maps: int
    x_mm: float
    y_mm: float


@dataclass(frozen=True)
class Site:
    movement: str
    hotspot: Hotspot | None
    doubt: str | None  # why there is none
    path: list[Waypoint]
    map_uv: list[float]


def level(values: Samples) -> Samples:
    """The RMS down each column."""
    return np.asarray(np.sqrt(np.mean(values**2, axis=0)))


def efforts(maps_uv: Samples) -> Flags:
    """Which maps show an effort. All do, in a recording with no rest to compare them with."""
    lows, highs = np.percentile(maps_uv, [10, 95], axis=0)
    # By the electrodes that change most. A noisy one is loud throughout, and changes little.
    liveliest = np.argsort(highs / (lows + 0.05 * np.median(highs) + 1e-9))[-3:]
    course = ndimage.median_filter(np.median(maps_uv[:, liveliest], axis=1), 5, mode="nearest")
    low, high = np.percentile(course, [5, 95])
    if high <= _CLEAR_OF_REST * low:
        return np.ones(len(maps_uv), np.bool_)
    return np.asarray(course > low + 0.3 * (high - low))


def strongest_map(maps_uv: Samples) -> Samples:
    """One map for a whole recording: its efforts, less its rest."""
    at_work = efforts(np.nan_to_num(maps_uv))
    rest_uv = 0 if at_work.all() else np.median(maps_uv[~at_work], axis=0)
    return _less(level(maps_uv[at_work]), rest_uv)


def _less(effort_uv: Samples, rest_uv: Samples | float) -> Samples:
    """It is the powers that add."""
    return np.asarray(np.sqrt(np.maximum(effort_uv**2 - rest_uv**2, 0)))


def labels_in_turn(maps_uv: Samples, movements: Sequence[str]) -> list[str]:
    """For a recording without cues, whose efforts are these movements in turn."""
    at_work = ndimage.binary_closing(np.pad(efforts(maps_uv), 3, "edge"), np.ones(5, bool))[3:-3]
    numbers = np.cumsum(np.diff(at_work.astype(int), prepend=0) == 1) - 1
    pairs = zip(at_work, numbers, strict=True)
    return [movements[n % len(movements)] if working else REST for working, n in pairs]


def sites(
    layout: Layout, maps_uv: Samples, labels: Sequence[str], method: Locator = "gaussian"
) -> list[Site]:
    """A faulty electrode's column is NaN. A map with an empty label counts for nothing."""
    named = np.array(labels)
    resting = maps_uv[named == REST]
    rest_uv = np.median(resting, axis=0) if len(resting) else np.zeros(len(layout))
    movements = (each for each in dict.fromkeys(labels) if each not in ("", REST))
    return [
        _site(layout, each, maps_uv, np.flatnonzero(named == each).tolist(), rest_uv, method)
        for each in movements
    ]


def _site(
    layout: Layout, name: str, maps_uv: Samples, rows: list[int], rest_uv: Samples, method: Locator
) -> Site:
    def over_rest(rows: list[int]) -> Hotspot:
        effort_uv = level(maps_uv[rows])
        if np.isfinite(effort_uv).any() and not (effort_uv > _ABOVE_REST * rest_uv).any():
            raise NoHotspotError(
                "There is no clear hotspot, as no electrode rose above its rest; ask for a "
                "stronger effort, or move the array."
            )
        return locate(layout, _less(effort_uv, rest_uv), method)

    map_uv = np.nan_to_num(level(maps_uv[rows])).round(2).tolist()
    try:
        hotspot = over_rest(rows)
    except NoHotspotError as error:
        return Site(name, None, str(error), [], map_uv)
    step, path = max(_STEP, len(rows) // _MOST_STEPS), []
    for effort in np.split(np.array(rows), np.flatnonzero(np.diff(rows) > 1) + 1):
        for part in np.array_split(effort, max(len(effort) // step, 1)):
            with suppress(NoHotspotError):
                place = over_rest(part.tolist())
                path.append(Waypoint(int(part[0]), len(part), place.x_mm, place.y_mm))
    return Site(name, hotspot, None, path, map_uv)
