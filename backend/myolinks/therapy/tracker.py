"""Follows the repetitions of one exercise, against its calibration."""

from dataclasses import dataclass
from statistics import fmean

import numpy as np

from myolinks.emg.frames import Frame
from myolinks.therapy.bursts import Burst, BurstDetector
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.exercises import ChannelMap, Exercise
from myolinks.therapy.feedback import HoldMeter, Reading
from myolinks.therapy.repetitions import Repetition, measure

# Under this the leg is at rest, and no part of a repetition has been seen yet.
_AT_REST = 0.25


@dataclass(frozen=True)
class CalibratedExercise:
    """An exercise that is calibrated, and so can be played."""

    exercise: Exercise
    channel_map: ChannelMap
    calibration: Calibration
    hold_s: float


@dataclass(frozen=True)
class Attempt:
    drill: CalibratedExercise
    burst: Burst
    repetition: Repetition
    doubtful: bool = False  # it may be another exercise, and plays only so that the game goes on


class RepetitionTracker:
    def __init__(self, drill: CalibratedExercise, rate_hz: float, challenge: Challenge) -> None:
        self.drill = drill
        self.challenge = challenge
        self._rate_hz = rate_hz
        self._columns = drill.channel_map.columns(drill.calibration.muscles)
        self._detector = BurstDetector(drill.calibration.activity(drill.channel_map), rate_hz)
        self._meter = HoldMeter(challenge)
        self._levels = np.zeros(len(self._columns))
        self._n_targets = len(drill.calibration.targets)

    @property
    def active(self) -> bool:
        return self._detector.active

    @property
    def reading(self) -> Reading:
        effort = fmean(self._levels[: self._n_targets].tolist())
        return Reading(self._levels, effort, self.active, self.active * self._meter.held)

    @property
    def progress(self) -> float:
        """The weaker target's level, as a share of its line."""
        return float(self._levels[: self._n_targets].min()) / self.challenge.line

    def push(self, frame: Frame, wanted: Challenge) -> Attempt | None:
        """A repetition keeps the challenge that it began with; `wanted` waits for the next."""
        self._levels = self.drill.calibration.activation(frame.live_uv[self._columns])
        targets = self._levels[: self._n_targets]
        if not self.active and (wanted != self.challenge or max(targets.tolist()) < _AT_REST):
            self._begin(wanted)
        self._meter.push(targets)
        return self._effort(self._detector.push(frame))

    def break_off(self) -> Attempt | None:
        """Return what there is of the effort in progress."""
        return self._effort(self._detector.close())

    def _effort(self, burst: Burst | None) -> Attempt | None:
        if burst is None:
            return None
        drill, challenge = self.drill, self.challenge
        self._begin(challenge)
        repetition = measure(burst, drill.channel_map, drill.calibration, challenge, self._rate_hz)
        return Attempt(drill, burst, repetition)

    def _begin(self, challenge: Challenge) -> None:
        self.challenge = challenge
        self._meter = HoldMeter(challenge)
