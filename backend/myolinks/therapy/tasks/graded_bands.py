"""The tour's two bands: one that moves with the distance left, and a low one for putts."""

from dataclasses import dataclass, replace

import numpy as np

from myolinks.emg.frames import frames_in
from myolinks.emg.samples import Samples
from myolinks.therapy.benchmarks import is_magnified
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.exercises import Exercise
from myolinks.therapy.prescription import Prescription
from myolinks.therapy.scoring import Score
from myolinks.therapy.tasks.hold_band import HoldBand

_LOWEST, _HIGHEST = 0.5, 0.95
_STRAYING_COSTS = 0.3


@dataclass(frozen=True)
class _GradedBand(HoldBand):
    @classmethod
    def suits(cls, exercise: Exercise, calibration: Calibration) -> bool:
        """Refuse a leg that bears weight, and one so faint that a part of its effort is missed.

        To keep the muscles of a standing leg down could make its knee buckle.
        """
        return not (exercise.bears_weight or all(map(is_magnified, calibration.targets)))

    def score(self, levels: Samples, shape: Samples, calibration: Calibration) -> Score:
        """Score it as any band, less a part for straying from its middle."""
        score = super().score(levels, shape, calibration)
        curve = levels[:, calibration.clear].mean(axis=1)
        n_frames = min(frames_in(self.hold_s), len(curve))
        squares = np.convolve((curve - self.middle) ** 2, np.ones(n_frames) / n_frames, "valid")
        strayed = float(np.sqrt(squares.min())) / (self.band[1] - self.middle)
        return replace(score, reach=score.reach / (1 + _STRAYING_COSTS * strayed))


@dataclass(frozen=True)
class MovingBand(_GradedBand):
    kind = "moving-band"
    label = "Approach"

    share: float = 0.5  # from 0 for the lowest band to 1 for the highest

    @classmethod
    def is_allowed(cls, prescription: Prescription) -> bool:
        return prescription.approaches and prescription.shows_sliders

    @property
    def middle(self) -> float:
        """The band never begins over the line, so it asks for no more than was prescribed."""
        highest = min(self.challenge.line + self._half_width, _HIGHEST)
        return _LOWEST + (highest - _LOWEST) * self.share


@dataclass(frozen=True)
class LowBand(_GradedBand):
    kind = "low-band"

    @property
    def middle(self) -> float:
        return _LOWEST
