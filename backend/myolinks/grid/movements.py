"""From a run of maps to each movement's site, and the path that its hotspot took."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.grid.efforts import ABOVE_REST, REST, less, level
from myolinks.grid.hotspot import Hotspot, Locator, NoHotspotError, locate
from myolinks.grid.layout import Layout

_STEP = 5  # maps to a point of a path
_MOST_STEPS = 60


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
        if np.isfinite(effort_uv).any() and not (effort_uv > ABOVE_REST * rest_uv).any():
            raise NoHotspotError(
                "There is no clear hotspot, as no electrode rose above its rest; ask for a "
                "stronger effort, or move the array."
            )
        return locate(layout, less(effort_uv, rest_uv), method)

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
