"""What a session leaves for the record."""

from dataclasses import dataclass
from enum import StrEnum
from typing import TypeAlias

from myolinks.emg.muscles import Muscle
from myolinks.emg.quality import Fault
from myolinks.golf.round import Stroke
from myolinks.golf.shot import Shot
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.repetitions import Repetition


@dataclass(frozen=True)
class Calibrated:
    exercise_id: str
    time_s: float
    calibration: Calibration


@dataclass(frozen=True)
class Played:
    number: int  # within the session, from 1
    exercise_id: str
    set_number: int
    calibration: Calibration
    repetition: Repetition
    shot: Shot
    stroke: Stroke | None  # None on the driving range


class SetAsideReason(StrEnum):
    FAULT = "fault"
    OTHER_EXERCISE = "other-exercise"
    UNSURE = "unsure"


@dataclass(frozen=True)
class SetAside:
    """A movement that is kept out of the score, the count and the progress."""

    exercise_id: str | None  # the one asked for; None in free play
    start_s: float
    end_s: float
    reason: SetAsideReason
    recognised: str | None


@dataclass(frozen=True)
class Faulted:
    time_s: float
    muscle: Muscle
    fault: Fault


@dataclass(frozen=True)
class Finished:
    completed: bool  # False where it was stopped early


Event: TypeAlias = Calibrated | Played | SetAside | Faulted | Finished
