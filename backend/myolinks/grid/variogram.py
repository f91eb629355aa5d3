"""Variogram features (Stango 2016): how a map varies with distance, wherever on it that is."""

import numpy as np

from myolinks.emg.samples import Samples
from myolinks.grid.layout import Layout

_DIRECTIONS = 6


class Variogram:
    """Computes half the mean squared difference of electrode pairs, by direction and distance."""

    def __init__(self, layout: Layout) -> None:
        first, second = np.triu_indices(len(layout), 1)
        dx, dy = (layout.points_mm[second] - layout.points_mm[first]).T
        steps = np.round(np.hypot(dx, dy) / layout.spacing_mm).astype(int)
        directions = np.round(np.arctan2(dy, dx) / np.pi * _DIRECTIONS).astype(int) % _DIRECTIONS
        # Few pairs lie further apart than half the array's length, and those only at its ends.
        near = steps <= max(np.ptp(layout.points_mm, axis=0).max() / layout.spacing_mm / 2, 1)
        self._first, self._second = first[near], second[near]
        self._bins = np.unique((steps * _DIRECTIONS + directions)[near], return_inverse=True)[1]

    def of(self, values: Samples) -> Samples:
        """Return the variogram of one map.

        Pairs with a NaN are left out, so a dropped channel changes no feature's meaning.
        """
        halves = (values[self._first] - values[self._second]) ** 2 / 2
        whole = np.isfinite(halves)
        counts = np.bincount(self._bins, whole)
        sums = np.bincount(self._bins, np.where(whole, halves, 0))
        return np.where(counts > 0, sums / np.maximum(counts, 1), sums.sum() / max(counts.sum(), 1))
