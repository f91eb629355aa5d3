"""Finds each movement's hotspot in a run of maps, and the path that the hotspot took."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from myolinks.emg.samples import Samples
from myolinks.grid.contractions import ABOVE_REST, REST, column_rms, subtract_rest
from myolinks.grid.hotspot import Hotspot, Locator, NoHotspotError, locate
from myolinks.grid.layout import Layout

_STEP = 5  # maps for each point of a path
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
    doubt: str | None  # why there is no hotspot
    path: list[Waypoint]
    map_uv: list[float]


def movement_sites(
    layout: Layout, maps_uv: Samples, labels: Sequence[str], method: Locator = "gaussian"
) -> list[Site]:
    """Return a site for each movement in `labels`, which has one label for each map.

    A faulty electrode's column must be NaN. A map with an empty label is ignored.
    """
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
        effort_uv = column_rms(maps_uv[rows])
        if np.isfinite(effort_uv).any() and not (effort_uv > ABOVE_REST * rest_uv).any():
            raise NoHotspotError(
                "There is no clear hotspot, as no electrode rose above its rest; ask for a "
                "stronger effort, or move the array."
            )
        return locate(layout, subtract_rest(effort_uv, rest_uv), method)

    map_uv = np.nan_to_num(column_rms(maps_uv[rows])).round(2).tolist()
    try:
        hotspot = over_rest(rows)
    except NoHotspotError as error:
        return Site(name, None, str(error), [], map_uv)
    step, path = max(_STEP, len(rows) // _MOST_STEPS), []
    for contraction in np.split(np.array(rows), np.flatnonzero(np.diff(rows) > 1) + 1):
        for part in np.array_split(contraction, max(len(contraction) // step, 1)):
            with suppress(NoHotspotError):
                place = over_rest(part.tolist())
                path.append(Waypoint(int(part[0]), len(part), place.x_mm, place.y_mm))
    return Site(name, hotspot, None, path, map_uv)
