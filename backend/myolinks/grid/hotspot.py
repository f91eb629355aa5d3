"""Locates the hotspot of a map, or explains why the map has no clear one."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np
from scipy.sparse.csgraph import connected_components

from myolinks.emg.samples import Samples
from myolinks.errors import MyolinksError
from myolinks.grid.contractions import correlation
from myolinks.grid.gaussian import fit_centre
from myolinks.grid.interpolation import bicubic_peak
from myolinks.grid.layout import Flags, Layout
from myolinks.grid.templates import by_correlation, by_differences

Locator: TypeAlias = Literal["gaussian", "ncc", "sad", "bicubic"]
LOCATORS: dict[Locator, Callable[[Samples, Samples, float], Samples]] = {
    "gaussian": fit_centre,
    "ncc": by_correlation,
    "sad": by_differences,
    "bicubic": bicubic_peak,
}

_FEWEST_LIVE = 6  # a rotated Gaussian has six parameters
_LEAST_LIVE_SHARE = 0.2
_LEAST_RISE = 0.25  # of the highest value, over the floor
# These are shares of that rise. A second peak above the first share, beyond a valley below the
# second, makes the hotspot unclear.
_SECOND_PEAK, _VALLEY = 0.8, 0.55
# Skin contact alone can make electrodes differ by this factor, so a lower peak is also tested
# against random scatter.
_CLEAR_OF_FLOOR = 3.0
_STANDS_OUT = 8.0  # median deviations
_AGREEMENT = 2.0  # standard errors of a correlation


class NoHotspotError(MyolinksError):
    """The electrodes work, but no one place is clearly the strongest."""


@dataclass(frozen=True)
class Hotspot:
    x_mm: float
    y_mm: float
    at_edge: bool  # If so, a better site may lie outside the array.


def locate(layout: Layout, values: Samples, method: Locator = "gaussian") -> Hotspot:
    """Return the hotspot of a map, or raise NoHotspotError.

    A faulty electrode's value must be NaN.
    """
    live = np.isfinite(values)
    check_live(live)
    _check_clear(layout, values, live)
    scaled = values[live] / values[live].max()
    found = LOCATORS[method](layout.points_mm[live], scaled, layout.spacing_mm)
    low, high = layout.corners_mm
    x_mm, y_mm = place = np.clip(found, low, high)
    near_edge = np.minimum(place - low, high - place) < layout.spacing_mm / 4
    return Hotspot(round(float(x_mm), 2), round(float(y_mm), 2), bool(near_edge[high > low].any()))


def check_live(live: Flags, where: str = "") -> None:
    """Raise an error if too few electrodes are working. `where` is added to the message."""
    needed = max(_FEWEST_LIVE, round(_LEAST_LIVE_SHARE * len(live)))
    if live.sum() < needed:
        raise MyolinksError(
            f"Too few electrodes are live{where}, {live.sum()} of {len(live)} with {needed} "
            "needed; check the array's contact and its cable."
        )


def _check_clear(layout: Layout, values: Samples, live: Flags) -> None:
    top, floor = values[live].max(), np.percentile(values[live], 10)
    if top <= 0 or top - floor < _LEAST_RISE * top:
        raise NoHotspotError(
            "There is no clear hotspot, as all electrodes read about the same; ask for a "
            "stronger effort, or move the array."
        )
    if top < _CLEAR_OF_FLOOR * floor and _is_scatter(layout, values, live):
        raise NoHotspotError(
            "There is no clear hotspot, as the electrodes differ only at random; ask for a "
            "stronger effort, or move the array."
        )
    risen = np.where(live, (values - floor) / (top - floor), 0)
    high = (risen > _VALLEY) | ~live  # A ridge may well run under a dead electrode.
    touching = layout.neighbours(np.ones_like(live)) & high & high[:, None]
    hills = connected_components(touching, directed=False)[1]
    if (risen[hills != hills[risen.argmax()]] > _SECOND_PEAK).any():
        raise NoHotspotError(
            "There is no clear hotspot, as separate places are about equally strong; look for a "
            "faulty electrode, or ask for a movement of one muscle alone."
        )


def _is_scatter(layout: Layout, values: Samples, live: Flags) -> bool:
    """Return whether the map looks like random scatter.

    It does if its peak is no outlier, and the electrodes do not correlate with their neighbours.
    """
    deviations = values[live] - np.median(values[live])
    if deviations.max() > _STANDS_OUT * np.median(np.abs(deviations)):
        return False
    around = layout.neighbours(live)[np.ix_(live, live)]
    agreement = correlation(deviations, around @ deviations / around.sum(axis=1))
    return bool(agreement < min(_AGREEMENT / np.sqrt(live.sum()), 0.5))
