"""A session from its first sample to its last shot.

The same set-up, samples and commands give the same events, at any block size.
"""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.emg.frames import Frame, SignalPath, frames_in
from myolinks.emg.muscles import Muscle
from myolinks.golf.shot import hit
from myolinks.therapy.bursts import Burst, BurstDetector
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.commands import Command, Pause, PauseReason, Resume, Stop
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.events import Calibrated, Event, Finished, Played
from myolinks.therapy.exercises import Exercise, Wiring, wire
from myolinks.therapy.prescription import Assignment, Prescription
from myolinks.therapy.repetitions import measure
from myolinks.therapy.sensors import SensorWatch
from myolinks.therapy.trials import Calibrator


class Phase(StrEnum):
    CALIBRATION = "calibration"
    PLAY = "play"
    REST = "rest"
    SUMMARY = "summary"


@dataclass(frozen=True)
class Setup:
    prescription: Prescription
    rate_hz: float
    channel_muscles: tuple[Muscle | None, ...]


@dataclass(frozen=True)
class Step:
    """One set of one exercise."""

    assignment: Assignment
    exercise: Exercise
    wiring: Wiring
    set_number: int


def plan(setup: Setup) -> list[Step]:
    """List the sets in order. Raises where the sensors do not cover an exercise."""
    return [
        Step(assignment, exercise, wire(exercise, setup.channel_muscles), set_number)
        for assignment in setup.prescription.assignments
        for exercise in [assignment.tailored()]
        for set_number in range(1, assignment.sets + 1)
    ]


class Session:
    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        self.n_samples = 0
        self.shots = 0
        self.last_played: Played | None = None
        self.sensors = SensorWatch(setup.channel_muscles)
        self._steps = plan(setup)
        self._path = SignalPath(setup.rate_hz, len(setup.channel_muscles))
        self._pauses: set[PauseReason] = set()
        self._frame: Frame | None = None
        self._step_index = 0
        self._begin_step()

    @property
    def step(self) -> Step:
        return self._steps[self._step_index]

    @property
    def challenge(self) -> Challenge:
        prescription = self.setup.prescription
        hold_s = self.step.assignment.hold_s
        return Challenge(prescription.difficulty, prescription.sensitivity, hold_s)

    @property
    def pause(self) -> PauseReason | None:
        return next((reason for reason in PauseReason if reason in self._pauses), None)

    @property
    def wants_effort(self) -> bool:
        if self.pause or self.sensors.faults:
            return False
        if self.phase is Phase.CALIBRATION:
            return not self.calibrator.resting
        return self.phase is Phase.PLAY

    @property
    def slider_muscles(self) -> tuple[Muscle, ...]:
        return self.calibration.muscles if self.calibration else self.step.wiring.muscles

    def levels(self) -> Samples:
        """Where each of `slider_muscles` stands now: 0 at rest and 1 at its benchmark."""
        if self._frame is None:
            return np.zeros(len(self.slider_muscles))
        if self.calibration is None:
            return self.calibrator.levels(self._frame)
        columns = self.step.wiring.columns(self.calibration.muscles)
        return self.calibration.activation(self._frame.envelope_uv[columns])

    def push(self, block_uv: Samples) -> list[Event]:
        self.n_samples += len(block_uv)
        return [event for frame in self._path.push(block_uv) for event in self._advance(frame)]

    def apply(self, command: Command) -> list[Event]:
        if self.phase is Phase.SUMMARY:
            return []
        match command:
            case Pause(reason):
                self._pauses.add(reason)
                self._interrupt()
            case Resume(reason):
                self._pauses.discard(reason)
            case Stop():
                return self._finish(completed=False)
        return []

    def _advance(self, frame: Frame) -> list[Event]:
        self._frame = frame
        if self.phase is Phase.SUMMARY:
            return []
        self.sensors.push(frame, self.step.wiring.muscles)
        if self.phase is Phase.REST:
            self._rest()
        elif self.sensors.faults:
            self._interrupt()
        elif self._pauses:
            pass
        elif self.calibration is None:
            return self._calibrate(frame)
        else:
            return self._play(frame, self.calibration)
        return []

    def _begin_step(self) -> None:
        self.repetitions_done = 0
        self.rest_frames_left = 0
        self._detector: BurstDetector | None = None
        if self.step.set_number == 1:
            self.calibration: Calibration | None = None
            self.calibrator = Calibrator(self.step.wiring, self.setup.rate_hz)
        self.phase = Phase.PLAY if self.calibration else Phase.CALIBRATION

    def _interrupt(self) -> None:
        """Forget the effort in progress, since part of it will be missing."""
        self._detector = None
        if self.calibration is None:
            self.calibrator = Calibrator(self.step.wiring, self.setup.rate_hz)

    def _calibrate(self, frame: Frame) -> list[Event]:
        self.calibration = self.calibrator.push(frame)
        if self.calibration is None:
            return []
        self.phase = Phase.PLAY
        return [Calibrated(self.step.exercise.id, frame.time_s, self.calibration)]

    def _play(self, frame: Frame, calibration: Calibration) -> list[Event]:
        if self._detector is None:
            self._detector = BurstDetector(calibration.drive(self.step.wiring), self.setup.rate_hz)
        burst = self._detector.push(frame)
        if burst is None:
            return []
        self.last_played = self._shoot(burst, calibration)
        return [self.last_played, *self._count_repetition()]

    def _shoot(self, burst: Burst, calibration: Calibration) -> Played:
        step = self.step
        repetition = measure(burst, step.wiring, calibration, self.challenge)
        shot = hit(step.exercise.club, repetition.score.strike)
        self.shots += 1
        return Played(self.shots, step.exercise.id, step.set_number, calibration, repetition, shot)

    def _count_repetition(self) -> list[Event]:
        self.repetitions_done += 1
        if self.repetitions_done < self.step.assignment.repetitions:
            return []
        if self._step_index == len(self._steps) - 1:
            return self._finish(completed=True)
        self.phase = Phase.REST
        self.rest_frames_left = frames_in(self.setup.prescription.rest_s)
        return []

    def _rest(self) -> None:
        # The countdown runs on through a pause, which is rest too.
        self.rest_frames_left = max(self.rest_frames_left - 1, 0)
        if not self.rest_frames_left and not self._pauses:
            self._step_index += 1
            self._begin_step()

    def _finish(self, *, completed: bool) -> list[Event]:
        self.phase = Phase.SUMMARY
        self._pauses.clear()
        return [Finished(completed)]
