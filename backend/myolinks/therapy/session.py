"""A session from its first sample to its last shot.

The same set-up, samples and commands give the same events, at any block size.
"""

from collections import defaultdict
from enum import StrEnum

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.emg.fatigue import fatigue
from myolinks.emg.frames import Frame, SignalPath, frames_in
from myolinks.emg.muscles import Muscle
from myolinks.emg.quality import Fault
from myolinks.therapy.adaptive_difficulty import AdaptiveDifficulty
from myolinks.therapy.bursts import Burst
from myolinks.therapy.commands import (
    Adjust,
    Command,
    Pause,
    PauseReason,
    Recalibrate,
    Resume,
    Revise,
    Skip,
    Stop,
)
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.events import (
    Calibrated,
    Event,
    Faulted,
    Finished,
    Played,
    SetAside,
    SetAsideReason,
)
from myolinks.therapy.feedback import Reading
from myolinks.therapy.game import Game
from myolinks.therapy.matchers import (
    AnyExerciseMatcher,
    Mismatch,
    MovementMatcher,
    OneExerciseMatcher,
)
from myolinks.therapy.schedule import Schedule
from myolinks.therapy.sensor_monitor import SensorMonitor
from myolinks.therapy.steps import SessionConfig, Step, plan
from myolinks.therapy.tracker import Attempt, CalibratedExercise
from myolinks.therapy.warm_up import WarmUp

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
    def __init__(self, setup: SessionConfig) -> None:
        self.setup = setup
        self.n_samples = 0
        self.schedule = Schedule(plan(setup))
        self.game = Game(setup, self.schedule.steps)
        self.difficulty = AdaptiveDifficulty(setup.prescription, setup.difficulties)
        self.drills: dict[str, CalibratedExercise] = {}
        self.faults: dict[Muscle, Fault] = {}  # of the sensors that this step needs
        self.completed = False
        self._sensors = SensorMonitor(setup.channel_muscles, setup.rate_hz)
        self._path = SignalPath(
            setup.rate_hz, len(setup.channel_muscles), enveloped=setup.enveloped
        )
        self._pauses: set[PauseReason] = set()
        self.frame: Frame | None = None  # the newest
        self._idle_frames = 0
        self._recalibration_due = False
        self._begin_step()

    @property
    def step(self) -> Step:
        return self.schedule.step

    @property
    def drill(self) -> CalibratedExercise | None:
        """The step's exercise, once it is calibrated."""
        return self.drills.get(self.step.exercise.id)

    @property
    def challenge(self) -> Challenge:
        """What the repetition under way is measured against, or else the next."""
        if self._referee and (attempts := self._referee.under_way):
            return attempts.challenge
        return self._challenge_for(self.step.exercise.id, self.step.assignment.hold_s)

    @property
    def pause(self) -> PauseReason | None:
        return next((reason for reason in PauseReason if reason in self._pauses), None)

    @property
    def wants_effort(self) -> bool:
        if self.pause or self.faults:
            return False
        if self.phase is Phase.CALIBRATION:
            return not self.calibrator.resting
        return self.phase is Phase.PLAY

    @property
    def slider_muscles(self) -> tuple[Muscle, ...]:
        if self.step.free:
            return ()
        return self.drill.calibration.muscles if self.drill else self.step.channel_map.muscles

    @property
    def shows_sliders(self) -> bool:
        dose = self.step.assignment
        n_done = (self.step.set_number - 1) * dose.repetitions + self.schedule.repetitions_done
        feedback = self.difficulty.prescription.feedback
        if self.phase is Phase.CALIBRATION or self.game.on_green:
            return True
        return feedback.shows_sliders(n_done, self.step.n_sets * dose.repetitions)

    def reading(self) -> Reading:
        """Where each of `slider_muscles` stands now."""
        if self._referee and self.phase is Phase.PLAY:
            return self._referee.reading
        if self.frame and self.phase is Phase.CALIBRATION:
            levels = self.calibrator.levels(self.frame)
            effort = float(levels[: len(self.step.channel_map.targets)].mean())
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
                self.difficulty.adjust(command)
            case Revise():
                self.difficulty.revise(command.prescription)
            case Recalibrate() if self.phase in (Phase.SENSORS, Phase.CALIBRATION):
                self._begin_step()
            case Recalibrate():
                self._recalibration_due = True
            case Skip() if self.setup.assessed_side and self.phase is not Phase.REST:
                return self._end_if_done()
            case Stop():
                return self._finish(completed=False)
        return []

    def _advance(self, frame: Frame) -> list[Event]:
        self.frame = frame
        if self.phase is Phase.SUMMARY:
            return []
        self._idle_frames += 1
        if self._idle_frames > _ABANDONED:
            return self._finish(completed=False)
        self._sensors.push(frame)
        events = self._note_faults(frame)
        if self.phase is Phase.REST:
            self._rest()
        elif self.faults:
            events += self._suspend()
        elif self._pauses:
            pass
        elif self.phase is Phase.SENSORS:
            self._check_sensors()
        elif self.phase is Phase.CALIBRATION:
            events += self._calibrate(frame)
        else:
            events += self._play(frame)
        return events

    def _begin_step(self) -> None:
        self.notice: SetAside | None = None  # the last movement, where it earned no shot
        self.tiring = False
        self._medians_hz: defaultdict[str, list[float]] = defaultdict(list)
        self._referee: MovementMatcher | None = None
        if self.step.calibrates:
            self._recalibration_due = False
            self.drills.pop(self.step.exercise.id, None)
            self.calibrator = WarmUp(self.step.channel_map, self.setup.rate_hz)
        self.phase: Phase = Phase.SENSORS if self.step.calibrates else Phase.PLAY
        self.frames_left = _SENSOR_CHECK if self.step.calibrates else 0

    def _note_faults(self, frame: Frame) -> list[Event]:
        before, self.faults = self.faults, self._sensors.faults(self.step.needed)
        # A paused patient may well be handling the sensors; what is still wrong shows afterwards.
        if self._pauses:
            self.faults = {muscle: before[muscle] for muscle in self.faults if muscle in before}
        new = (muscle for muscle in self.faults if muscle not in before)
        return [Faulted(frame.time_s, muscle, self.faults[muscle]) for muscle in new]

    def _suspend(self) -> list[Event]:
        """Hold play for a bad sensor, and mark the repetition that it broke into."""
        attempts = self._referee and self._referee.under_way
        touched = attempts.break_off() if attempts else None
        self._interrupt()
        if self.phase is Phase.CALIBRATION:
            # The sensor may have been going for a while, and mending it changes its gain.
            self.calibrator = WarmUp(self.step.channel_map, self.setup.rate_hz)
        return [self._set_aside(touched.burst, SetAsideReason.FAULT)] if touched else []

    def _interrupt(self) -> None:
        """Forget the effort in progress, since part of it will be missing."""
        self._referee = None
        if self.phase is Phase.SENSORS:
            self.frames_left = _SENSOR_CHECK
        elif self.phase is Phase.CALIBRATION:
            self.calibrator.interrupt()

    def _check_sensors(self) -> None:
        self.frames_left -= 1
        if not self.frames_left:
            self.phase = Phase.CALIBRATION

    def _calibrate(self, frame: Frame) -> list[Event]:
        step, calibration = self.step, self.calibrator.push(frame)
        if calibration is None:
            return []
        calibration = calibration.with_template(step.assignment.template)
        drill = CalibratedExercise(
            step.exercise, step.channel_map, calibration, step.assignment.hold_s
        )
        self.drills[step.exercise.id] = drill
        self._sensors.expect(calibration.signature.rest_uv)
        self.phase = Phase.PLAY
        if self.schedule.warming_up_again:
            self.schedule.warmed_up()
            if self.schedule.warming_up_again:
                self._begin_step()
        return [Calibrated(step.exercise.id, frame.time_s, calibration), *self._end_if_done()]

    def _challenge_for(self, exercise_id: str, hold_s: float) -> Challenge:
        difficulty = self.difficulty.difficulty(exercise_id)
        challenge = Challenge(
            difficulty, self.difficulty.sensitivity, hold_s, revision=self.difficulty.revision
        )
        return challenge.as_putt() if self.game.on_green else challenge

    def _wanted(self, drill: CalibratedExercise) -> Challenge:
        return self._challenge_for(drill.exercise.id, drill.hold_s)

    def _new_referee(self) -> MovementMatcher:
        if self.step.free:
            return AnyExerciseMatcher(list(self.drills.values()), self.setup.rate_hz, self._wanted)
        today = {name: each.calibration.signature for name, each in self.drills.items()}
        drill, known = self.drills[self.step.exercise.id], {**self.setup.signatures, **today}
        return OneExerciseMatcher(drill, known, self.setup.rate_hz, self._wanted)

    def _play(self, frame: Frame) -> list[Event]:
        self._referee = self._referee or self._new_referee()
        if self._recalibration_due and not self._referee.under_way:
            self.schedule.warm_up_again()
            self._begin_step()
            return []
        outcome = self._referee.push(frame, self._sensors.faults(self.setup.channel_muscles))
        if outcome is None:
            return []
        self._sensors.look_now()
        if faults := self._note_faults(frame):
            return [*faults, self._set_aside(outcome.burst, SetAsideReason.FAULT)]
        if isinstance(outcome, Mismatch):
            reason = SetAsideReason.OTHER_EXERCISE if outcome.recognised else SetAsideReason.UNSURE
            return [self._set_aside(outcome.burst, reason, outcome.recognised)]
        return [self._shoot(outcome), *self._end_if_done()]

    def _set_aside(
        self, burst: Burst, reason: SetAsideReason, recognised: str | None = None
    ) -> SetAside:
        core = burst.frames[burst.core]
        asked = None if self.step.free else self.step.exercise.id
        self.notice = SetAside(asked, core[0].time_s, core[-1].time_s, reason, recognised)
        return self.notice

    def _shoot(self, effort: Attempt) -> Played:
        exercise, repetition = effort.drill.exercise, effort.repetition
        if not (repetition.challenge.putt or effort.doubtful):
            # Not from a repetition that began before the therapist's last change.
            if repetition.challenge == self._wanted(effort.drill):
                self.difficulty.learn(exercise.id, success=repetition.score.success)
            self._medians_hz[exercise.id].append(repetition.measures.median_hz)
            self.tiring |= fatigue(self._medians_hz[exercise.id]).falling
        shot, stroke = self.game.play(exercise.club, repetition.score)
        self._idle_frames = 0
        self.schedule.repetitions_done += 1
        self.notice = None
        calibration, set_number = effort.drill.calibration, self.step.set_number
        return Played(
            self.game.shots, exercise.id, set_number, calibration, repetition, shot, stroke
        )

    def _end_if_done(self) -> list[Event]:
        if not self.schedule.step_is_done:
            return []
        if self.schedule.following is None:
            return self._finish(completed=True)
        self.phase = Phase.REST
        self.frames_left = frames_in(self.step.rest_s)
        return []

    def _rest(self) -> None:
        # The countdown runs on through a pause, which is rest too.
        self.frames_left = max(self.frames_left - 1, 0)
        if not self.frames_left and not self._pauses:
            self.schedule.advance()
            self._begin_step()

    def _finish(self, *, completed: bool) -> list[Event]:
        self.phase = Phase.SUMMARY
        self.completed = completed
        self._pauses.clear()
        return [Finished(completed)]
