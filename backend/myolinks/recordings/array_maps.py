"""Turns a recording of an electrode array into amplitude maps."""

from dataclasses import dataclass

import numpy as np

from myolinks.emg.samples import Samples
from myolinks.errors import MyolinksError
from myolinks.grid.faults import ElectrodeFault
from myolinks.grid.layout import Layout
from myolinks.grid.maps import MAPS_A_SECOND, Mapper
from myolinks.recordings.array_files import LayoutFile
from myolinks.recordings.recording import Recording
from myolinks.recordings.validation import check_rate


@dataclass(frozen=True)
class ArrayMaps:
    """A recording's maps, of shape (maps, electrodes), and its faulty electrodes by column."""

    layout: Layout
    maps_uv: Samples
    faults: dict[int, ElectrodeFault]


def map_recording(recording: Recording, layout_file: LayoutFile) -> ArrayMaps:
    layout = layout_file.fitted_to([each.name for each in recording.channels], recording.name)
    if not recording.enveloped:
        check_rate(recording)
    if recording.rate_hz < MAPS_A_SECOND or len(recording.samples) < 0.2 * recording.rate_hz:
        raise MyolinksError(f"{recording.name} has too few samples; record a second or more.")
    mapper = Mapper(recording.rate_hz, len(layout), enveloped=recording.enveloped)
    mapper.push(recording.microvolts())
    return ArrayMaps(layout, np.array(mapper.maps_uv), mapper.faults(layout))
