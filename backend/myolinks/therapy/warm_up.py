"""The warm-up, which calibrates an exercise: a moment of rest, then three trials."""

from enum import StrEnum

import numpy as np

from myolinks.emg.frames import Frame, frames_in
from myolinks.emg.samples import Samples
from myolinks.recognition.signatures import Signature
from myolinks.therapy.bursts import Burst
from myolinks.therapy.calibration import TRIALS, Calibration, by_muscle, calibrate, held_level
from myolinks.therapy.channel_map import ChannelMap
from myolinks.therapy.survey import survey

_REST = frames_in(3)
_LOOK_EVERY = frames_in(0.2)
_PATIENCE = frames_in(15)
_LONGEST_ATTEMPT = frames_in(120)
# Real trials differ threefold in strength and in length; these limits catch only the wild.
_STRENGTH_SPREAD = 4.0
_DURATION_SPREAD = 6.0


class Retry(StrEnum):
    """Why the trials are asked for again."""

    NO_EFFORT = "no-effort"
    UNEVEN = "uneven"
    FAINT_MUSCLE = "faint-muscle"


class WarmUp:
    """Finds three trials and calibrates on them. A patient who starts early loses nothing."""

    def __init__(self, channel_map: ChannelMap, rate_hz: float) -> None:
        self._channel_map = channel_map
        self._columns = channel_map.columns(channel_map.targets)
        self._rate_hz = rate_hz
        self._asked_about_faint = False
        self.unheard: Signature | None = None  # the last attempt in which no target moved
        self._start_over(None)

    def _start_over(self, retry: Retry | None) -> None:
        self.retry = retry
        self.trials = 0
        self._frames: list[Frame] = []
        self._done: list[Burst] = []
        self._last_progress = _REST
        self._rest_uv: Samples | None = None
        self._peak_uv: Samples = np.zeros(len(self._channel_map.channel_muscles))

    @property
    def resting(self) -> bool:
        return len(self._frames) < _REST and not self.trials

    def interrupt(self) -> None:
        """Forget the trial in progress, and keep those that are done."""
        n_kept = self._frames.index(self._done[-1].frames[-1]) + 1 if self._done else _REST
        del self._frames[n_kept:]
        self._last_progress = max(len(self._frames), _REST)

    def levels(self, frame: Frame) -> Samples:
        """Return each mapped muscle's level for its slider, against the most seen so far."""
        if self._rest_uv is None:
            return np.zeros(len(self._channel_map.muscles))
        span_uv = np.maximum(self._peak_uv - self._rest_uv, 4 * self._rest_uv)
        levels = np.maximum(frame.live_uv - self._rest_uv, 0) / span_uv
        return np.asarray(levels[self._channel_map.columns(self._channel_map.muscles)])

    def push(self, frame: Frame) -> Calibration | None:
        self._frames.append(frame)
        self._peak_uv = np.maximum(self._peak_uv, frame.trend_uv)
        if len(self._frames) % _LOOK_EVERY:
            return None
        # Surveyed afresh each time: what looked like a trial may prove a fidget once a real one
        # has been seen.
        found = survey(self._frames, self._columns, self._rate_hz)
        self._rest_uv = found.rest_uv
        trials = [burst for burst in found.bursts if not self._began_before(burst)]
        if len(trials) > self.trials or found.unfinished:
            self._last_progress = len(self._frames)
        self.trials = min(len(trials), TRIALS)
        self._done = trials
        if self.trials == TRIALS:
            latest = trials[-TRIALS:]
            return self._accept(calibrate(self._channel_map, found.rest_uv, latest), latest)
        waited = len(self._frames) - self._last_progress
        if waited > _PATIENCE or len(self._frames) > _LONGEST_ATTEMPT:
            self.unheard = None if trials else self._strongest(found.rest_uv)
            self._start_over(Retry.UNEVEN if trials else Retry.NO_EFFORT)
        return None

    def _strongest(self, rest_uv: Samples) -> Signature:
        levels_uv = held_level(np.array([frame.envelope_uv for frame in self._frames]))
        rest, effort = (by_muscle(each, self._channel_map) for each in (rest_uv, levels_uv))
        return Signature(self._channel_map.targets, rest, (effort,))

    def _accept(self, calibration: Calibration | None, trials: list[Burst]) -> Calibration | None:
        if calibration is None:
            self._start_over(Retry.NO_EFFORT)
        elif self._disagree(calibration, trials):
            self._start_over(Retry.UNEVEN)
        elif calibration.faint and not self._asked_about_faint:
            # Once only: a muscle that the stroke has silenced must not keep the patient from play.
            self._asked_about_faint = True
            self._start_over(Retry.FAINT_MUSCLE)
        else:
            return calibration
        return None

    def _disagree(self, calibration: Calibration, trials: list[Burst]) -> bool:
        activity = calibration.activity(self._channel_map)
        strength = np.array([held_level(activity.of(trial.envelope_uv)) for trial in trials])
        duration_s = np.array([trial.duration_s for trial in trials])
        return bool(
            strength.max() > _STRENGTH_SPREAD * strength.min()
            or duration_s.max() > _DURATION_SPREAD * duration_s.min()
        )

    def _began_before(self, burst: Burst) -> bool:
        """Return whether the effort was under way at the first frame, so its start is unknown."""
        first = self._frames[0]
        if burst.frames[0] is not first:
            return False
        level = held_level(burst.envelope_uv)[self._columns].sum()
        return bool(first.envelope_uv[self._columns].sum() > 0.5 * level)
