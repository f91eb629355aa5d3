"""What every reader returns: all of a file's signals, before the EMG is picked from them."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from myolinks.emg.arrays import Samples


@dataclass(frozen=True)
class Signal:
    name: str
    values: Samples  # (samples,)
    unit: str = ""
    rate_hz: float | None = None
    about: str = ""  # its device, its description, or its place in the file
    time: "Signal | None" = None  # the column that says when each sample was taken
    lines: NDArray[np.int64] | None = None  # on which each sample stands, in text
    flaw: str | None = None  # why it cannot be used, which matters only if it is


@dataclass
class Contents:
    signals: list[Signal]
    notes: list[str] = field(default_factory=list)
    usual_rate_hz: float | None = None  # of a system whose exports seldom state it
    # LabVIEW's names and units are whatever the rig's author typed, so they rule nothing out.
    free_form: bool = False
