"""The tour's two bands: one that moves with the distance left, and a low one for putts."""

from dataclasses import dataclass

from myolinks.therapy.benchmarks import is_magnified
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.prescription import Prescription
from myolinks.therapy.tasks.hold_band import HoldBand

_LOWEST, _HIGHEST = 0.55, 0.95


@dataclass(frozen=True)
class _GradedBand(HoldBand):
    @classmethod
    def suits(cls, calibration: Calibration) -> bool:
        """Refuse a leg whose best effort is so near its rest that a part of it would be missed."""
        return not all(map(is_magnified, calibration.targets))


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
        return _LOWEST + (_HIGHEST - _LOWEST) * self.share


@dataclass(frozen=True)
class LowBand(_GradedBand):
    kind = "low-band"

    @property
    def middle(self) -> float:
        return 0.5
