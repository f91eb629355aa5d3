"""The task of reaching the line, with a second one above it that earns a short cut."""

from dataclasses import dataclass, replace

from myolinks.emg.frames import held_level
from myolinks.emg.samples import Samples
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.prescription import Prescription
from myolinks.therapy.scoring import Score
from myolinks.therapy.tasks.reach import Reach

_OVER_THE_LINE = 0.15


@dataclass(frozen=True)
class GoldLine(Reach):
    kind = "gold-line"
    label = "Drive"
    needs_sliders = True
    asks_for_more = True

    @classmethod
    def is_allowed(cls, prescription: Prescription) -> bool:
        return prescription.gold_line and prescription.shows_sliders

    @property
    def gold_line(self) -> float:
        return self.challenge.line + _OVER_THE_LINE

    def score(self, levels: Samples, shape: Samples, calibration: Calibration) -> Score:
        """Score it as any reach: to stay under the gold line costs no point and no star."""
        score = super().score(levels, shape, calibration)
        is_over = held_level(levels[:, calibration.clear]).min() >= self.gold_line
        return replace(score, gold=score.success and bool(is_over))
