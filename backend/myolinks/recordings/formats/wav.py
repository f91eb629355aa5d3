"""WAV files, which state a rate but neither units nor names."""

import io
from pathlib import Path

import numpy as np
from scipy.io import wavfile

from myolinks.errors import MyolinksError
from myolinks.recordings.contents import Contents, Signal
from myolinks.recordings.limits import check_shape


def read(path: Path, name: str) -> Contents:
    # From memory, so that a false size in the header cannot ask for more than is there.
    rate_hz, counts = wavfile.read(io.BytesIO(path.read_bytes()))
    if not rate_hz:
        raise MyolinksError(f"{name} is a damaged WAV file with no rate; export it again as PCM.")
    counts = counts[:, np.newaxis] if counts.ndim == 1 else counts
    check_shape(name, *counts.shape)
    return Contents(
        [
            Signal(f"channel {n}", column.astype(float), rate_hz=float(rate_hz), about="EMG")
            for n, column in enumerate(counts.T, 1)
        ]
    )
