"""Finds and scores the repetitions of one exercise as they happen."""

from dataclasses import dataclass, replace
from statistics import fmean

import numpy as np

from myolinks.emg.frames import Frame, frames_in
from myolinks.emg.samples import Samples
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.calm import Calm
from myolinks.therapy.channel_map import ChannelMap
from myolinks.therapy.detection.bursts import Burst, BurstDetector, Movement
from myolinks.therapy.exercises import Exercise
from myolinks.therapy.feedback import SliderReading
from myolinks.therapy.reference import Reference
from myolinks.therapy.repetitions import ScoredRepetition, score_burst
from myolinks.therapy.tasks.task import Task

# Under this level the leg is at rest, and no part of a repetition has been seen yet.
_AT_REST = 0.25


@dataclass(frozen=True)
class CalibratedExercise:
    """An exercise that has had its warm-up, and so can be played."""

    exercise: Exercise
    channel_map: ChannelMap
    reference: Reference
    movement: Movement  # what the detector looks for
    hold_s: float

    @property
    def calibration(self) -> Calibration:
        return self.reference.calibration

    def without_watched(self) -> "CalibratedExercise":
        """Stop scoring the watched muscle, and return the exercise as it then is."""
        self.reference.stop_watching()
        return replace(self, channel_map=replace(self.channel_map, watched=None))


@dataclass(frozen=True)
class Attempt:
    """A scored movement, before it is known to count as this exercise."""

    calibrated: CalibratedExercise
    burst: Burst
    repetition: ScoredRepetition
    doubtful: bool = False  # it may be another exercise, and counts only so that play goes on

    @property
    def is_full_effort(self) -> bool:
        """Whether it says how hard this exercise can be worked."""
        return self.repetition.task.full_effort and not self.doubtful


class RepetitionTracker:
    def __init__(self, calibrated: CalibratedExercise, rate_hz: float, task: Task) -> None:
        self.calibrated = calibrated
        self._rate_hz = rate_hz
        self._columns = calibrated.channel_map.columns(calibrated.calibration.muscles)
        self._levels = np.zeros(len(self._columns))
        self._detector = self._new_detector(task)
        self._calm = Calm()
        # The detector may stay active just after an attempt, whose task is then out of date.
        self.has_just_scored = False
        self._begin(task)

    @property
    def active(self) -> bool:
        return self._detector.active

    @property
    def reading(self) -> SliderReading:
        effort = fmean(self._clear_levels.tolist())
        held = min(self._frames_held / frames_in(self.task.hold_s), 1.0)
        return SliderReading(
            self._levels, effort, self.active, self.active * held, self._calm.share
        )

    @property
    def progress(self) -> float:
        """The weaker target's level, as a share of its line."""
        return float(self._clear_levels.min()) / self.task.challenge.line

    def push(self, frame: Frame, next_task: Task) -> Attempt | None:
        """Return the attempt that this frame ends. One under way keeps the task it began with."""
        self._levels = self.calibrated.calibration.activation(frame.live_uv[self._columns])
        targets = self._clear_levels
        is_at_rest = not self.active and max(targets.tolist()) < _AT_REST
        if is_at_rest or self.has_just_scored or (not self.active and next_task != self.task):
            self._begin(next_task)
        self.has_just_scored = False
        if is_at_rest and self.calibrated.calibration.watched:
            self._calm.push(float(self._levels[-1]))
        self._frames_held = self._hold_counter.push(targets)
        return self._attempt(self._detector.push(frame))

    def break_off(self) -> Attempt | None:
        """End the movement in progress, and return what there is of it."""
        return self._attempt(self._detector.close())

    @property
    def _clear_levels(self) -> Samples:
        return self._levels[self.calibrated.calibration.clear]

    def _attempt(self, burst: Burst | None) -> Attempt | None:
        if burst is None:
            return None
        calibrated, task = self.calibrated, self.task
        self._begin(task)
        self.has_just_scored = True
        repetition = score_burst(
            burst,
            calibrated.movement,
            calibrated.channel_map,
            calibrated.calibration,
            task,
            self._rate_hz,
        )
        calm, self._calm = self._calm.share, Calm()
        return Attempt(calibrated, burst, replace(repetition, calm=calm))

    def _begin(self, task: Task) -> None:
        # Tasks that share a kind of detector keep it, with what it has learnt of the leg's rest.
        if type(self._detector) is not task.detector:
            self._detector = self._new_detector(task)
        self.task = task
        self._hold_counter = task.hold_counter()
        self._frames_held = 0

    def _new_detector(self, task: Task) -> BurstDetector:
        return task.detector(self.calibrated.movement, self._rate_hz)
