"""Reads TDMS, LabVIEW's binary format."""

from pathlib import Path

import numpy as np
from nptdms import TdmsChannel, TdmsFile

from myolinks.emg.samples import Samples
from myolinks.recordings.channel_kinds import is_time
from myolinks.recordings.contents import Contents, Signal
from myolinks.recordings.limits import check_shape
from myolinks.recordings.text.header_metadata import rate_in


def read(path: Path, name: str) -> Contents:
    signals: list[Signal] = []
    with path.open("rb") as stream:
        tdms = TdmsFile.read(stream)
    for group in tdms.groups():
        numeric = [each for each in group.channels() if each.dtype.kind in "iufM"]
        check_shape(name, max(map(len, numeric), default=0), len(signals) + len(numeric))
        time = next((each for each in numeric if _is_time(each)), None)
        clock = time and Signal(time.name, _values(time), _unit(time))
        for each in numeric:
            properties = {**tdms.properties, **group.properties, **each.properties}
            step_s = properties.get("wf_increment")
            # LabVIEW writes a step of 1 for a waveform that was given none.
            rate_hz = float(f"{1 / step_s:.9g}") if step_s and step_s != 1 else None
            rate_hz = rate_hz or rate_in(f"{key}: {value}" for key, value in properties.items())
            own_clock = clock if time and len(time) == len(each) else None
            signals.append(
                Signal(each.name, _values(each), _unit(each), rate_hz, group.name, own_clock)
            )
    cut = tdms.file_status.incomplete_final_segment
    notes = [f"{name} ends sooner than its header says; what is there was read."] if cut else []
    return Contents(signals, notes, free_form=True)


def _is_time(channel: TdmsChannel) -> bool:
    return is_time(channel.name, _unit(channel))


def _unit(channel: TdmsChannel) -> str:
    return "s" if channel.dtype.kind == "M" else str(channel.properties.get("unit_string", ""))


def _values(channel: TdmsChannel) -> Samples:
    values = channel[:]
    if channel.dtype.kind == "M":
        values = (values - values[:1]) / np.timedelta64(1, "s")
    return np.asarray(values, float)
