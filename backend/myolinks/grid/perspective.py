"""Projects positions on an electrode array onto a photo of it."""

import numpy as np

from myolinks.emg.samples import Samples
from myolinks.errors import MyolinksError
from myolinks.grid.layout import Layout

_SQUARE = np.array([(0, 0), (1, 0), (1, 1), (0, 1)], float)
_LEAST_TURN = 1e-5


def on_photo(layout: Layout, corners: Samples, places_mm: Samples) -> Samples:
    """Return where `places_mm` lie on a photo, given where the array's corners lie on it.

    The corners go round from the lowest x and y, first along x. The limb is taken as flat.
    """
    sides = np.roll(corners, -1, axis=0) - corners
    after = np.roll(sides, -1, axis=0)
    turns = sides[:, 0] * after[:, 1] - sides[:, 1] * after[:, 0]
    if not ((turns > _LEAST_TURN).all() or (turns < -_LEAST_TURN).all()):
        raise MyolinksError("Those corners cross or lie in a line; click them again, going round.")
    rows = [
        row
        for (x, y), (u, v) in zip(_SQUARE, corners, strict=True)
        for row in ([x, y, 1, 0, 0, 0, -u * x, -u * y], [0, 0, 0, x, y, 1, -v * x, -v * y])
    ]
    homography = np.append(np.linalg.solve(rows, corners.ravel()), 1).reshape(3, 3)
    low, high = layout.corners_mm
    shares = np.where(high > low, (places_mm - low) / np.maximum(high - low, 1e-9), 0.5)
    projected = np.column_stack([shares.clip(0, 1), np.ones(len(shares))]) @ homography.T
    return np.asarray(projected[:, :2] / projected[:, 2:])
