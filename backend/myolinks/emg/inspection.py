"""Judges the signal quality of a whole recording.

With the whole recording to look at, it finds milder faults than the checks during play do.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import binary_dilation, binary_opening

from myolinks.emg.quality import (
    FAINT_HISS_UV,
    Fault,
    PowerComponents,
    crowds_at_extremes,
    power_components,
    window_faults,
    windows,
)
from myolinks.emg.samples import Samples, fill_gaps

# These are shares of a channel's whole power.
_MOST_HUM = 0.28
_MOST_SWAY = 0.62
_MOST_DRIFT = 0.3
# These are RMS values. A channel that only hisses is dead under the first and noisy over the
# second.
# Under the third, any channel is dead.
_DEAD_HISS_UV = 1.4
_NOISE_FLOOR_UV = 10.0
_DEAD_UV = 0.1
_LIFTED_FOR = 2  # windows


@dataclass(frozen=True)
class FaultSpan:
    """A stretch in which a channel had a fault that would have paused play."""

    column: int
    fault: Fault
    start_s: float
    end_s: float


@dataclass(frozen=True)
class Quality:
    problems: tuple[Fault, ...]
    mains_hz: float | None  # where that is a problem
    snr_db: float | None  # the loudest tenth of the seconds, over the quietest tenth


def fault_spans(samples_uv: Samples, rate_hz: float) -> list[FaultSpan]:
    """Return each window in which a channel had a fault that would have paused play."""
    filled = fill_gaps(samples_uv)
    return _spans(filled, np.isnan(samples_uv), _seconds(filled, rate_hz), rate_hz)


def _seconds(filled: Samples, rate_hz: float) -> list[tuple[slice, PowerComponents]]:
    return [
        (rows, power_components(filled[rows], rate_hz)) for rows in windows(len(filled), rate_hz)
    ]


def _spans(
    filled: Samples,
    lost: NDArray[np.bool_],
    seconds: list[tuple[slice, PowerComponents]],
    rate_hz: float,
) -> list[FaultSpan]:
    lifted = _lifted([parts for _, parts in seconds])
    return [
        FaultSpan(column, fault or Fault.FLAT, rows.start / rate_hz, rows.stop / rate_hz)
        for n, (rows, parts) in enumerate(seconds)
        for column, fault in enumerate(window_faults(filled[rows], parts, lost[rows]))
        if fault or lifted[n, column]
    ]


def _lifted(seconds: Sequence[PowerComponents]) -> NDArray[np.bool_]:
    """Return flags of (windows, channels) that show where a sensor was off the skin.

    A lifted sensor gives a lasting faint hiss, well under that channel's usual rest.
    """
    power = np.array([each.total for each in seconds])
    faint = np.array([each.hissing for each in seconds]) & (power < FAINT_HISS_UV**2)
    lifted = binary_opening(faint, np.ones((_LIFTED_FOR, 1), np.bool_))
    for column in np.flatnonzero(lifted.any(axis=0)):
        # A window that is partly lifted says nothing about rest either.
        others = power[~binary_dilation(faint[:, column], iterations=2), column]
        rest = np.percentile(others, 15) if len(others) else 0
        lifted[:, column] &= power[:, column] < rest / 2.5
    return lifted


def inspect(samples_uv: Samples, rate_hz: float) -> list[Quality]:
    """Return the quality of each channel."""
    filled = fill_gaps(samples_uv)
    whole = power_components(filled, rate_hz)
    seconds = _seconds(filled, rate_hz)
    quiet, loud = np.percentile([parts.broad for _, parts in seconds], [10, 90], axis=0)
    spans = {
        (each.column, each.fault) for each in _spans(filled, np.isnan(samples_uv), seconds, rate_hz)
    }
    only_hisses = whole.hissing & (loud < 10 * quiet)
    lifeless = only_hisses & (loud < 1.4 * quiet) & (whole.total < _DEAD_HISS_UV**2)
    alive = (whole.total > _DEAD_UV**2) & ~lifeless
    # What is slower than a window shows as steps between the windows' means.
    means = np.array([filled[rows].mean(axis=0) for rows, _ in seconds])
    wander = np.diff(means, axis=0, prepend=means[:1]).var(axis=0)
    drifting = whole.drift + wander > _MOST_DRIFT * (whole.total + wander)
    swaying = drifting | (whole.sway > _MOST_SWAY * whole.total)
    checks = {
        Fault.FLAT: ~alive,
        Fault.MAINS: alive & (whole.hum > _MOST_HUM * (whole.hum + whole.broad)),
        Fault.MOTION: alive & swaying,
        Fault.CLIPPING: alive & crowds_at_extremes(filled),
        Fault.NOISY: only_hisses & (quiet > _NOISE_FLOOR_UV**2),
    }
    found = []
    for n in range(filled.shape[1]):
        problems = tuple(fault for fault in Fault if checks[fault][n] or (n, fault) in spans)
        mains_hz = float(whole.hum_hz[n]) if Fault.MAINS in problems else None
        snr_db = float(10 * np.log10(loud[n] / quiet[n])) if alive[n] and quiet[n] > 0 else None
        found.append(Quality(problems, mains_hz, snr_db))
    return found
