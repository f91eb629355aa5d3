"""Finds the three trials of a warm-up as they happen, with no calibration to go by."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from myolinks.emg.frames import Frame, frames_in, held_level
from myolinks.emg.samples import Samples
from myolinks.therapy.detection.bursts import Burst, Movement, movement_of
from myolinks.therapy.detection.survey import survey

TRIALS = 3
_REST = frames_in(3)
_LOOK_EVERY = frames_in(0.2)
_PATIENCE = frames_in(15)


@dataclass(frozen=True)
class Trials:
    rest_uv: Samples  # (channels,)
    bursts: Sequence[Burst]
    movement: Movement


class TrialFinder:
    """Rest is asked for first, but a patient who starts early loses nothing by it."""

    def __init__(self, columns: Sequence[int], rate_hz: float) -> None:
        """`columns` are the targets' channels."""
        self.n_found = 0
        self.rest_uv: Samples | None = None  # (channels,), once there is enough signal
        # After 15 s in which no target moved: each channel's rest, and the most that it held.
        self.unheard: tuple[Samples, Samples] | None = None
        self._columns = list(columns)
        self._rate_hz = rate_hz
        self._frames: list[Frame] = []
        self._done: list[Burst] = []

    @property
    def resting(self) -> bool:
        return len(self._frames) < _REST and not self.n_found

    def interrupt(self) -> None:
        """Forget the trial in progress, and keep those that are done."""
        n_kept = self._frames.index(self._done[-1].frames[-1]) + 1 if self._done else _REST
        del self._frames[n_kept:]

    def push(self, frame: Frame) -> Trials | None:
        self._frames.append(frame)
        if len(self._frames) % _LOOK_EVERY:
            return None
        # Surveyed afresh each time: what looked like a trial may prove a fidget once a real one
        # has been seen.
        found = survey(self._frames, self._columns, self._rate_hz)
        self.rest_uv = found.rest_uv
        self._done = [burst for burst in found.bursts if not self._began_before(burst)]
        self.n_found = min(len(self._done), TRIALS)
        if self.n_found == TRIALS:
            latest = self._done[-TRIALS:]
            return Trials(found.rest_uv, latest, movement_of(self._columns, found.rest_uv, latest))
        if self._done:
            self.unheard = None
        elif len(self._frames) > _REST + _PATIENCE and not found.unfinished:
            envelope_uv = np.array([each.envelope_uv for each in self._frames])
            self.unheard, self._frames = (found.rest_uv, held_level(envelope_uv)), []
        return None

    def _began_before(self, burst: Burst) -> bool:
        """Return whether the effort was under way at the first frame, so its start is unknown."""
        first = self._frames[0]
        if burst.frames[0] is not first:
            return False
        level = held_level(burst.envelope_uv)[self._columns].sum()
        return bool(first.envelope_uv[self._columns].sum() > 0.5 * level)
