"""Finds the repetitions of a known movement, frame by frame."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from myolinks.emg.frames import FRAME_RATE_HZ, Frame, frames_in
from myolinks.emg.samples import Samples
from myolinks.therapy.detection.movement import Movement
from myolinks.therapy.detection.muscle_check import is_muscle
from myolinks.therapy.detection.spans import MEMORY, Span, SpanFinder
from myolinks.therapy.detection.strays import StrayFilter
from myolinks.therapy.shapes import outline

__all__ = ["Burst", "BurstDetector", "BurstJudge", "Movement"]

_MARGIN = frames_in(0.4)


@dataclass(frozen=True)
class Burst:
    """The frames of one effort, with a margin of rest."""

    frames: Sequence[Frame]
    core: slice  # the frames in which the targets were active

    @property
    def envelope_uv(self) -> Samples:
        return np.array([frame.envelope_uv for frame in self.frames])

    @property
    def live_uv(self) -> Samples:
        return np.array([frame.live_uv for frame in self.frames])

    @property
    def duration_s(self) -> float:
        return len(self.frames[self.core]) / FRAME_RATE_HZ

    def times_s(self, movement: Movement) -> tuple[float, float]:
        """Return when the movement began and ended."""
        near = slice(max(self.core.start - _MARGIN, 0), self.core.stop + _MARGIN)
        activity = np.maximum(movement.traces(self.envelope_uv[near]), 0).mean(axis=1)
        moving = self.frames[near][outline(activity[:, np.newaxis]).frames]
        return moving[0].time_s, moving[-1].time_s


class BurstJudge:
    """Decides which spans are repetitions. It must be given them in order."""

    def __init__(self, movement: Movement, rate_hz: float) -> None:
        self._movement = movement
        self._rate_hz = rate_hz
        self._strays = StrayFilter(movement)

    def burst(self, frames: Sequence[Frame], span: Span) -> Burst | None:
        """`frames` run from the span's lead-in to its close."""
        burst = Burst(frames, slice(span.start - span.lead_in, span.end - span.lead_in))
        core = frames[burst.core]
        if is_muscle(core, self._movement, self._rate_hz) and self._strays.accepts(span, core):
            return burst
        return None


class BurstDetector:
    """Finds efforts live, in bounded memory."""

    def __init__(self, movement: Movement, rate_hz: float) -> None:
        self._movement = movement
        self._spans = SpanFinder(movement, may_start_active=False)
        self._judge = BurstJudge(movement, rate_hz)
        self._recent: deque[Frame] = deque(maxlen=MEMORY)

    @property
    def active(self) -> bool:
        return self._spans.active

    def push(self, frame: Frame) -> Burst | None:
        self._recent.append(frame)
        return self._burst(self._spans.push(self._movement.traces(frame.live_uv).tolist()))

    def close(self) -> Burst | None:
        """End the effort in progress, and return what there is of it."""
        return self._burst(self._spans.close())

    def _burst(self, span: Span | None) -> Burst | None:
        if span is None:
            return None
        return self._judge.burst(list(self._recent)[span.lead_in - span.closed :], span)
