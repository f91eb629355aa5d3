"""Computes a recording's envelopes, in the recording's own units."""

from myolinks.emg.envelopes import EnvelopeMethod, envelope_of
from myolinks.emg.samples import Samples
from myolinks.recordings.recording import Recording
from myolinks.recordings.validation import check_rate


def envelopes_of(recording: Recording, method: EnvelopeMethod) -> Samples:
    check_rate(recording)
    samples_uv, rate_hz = recording.microvolts(), recording.rate_hz
    envelope_uv = envelope_of(samples_uv, rate_hz, method, enveloped=recording.enveloped)
    return envelope_uv / recording.microvolts_per_unit()
