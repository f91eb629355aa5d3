"""Where an array's electrodes are."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from myolinks.emg.samples import Samples
from myolinks.errors import MyolinksError

Flags: TypeAlias = NDArray[np.bool_]
Axis: TypeAlias = Literal["x", "y"]

MOST_ELECTRODES = 512
_SAME_PLACE_MM = 0.1
_WIDEST_MM = 2000
_FEWEST_NEIGHBOURS = 3


@dataclass(frozen=True, eq=False)
class Layout:
    points_mm: Samples  # (electrodes, 2), in the order of the channels

    def __post_init__(self) -> None:
        if not 2 <= len(self) <= MOST_ELECTRODES:
            raise MyolinksError(
                f"An array has 2 to {MOST_ELECTRODES} electrodes, not {len(self)}; list each once."
            )
        if np.abs(self.points_mm).max() > _WIDEST_MM:
            raise MyolinksError(f"A position lies beyond {_WIDEST_MM} mm; give millimetres.")
        first, second = np.unravel_index(self.apart_mm.argmin(), self.apart_mm.shape)
        if self.apart_mm[first, second] < _SAME_PLACE_MM:
            x, y = self.points_mm[first]
            raise MyolinksError(
                f"Electrodes {first + 1} and {second + 1} have the same position, {x:g}, {y:g} mm; "
                "give each its own, in millimetres."
            )

    def __len__(self) -> int:
        return len(self.points_mm)

    @cached_property
    def apart_mm(self) -> Samples:
        """The distance between each pair of electrodes, with infinity on the diagonal."""
        apart = np.linalg.norm(self.points_mm[:, None] - self.points_mm, axis=2)
        np.fill_diagonal(apart, np.inf)
        return np.asarray(apart)

    @cached_property
    def spacing_mm(self) -> float:
        return float(np.median(self.apart_mm.min(axis=1)))

    @cached_property
    def corners_mm(self) -> Samples:
        """The bounding box: the lowest x and y in one row, and the highest in the other."""
        return np.array([self.points_mm.min(axis=0), self.points_mm.max(axis=0)])

    def neighbours(self, live: Flags) -> Flags:
        """Return a row of flags for each electrode: its live neighbours, diagonals included."""
        apart = np.where(live, self.apart_mm, np.inf)
        nearest = np.sort(apart, axis=1)[:, :_FEWEST_NEIGHBOURS]
        reach = np.maximum(1.5 * nearest[:, 0], 1.01 * nearest[:, -1])
        return np.asarray((apart <= reach[:, None]) & np.isfinite(apart))

    def filled(self, values: Samples) -> Samples:
        """Replace each NaN along the last axis with a mean of its neighbours.

        Nearer neighbours weigh more.
        """
        live = np.asarray(np.isfinite(values).reshape(-1, len(self)).all(axis=0))
        if live.all():
            return values
        weights = self.neighbours(live) / self.apart_mm**2
        weights /= weights.sum(axis=1, keepdims=True)
        return np.where(live, values, np.where(live, values, 0) @ weights.T)


def reference_array() -> Layout:
    """Return the 25 electrodes of Müller (2013): four by four at 50 mm, and nine in the gaps."""
    steps = range(0, 151, 25)
    return Layout(np.array([(x, y) for y in steps for x in steps if x % 50 == y % 50], float))
