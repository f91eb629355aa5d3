"""A recording's envelopes, in its own units."""

from myolinks.emg.arrays import Samples
from myolinks.emg.envelopes import Method, envelope_of
from myolinks.recordings.fitness import check_rate
from myolinks.recordings.recording import Recording


def envelopes_of(recording: Recording, method: Method) -> Samples:
    check_rate(recording)
    samples_uv, rate_hz = recording.microvolts(), recording.rate_hz
    envelope_uv = envelope_of(samples_uv, rate_hz, method, enveloped=recording.enveloped)
    return envelope_uv / recording.microvolts_per_unit()
