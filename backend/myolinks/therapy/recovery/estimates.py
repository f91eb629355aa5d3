"""Works out an exercise's baseline, and its gain since the start, from its days."""

import math
from collections.abc import Collection, Hashable, Sequence
from dataclasses import dataclass, replace
from statistics import fmean, median

import numpy as np

from myolinks.emg.muscles import Muscle
from myolinks.therapy.baseline import ASSUMED_SPREAD, Baseline
from myolinks.therapy.recovery.days import Day, by_stretch

_USUAL_DAYS = 5
_SPREAD_DAYS = 30
_ASSUMPTION_WORTH_DAYS = 4
# For normal noise, the median step from one day to the next is this many spreads.
_MEDIAN_STEP = 0.954
_FITTED_DAYS = 20
_LEAST_FITTED_DAYS = 4
_CLEAR_ERRORS = 4.0
_CLEAR_GAIN = 0.2
_LEAST_CLEAR_DAYS = 15
# A rise under this many errors must have stood at the second number so many days ago.
_CERTAIN_ERRORS, _EARLIER_ERRORS, _DAYS_EARLIER = 5.0, 3.0, 5
_FOUR_WEEKS = 28
_COMPARED_DAYS = 21
_LATELY_ERRORS = 3.5


@dataclass(frozen=True)
class Rise:
    """The change in the log of the amplitude since the start, and its standard error."""

    change: float = 0.0
    error: float = 0.0

    @property
    def gain(self) -> float:
        """The change, less the share of it that the noise explains. It is never negative."""
        return self.change - self.error**2 / self.change if self.change > self.error else 0.0

    def exceeds(self, errors: float) -> bool:
        return self.change > errors * self.error

    def after(self, earlier: "Rise") -> "Rise":
        return Rise(earlier.change + self.change, math.hypot(earlier.error, self.error))


def baseline_of(days: Sequence[Day], stretch: Hashable, targets: Collection[Muscle]) -> Baseline:
    """Return what to expect today, in this stretch. The days are in order."""
    own = [d for d in days if d.stretch == stretch and d.activation.targets_uv.keys() == {*targets}]
    rise = rise_of(days, own)
    usual = Baseline(gain=rise.gain, gain_is_clear=_is_clear(rise, days, own))
    if not own:
        return usual
    recent = own[-_USUAL_DAYS:]
    usual = replace(usual, usual_uv=_usual_uv(recent), spread=spread_of(own))
    # Two low days in a row are the leg's new state, and the patient must be able to succeed in it.
    if all(usual.is_low(_best_uv(day)) for day in recent[-2:]):
        usual = replace(usual, usual_uv=_usual_uv(recent[-2:]))
    watched = recent[-1].activation.watched
    ratios = [day.activation.co_contraction for day in recent if day.activation.watched is watched]
    known = [ratio for ratio in ratios if ratio is not None]
    return replace(usual, co_contraction=median(known) if known else None)


def _is_clear(rise: Rise, days: Sequence[Day], current: Sequence[Day]) -> bool:
    """Return whether to tell the patient of a rise. It is looked at daily, so the bar is high."""
    if len(days) < _LEAST_CLEAR_DAYS or rise.gain < _CLEAR_GAIN or not rise.exceeds(_CLEAR_ERRORS):
        return False
    earlier = days[:-_DAYS_EARLIER]
    if len(earlier) < _LEAST_CLEAR_DAYS or rise.exceeds(_CERTAIN_ERRORS):
        return True
    then = [day for day in current if day.number <= earlier[-1].number]
    return rise_of(earlier, then).exceeds(_EARLIER_ERRORS)


def gain_four_weeks_ago(days: Sequence[Day], today: int) -> float | None:
    """Return the gain as it then stood, or None unless the leg has since risen beyond chance.

    It compares the last three weeks with the three that ended four weeks ago.
    """
    own = [day for day in days if day.stretch == days[-1].stretch]
    then, lately = (
        [day.log_amplitude for day in own if 0 <= end - day.number < _COMPARED_DAYS]
        for end in (today - _FOUR_WEEKS, today)
    )
    if min(len(then), len(lately)) < _LEAST_FITTED_DAYS:
        return None
    error = spread_of(own) * math.sqrt(1 / len(then) + 1 / len(lately))
    rise = Rise(fmean(lately) - fmean(then), error)
    if not rise.exceeds(_LATELY_ERRORS):
        return None
    return max(rise_of(days, own).gain - rise.gain, 0.0)


def spread_of(days: Sequence[Day]) -> float:
    """Estimate the day-to-day spread in one stretch, starting from the assumed one."""
    steps = np.abs(np.diff([day.log_amplitude for day in days[-_SPREAD_DAYS:]]))
    own = float(np.median(steps)) / _MEDIAN_STEP if len(steps) else 0.0
    variance = _ASSUMPTION_WORTH_DAYS * ASSUMED_SPREAD**2 + len(steps) * own**2
    return math.sqrt(variance / (_ASSUMPTION_WORTH_DAYS + len(steps)))


def rise_of(days: Sequence[Day], current: Sequence[Day]) -> Rise:
    """Return the rise in the current stretch, added to the rise up to the day on which it began.

    So a new device or electrode site takes nothing away, and two devices used in turn count once.
    """
    began, own = current[0].number if current else math.inf, {id(day) for day in current}
    earlier = [day for day in days if day.number <= began and id(day) not in own]
    if not earlier:
        return _rise_within(current)
    # The longest goes on, so that one visit to the clinic's sensors does not hide a year at home.
    longest = max(by_stretch(earlier), key=len)
    later = rise_of([day for day in earlier if day.number > longest[-1].number], ())
    return _rise_within(current).after(later).after(rise_of(earlier, longest))


def _rise_within(days: Sequence[Day]) -> Rise:
    """Fit a line to the first days and one to the last, since a recovery is seldom straight."""
    if len(days) < _LEAST_FITTED_DAYS:
        return Rise()
    start, start_weights = _fitted(days[:_FITTED_DAYS], at=0)
    end, end_weights = _fitted(days[-_FITTED_DAYS:], at=-1)
    weights = np.zeros(len(days))
    weights[: len(start_weights)] -= start_weights
    weights[-len(end_weights) :] += end_weights
    return Rise(end - start, spread_of(days) * float(np.linalg.norm(weights)))


def _fitted(days: Sequence[Day], at: int) -> tuple[float, list[float]]:
    """Return a Theil-Sen line's value at one end, and each day's weight in it by least squares."""
    y = np.array([day.log_amplitude for day in days])
    x = np.arange(len(y)) - (len(y) - 1) / 2
    earlier, later = np.triu_indices(len(y), 1)
    slope = np.median((y[later] - y[earlier]) / (x[later] - x[earlier]))
    weights = 1 / len(y) + x[at] * x / (x**2).sum()
    return float(np.median(y - slope * x) + slope * x[at]), weights.tolist()


def _best_uv(day: Day) -> dict[Muscle, float]:
    """Return what each target showed that day, in the warm-up or in play."""
    activation = day.activation
    return {m: max(uv, activation.warm_up_uv[m]) for m, uv in activation.targets_uv.items()}


def _usual_uv(days: Sequence[Day]) -> dict[Muscle, float]:
    bests = [_best_uv(day) for day in days]
    return {m: math.exp(median(math.log(each[m]) for each in bests)) for m in bests[0]}
