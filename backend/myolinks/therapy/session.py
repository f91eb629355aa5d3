"""A session from its first sample to its last shot.

The same set-up, samples and commands give the same events, at any block size.
"""

from enum import StrEnum

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.emg.frames import Frame, SignalPath, frames_in
from myolinks.emg.muscles import Muscle
from myolinks.therapy.attempts import Attempts
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.commands import Adjust, Command, Pause, PauseReason, Resume, Stop
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.events import Calibrated, Event, Finished, Played
from myolinks.therapy.feedback import Reading
from myolinks.therapy.game import Game
from myolinks.therapy.plan import Setup, Step, plan
from myolinks.therapy.repetitions import Repetition
from myolinks.therapy.sensors import SensorWatch
from myolinks.therapy.steering import Steering
from myolinks.therapy.trials import Calibrator

_SENSOR_CHECK = frames_in(4)
# With nothing played for this long the patient has gone, and the signal would fill the disk.
_ABANDONED = frames_in(30 * 60)


class Phase(StrEnum):
    SENSORS = "sensors"
    CALIBRATION = "calibration"
    PLAY = "play"
    REST = "rest"
    SUMMARY = "summary"


class Session:
    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        self.n_samples = 0
        self.steps = plan(setup)
        self.game = Game(setup, self.steps)
        self.steering = Steering(setup.prescription, setup.difficulties)
        self.sensors = SensorWatch(setup.channel_muscles)
        self.completed = False
        self.step_index = 0
        self._path = SignalPath(setup.rate_hz, len(setup.channel_muscles))
        self._pauses: set[PauseReason] = set()
        self._frame: Frame | None = None
        self._idle_frames = 0
        self._begin_step()

    @property
    def step(self) -> Step:
        return self.steps[self.step_index]

    @property
    def challenge(self) -> Challenge:
        """What the repetition under way is measured against, or else the next."""
        if self._attempts and self._attempts.active:
            return self._attempts.challenge
        return self._next_challenge()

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

    @property
    def shows_sliders(self) -> bool:
        dose = self.step.assignment
        n_done = (self.step.set_number - 1) * dose.repetitions + self.repetitions_done
        feedback = self.setup.prescription.feedback
        return self.game.on_green or feedback.shows_sliders(n_done, dose.sets * dose.repetitions)

    def reading(self) -> Reading:
        """Where each of `slider_muscles` stands now."""
        if self._attempts and self.phase is Phase.PLAY:
            return self._attempts.reading
        if self._frame and self.phase is Phase.CALIBRATION:
            levels = self.calibrator.levels(self._frame)
            effort = float(levels[: len(self.step.wiring.targets)].mean())
            return Reading(levels, effort, active=False, held=0)
        return Reading(np.zeros(len(self.slider_muscles)), 0, active=False, held=0)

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
            case Adjust():
                self.steering.adjust(command)
            case Stop():
                return self._finish(completed=False)
        return []

    def _advance(self, frame: Frame) -> list[Event]:
        self._frame = frame
        if self.phase is Phase.SUMMARY:
            return []
        self._idle_frames += 1
        if self._idle_frames > _ABANDONED:
            return self._finish(completed=False)
        self.sensors.push(frame, self.step.wiring.muscles)
        if self.phase is Phase.REST:
            self._rest()
        elif self.sensors.faults:
            self._interrupt()
            if self.phase is Phase.CALIBRATION:
                # The sensor may have been going for a while, and mending it changes its gain.
                self.calibrator = Calibrator(self.step.wiring, self.setup.rate_hz)
        elif self._pauses:
            pass
        elif self.phase is Phase.SENSORS:
            self._check_sensors()
        elif self.calibration is None:
            return self._calibrate(frame)
        else:
            return self._play(frame, self.calibration)
        return []

    def _begin_step(self) -> None:
        self.repetitions_done = 0
        self._attempts: Attempts | None = None
        if self.step.set_number == 1:
            self.calibration: Calibration | None = None
            self.calibrator = Calibrator(self.step.wiring, self.setup.rate_hz)
        self.phase: Phase = Phase.PLAY if self.calibration else Phase.SENSORS
        self.frames_left = 0 if self.calibration else _SENSOR_CHECK

    def _interrupt(self) -> None:
        """Forget the effort in progress, since part of it will be missing."""
        self._attempts = None
        if self.phase is Phase.SENSORS:
            self.frames_left = _SENSOR_CHECK
        elif self.phase is Phase.CALIBRATION:
            self.calibrator.interrupt()

    def _check_sensors(self) -> None:
        self.frames_left -= 1
        if not self.frames_left:
            self.phase = Phase.CALIBRATION

    def _calibrate(self, frame: Frame) -> list[Event]:
        self.calibration = self.calibrator.push(frame)
        if self.calibration is None:
            return []
        self.phase = Phase.PLAY
        return [Calibrated(self.step.exercise.id, frame.time_s, self.calibration)]

    def _next_challenge(self) -> Challenge:
        difficulty = self.steering.difficulty(self.step.exercise.id)
        challenge = Challenge(difficulty, self.steering.sensitivity, self.step.assignment.hold_s)
        return challenge.as_putt() if self.game.on_green else challenge

    def _play(self, frame: Frame, calibration: Calibration) -> list[Event]:
        wanted = self._next_challenge()
        if self._attempts is None:
            self._attempts = Attempts(self.step.wiring, calibration, self.setup.rate_hz, wanted)
        repetition = self._attempts.push(frame, wanted)
        if repetition is None:
            return []
        return [self._shoot(repetition, calibration), *self._count_repetition()]

    def _shoot(self, repetition: Repetition, calibration: Calibration) -> Played:
        exercise = self.step.exercise
        # Not from a putt, nor from a repetition that began before the therapist's last change.
        if not repetition.challenge.putt and repetition.challenge == self._next_challenge():
            self.steering.learn(exercise.id, success=repetition.score.success)
        shot, stroke = self.game.play(exercise.club, repetition.score)
        set_number = self.step.set_number
        return Played(
            self.game.shots, exercise.id, set_number, calibration, repetition, shot, stroke
        )

    def _count_repetition(self) -> list[Event]:
        self._idle_frames = 0
        self.repetitions_done += 1
        if self.repetitions_done < self.step.assignment.repetitions:
            return []
        if self.step_index == len(self.steps) - 1:
            return self._finish(completed=True)
        self.phase = Phase.REST
        self.frames_left = frames_in(self.setup.prescription.rest_s)
        return []

    def _rest(self) -> None:
        # The countdown runs on through a pause, which is rest too.
        self.frames_left = max(self.frames_left - 1, 0)
        if not self.frames_left and not self._pauses:
            self.step_index += 1
            self._begin_step()

    def _finish(self, *, completed: bool) -> list[Event]:
        self.phase = Phase.SUMMARY
        self.completed = completed
        self._pauses.clear()
        return [Finished(completed)]
