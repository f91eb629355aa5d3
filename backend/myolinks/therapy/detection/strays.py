"""Tells a stray burst from a repetition, by its length, its company and the other channels."""

from collections.abc import Sequence

import numpy as np

from myolinks.emg.frames import Frame, frames_in
from myolinks.emg.samples import Samples
from myolinks.therapy.detection.movement import Movement
from myolinks.therapy.detection.segmenter import FULL_LENGTH
from myolinks.therapy.detection.spans import Span

# A channel that should rise to this many times its rest can witness that the leg has moved.
_WITNESS = 1.4
# The least share of the witnesses' expected rise, on a log scale.
_WITNESSED = 0.5
# The pattern has changed if the ratio of any two of the other channels has, by this factor.
_OTHER_PATTERN = 2.8
_SOON = frames_in(1.2)
# After this many doubtful spans in a row, the leg has changed, and they are its repetitions.
_RUN = 3


class StrayFilter:
    """Doubts a span in which only one target is seen to work. It must be given spans in order."""

    def __init__(self, movement: Movement) -> None:
        self._movement = movement
        self._others = [n for n in range(len(movement.rest_uv)) if n not in movement.columns]
        self._n_doubted = 0
        self._last_end = -_SOON
        self._last_uv = movement.effort_uv

    def accepts(self, span: Span, core: Sequence[Frame]) -> bool:
        # The upper half of the span stands for the held level by which a movement is measured.
        level_uv = np.percentile([frame.live_uv for frame in core], 75, axis=0)
        soon = span.start - self._last_end < _SOON
        if span.lone:
            odd = soon or span.crowded or len(core) < FULL_LENGTH * self._movement.length
            stray = odd or not (self._n_doubted or self._is_witnessed(level_uv))
        else:
            stray = soon and self._movement.n_traces == 1 and self._has_other_pattern(level_uv)
        self._n_doubted = self._n_doubted + 1 if stray or span.lone else 0
        if stray and self._n_doubted < _RUN:
            return False
        self._last_end, self._last_uv = span.end, level_uv
        return True

    def _is_witnessed(self, level_uv: Samples) -> bool:
        """Return whether the other channels rose as they do in a repetition of this size."""
        movement = self._movement
        size = float(np.clip(movement.traces(level_uv).max(), 0, 1))
        expected = np.sqrt(1 + size**2 * (movement.contrasts**2 - 1))
        rises = np.log(np.maximum(level_uv / movement.rest_uv, 1))
        shares = [
            min(rises[n] / np.log(expected[n]), 1) for n in self._others if expected[n] >= _WITNESS
        ]
        return not shares or bool(np.mean(shares) >= _WITNESSED)

    def _has_other_pattern(self, level_uv: Samples) -> bool:
        """Return whether the other channels are unlike both the trials and the last repetition."""
        ratios = (level_uv / np.maximum([self._movement.effort_uv, self._last_uv], 1e-12))[
            :, self._others
        ]
        return bool(self._others) and all(
            each.max() > _OTHER_PATTERN * each.min() for each in ratios
        )
