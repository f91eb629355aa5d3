"""Reads the analog channels of a C3D motion-capture file."""

from itertools import chain, repeat
from pathlib import Path

import ezc3d

from myolinks.errors import MyolinksError
from myolinks.recordings.contents import Contents, Signal
from myolinks.recordings.limits import check_shape
from myolinks.recordings.text.decoding import decode


def read(path: Path, name: str) -> Contents:
    c3d = ezc3d.c3d(str(path))
    analog, channels = c3d["parameters"]["ANALOG"], c3d["data"]["analogs"][0]
    if not channels.size:
        raise MyolinksError(f"{name} holds no analog channels; export it with its EMG.")
    check_shape(name, *channels.T.shape)

    def texts(key: str) -> list[str]:
        # Past 255 channels a list goes on under another key.
        parts = (analog[each]["value"] for each in (key, f"{key}2", f"{key}3") if each in analog)
        written = (str(text).encode(errors="surrogateescape") for text in chain(*parts))
        return [decode(text).strip() for text in written]

    header = c3d["header"]["analogs"]
    described = (chain(texts(key), repeat("")) for key in ("LABELS", "UNITS", "DESCRIPTIONS"))
    return Contents(
        [
            Signal(label or f"channel {n}", values, unit, float(header["frame_rate"]), description)
            for n, (values, label, unit, description) in enumerate(
                zip(channels, *described, strict=False), 1
            )
        ]
    )
