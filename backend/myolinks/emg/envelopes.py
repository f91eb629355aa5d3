"""The classic and RMS envelopes, and a function that computes any envelope of a recording."""

from enum import StrEnum

import numpy as np
from scipy import signal

from myolinks.emg.filters import StreamFilter, cleaning_filter
from myolinks.emg.live_envelope import LiveEnvelope
from myolinks.emg.samples import GapFiller, Samples

_RMS_WINDOW_S = 0.1


class ClassicEnvelope:
    """Rectifies the signal, and applies a fifth-order Butterworth low-pass at 5 Hz."""

    lag_s = 0.108

    def __init__(self, rate_hz: float) -> None:
        sections = signal.butter(5, 5.0, fs=rate_hz, output="sos")
        self._low_pass = StreamFilter(sections, start_settled=False)

    def push(self, cleaned: Samples) -> Samples:
        # The filter rings below zero after a sharp fall.
        return np.maximum(self._low_pass.push(np.abs(cleaned)), 0)


def moving_rms(cleaned: Samples, rate_hz: float) -> Samples:
    """Return the RMS over the 100 ms that end at each sample."""
    width = round(_RMS_WINDOW_S * rate_hz)
    return np.sqrt(signal.lfilter(np.ones(width) / width, [1.0], cleaned**2, axis=0))


class EnvelopeMethod(StrEnum):
    LIVE = "live"
    CLASSIC = "classic"
    RMS = "rms"


def envelope_of(
    raw_uv: Samples, rate_hz: float, method: EnvelopeMethod, *, enveloped: bool = False
) -> Samples:
    """Return the envelope of a whole recording, as it would have been computed live."""
    n_channels = raw_uv.shape[1]
    filled = GapFiller(n_channels, centre=not enveloped).push(raw_uv)
    if enveloped:
        return ClassicEnvelope(rate_hz).push(filled) if method is EnvelopeMethod.CLASSIC else filled
    cleaned = cleaning_filter(rate_hz).push(filled)
    match method:
        case EnvelopeMethod.LIVE:
            return LiveEnvelope(rate_hz, n_channels).push(filled, cleaned)
        case EnvelopeMethod.CLASSIC:
            return ClassicEnvelope(rate_hz).push(cleaned)
        case EnvelopeMethod.RMS:
            return moving_rms(cleaned, rate_hz)
