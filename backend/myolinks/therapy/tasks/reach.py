"""The task of lifting every target past its line, and holding it there."""

from dataclasses import dataclass
from statistics import fmean

import numpy as np

from myolinks.emg.frames import frames_in, held_level
from myolinks.emg.muscles import Muscle
from myolinks.emg.samples import Samples
from myolinks.therapy.calibration import NOISE_REACHES, Benchmark, Calibration
from myolinks.therapy.scoring import Hint, Part, Score, advice, form_part, isolation_part
from myolinks.therapy.tasks.task import HoldCounter, Task

_AT_THE_LINE = 0.75
_FULL_MARKS_OVER_LINE = 0.4
_WEAKEST_SHARE = 0.4
_FLICKER_S = 0.3
# A faint target has flickered when it passes this many times its rest.
_FLICKER_TIMES_REST = 1.4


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
        success = self.frames_held(levels[:, calibration.clear]) >= frames_in(self.hold_s)
        clear, faint = [], []
        for target, curve in zip(calibration.targets, levels.T, strict=False):
            if target.muscle in calibration.faint:
                faint.append(_flicker_part(target, curve))
            else:
                clear.append(self._target_part(target.muscle, curve))
        values = [part.value for part in (*clear, *faint)]
        reach = _WEAKEST_SHARE * min(values) + (1 - _WEAKEST_SHARE) * fmean(values)
        form = form_part(levels, shape, calibration)
        isolation = isolation_part(levels, calibration, self.challenge)
        hinted = advice(min(clear, key=lambda part: part.value), [form, isolation], success=success)
        # A flicker is the best news of the day. Its absence comes up once all else is right.
        if faint and (faint[0].hint is Hint.FLICKER or hinted.hint is Hint.WELL_DONE):
            hinted = faint[0]
        return Score(
            100 * reach * calibration.credit,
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


def flicker_line(target: Benchmark) -> float:
    """Return the level that a faint target's slider shows as its line."""
    return (_FLICKER_TIMES_REST - 1) * target.rest_uv / target.span_uv


def _flicker_part(target: Benchmark, curve: Samples) -> Part:
    """Score a faint target by how far it rose out of the noise. The first step earns the most."""
    level = float(held_level(curve, _FLICKER_S))
    noise = (NOISE_REACHES - 1) * target.rest_uv / target.span_uv
    value = min(_AT_THE_LINE * (max(level - noise, 0) / (1 - noise)) ** 0.7, 1)
    hint = Hint.FLICKER if level >= flicker_line(target) else Hint.WAKE_MUSCLE
    return Part(value, hint, target.muscle)
