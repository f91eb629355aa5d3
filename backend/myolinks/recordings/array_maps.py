"""A recording of an array, as maps."""

from dataclasses import dataclass

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.errors import MyolinksError
from myolinks.grid.faults import ElectrodeFault
from myolinks.grid.layout import Layout
from myolinks.grid.maps import MAPS_A_SECOND, Mapper
from myolinks.recordings.array_files import LayoutFile
from myolinks.recordings.fitness import check_rate
from myolinks.recordings.recording import Recording


@dataclass(frozen=True)
class Mapped:
    layout: Layout
    maps_uv: Samples
    faults: dict[int, ElectrodeFault]


def mapped(recording: Recording, layout_file: LayoutFile) -> Mapped:
    layout = layout_file.fitted_to([each.name for each in recording.channels], recording.name)
    if not recording.enveloped:
        check_rate(recording)
    if recording.rate_hz < MAPS_A_SECOND or len(recording.samples) < 0.2 * recording.rate_hz:
        raise MyolinksError(f"{recording.name} has too few samples; record a second or more.")
    mapper = Mapper(recording.rate_hz, len(layout), enveloped=recording.enveloped)
    mapper.push(recording.microvolts())
    return Mapped(layout, np.array(mapper.maps_uv), mapper.faults(layout))
