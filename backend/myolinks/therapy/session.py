"""The phases of a session, from the first sensor check to the summary.

The same config, game, samples and commands give the same events, at any block size.
"""

from typing import Generic

from myolinks.emg.frames import Frame, SignalPath, frames_in
from myolinks.emg.muscles import Muscle
from myolinks.emg.samples import Samples
from myolinks.therapy.calibrator import Calibrator
from myolinks.therapy.commands import (
    Adjust,
    Command,
    GoGently,
    Pause,
    PauseReason,
    Recalibrate,
    Resume,
    Revise,
    Skip,
    Stop,
)
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.countdowns import Countdowns
from myolinks.therapy.events import Calibrated, Event, Faulted, Finished, Outcome, SetAsideReason
from myolinks.therapy.fatigue_watch import FatigueWatch
from myolinks.therapy.game import Game, GameRunner
from myolinks.therapy.matchers import Mismatch
from myolinks.therapy.phase import Phase
from myolinks.therapy.schedule import Schedule
from myolinks.therapy.sensor_monitor import SensorMonitor
from myolinks.therapy.set_play import SetPlay
from myolinks.therapy.steps import Step
from myolinks.therapy.tasks.task import Task
from myolinks.therapy.tracker import Attempt, CalibratedExercise
from myolinks.therapy.warm_up import Retry, WarmUp

# The patient ends these, and so knows whether they are ready. Any other wait can end at any time.
_OWN_PAUSES = (PauseReason.PLAYER, PauseReason.AWAY)
_MOVING = (Phase.STAND_UP, Phase.SIT_DOWN)
# With nothing played for this long the patient has gone, and the signal would fill the disk.
_ABANDONED = frames_in(30 * 60)


class Session(Generic[Outcome]):
    """Sends each frame to the part that the phase calls for, and moves from phase to phase."""

    def __init__(self, config: SessionConfig, game: Game[Outcome]) -> None:
        self.config = config
        self.n_samples = 0
        self.schedule = Schedule(config, any_exercise=game.any_exercise)
        self.countdowns = Countdowns(config)
        self.fatigue = FatigueWatch(is_unwell=config.unwell)
        self.calibrator = Calibrator(config)
        self.calibrated = self.calibrator.exercises
        self.runner = GameRunner(config, game, self.fatigue, self.calibrated)
        self.difficulty = self.runner.difficulty
        self.sensors = SensorMonitor(config.channel_muscles, config.rate_hz)
        self.completed = False
        self.frame: Frame | None = None  # the newest
        self.signal = SignalPath(
            config.rate_hz, len(config.channel_muscles), enveloped=config.enveloped
        )
        self._pauses: set[PauseReason] = set()
        self._idle_frames = 0
        self._recalibration_due = False
        self._is_over = False  # no step is left
        self._begin_step()

    @property
    def phase(self) -> Phase:
        """The timed phase that is running, or else what the step has come to."""
        if self._activity is Phase.SUMMARY:
            return Phase.SUMMARY
        return self.countdowns.phase or self._activity

    @property
    def step(self) -> Step:
        return self.schedule.step

    @property
    def warm_up(self) -> WarmUp:
        return self.calibrator.warm_up

    @property
    def exercise(self) -> CalibratedExercise | None:
        """The step's exercise, once it has had its warm-up."""
        return self.calibrated.get(self.step.exercise.id)

    @property
    def is_low_day(self) -> bool:
        """Whether the step's exercise had a low warm-up."""
        return self.exercise is not None and self.exercise.calibration.low_warm_up

    @property
    def task(self) -> Task:
        """The task of the repetition under way, or else of the next one."""
        if (tracker := self.set_play.under_way) and not tracker.has_just_scored:
            return tracker.task
        return self.runner.task(self.step.exercise.id, self.step.assignment.hold_s)

    @property
    def pause(self) -> PauseReason | None:
        """The most urgent reason for which play is paused."""
        return next((reason for reason in PauseReason if reason in self._pauses), None)

    @property
    def skippable(self) -> set[str]:
        """The exercises that `Skip` would leave out, where play cannot get on without that."""
        if self._activity not in (Phase.CALIBRATION, Phase.PLAY) or self.config.assessed_side:
            return set()
        if targets := self.sensors.lasting:
            return self.schedule.exercises_needing(targets)
        is_unheard = self.phase is Phase.CALIBRATION and self.warm_up.retry is Retry.NO_EFFORT
        return {self.step.exercise.id} if is_unheard else set()

    def push(self, block_uv: Samples) -> list[Event[Outcome]]:
        self.n_samples += len(block_uv)
        return [event for frame in self.signal.push(block_uv) for event in self._advance(frame)]

    def end_of_recording(self) -> list[Event[Outcome]]:
        """Score the repetition that the last sample cut short, if there is one."""
        tracker = self.set_play.under_way
        attempt = tracker.break_off() if tracker and self.phase is Phase.PLAY else None
        return self._judge(attempt, self.frame) if attempt and self.frame else []

    def apply(self, command: Command) -> list[Event[Outcome]]:
        if self.phase is Phase.SUMMARY:
            return []
        match command:
            case Pause(reason):
                self._pause(reason)
            case Resume(reason):
                self._pauses.discard(reason)
            case Adjust():
                self.difficulty.adjust(command)
            case Revise():
                self.difficulty.revise(command.prescription)
            case Recalibrate():
                self._recalibrate()
            case Skip():
                return self._skip()
            case GoGently():
                self.fatigue.is_unwell = True
            case Stop():
                return self._finish()
        return []

    def _pause(self, reason: PauseReason) -> None:
        self._pauses.add(reason)
        self._interrupt()
        if reason not in _OWN_PAUSES:
            self.countdowns.assume_seated()

    def _recalibrate(self) -> None:
        if not self.set_play.under_way:  # The patient may have sat down to move a sensor.
            self.countdowns.assume_seated()
        if self._activity is Phase.CALIBRATION:
            self.calibrator.begin(self.step)
            self.countdowns.restart()
        else:
            self._recalibration_due = True

    def _advance(self, frame: Frame) -> list[Event[Outcome]]:
        self.frame = frame
        if self.phase is Phase.SUMMARY:
            return []
        self._idle_frames += 1
        if self._idle_frames > _ABANDONED:
            return self._finish()
        is_mending = self.phase is Phase.SENSORS and self.warm_up.first_try is not None
        self.sensors.push(frame, moving=is_mending or self.phase in _MOVING)
        events: list[Event[Outcome]] = [*self._new_faults()]
        self.fatigue.count_frame(paused=bool(self._pauses))
        if self.sensors.blocking:
            self.countdowns.assume_seated()
        elif self._pauses:
            self.countdowns.hold_up()
        else:
            self.countdowns.go_on(None if self._activity is Phase.REST else self.step)
        if self.countdowns.is_restful:
            events += self._count_down()
        elif self.sensors.blocking:
            events += self._wait_for_sensor(frame)
        elif self._pauses:
            pass
        elif self.countdowns.phase:
            events += self._count_down()
        elif self.phase is Phase.CALIBRATION:
            events += self._warm_up(frame)
        else:
            events += self._play(frame)
        return events

    def _begin_step(self) -> None:
        self._activity: Phase = Phase.CALIBRATION if self.step.warms_up else Phase.PLAY
        if self.step.warms_up:
            # A watched sensor that has been mended is used again from the next warm-up.
            self.schedule.do_without(self.sensors.faults([*self.schedule.given_up]))
            self._recalibration_due = False
            self.calibrator.begin(self.step)
        self._restart_set_play()
        self.countdowns.before(self.step)

    def _restart_set_play(self) -> None:
        self.set_play = SetPlay(self.step, self.config, self.calibrated, self.runner.task_for)

    def _new_faults(self) -> list[Faulted]:
        return self.sensors.update_blocking(self.step.needed, paused=bool(self._pauses))

    def _wait_for_sensor(self, frame: Frame) -> list[Event[Outcome]]:
        touched = self.set_play.break_off_for_fault()
        events: list[Event[Outcome]] = [touched] if touched else []
        self._interrupt()
        if self.phase is Phase.CALIBRATION:
            # The sensor may have been failing for a while, and mending it changes its gain.
            self.warm_up.start_over()
        if not self._pauses:
            self.sensors.count_blocked_frame()
        if watched := set(self.sensors.lasting) - set(self.step.targets):
            events += self._stop_watching(watched, frame)
        return events

    def _stop_watching(self, muscles: set[Muscle], frame: Frame) -> list[Calibrated]:
        self.schedule.do_without(self.schedule.given_up | muscles)
        self._new_faults()
        if self._activity is Phase.CALIBRATION:
            self.calibrator.begin(self.step)
        self._restart_set_play()
        return self.calibrator.stop_watching(muscles, frame.time_s)

    def _skip(self) -> list[Event[Outcome]]:
        if self.config.assessed_side:
            return [] if self.phase is Phase.REST else self._end_step_if_done()
        if not (skipped := self.skippable):
            return []
        if not self.schedule.leave_out(skipped):
            return self._end_last_step()
        self.sensors.note_progress()
        self.fatigue.begin_set()
        self._begin_step()
        return [*self._new_faults()]

    def _interrupt(self) -> None:
        self.set_play.interrupt()
        self.countdowns.restart()
        if self.phase is Phase.CALIBRATION:
            self.warm_up.interrupt()

    def _warm_up(self, frame: Frame) -> list[Event[Outcome]]:
        was_first_try = self.warm_up.first_try is None
        calibrated = self.calibrator.push(frame)
        if calibrated is None:
            if was_first_try and self.warm_up.first_try:
                self.countdowns.mend_sensor(self.step)
            return []
        self.sensors.expect(calibrated.calibration.signature.rest_uv)
        self._activity = Phase.PLAY
        if self.schedule.warming_up_again:
            self.schedule.warmed_up()
            if self.schedule.warming_up_again:
                self._begin_step()
            else:
                self._restart_set_play()
        return [calibrated, *self._end_step_if_done()]

    def _play(self, frame: Frame) -> list[Event[Outcome]]:
        if self._recalibration_due and not self.set_play.under_way:
            self.schedule.warm_up_again()
            self._begin_step()
            return []
        movement = self.set_play.push(frame, self.sensors.faults(self.config.channel_muscles))
        return self._judge(movement, frame) if movement else []

    def _judge(self, movement: Attempt | Mismatch, frame: Frame) -> list[Event[Outcome]]:
        self.sensors.look_now()
        if faults := self._new_faults():
            return [*faults, self.set_play.set_aside(movement.burst, SetAsideReason.FAULT)]
        if isinstance(movement, Mismatch):
            return [self.set_play.reject(movement)]
        calibrated = movement.calibrated
        self.set_play.notice, self._idle_frames = None, 0
        self.sensors.note_progress()
        self.schedule.count(calibrated.exercise.id)
        events: list[Event[Outcome]] = [
            self.runner.play(movement, self.step.set_number, frame.end_s)
        ]
        name, repetition = calibrated.exercise.id, movement.repetition
        if not movement.doubtful:
            self.fatigue.add(name, repetition.measures, is_full=movement.is_full_effort)
        if movement.is_full_effort and calibrated.reference.learn(repetition):
            events.append(Calibrated(name, frame.time_s, calibrated.calibration))
        return events + self._end_step_if_done()

    def _end_step_if_done(self) -> list[Event[Outcome]]:
        if not self.schedule.step_is_done:
            return []
        if self.schedule.following is None:
            return self._end_last_step()
        self._activity = Phase.REST
        in_full = self.is_low_day or self.fatigue.needs_full_rest
        self.countdowns.rest_after(self.step, in_full=in_full)
        return []

    def _end_last_step(self) -> list[Event[Outcome]]:
        self._activity, self._is_over = Phase.REST, True
        self.countdowns.at_the_end()
        return [] if self.countdowns.phase else self._finish()

    def _count_down(self) -> list[Event[Outcome]]:
        # A rest runs on through a pause, which is rest too, but the next step waits for its end.
        self.countdowns.tick(may_end=not self._pauses)
        if self.countdowns.phase or self._activity is not Phase.REST:
            return []
        if self._is_over:
            return self._finish()
        self.schedule.advance()
        self.fatigue.begin_set()
        self._begin_step()
        return []

    def _finish(self) -> list[Event[Outcome]]:
        self._activity = Phase.SUMMARY
        self.completed = self._is_over and self.schedule.is_fulfilled
        self._pauses.clear()
        return [Finished(self.completed)]
