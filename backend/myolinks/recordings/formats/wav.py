"""Reads WAV files, which state a rate but neither units nor names."""

import io
import struct
from pathlib import Path

import numpy as np
from scipy.io import wavfile

from myolinks.errors import MyolinksError
from myolinks.recordings.contents import Contents, Signal
from myolinks.recordings.limits import check_shape


def read(path: Path, name: str) -> Contents:
    # Read from memory, so that a false size in the header cannot ask for more than is there.
    rate_hz, counts = wavfile.read(io.BytesIO(_with_repaired_sizes(path.read_bytes())))
    if not rate_hz:
        raise MyolinksError(f"{name} is a damaged WAV file with no rate; export it again as PCM.")
    counts = counts[:, np.newaxis] if counts.ndim == 1 else counts
    check_shape(name, *counts.shape)
    return Contents(
        [
            Signal(f"channel {n}", column.astype(float), rate_hz=float(rate_hz), description="EMG")
            for n, column in enumerate(counts.T, 1)
        ]
    )


def _with_repaired_sizes(content: bytes) -> bytes:
    """Repair the sizes in an unfinished WAV file.

    A recorder that was switched off leaves sizes of zero, or half of a last sample.
    """
    at, frame = 12, 1
    while content.startswith(b"RIFF") and at + 24 <= len(content):
        chunk, size = struct.unpack_from("<4sI", content, at)
        at += 8
        if chunk == b"fmt ":
            frame = struct.unpack_from("<H", content, at + 12)[0] or 1
        elif chunk == b"data" and not 0 < size <= len(content) - at:
            held = (len(content) - at) // frame * frame
            # A size larger than the data is kept, so that the reader warns that the file is cut.
            size = min(size or held, 2**32 - at)
            sizes = struct.pack("<I", at - 8 + size), struct.pack("<I", size)
            return b"RIFF" + sizes[0] + content[8 : at - 4] + sizes[1] + content[at : at + held]
        at += size + size % 2
    return content
