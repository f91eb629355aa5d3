"""The task of lifting every target past its line, and holding it there."""

from dataclasses import dataclass

import numpy as np

from myolinks.emg.frames import frames_in, held_level
from myolinks.emg.muscles import Muscle
from myolinks.emg.samples import Samples
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.scoring import Hint, Part, Score, advice, form_part, isolation_part
from myolinks.therapy.tasks.task import HoldCounter, Task

_AT_THE_LINE = 0.75
_FULL_MARKS_OVER_LINE = 0.4


class _PastTheLine:
    """Counts the frames past the line of the target that has the fewest."""

    def __init__(self, line: float) -> None:
        self._line = line
        self._counts = np.zeros(1, dtype=int)

    def push(self, targets: Samples) -> int:
        self._counts = self._counts + (targets >= self._line)
        return int(min(self._counts.tolist()))


@dataclass(frozen=True)
class Reach(Task):
    kind = "reach"
    label = "Shot"
    full_effort = True

    def hold_counter(self) -> HoldCounter:
        return _PastTheLine(self.challenge.line)

    def score(self, levels: Samples, shape: Samples, calibration: Calibration) -> Score:
        targets = levels[:, : len(calibration.targets)]
        success = self.frames_held(targets) >= frames_in(self.hold_s)
        parts = [
            self._target_part(target.muscle, curve)
            for target, curve in zip(calibration.targets, targets.T, strict=True)
        ]
        weakest = min(parts, key=lambda part: part.value)
        reach = 0.7 * weakest.value + 0.3 * float(np.mean([part.value for part in parts]))
        form = form_part(shape, calibration)
        isolation = isolation_part(levels, calibration, self.challenge)
        hinted = advice(weakest, [form, isolation], success=success)
        return Score(
            100 * reach,
            form.percent,
            isolation.percent if isolation else None,
            success,
            hinted.hint,
            hinted.muscle,
        )

    def _target_part(self, muscle: Muscle, curve: Samples) -> Part:
        level, line = float(held_level(curve)), self.challenge.line
        if level < line:
            height = _AT_THE_LINE * (level / line) ** self.challenge.steepness
        else:
            over = min((level - line) / _FULL_MARKS_OVER_LINE, 1)
            height = _AT_THE_LINE + (1 - _AT_THE_LINE) * over
        length = min(int(np.count_nonzero(curve >= line)) / frames_in(self.hold_s), 1)
        hint = Hint.PUSH_HARDER if level < line else Hint.HOLD_LONGER
        return Part(height * (0.6 + 0.4 * length), hint, muscle)
