"""What every task provides: a detector, a scorer, and what its sliders show."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar, Protocol

from myolinks.emg.samples import Samples
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.detection.bursts import BurstDetector
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.exercises import Exercise
from myolinks.therapy.prescription import Prescription
from myolinks.therapy.scoring import Score


class HoldCounter(Protocol):
    """Counts a hold frame by frame, so that the live meter and the score agree."""

    def push(self, targets: Samples) -> int:
        """Take each clear target's level in one frame, and return the frames held so far."""


@dataclass(frozen=True)
class Task(ABC):
    """What the leg must do in one repetition, at one difficulty."""

    kind: ClassVar[str]  # stored with each repetition and told to the page, so it never changes
    label: ClassVar[str]  # what the therapist's pages call one such repetition
    # Only full efforts move the difficulty, enter the charts or become a template.
    full_effort: ClassVar[bool]
    needs_sliders: ClassVar[bool] = False  # they are shown even where feedback is faded
    asks_for_more: ClassVar[bool] = False  # than the prescribed effort; a tiring leg is spared it
    detector: ClassVar[type[BurstDetector]] = BurstDetector

    challenge: Challenge

    @classmethod
    def is_allowed(cls, prescription: Prescription) -> bool:
        """Return whether a game may ask for this task."""
        return True

    @classmethod
    def suits(cls, exercise: Exercise, calibration: Calibration) -> bool:
        """Return whether the leg can be asked for this task in this exercise today."""
        return True

    @property
    def gold_line(self) -> float | None:
        """A second, higher line to show on each target's slider."""
        return None

    @property
    def hold_s(self) -> float:
        return self.challenge.hold_s

    @property
    def band(self) -> tuple[float, float] | None:
        """The band to show on one slider for all targets. With None, each target shows its line."""
        return None

    @abstractmethod
    def hold_counter(self) -> HoldCounter: ...

    @abstractmethod
    def score(self, levels: Samples, shape: Samples, calibration: Calibration) -> Score:
        """Score `levels` of (frames, the calibration's muscles), whose outline is `shape`."""

    def frames_held(self, targets: Samples) -> int:
        """Count the hold in a whole repetition of (frames, clear targets)."""
        counter = self.hold_counter()
        return max(map(counter.push, targets), default=0)
