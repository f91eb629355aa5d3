"""The text export of Biometrics DataLOG: a line on each channel, then a row a sample."""

import re
from collections.abc import Sequence

import numpy as np

from myolinks.emg.muscles import recognise_muscle
from myolinks.errors import MyolinksError
from myolinks.recordings.recording import Channel, Recording, voltage_unit
from myolinks.recordings.text import Line, parse_columns

_CHANNEL = re.compile(r"Channel \d+: '(.*)', \d+ values, engineering units: ([^,]*)", re.IGNORECASE)
_DIGITALS = re.compile(r"Digitals combined", re.IGNORECASE)
_RATE = re.compile(r"to (\d+) samples per second", re.IGNORECASE)
_NUMBERS = re.compile(r'[\s";]*[-+.,]?\d')
_HEADER_WITHIN = 100
# The export names its rate only where some channel was slower than the others.
_USUAL_RATE_HZ = 1000.0


def recognises(lines: Sequence[Line]) -> bool:
    return any(_CHANNEL.search(line.text) for line in lines[:_HEADER_WITHIN])


def read(lines: Sequence[Line], name: str, rate_hz: float | None) -> Recording:
    header = lines[:_HEADER_WITHIN]
    described = [
        (n, match) for n, line in enumerate(header) if (match := _CHANNEL.search(line.text))
    ]
    width = len(described) + sum(bool(_DIGITALS.search(line.text)) for line in header)
    channels = {
        column: Channel(match[1], recognise_muscle(match[1]), unit)
        for column, (_, match) in enumerate(described)
        if (unit := voltage_unit(match[2]))
    }
    if not channels:
        raise MyolinksError(f"{name} has no channel in volts; export it in engineering units.")
    first = described[-1][0] + 1
    while first < len(lines) and not _NUMBERS.match(lines[first].text):
        first += 1
    rows = lines[first:]
    delimiter = next((mark for mark in "\t;," if rows and mark in rows[0].text), " ")
    values = parse_columns(rows, delimiter, list(channels), width, name)
    # A slower channel, such as a goniometer, can run on for some rows after the EMG has ended.
    filled = np.flatnonzero(np.isfinite(values).any(axis=1))
    values = values[: filled[-1] + 1 if filled.size else 0]

    notes: tuple[str, ...] = ()
    if stated := next((match for line in header if (match := _RATE.search(line.text))), None):
        rate_hz = float(stated[1])
    elif rate_hz is None:
        rate_hz = _USUAL_RATE_HZ
        notes = (f"{name} states no rate, so the usual 1000 Hz is taken; --rate sets another.",)
    return Recording(name, rate_hz, tuple(channels.values()), values, notes)
