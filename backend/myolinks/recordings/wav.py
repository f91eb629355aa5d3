"""WAV files, which state a rate but neither units nor names."""

import io
import struct
import warnings

import numpy as np
from scipy.io import wavfile

from myolinks.errors import MyolinksError
from myolinks.recordings.recording import Channel, Recording


def recognises(content: bytes) -> bool:
    return content[:4] in (b"RIFF", b"RIFX", b"RF64") and content[8:12] == b"WAVE"


def read(content: bytes, name: str) -> Recording:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            rate_hz, counts = wavfile.read(io.BytesIO(content))
        # The last three are how scipy meets a header with parts missing.
        except (ValueError, struct.error, ZeroDivisionError, UnboundLocalError, TypeError):
            rate_hz = 0
    if not rate_hz:
        raise MyolinksError(f"{name} is a damaged or compressed WAV file; export it again as PCM.")
    samples = np.asarray(counts, dtype=float)
    samples = samples[:, np.newaxis] if samples.ndim == 1 else samples
    samples[~np.isfinite(samples)] = np.nan
    channels = tuple(Channel(f"channel {n + 1}", None, None) for n in range(samples.shape[1]))
    cut = any("prematurely" in str(each.message) for each in caught)
    notes = (f"{name} ends sooner than its header says; what is there was read.",) if cut else ()
    return Recording(name, float(rate_hz), channels, samples, notes)
