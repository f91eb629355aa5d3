"""What earlier days say to expect of one exercise. `recovery/estimates.py` works it out."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from statistics import geometric_mean

from myolinks.emg.muscles import Muscle

# The spread of the log of an exercise's amplitude from day to day, until the patient's own days
# tell. It is 20 % for each sensor, partly shared by the two targets.
ASSUMED_SPREAD = 0.17
# A warm-up is low under 55 % of the usual, or down to 39 % for a patient whose days vary more.
_LOW_BY = (0.6, 0.95)
_LOW_IN_SPREADS = 2.3
# One sensor varies more than two together, so its limit lies this many times as far down.
_ALONE = 1.5
# Three trials miss the day's true amplitude by about this much.
_WARM_UP_SPREAD = 0.09
# Even a patient whose days are all alike may place a sensor differently, and must still succeed.
_LEAST_WEIGHT = 0.75


@dataclass(frozen=True)
class Baseline:
    """It is stored in a session's config, so the fields keep their names."""

    # Each target's usual amplitude. It is empty on the first day of a stretch.
    usual_uv: dict[Muscle, float] = field(default_factory=dict)
    spread: float = ASSUMED_SPREAD
    co_contraction: float | None = None
    gain: float = 0.0  # the log of the rise since the start, less what the noise could explain
    gain_is_clear: bool = False  # enough to tell the patient that the leg has improved
    template: dict[Muscle, tuple[float, ...]] = field(default_factory=dict)  # the best so far

    @property
    def low_under(self) -> float:
        """The share of the usual amplitude under which a warm-up is low."""
        return math.exp(-min(max(_LOW_IN_SPREADS * self.spread, _LOW_BY[0]), _LOW_BY[1]))

    def is_low(self, shown_uv: Mapping[Muscle, float]) -> bool:
        """Return whether the targets together, or one alone, are far under their usual."""
        shares = [shown_uv[muscle] / uv for muscle, uv in self.usual_uv.items()] or [1]
        return geometric_mean(shares) < self.low_under or min(shares) < self.low_under**_ALONE

    @property
    def warm_up_weight(self) -> float:
        """How far to believe a warm-up that is under the usual, from 0 to 1."""
        return max(self.spread**2 / (self.spread**2 + _WARM_UP_SPREAD**2), _LEAST_WEIGHT)
