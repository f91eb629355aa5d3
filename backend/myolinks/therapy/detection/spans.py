"""Finds the spans in which the targets work together, and those in which one works alone."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from myolinks.emg.frames import frames_in
from myolinks.emg.samples import Samples
from myolinks.therapy.detection.movement import Movement
from myolinks.therapy.detection.segmenter import LONGEST, RELAXED, SHORTEST, Segmenter

# One target may begin this long before the other, or end this long after it.
_STAGGER = frames_in(1.2)
_LEAD_IN = frames_in(0.6)
_RELAXED_FOR = frames_in(0.06)
# One target alone is reported after this much quiet, since it may be leading into a repetition.
_QUIET_AROUND = frames_in(0.9)
# Targets that never overlap are one repetition if the weaker reaches this share of the stronger.
_IN_TURN = 0.4
MEMORY = LONGEST + 4 * _STAGGER + _LEAD_IN


@dataclass(frozen=True)
class Span:
    """Positions in a series of frames; each end is one past the last."""

    lead_in: int
    start: int
    end: int
    closed: int  # where it became clear that the effort was over
    overlap: int  # the number of frames in which all the traces were up
    lone: bool = False  # one of two targets worked alone
    crowded: bool = False  # a lone span with other activity just after it


class SpanFinder:
    """Segments the lowest of the traces, which a burst in one target does not raise."""

    def __init__(self, movement: Movement, *, may_start_active: bool) -> None:
        self._all = Segmenter(movement, movement.overlap, may_start_active=may_start_active)
        # A brief effort in one target is left open for as long as the other may yet follow.
        length = max(movement.length, _STAGGER + SHORTEST)
        self._any = Segmenter(movement, length, may_start_active=may_start_active)
        self._paired = movement.n_traces > 1
        self._smoothing = movement.smoothing
        self._levels: deque[Sequence[float]] = deque(maxlen=MEMORY)
        self._sums: list[float] = []
        self._position = 0
        self._last_end = -MEMORY
        self._together: slice | None = None  # over, but one target may still be working
        self._relaxed_at: list[float] = []
        self._n_relaxed = 0
        self._apart: slice | None = None  # over, and perhaps no part of a span of all the targets

    @property
    def active(self) -> bool:
        return self._all.active or self._any.active or bool(self._together or self._apart)

    def push(self, levels: Sequence[float]) -> Span | None:
        """Take each trace's level, and return the span that is now known to be over."""
        smooth = self._smooth(levels)
        if self._paired and (apart := self._any.push(max(levels), max(smooth))):
            self._apart = apart
        if together := self._all.push(min(levels), min(smooth)):
            earlier = self._finish_together()
            self._await_other(together)
            if earlier:
                return earlier
        if self._together:
            relaxed = all(a < b for a, b in zip(levels, self._relaxed_at, strict=True))
            self._n_relaxed = self._n_relaxed + 1 if relaxed else 0
            waited = self._position - self._together.stop >= _STAGGER + _LEAD_IN // 2
            if self._n_relaxed >= _RELAXED_FOR or waited or self._all.active or not self._paired:
                return self._finish_together()
        elif self._apart and not self._all.active:
            return self._finish_apart(self._apart, now=False)
        return None

    def close(self) -> Span | None:
        """End the effort in progress, and return what there is of it."""
        together, apart = self._all.close(), self._any.close() or self._apart
        if together and not self._together:
            self._await_other(together)
        span = self._finish_together() or (self._finish_apart(apart, now=True) if apart else None)
        self._apart = None
        return span

    def _smooth(self, levels: Sequence[float]) -> list[float]:
        width, recent = self._smoothing, self._levels
        if not recent:
            self._sums = [width * each for each in levels]
        else:
            oldest = recent[-min(width, len(recent))]
            self._sums = [s + a - b for s, a, b in zip(self._sums, levels, oldest, strict=True)]
        recent.append(levels)
        self._position += 1
        return [each / width for each in self._sums]

    def _since(self, position: int) -> Samples:
        n_frames = max(self._position - position, 1)
        return np.array(list(islice(reversed(self._levels), n_frames))[::-1])

    def _await_other(self, together: slice) -> None:
        levels = self._since(together.start - _STAGGER)
        low = np.maximum(np.percentile(levels, 10, axis=0), 0)
        high = np.percentile(self._since(together.start), 80, axis=0)
        self._together, self._relaxed_at = together, (low + RELAXED * (high - low)).tolist()
        self._n_relaxed = _RELAXED_FOR - 1

    def _finish_together(self) -> Span | None:
        together, self._together = self._together, None
        if together is None:
            return None
        first = max(together.start - _STAGGER, self._last_end, 0)
        quiet = first + np.flatnonzero((self._since(first) < self._relaxed_at).all(axis=1))
        before, after = quiet[quiet <= together.start], quiet[quiet >= together.stop]
        # A target that was up all along is standing, and does not lengthen the repetition.
        start = int(before[-1]) if len(before) else max(together.start, first)
        end = int(after[0]) if len(after) else together.stop
        return self._span(start, end, together.stop - together.start)

    def _finish_apart(self, apart: slice, *, now: bool) -> Span | None:
        if apart.start < self._last_end:
            self._apart = None
            return None
        length = apart.stop - apart.start
        levels = self._since(apart.start)[:length]
        highs = np.percentile(levels, 85, axis=0)
        lone = bool(highs.min() < _IN_TURN * highs.max())
        quiet_after = self._position - apart.stop >= _QUIET_AROUND
        if lone and not (now or quiet_after or self._any.active):
            return None
        self._apart = None
        if not lone:
            # Targets that worked at the same time have been judged already, by the lowest trace.
            in_turn = np.percentile(levels.min(axis=1), 70) < _IN_TURN * highs.min()
            return self._span(apart.start, apart.stop, 0) if in_turn else None
        lead_in = max(apart.start - _LEAD_IN, self._last_end, 0)
        return Span(lead_in, apart.start, apart.stop, self._position, 0, True, self._any.active)

    def _span(self, start: int, end: int, overlap: int) -> Span:
        lead_in, self._last_end = max(start - _LEAD_IN, self._last_end, 0), end
        return Span(lead_in, start, end, self._position, overlap)
