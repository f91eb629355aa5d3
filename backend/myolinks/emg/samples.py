"""The `Samples` type, and small operations on it such as resampling and filling gaps.

Time runs down the first axis of every array, and channels along the second.
"""

from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Samples: TypeAlias = NDArray[np.float64]


def resample(curves: Samples, n_points: int) -> Samples:
    """Stretch each column to `n_points` by linear interpolation."""
    old = np.linspace(0, 1, len(curves))
    new = np.linspace(0, 1, n_points)
    return np.column_stack([np.interp(new, old, curve) for curve in curves.T])


def fill_gaps(block: Samples, previous: Samples | None = None) -> Samples:
    """Replace each NaN or infinity with the last good value, starting from the row `previous`.

    Without that row, a gap at the start takes the first good value.
    """
    if np.isfinite(block).all():
        return block
    if previous is None:
        first_good = block[np.isfinite(block).argmax(axis=0), range(block.shape[1])]
        previous = np.where(np.isfinite(first_good), first_good, 0)
    rows = np.vstack([previous, block])
    last_good = np.where(np.isfinite(rows), np.arange(len(rows))[:, None], 0)
    return np.take_along_axis(rows, np.maximum.accumulate(last_good), axis=0)[1:]


def spans_s(flags: ArrayLike, first_sample: int, rate_hz: float) -> list[tuple[float, float]]:
    """Return the start and end, in seconds, of each run of true samples."""
    edges = np.flatnonzero(np.diff(np.asarray(flags, bool), prepend=False, append=False))
    return [(down, up) for down, up in ((first_sample + edges.reshape(-1, 2)) / rate_hz).tolist()]


class GapFiller:
    """Fills the gaps of a stream, with the same result however the stream is cut into blocks.

    A channel that begins with a gap is 0 until the gap ends. With `centre`, its first real sample
    is then subtracted from it, since its offset would otherwise reach the filters as a step.
    """

    def __init__(self, n_channels: int, *, centre: bool) -> None:
        self._last: Samples = np.zeros(n_channels)
        self._offset: Samples | None = None if centre else np.zeros(n_channels)

    def push(self, block: Samples) -> Samples:
        if not len(block):
            return block
        if self._offset is None:
            self._offset = np.where(np.isfinite(block[0]), 0, np.nan)
        if (unknown := np.isnan(self._offset)).any():
            first = block[np.isfinite(block).argmax(axis=0), range(block.shape[1])]
            self._offset[unknown] = np.where(np.isfinite(first), first, np.nan)[unknown]
        filled = fill_gaps(block - self._offset, self._last)
        self._last = filled[-1]
        return filled
