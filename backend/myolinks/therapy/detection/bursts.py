"""Finds the stretches in which the target muscles work."""

import math
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from myolinks.emg.artefacts import burst_profile
from myolinks.emg.frames import FRAME_RATE_HZ, TREND_LAG_S, Frame, frames_in, held_level
from myolinks.emg.samples import Samples
from myolinks.therapy.shapes import outline

# Levels of the targets' activity, which is 0 at rest and 1 at a usual effort.
_BEGIN = 0.3
_END = 0.18
_LEAST_PEAK = 0.38
# A leg that does not quite relax between repetitions is judged from its recent low, the valley.
_BEGIN_OVER_VALLEY = 0.2
_END_OVER_VALLEY = 0.08
# One that sinks this low and stays there has finished too, though it is still tense.
_SUNK = 0.33
_VALLEY_CREEP = 0.04 / FRAME_RATE_HZ
# Lowering the leg works the same muscles again, straight after the effort and far less.
_AFTERMATH = 0.55
_AFTERMATH_WITHIN = frames_in(1.0)

_QUIET_TO_END = frames_in(0.16)
_SUNK_TO_END = frames_in(1.2)
_SHORTEST = frames_in(0.44)
_LONGEST = frames_in(25)
_KNOCK = frames_in(0.3)
_LEAST_BESIDE_KNOCK = frames_in(0.6)
_TREND_LAG = frames_in(TREND_LAG_S)
# A muscle starts well before its trend passes the threshold.
_LEAD_IN = frames_in(1.0)

# An effort must raise a muscle to this many times its rest.
CLEAR_OF_REST = 2.0
# Beyond this a stronger muscle counts no more: when it fails, its partner's effort must show.
_FULLY_CLEAR = 10.0


class Movement:
    """One number for how hard the targets work, in which the clearest signal counts most."""

    def __init__(self, columns: Sequence[int], rest_uv: Samples, effort_uv: Samples) -> None:
        self.columns = list(columns)
        self._rest_uv = rest_uv
        effort_uv = np.maximum(effort_uv, 1.01 * rest_uv)
        clarity = np.log(np.minimum(effort_uv / rest_uv, _FULLY_CLEAR)) ** 3
        self._gain: Samples = clarity / clarity.sum() / (effort_uv - rest_uv)

    def shares(self, levels_uv: Samples) -> Samples:
        """Return each target's part of the activity, from the levels of all channels."""
        return np.maximum(levels_uv[..., self.columns] - self._rest_uv, 0) * self._gain

    def of(self, levels_uv: Samples) -> Samples:
        return np.asarray(self.shares(levels_uv).sum(axis=-1))


def movement_of(columns: Sequence[int], rest_uv: Samples, bursts: "Sequence[Burst]") -> Movement:
    """Learn from a few repetitions what the detector should look for."""
    effort_uv = np.median([held_level(each.live_uv) for each in bursts], axis=0)
    return Movement(columns, rest_uv[list(columns)], effort_uv[list(columns)])


@dataclass(frozen=True)
class Span:
    """Positions in a series of frames; each end is one past the last."""

    lead_in: int
    start: int
    end: int
    closed: int  # where it became clear that the effort was over


class Segmenter:
    """Cuts the targets' activity into spans, with hysteresis."""

    def __init__(self, *, may_start_active: bool) -> None:
        self._valley = 0.0 if may_start_active else math.inf
        self._position = 0
        self._last_end = 0
        self._last_peak = 0.0
        self._start: int | None = None
        self._peak = 0.0
        self._quiet = 0
        self._sunk = 0

    @property
    def active(self) -> bool:
        return self._start is not None

    def push(self, activity: float) -> Span | None:
        self._position += 1
        if self._start is None:
            self._valley = min(self._valley + _VALLEY_CREEP, activity)
            if activity > max(_BEGIN, self._valley + _BEGIN_OVER_VALLEY):
                self._start, self._peak = self._position - 1, activity
                self._quiet = self._sunk = 0
            return None
        self._peak = max(self._peak, activity)
        relaxed = activity < max(_END, self._valley + _END_OVER_VALLEY)
        self._quiet = self._quiet + 1 if relaxed else 0
        self._sunk = self._sunk + 1 if activity < _SUNK * min(self._peak, 1) else 0
        too_long = self._position - self._start >= _LONGEST
        if self._quiet < _QUIET_TO_END and self._sunk < _SUNK_TO_END and not too_long:
            return None
        self._valley = activity
        return self.close()

    def close(self) -> Span | None:
        """End the effort in progress. One too brief or too faint gives nothing."""
        start, self._start = self._start, None
        end = self._position - self._quiet
        if start is None or end - start < _SHORTEST or self._peak < _LEAST_PEAK:
            return None
        soon_after = start - self._last_end < _AFTERMATH_WITHIN
        if soon_after and self._peak < _AFTERMATH * min(self._last_peak, 1):
            return None
        self._last_peak = self._peak
        lead_in, self._last_end = max(start - _LEAD_IN, self._last_end), end
        return Span(min(lead_in, start), start, end, self._position)


@dataclass(frozen=True)
class Burst:
    """The frames of one effort, with a margin of rest."""

    frames: Sequence[Frame]
    core: slice  # the frames in which the targets were active

    @classmethod
    def cut(cls, frames: Sequence[Frame], span: Span) -> "Burst":
        """Make a burst of `frames`, which run from the span's lead-in to its close."""
        origin = span.lead_in + _TREND_LAG
        start = max(span.start - origin, 0)
        return cls(frames, slice(start, max(span.end - origin, start + _SHORTEST)))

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
        moving = self.frames[outline(movement.of(self.envelope_uv)[:, np.newaxis]).frames]
        return moving[0].time_s, moving[-1].time_s

    def is_muscle(self, activity: Movement, rate_hz: float) -> bool:
        """Return whether much of the activity came from muscle, and not from hum or a cable."""
        core = self.frames[self.core]
        if self.frames[0].enveloped or _from_muscle(core, activity, rate_hz) > _END:
            return True
        # One knock on the cable must not cost a real repetition, so try again without it.
        knock = int(
            np.argmax([np.abs(frame.cleaned_uv[:, activity.columns]).max() for frame in core])
        )
        others = [*core[: max(knock - 1, 0)], *core[knock + _KNOCK :]]
        return len(others) >= _LEAST_BESIDE_KNOCK and _from_muscle(others, activity, rate_hz) > _END


def _from_muscle(frames: Sequence[Frame], activity: Movement, rate_hz: float) -> float:
    cleaned = np.concatenate([frame.cleaned_uv for frame in frames])
    shares = activity.shares(np.abs(cleaned).mean(axis=0))
    return float(
        sum(
            share
            for share, column in zip(shares, activity.columns, strict=True)
            if burst_profile(cleaned[:, column], rate_hz).is_muscle
        )
    )


class BurstDetector:
    """Finds efforts live, against known levels, in bounded memory."""

    def __init__(self, activity: Movement, rate_hz: float) -> None:
        self._activity = activity
        self._rate_hz = rate_hz
        self._segmenter = Segmenter(may_start_active=False)
        self._recent: deque[Frame] = deque(maxlen=_LONGEST + _LEAD_IN + 1)

    @property
    def active(self) -> bool:
        return self._segmenter.active

    def push(self, frame: Frame) -> Burst | None:
        self._recent.append(frame)
        return self._burst(self._segmenter.push(float(self._activity.of(frame.trend_uv))))

    def close(self) -> Burst | None:
        """End the effort in progress, and return what there is of it."""
        return self._burst(self._segmenter.close())

    def _burst(self, span: Span | None) -> Burst | None:
        if span is None:
            return None
        burst = Burst.cut(list(self._recent)[span.lead_in - span.closed :], span)
        return burst if burst.is_muscle(self._activity, self._rate_hz) else None
