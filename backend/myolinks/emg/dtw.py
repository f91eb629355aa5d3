"""Dynamic time warping of several curves at once."""

import numpy as np
from dtaidistance import dtw_ndim

from myolinks.emg.arrays import Samples


def warped_error(curves: Samples, template: Samples, max_warp: float) -> float:
    """Return the RMS error left by the best warp, for two arrays of (points, curves).

    All curves share one warp, so a change in their order cannot be warped away. No point moves by
    more than the share `max_warp` of the length.
    """
    distance = dtw_ndim.distance(
        np.array(curves, order="C"),
        np.array(template, order="C"),
        window=round(max_warp * len(template)) + 1,
        use_c=True,
    )
    return float(distance / np.sqrt(template.size))
