"""Whether an exercise's activation and co-contraction are rising or falling, and how surely.

Every rule compares later days with earlier ones in the same stretch, by their order or by a fixed
ratio. So the share of false trends does not depend on how much a patient's days vary, and adding
an improvement that grows with time can never turn a verdict for the worse.
"""

import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Literal

import numpy as np

from myolinks.therapy.baseline import ASSUMED_SPREAD
from myolinks.therapy.recovery.days import Day, by_stretch

Direction = Literal["rising", "steady", "falling", "too-early"]

LOOK_BACK_DAYS = 84
LEAST_DAYS = 6
_MOST_DAYS = 20
Z_95 = 1.96  # standard errors to each side, for an interval of 95 %
_ERROR_OF_MEDIAN = 1.25  # over that of a mean
_LEAST_CHANGE = math.log(1.15)
# A sudden change puts each of the last 3 to 10 days this far beyond three quarters of those before.
_SUDDEN_DAYS, _MOST_SUDDEN_DAYS = 3, 10
_SUDDEN_CHANGE = math.log(1.55)
# Added to co-contraction before taking its log, so that noise in a quiet muscle is no change.
_QUIET = 0.03

_Series = Sequence[tuple[int, float]]  # the day's number, and a log


@dataclass(frozen=True)
class Trend:
    """The changes are factors over the days looked at, so 2 is a doubling. Too early, all are 1."""

    direction: Direction
    days: int  # played, among those looked at
    change: float = 1.0
    low: float = 1.0  # with `high`, an interval of about 95 %
    high: float = 1.0
    sudden: bool = False  # the latest days against those before, and not a steady slope


@dataclass(frozen=True)
class Trends:
    activation: Trend
    co_contraction: Trend


def trends_of(days: Sequence[Day], today: int) -> Trends:
    """Judge the last 20 days played within 12 weeks. The days are in order."""
    numbers = sorted({day.number for day in days if today - LOOK_BACK_DAYS < day.number <= today})
    stretches = by_stretch(day for day in days if day.number in numbers[-_MOST_DAYS:])
    ratios: defaultdict[Hashable, list[tuple[int, float]]] = defaultdict(list)
    for n, stretch in enumerate(stretches):
        for day in stretch:
            if (ratio := day.activation.co_contraction) is not None:
                ratios[n, day.activation.watched].append((day.number, math.log(ratio + _QUIET)))
    amplitudes = [[(day.number, day.log_amplitude) for day in each] for each in stretches]
    return Trends(trend_of(amplitudes, bad="falling"), trend_of([*ratios.values()], bad="rising"))


def trend_of(stretches: Sequence[_Series], bad: Direction) -> Trend:
    """Judge one measure. Where a sudden change and the slope disagree, the `bad` one is given."""
    n_days = len({number for each in stretches for number, _ in each})
    if sum(_variance(len(each)) for each in stretches) < _variance(LEAST_DAYS):
        return Trend("too-early", n_days)
    slope = _by_slope(stretches, n_days)
    latest = max(stretches, key=lambda each: (each[-1][0], len(each)))
    logs = [log for _, log in latest]
    splits = range(_SUDDEN_DAYS, min(_MOST_SUDDEN_DAYS, len(logs) - _SUDDEN_DAYS) + 1)
    steps = [step for n in splits if (step := _by_last_days(logs[:-n], logs[-n:], n_days))]
    found = [each for each in (slope, *steps) if each.direction != "steady"]
    return next((each for each in found if each.direction == bad), found[0] if found else slope)


def _variance(n_days: int) -> float:
    """Return the variance of Kendall's count of rising less falling pairs, when nothing changes."""
    return n_days * (n_days - 1) * (2 * n_days + 5) / 18


def _by_slope(stretches: Sequence[_Series], n_days: int) -> Trend:
    """Take the median of the slopes between all pairs of days, with Sen's interval."""
    slopes = sorted(
        (later - earlier) / (later_day - earlier_day)
        for each in stretches
        for (earlier_day, earlier), (later_day, later) in combinations(each, 2)
    )
    # No change was seen across a restart, so the slope is carried over one stretch alone.
    span = max(each[-1][0] - each[0][0] for each in stretches)
    margin = Z_95 * math.sqrt(sum(_variance(len(each)) for each in stretches))
    n_outside = max(math.floor((len(slopes) - margin) / 2), 0)
    low, high = span * slopes[n_outside], span * slopes[-1 - n_outside]
    change = span * float(np.median(slopes))
    direction: Direction = "steady"
    if low > 0 and change > _LEAST_CHANGE:
        direction = "rising"
    elif high < 0 and change < -_LEAST_CHANGE:
        direction = "falling"
    return Trend(direction, n_days, math.exp(change), math.exp(low), math.exp(high))


def _by_last_days(before: Sequence[float], lately: Sequence[float], n_days: int) -> Trend | None:
    """Look for a sudden change, which a slope over weeks would take too long to show."""
    lower, middle, upper = np.percentile(before, [25, 50, 75])
    if min(lately) - upper <= _SUDDEN_CHANGE and lower - max(lately) <= _SUDDEN_CHANGE:
        return None
    change = float(np.median(lately) - middle)
    spread = max(float(np.std(before, ddof=1)), ASSUMED_SPREAD)
    margin = Z_95 * _ERROR_OF_MEDIAN * spread * math.sqrt(1 / len(before) + 1 / len(lately))
    factor, low, high = (math.exp(each) for each in (change, change - margin, change + margin))
    return Trend("rising" if change > 0 else "falling", n_days, factor, low, high, sudden=True)
