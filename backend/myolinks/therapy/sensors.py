"""Watches the sensors that the exercise needs."""

from collections.abc import Sequence
from enum import StrEnum

import numpy as np

from myolinks.emg.frames import Frame, frames_in
from myolinks.emg.muscles import Muscle

# Shorter dropouts are bridged by the signal path.
_SILENT_FOR = frames_in(0.5)


class Fault(StrEnum):
    FLAT = "flat"


class SensorWatch:
    def __init__(self, channel_muscles: Sequence[Muscle | None]) -> None:
        self.faults: dict[Muscle, Fault] = {}
        self._channel_muscles = list(channel_muscles)
        self._silent = np.zeros(len(channel_muscles), dtype=int)

    def push(self, frame: Frame, needed: Sequence[Muscle]) -> None:
        self._silent = np.where(frame.silent, self._silent + 1, 0)
        self.faults = {
            muscle: Fault.FLAT
            for muscle in needed
            if self._silent[self._channel_muscles.index(muscle)] >= _SILENT_FOR
        }
