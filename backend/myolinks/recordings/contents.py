"""What every reader returns: all of a file's signals, before the EMG is picked from them."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from myolinks.emg.samples import Samples


@dataclass(frozen=True)
class Signal:
    """One column or channel of a file, which may or may not be EMG."""

    name: str
    values: Samples  # (samples,)
    unit: str = ""
    rate_hz: float | None = None
    description: str = ""  # its device, its description, or its place in the file
    time: "Signal | None" = None  # the column that says when each sample was taken
    lines: NDArray[np.int64] | None = None  # in a text file, the line of each sample
    error: str | None = None  # why it is unusable; raised only if it is picked as EMG


@dataclass
class Contents:
    """All the signals of one file, with notes for the user."""

    signals: list[Signal]
    notes: list[str] = field(default_factory=list)
    usual_rate_hz: float | None = None  # the default of a system whose exports seldom state a rate
    # This is true for LabVIEW files. Their names and units are whatever the program's author typed,
    # so they cannot show that a channel is not EMG.
    free_form: bool = False
