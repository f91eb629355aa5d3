"""Cuts one trace into efforts, as it arrives."""

import math
from dataclasses import dataclass

from myolinks.emg.frames import FRAME_RATE_HZ, frames_in
from myolinks.therapy.detection.movement import CLEAR_OF_REST, Movement

LONGEST = frames_in(25)
SHORTEST = frames_in(0.4)

# Shares of an effort's own height over the level from which it rose.
RELAXED = 0.18
_FAINT_RELAXED = 0.35
_FALLEN = 0.5
_RISEN_AGAIN = 0.3
# A leg that sinks this low and stays there has finished too, though it is still tense.
_SUNK = 0.42
_SUNK_FOR = frames_in(1.3)
_RELAXED_FOR = frames_in(0.06)
# The classic envelope needs this long to show the fall.
_LEAST_FALL = frames_in(0.16)
# Under this many times its surroundings, an effort's end is only seen in the average.
_FAINT = 2.2
# An effort that has lasted this share of the usual is over as soon as the leg lets go.
FULL_LENGTH = 0.7
# One that is broken off counts if it has lasted this share.
_BEGUN = 0.6
# See `Segmenter._parted`.
_PARTED = 2.5
_AT_REST = 0.9
_AT_REST_FOR = frames_in(0.8)
# What resumes before that is the same repetition, unless it follows a real pause and has this
# share of the usual length and of the last height.
_RESUMED_SIZE = 0.7
_LEAST_PAUSE = frames_in(0.6)
_MOST_GAP_S = 1.4
_MOST_LENGTH = 1.2
# An effort lower than this is a fidget, unless its length makes up for it.
_STRONG = 0.55
_LEAST_AREA = 0.1
_AREA_LENGTH = frames_in(2.5)
# A faint effort's mean must rise by this share of rest, or else of the usual effort, and by more
# if it is brief.
_HELD_OF_REST = 0.24
_HELD_OF_USUAL = 0.55
# Lowering the leg works the same muscles again, straight after the effort and far less.
_AFTERMATH = 0.35
_AFTERMATH_WITHIN = frames_in(1.0)
# How fast old lows are forgotten, in usual efforts, and how fast rest may drift, as a share of it.
_LOW_CREEP = 0.04 / FRAME_RATE_HZ
_REST_DRIFT = 0.01 / FRAME_RATE_HZ


@dataclass
class _Effort:
    start: int
    base: float  # the level from which it rose
    peak: float
    resumed: bool  # whether it follows the last one so closely that it may be its second half
    height: float = 0.0  # over the base: near its mean while it is up
    total: float = 0.0
    n_up: int = 0
    n_fallen: int = 0  # since it was last up, as are the next two
    fallen_total: float = 0.0
    n_falling: int = 0  # by the unsmoothed trace, as is the next
    n_relaxed: int = 0
    pause: int = 0  # the frames between the last effort and this one's passing the aftermath
    end: int | None = None  # set once it is over


class Segmenter:
    """Judges each effort against its own height and the low before it, and not by fixed levels."""

    def __init__(self, movement: Movement, usual: int, *, may_start_active: bool) -> None:
        """`usual` is the number of frames for which this trace is up in a usual repetition."""
        self._usual = max(usual, SHORTEST)
        self._rise = movement.least_rise
        self._lag = movement.smoothing // 2
        # A level plus this is in proportion to microvolts.
        self._offset = 1 / (movement.contrast - 1)
        self._faint = movement.contrast < CLEAR_OF_REST
        self._position = 0
        self._rest = 0.0
        self._low = 0.0 if may_start_active else math.inf
        self._effort: _Effort | None = None
        self._last: _Effort | None = None  # the last that counted

    @property
    def active(self) -> bool:
        return self._effort is not None and self._effort.end is None

    def push(self, level: float, smooth: float) -> slice | None:
        """Take the trace and its moving average. Return the frames of an effort that is over."""
        self._position += 1
        self._low = min(self._low + _LOW_CREEP, smooth)
        effort = self._effort
        if effort is None or effort.end is not None:
            self._wait(smooth)
            return None
        if effort.n_fallen and self._has_risen(smooth, effort) and self._parted(effort):
            found = self._finish()
            self._begin(smooth, resumed=False)
            return found
        self._follow(effort, level, smooth)
        return self._finish() if self._is_over(effort, smooth) else None

    def close(self) -> slice | None:
        """Break off the effort in progress. One that has barely begun gives nothing."""
        effort, found = self._effort, self._finish()
        begun = effort and self._position - effort.start >= _BEGUN * min(self._usual, _AREA_LENGTH)
        return found if begun else None

    def _finish(self) -> slice | None:
        """End the effort in progress. One too brief or too weak gives nothing."""
        effort = self._effort
        if effort is None or effort.end is not None:
            return None
        fallen = effort.n_fallen + self._lag if effort.n_fallen else 0
        effort.end = self._position - max(fallen, effort.n_relaxed)
        if not self._counts(effort, effort.end - effort.start):
            return None
        self._last = effort
        return slice(effort.start, effort.end)

    def _wait(self, smooth: float) -> None:
        self._rest += math.copysign(_REST_DRIFT * self._offset, smooth - self._rest)
        if self._effort:
            self._effort.n_fallen += 1
        if smooth > max(self._low, self._rest) + self._rise:
            last = self._last
            self._begin(
                smooth, resumed=bool(last and last is self._effort and not self._parted(last))
            )

    def _begin(self, smooth: float, *, resumed: bool) -> None:
        start = max(self._position - 1 - self._lag, 0)
        pause = start - (self._last.end or 0) if self._last else 0
        self._effort = _Effort(start, max(self._low, self._rest), smooth, resumed, pause=pause)

    def _follow(self, effort: _Effort, level: float, smooth: float) -> None:
        effort.peak = max(effort.peak, smooth)
        last = self._last
        if effort.resumed and last and last.end and effort.peak < _AFTERMATH * min(last.peak, 1):
            effort.pause = self._position - self._lag - last.end
        mean = effort.total / effort.n_up if effort.n_up else smooth
        effort.height = max(mean - effort.base, 0.75 * (effort.peak - effort.base))
        fallen_at = effort.base + _FALLEN * effort.height
        if smooth < fallen_at:
            effort.n_fallen += 1
            effort.fallen_total += smooth
        else:
            effort.n_up += 1
            effort.total += smooth
            effort.n_fallen, effort.fallen_total, self._low = 0, 0.0, smooth
        relaxed = level < effort.base + RELAXED * effort.height
        effort.n_relaxed = effort.n_relaxed + 1 if relaxed else 0
        effort.n_falling = effort.n_falling + 1 if level < fallen_at else 0

    def _has_risen(self, smooth: float, effort: _Effort) -> bool:
        return smooth > max(self._low, self._rest) + max(self._rise, _RISEN_AGAIN * effort.height)

    def _is_over(self, effort: _Effort, smooth: float) -> bool:
        elapsed = self._position - effort.start
        if effort.peak + self._offset < _FAINT * (effort.base + self._offset):
            relaxed = smooth < effort.base + _FAINT_RELAXED * effort.height
        else:
            relaxed = effort.n_relaxed >= _RELAXED_FOR and effort.n_falling >= _LEAST_FALL
        if relaxed:
            full = elapsed - effort.n_falling >= FULL_LENGTH * self._usual
            return full or self._parted(effort)
        if effort.n_fallen >= _SUNK_FOR and elapsed >= self._usual:
            sunk_to = effort.fallen_total / effort.n_fallen - effort.base
            if sunk_to < _SUNK * min(effort.peak - effort.base, 1):
                return True
        return elapsed >= LONGEST

    def _parted(self, effort: _Effort) -> bool:
        """Return whether the low since the effort is a gap between repetitions, and no dip in one.

        Three signs add up, and each is about 1 for a gap: how long the low has lasted, how near
        it has come to rest, and how long the effort before it was.
        """
        top, low, base = (
            math.log(max(each, self._rest) + self._offset)
            for each in (effort.base + effort.height, self._low, effort.base)
        )
        depth = min((top - low) / max(top - base, 1e-9), 1)
        if depth >= _AT_REST and effort.n_fallen >= _AT_REST_FOR:
            return True
        gap = min(effort.n_fallen / FRAME_RATE_HZ, _MOST_GAP_S)
        length = (self._position - effort.n_fallen - self._lag - effort.start) / self._usual
        return gap + depth + min(length, _MOST_LENGTH) > _PARTED

    def _counts(self, effort: _Effort, length: int) -> bool:
        height = effort.peak - effort.base
        if length < SHORTEST:
            return False
        if (last := self._last) and last.end is not None:
            share = height / min(last.peak - last.base, 1)
            if effort.start - last.end < _AFTERMATH_WITHIN and share < _AFTERMATH:
                return False
            size = min(length / self._usual, effort.peak / last.peak)
            if effort.resumed and (size < _RESUMED_SIZE or effort.pause < _LEAST_PAUSE):
                return False
        if self._faint:
            # Noise passes the threshold now and then, but does not stay past it.
            mean = effort.total / max(effort.n_up, 1) - effort.base
            held = mean * math.sqrt(min(length / min(self._usual, _AREA_LENGTH), 1))
            if held < min(_HELD_OF_REST * self._offset, _HELD_OF_USUAL):
                return False
        if self._position - effort.start >= LONGEST:
            return height >= _STRONG
        area = effort.height * (length / min(self._usual, _AREA_LENGTH)) ** 1.5
        return height >= _STRONG or area >= _LEAST_AREA
