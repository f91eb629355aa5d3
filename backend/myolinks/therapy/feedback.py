"""What the patient is shown while a repetition is under way."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.emg.frames import FRAME_RATE_HZ, frames_in
from myolinks.therapy.difficulty import Challenge


class Feedback(StrEnum):
    FULL = "full"
    FADED = "faded"
    HIDDEN = "hidden"

    def shows_sliders(self, n_done: int, n_prescribed: int) -> bool:
        """Faded shows all of an exercise's first third, then one in two, then one in three."""
        if self is Feedback.FADED:
            return n_done % (1 + 3 * n_done // n_prescribed) == 0
        return self is Feedback.FULL


@dataclass(frozen=True)
class Reading:
    """Levels are 0 at rest and 1 at the benchmark."""

    sliders: Samples
    effort: float  # the targets together
    active: bool  # a repetition is under way
    held: float  # how much of the hold is done, 0 to 1


class HoldMeter:
    """Counts a hold as it happens, the way that the score will count it afterwards."""

    def __init__(self, challenge: Challenge) -> None:
        self._challenge = challenge
        self._past_line: Samples = np.zeros(1)
        self._in_band = self._longest = 0

    @classmethod
    def over(cls, targets: Samples, challenge: Challenge) -> "HoldMeter":
        """The meter after a whole effort of (frames, targets)."""
        meter = cls(challenge)
        for levels in targets:
            meter.push(levels)
        return meter

    @property
    def held_s(self) -> float:
        return self._n_frames / FRAME_RATE_HZ

    @property
    def held(self) -> float:
        return min(self._n_frames / frames_in(self._challenge.hold_s), 1.0)

    @property
    def _n_frames(self) -> float:
        return self._longest if self._challenge.putt else min(self._past_line.tolist())

    def push(self, targets: Samples) -> None:
        if self._challenge.putt:
            low, high = self._challenge.band
            self._in_band = self._in_band + 1 if low <= targets.mean() <= high else 0
            self._longest = max(self._longest, self._in_band)
        else:
            self._past_line = self._past_line + (targets >= self._challenge.line)
