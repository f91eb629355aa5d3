"""Works out a signal's sampling rate, and finds the gaps in its time column."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from myolinks.emg.muscle_names import plain_words
from myolinks.emg.samples import Samples
from myolinks.errors import MyolinksError
from myolinks.recordings.contents import Signal
from myolinks.recordings.units import seconds_in

# A longer step, in no stated unit, is likelier milliseconds than seconds.
_LONGEST_STEP_S = 0.11
_UNIT_NAMES = {1: "seconds", 1e-3: "milliseconds", 1e-6: "microseconds", 60: "minutes"}
_LOOK_AHEAD = 8  # A late time stamp is made up for within this many rows, and a real gap is not.


@dataclass(frozen=True)
class Timing:
    rate_hz: float
    positions: NDArray[np.int64] | None = None  # each row's sample index, if there are gaps
    note: str | None = None


class _BadTimeError(Exception):
    pass


def timing_of(
    signal: Signal, n_rows: int, name: str, given_hz: float | None, usual_hz: float | None
) -> Timing:
    """Return the timing of a signal's first `n_rows`.

    Use what the file says, or else the user's `given_hz`, or else the format's `usual_hz`.
    """
    stated_hz, time = signal.rate_hz, signal.time
    known_hz = stated_hz or given_hz
    # Beside a stated rate, time stamps say when a radio packet arrived, not when it was sampled.
    if time and not (stated_hz and "stamp" in plain_words(time.name)):
        try:
            return _from_column(time, n_rows, name, stated_hz, given_hz)
        except _BadTimeError as error:
            if not known_hz:
                raise MyolinksError(f"{error}; mend that, or give the rate with --rate.") from None
            return Timing(known_hz, note=f"{error}, so its rows are taken as evenly spaced.")
    # A header of free text can be misread, which that of a binary format cannot.
    if given_hz and stated_hz and signal.lines is not None and not _agree(given_hz, stated_hz):
        note = f"The header of {name} says {stated_hz:g} Hz; --rate {given_hz:g} is taken instead."
        return Timing(given_hz, note=note)
    if known_hz:
        return Timing(known_hz)
    if usual_hz:
        note = f"{name} states no rate, so the usual {usual_hz:g} Hz is taken; --rate sets another."
        return Timing(usual_hz, note=note)
    raise MyolinksError(f"{name} has no time column and states no rate; give one with --rate.")


def _from_column(
    time: Signal, n_rows: int, name: str, stated_hz: float | None, given_hz: float | None
) -> Timing:
    step, positions = _step_and_positions(time, n_rows, name)
    unit_s, note = seconds_in(time.unit), None
    if unit_s is None and (known_hz := stated_hz or given_hz):
        fitting = (each for each in _UNIT_NAMES if _agree(1 / (step * each), known_hz))
        unit_s = next(fitting, None)
        if unit_s is None and step >= _LONGEST_STEP_S:
            return Timing(known_hz, positions)  # It counts samples or ticks.
    if unit_s is None:
        unit_s = _likeliest_unit_s(step)
        if unit_s != 1:
            note = (
                f"The time in {name} has no unit and is taken as {_UNIT_NAMES[unit_s]}, which "
                f"makes {1 / (step * unit_s):g} Hz; --rate sets another."
            )
    rate_hz = float(f"{1 / (step * unit_s):.6g}")
    if stated_hz and _agree(rate_hz, stated_hz):
        return Timing(stated_hz, positions)
    if stated_hz and given_hz and _agree(given_hz, stated_hz):
        return Timing(stated_hz)
    if stated_hz:
        note = (
            f"The header of {name} says {stated_hz:g} Hz and its time column {rate_hz:g} Hz, which "
            f"is taken; --rate {stated_hz:g} takes the header's."
        )
    return Timing(rate_hz, positions, note)


def _likeliest_unit_s(step: float) -> float:
    if step >= _LONGEST_STEP_S:
        return 1e-3 if step < 50 else 1e-6
    # BIOPAC counts in minutes, which as seconds make 1 kHz look like 60.
    per_minute = 1 / (60 * step)
    is_round = math.isclose(per_minute, 250 * round(per_minute / 250), rel_tol=1e-3)
    return 60 if per_minute > 400 and is_round else 1


def _agree(one_hz: float, other_hz: float) -> bool:
    return math.isclose(one_hz, other_hz, rel_tol=0.02)


def _step_and_positions(
    time: Signal, n_rows: int, name: str
) -> tuple[float, NDArray[np.int64] | None]:
    """Return the step from one sample to the next, and each row's position if some are missing."""

    def place(step: int) -> str:
        return f"sample {step + 2}" if time.lines is None else f"line {time.lines[step + 1]}"

    times = time.values[:n_rows]
    steps = np.diff(times)
    if len(wrong := np.flatnonzero(~(steps >= 0))):
        at = -1 if np.isnan(times[0]) else wrong[0]
        raise _BadTimeError(f"The time on {place(at)} of {name} is missing or runs backwards")
    if not steps.any():
        raise _BadTimeError(f"The time column of {name} never advances")
    gaps = _gaps(times, steps)
    if not len(gaps):
        return _mean_step(times, steps), None
    step = (steps.sum() - steps[gaps].sum()) / (len(steps) - len(gaps))
    if steps.sum() > 2 * n_rows * step:
        at = int(steps.argmax())
        raise _BadTimeError(f"The time in {name} jumps by {steps[at]:g} on {place(at)}")
    strides = np.ones(n_rows, np.int64)
    strides[gaps + 1] = np.round(steps[gaps] / step)
    return float(step), np.cumsum(strides) - 1


def _mean_step(times: Samples, steps: Samples) -> float:
    """Return the mean time from one row to the next.

    A coarse clock stands still for many rows, so it is measured from its first tick to its last.
    """
    ticks = np.flatnonzero(steps) + 1
    first, last = ticks[[0, -1]] if 1 < len(ticks) < len(steps) / 4 else (0, len(steps))
    return float((times[last] - times[first]) / (last - first))


def _gaps(times: Samples, steps: Samples) -> NDArray[np.intp]:
    """Return the positions of the steps at which samples are missing.

    Times are rounded and stamped late, so a step counts only if it is clearly long and the next
    rows do not make up for it.
    """
    moving = steps[steps > 0]
    usual = np.percentile(moving[:: max(len(moving) // 100_000, 1) | 1], 90, method="lower")
    gaps = np.flatnonzero(steps > 1.6 * usual)
    # 960 Hz, written in whole milliseconds, has a double step at even intervals.
    if len(gaps) >= 4 and np.ptp(np.diff(gaps)) <= 2 and steps.max() < 2.1 * usual:
        return gaps[:0]
    step = np.delete(steps, gaps).mean() if len(gaps) else usual
    later = np.minimum(gaps + _LOOK_AHEAD, len(steps))
    lasting = times[later] - times[gaps] - (later - gaps) * step > 0.6 * (steps[gaps] - step)
    return gaps[lasting]
