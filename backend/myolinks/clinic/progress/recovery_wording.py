"""Puts trends and gains into the words that the pages, the flags and the reports share."""

import math
from collections.abc import Iterable

from myolinks.clinic.progress.recovery import ExerciseRecovery
from myolinks.emg.muscles import Muscle
from myolinks.games.strikes import range_factor
from myolinks.therapy.recovery.trends import LEAST_DAYS, LOOK_BACK_DAYS, Z_95, Trend

NOT_STRENGTH = (
    "Activation is the size of the target muscles' signal. It is not strength, so read it beside "
    "the walking tests. Co-contraction is the watched muscle's signal as a percentage of the "
    "targets', and lower is better."
)


def trend_text(trend: Trend) -> str:
    """Describe a trend, as in "up about 60 % over 15 days of play (likely 25 to 105 %)"."""
    if not trend.days:
        return f"not measured in the last {LOOK_BACK_DAYS // 7} weeks"
    if trend.direction == "too-early":
        if trend.days < LEAST_DAYS:
            return f"too early: {trend.days} of {LEAST_DAYS} days"
        return f"too early: {trend.days} days, but in separate stretches"
    over = f"over {trend.days} days of play"
    if trend.direction == "steady":
        return f"no clear change {over} ({_could_be(trend.low, trend.high)})"
    when = "in the last days of play" if trend.sudden else over
    return f"{change_text(trend.change)} {when} ({_likely(trend.low, trend.high)})"


def short_trend_text(trend: Trend) -> str:
    """Describe a trend in the few words that a cell of the caseload has room for."""
    if trend.direction == "too-early":
        return trend_text(trend) if 0 < trend.days < LEAST_DAYS else "too early"
    if trend.direction == "steady":
        return f"no clear change ({_signed(trend.low)} to {_signed(trend.high)} %)"
    least, most = sorted((_percent(trend.low), _percent(trend.high)))
    return f"{_way(trend.change)} {_percent(trend.change)} % ({least} to {most} %)"


def change_text(factor: float) -> str:
    return f"{_way(factor)} about {_percent(factor)} %"


def gain_text(recovery: ExerciseRecovery) -> str:
    """Describe the change in activation since the start, and what the game makes of it."""
    rise = recovery.rise
    if rise is None:
        return "too early"
    low, high = (math.exp(rise.change + sign * Z_95 * rise.error) for sign in (-1, 1))
    text = f"{change_text(math.exp(rise.change))} ({_likely(low, high)})"
    if low <= 1 <= high:
        text = f"no clear change ({_could_be(low, high)})"
    further = round(100 * (range_factor(rise.gain) - 1))
    if further and not recovery.is_mostly_imported:
        return f"{text}; the clubs reach {further} % further"
    return text


def muscles_text(muscles: Iterable[Muscle]) -> str:
    return " and ".join(muscle.label for muscle in muscles)


def _percent(factor: float) -> int:
    """Return the size of a change. Steps of 5 claim no more precision than there is."""
    percent = abs(100 * (factor - 1))
    return 5 * round(percent / 5) if percent >= 5 and factor > 0.05 else math.floor(percent)


def _way(factor: float) -> str:
    return "up" if factor >= 1 else "down"


def _signed(factor: float) -> str:
    sign = "+" if factor >= 1 else "\N{MINUS SIGN}"
    return f"{sign}{_percent(factor)}" if _percent(factor) else "0"


def _likely(low: float, high: float) -> str:
    least, most = sorted((_percent(low), _percent(high)))
    return f"likely {least} to {most} %" if least < most else f"likely close to {most} %"


def _could_be(low: float, high: float) -> str:
    return f"could be from {_way(low)} {_percent(low)} % to {_way(high)} {_percent(high)} %"
