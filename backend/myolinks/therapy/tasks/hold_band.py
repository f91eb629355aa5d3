"""The task of holding the targets' mean level inside a band. The course uses it for putts."""

from dataclasses import dataclass

from myolinks.emg.frames import frames_in, held_level
from myolinks.emg.samples import Samples
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.difficulty import EASIEST
from myolinks.therapy.prescription import Prescription
from myolinks.therapy.scoring import Hint, Part, Score, advice, form_part, isolation_part
from myolinks.therapy.tasks.task import HoldCounter, Task

_MIDDLE = 0.65
# Any effort passes through the band on its way up and down; a shorter hold would count that.
_LEAST_HOLD_S = 1.0


class _InsideTheBand:
    """Counts the longest unbroken run of frames inside the band."""

    def __init__(self, band: tuple[float, float]) -> None:
        self._low, self._high = band
        self._run = self._longest = 0

    def push(self, targets: Samples) -> int:
        level = sum(targets.tolist()) / len(targets)  # NumPy takes ten times as long for so few
        self._run = self._run + 1 if self._low <= level <= self._high else 0
        self._longest = max(self._longest, self._run)
        return self._longest


@dataclass(frozen=True)
class HoldBand(Task):
    kind = "hold-band"
    label = "Putt"
    full_effort = False
    needs_sliders = True

    @classmethod
    def is_allowed(cls, prescription: Prescription) -> bool:
        return prescription.putting and prescription.shows_sliders

    @property
    def hold_s(self) -> float:
        return max(self.challenge.hold_s, _LEAST_HOLD_S)

    @property
    def middle(self) -> float:
        return _MIDDLE

    @property
    def band(self) -> tuple[float, float]:
        """The band narrows with the difficulty, from 0.42 wide to 0.24.

        A higher band is wider, since an envelope's ripple grows with its level.
        """
        half = self._half_width * max(self.middle / _MIDDLE, 1)
        return self.middle - half, self.middle + half

    @property
    def _half_width(self) -> float:
        return 0.21 - 0.01 * (self.challenge.difficulty - EASIEST)

    def hold_counter(self) -> HoldCounter:
        return _InsideTheBand(self.band)

    def score(self, levels: Samples, shape: Samples, calibration: Calibration) -> Score:
        targets = levels[:, calibration.clear]
        held = min(self.frames_held(targets) / frames_in(self.hold_s), 1.0)
        level, (low, high) = float(held_level(targets.mean(axis=1))), self.band
        too_low_or_brief = Hint.PUSH_HARDER if level < low else Hint.HOLD_LONGER
        control = Part(held, Hint.EASE_OFF if level > high else too_low_or_brief)
        isolation = isolation_part(levels, calibration, self.challenge)
        # A steady hold has no shape to improve, so form gives no hint.
        hinted = advice(control, [isolation], success=held >= 1)
        return Score(
            control.percent,
            form_part(levels, shape, calibration).percent,
            isolation.percent if isolation else None,
            held >= 1,
            hinted.hint,
            hinted.muscle,
            overshot=level > high,
        )
