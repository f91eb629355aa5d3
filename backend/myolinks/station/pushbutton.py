"""Turns the pushbutton's samples into presses and releases."""

import numpy as np
from numpy.typing import NDArray

# Contacts bounce, and a hand with a tremor does too.
_DEBOUNCE_S = 0.04


class Pushbutton:
    def __init__(self) -> None:
        self._down = False
        self._n_contrary = 0

    def push(self, samples: NDArray[np.bool_], rate_hz: float) -> list[bool]:
        """Return True for each press and False for each release, in order."""
        if not self._n_contrary and (samples == self._down).all():
            return []
        changes = []
        for down in samples.tolist():
            self._n_contrary = self._n_contrary + 1 if down != self._down else 0
            if self._n_contrary >= _DEBOUNCE_S * rate_hz:
                self._down, self._n_contrary = down, 0
                changes.append(down)
        return changes
