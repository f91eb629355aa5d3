"""How strong a cleaned signal is, sample by sample."""

import numpy as np
from scipy import signal

from myolinks.emg.arrays import Samples
from myolinks.emg.filters import StreamFilter


class ClassicEnvelope:
    """Rectify, then a fifth-order Butterworth low-pass at 5 Hz."""

    lag_s = 0.108

    def __init__(self, rate_hz: float) -> None:
        sections = signal.butter(5, 5.0, fs=rate_hz, output="sos")
        self._low_pass = StreamFilter(sections, start_settled=False)

    def push(self, cleaned: Samples) -> Samples:
        # The filter rings below zero after a sharp fall.
        return np.maximum(self._low_pass.push(np.abs(cleaned)), 0)
