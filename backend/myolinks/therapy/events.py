"""What a session reports, to be stored and shown."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Generic, TypeAlias, TypeVar

from myolinks.emg.muscles import Muscle
from myolinks.emg.quality import Fault
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.repetitions import ScoredRepetition

# Whatever a game makes of a repetition. The session passes it on without looking at it.
Outcome = TypeVar("Outcome")


@dataclass(frozen=True)
class Calibrated:
    exercise_id: str
    time_s: float
    calibration: Calibration


@dataclass(frozen=True)
class Played(Generic[Outcome]):
    number: int  # within the session, from 1
    exercise_id: str
    set_number: int
    calibration: Calibration
    repetition: ScoredRepetition
    outcome: Outcome
    decided_s: float = 0.0  # by the session's clock
    carried_difficulty: float | None = None  # where the exercise's next session starts


class SetAsideReason(StrEnum):
    FAULT = "fault"
    OTHER_EXERCISE = "other-exercise"
    UNSURE = "unsure"


@dataclass(frozen=True)
class SetAside:
    """A movement that is kept out of the score, the count and the progress."""

    exercise_id: str | None  # the one asked for; None where any exercise counts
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


Event: TypeAlias = Calibrated | Played[Outcome] | SetAside | Faulted | Finished
