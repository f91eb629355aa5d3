"""What a session leaves for the record."""

from dataclasses import dataclass
from typing import TypeAlias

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


@dataclass(frozen=True)
class Finished:
    completed: bool  # False where it was stopped early


Event: TypeAlias = Calibrated | Played | Finished
