"""Tells a stray burst in one target from a repetition in which the other target failed."""

from collections.abc import Sequence

import numpy as np

from myolinks.emg.frames import Frame
from myolinks.therapy.detection.movement import Movement
from myolinks.therapy.detection.spans import Span

_FULL_LENGTH = 0.7
# A channel that usually rises this far over its rest can show that the leg has moved.
_WITNESS = 1.5
_LEAST_WITNESSED = 0.5
# The number in a row after which the other target is taken to have failed.
_RUN = 3


class LoneTargetJudge:
    def __init__(self, movement: Movement) -> None:
        self._movement = movement
        self._witnesses = [
            column
            for column, contrast in enumerate(movement.contrasts)
            if contrast >= _WITNESS and column not in movement.columns
        ]
        self._n_in_a_row = 0

    def accepts(self, span: Span, core: Sequence[Frame]) -> bool:
        """Return whether the span is a repetition. One of all the targets always is."""
        self._n_in_a_row = self._n_in_a_row + 1 if span.lone else 0
        if not span.lone or self._n_in_a_row >= _RUN:
            return True
        if span.crowded or len(core) < _FULL_LENGTH * self._movement.length:
            return False
        return self._n_in_a_row > 1 or self._witnessed(core)

    def _witnessed(self, core: Sequence[Frame]) -> bool:
        """Return whether the other channels rose as they do in a repetition."""
        if not self._witnesses:
            return True
        level_uv = np.mean([frame.live_uv for frame in core], axis=0)
        rises = np.log(np.maximum(level_uv / self._movement.rest_uv, 1))[self._witnesses]
        shares = np.minimum(rises / np.log(self._movement.contrasts[self._witnesses]), 1)
        return bool(shares.mean() >= _LEAST_WITNESSED)
