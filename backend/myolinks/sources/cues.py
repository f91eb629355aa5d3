"""Tells a simulated or replayed source what the patient is being asked. Devices get no cues."""

from dataclasses import dataclass
from typing import Protocol, runtime_checkable

from myolinks.sources.source import Source
from myolinks.therapy.events import Outcome
from myolinks.therapy.exercises import Exercise
from myolinks.therapy.phase import Phase
from myolinks.therapy.session import Session
from myolinks.therapy.tasks.task import Task


@dataclass(frozen=True)
class Cue:
    exercise: Exercise | None = None  # None between sessions
    work: bool = False
    hold_s: float = 0.5
    key_held: bool = False  # a visitor is working the leg with the keyboard
    phase: Phase | None = None
    effort: float = 1.0  # as a share of the usual
    sound_leg: bool = False  # the sensors are on the other leg, for an assessment


@runtime_checkable
class FollowsCues(Protocol):
    """A source that plays the patient's part."""

    def cue(self, cue: Cue) -> None:
        """Take a cue. It comes from another thread than the one that reads."""


def send_cue(source: Source, cue: Cue) -> None:
    if isinstance(source, FollowsCues):
        source.cue(cue)


def effort_for(task: Task) -> float:
    """Return the share of its usual effort that a leg aims at."""
    return sum(task.band) / 2 if task.band else 1.0


def cue_for(session: Session[Outcome], *, key_held: bool = False) -> Cue:
    if session.phase is Phase.SUMMARY:
        return Cue()
    task, exercise, config = session.task, session.step.exercise, session.config
    effort = effort_for(task) if session.phase is Phase.PLAY else 1.0
    if session.step.any_exercise:
        choices = session.schedule.choices_due
        exercise = session.calibrated[choices[session.runner.n_played % len(choices)]].exercise
    sound_leg = config.assessed_side not in (None, config.prescription.side)
    work = _wants_effort(session)
    return Cue(exercise, work, task.hold_s, key_held, session.phase, effort, sound_leg)


def _wants_effort(session: Session[Outcome]) -> bool:
    if session.pause or session.sensors.blocking:
        return False
    if session.phase is Phase.CALIBRATION:
        return not session.warm_up.resting
    return session.phase is Phase.PLAY
