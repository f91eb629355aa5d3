"""Dynamic time warping of several curves at once."""

import numpy as np
from dtaidistance import dtw_ndim

from myolinks.emg.samples import Samples


def warped_error(curves: Samples, template: Samples, max_warp: float) -> float:
    """Return the RMS error left by the best warp, for two arrays of (points, curves).

    All curves share one warp, so a change in their order cannot be warped away. No point moves by
    more than the share `max_warp` of the length.
    """
    pair = np.array(curves, order="C"), np.array(template, order="C")
    distance = dtw_ndim.distance(*pair, window=_window(template, max_warp), use_c=True)
    return float(distance / np.sqrt(template.size))


def warping_path(curves: Samples, template: Samples, max_warp: float) -> list[tuple[int, int]]:
    """Return the pairs of indices, in `curves` and in `template`, that the best warp matches."""
    path = dtw_ndim.warping_path(curves, template, window=_window(template, max_warp))
    return [(int(own), int(other)) for own, other in path]


def _window(template: Samples, max_warp: float) -> int:
    return round(max_warp * len(template)) + 1
