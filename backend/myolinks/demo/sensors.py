"""Sensors that have been put on afresh, as a patient's are each day."""

from collections.abc import Mapping

import numpy as np

from myolinks.emg.muscles import SIX_SENSORS, Muscle
from myolinks.sources.source import Block

_GAIN_SPREAD = 0.2  # of the log
_NOISE_UV = 2.5


class RefittedSensors:
    """Gives each of the simulator's sensors a gain of its own for one day."""

    def __init__(self, seed: int, muscle_shares: Mapping[Muscle, float]) -> None:
        """`muscle_shares` holds, for each nearly silent muscle, how much of its signal is left."""
        self._rng = np.random.default_rng(seed)
        self._gains = self._rng.lognormal(0, _GAIN_SPREAD, len(SIX_SENSORS))
        self._shares = np.array([muscle_shares.get(muscle, 1.0) for muscle in SIX_SENSORS])

    def measure(self, block: Block) -> Block:
        # A sensor over a silent muscle still has its noise, or it would look unplugged.
        noise_uv = self._rng.normal(0, _NOISE_UV, block.emg_uv.shape) * np.sqrt(1 - self._shares**2)
        return Block(self._gains * (self._shares * block.emg_uv + noise_uv), block.button)
