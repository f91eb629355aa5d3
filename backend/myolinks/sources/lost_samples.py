"""Finds where a device lost samples, and fills the gaps with NaN so that timing is kept."""

import numpy as np
from numpy.typing import NDArray

from myolinks.emg.samples import Samples

# A longer gap is shortened to this, since no repetition lasts across it.
_LONGEST_GAP_S = 60
_JITTER_DECAY_S = 10.0
_LEARNS_FOR_S = 0.25
_STEPS_TO_LEARN = 20


def with_gaps(samples: Samples, n_lost: NDArray[np.int64], rate_hz: float) -> Samples:
    """Insert rows of NaN for the lost samples. `n_lost` counts those before each sample."""
    if not n_lost.any():
        return samples
    positions = np.cumsum(np.minimum(n_lost, round(_LONGEST_GAP_S * rate_hz)) + 1) - 1
    placed = np.full((positions[-1] + 1, samples.shape[1]), np.nan)
    placed[positions] = samples
    return placed


class CounterGaps:
    """Detects lost samples from the sequence number that a device gives each sample.

    The counter may wrap at a power of two or of ten. A counter that does not rise in even steps is
    ignored.
    """

    def __init__(self) -> None:
        self._last = np.nan
        self._highest = 0.0
        self._first_steps: list[float] = []

    def push(self, numbers: Samples) -> NDArray[np.int64]:
        """Return how many samples were lost before each of these.

        A number that could not be read is NaN, and is assumed to be the next in sequence.
        """
        n_lost = np.zeros(len(numbers), np.int64)
        for position, number in enumerate(numbers.tolist()):
            usual = self._usual_step()
            if np.isnan(number):
                self._last += usual or np.nan
                continue
            step, self._last = number - self._last, number
            self._highest = max(self._highest, number)
            if len(self._first_steps) < _STEPS_TO_LEARN:
                self._first_steps += [step] if step >= 0 else []
            elif usual and not np.isnan(step):
                step += self._period(usual) if step < 0 else 0
                n_lost[position] = max(round(step / usual) - 1, 0)
        return n_lost

    def _usual_step(self) -> float:
        steps = self._first_steps
        usual = min(steps, default=0)
        return usual if steps.count(usual) > 0.7 * _STEPS_TO_LEARN else 0

    def _period(self, step: float) -> float:
        reach = self._highest + step
        return float(min(base ** np.ceil(np.log(reach) / np.log(base) - 1e-9) for base in (2, 10)))


class StampGaps:
    """Detects lost samples from their time stamps.

    A stamp that is merely late is followed by ones that catch up. The jitter seen in this way sets
    how late a stamp must be to count as a loss.
    """

    def __init__(self, rate_hz: float) -> None:
        self._rate_hz = rate_hz
        self._decay = 1 - 1 / (_JITTER_DECAY_S * rate_hz)
        self._last_s: float | None = None
        self._caught_up = self._jitter = 0.0  # in samples
        self._n_seen = 0

    def push(self, stamps_s: Samples) -> NDArray[np.int64]:
        """Return how many samples were lost before each of these."""
        n_lost = np.zeros(len(stamps_s), np.int64)
        for position, stamp_s in enumerate(stamps_s.tolist()):
            late = 0.0 if self._last_s is None else (stamp_s - self._last_s) * self._rate_hz - 1
            self._last_s, self._n_seen = stamp_s, self._n_seen + 1
            if late > 0.75 + 2 * self._jitter and self._n_seen > _LEARNS_FOR_S * self._rate_hz:
                n_lost[position] = round(late - self._caught_up)
            self._caught_up = max(self._caught_up * self._decay - late, 0)
            self._jitter = max(self._jitter * self._decay, self._caught_up)
        return n_lost
