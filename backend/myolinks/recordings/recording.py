"""What every reader returns."""

from dataclasses import dataclass

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.emg.muscles import Muscle

_MICROVOLTS = {"V": 1e6, "mV": 1e3, "uV": 1.0}
_USUAL_STEP_UV = 5.0  # from one sample of EMG to the next
_SPELLINGS = {
    **dict.fromkeys(["v", "volt", "volts"], "V"),
    **dict.fromkeys(["mv", "millivolt", "millivolts"], "mV"),
    # Case folding turns the micro sign into the Greek mu.
    **dict.fromkeys(["uv", "\N{GREEK SMALL LETTER MU}v", "microvolt", "microvolts"], "uV"),
}


def voltage_unit(text: str) -> str | None:
    """Return `V`, `mV` or `uV`, or None for anything that is not a voltage."""
    return _SPELLINGS.get("".join(text.split()).casefold())


@dataclass(frozen=True)
class Channel:
    name: str
    muscle: Muscle | None
    unit: str | None  # None where the file states none


@dataclass(frozen=True)
class Recording:
    """The EMG channels of a file."""

    name: str
    rate_hz: float
    channels: tuple[Channel, ...]
    samples: Samples  # (samples, channels) in each channel's unit, NaN where one is missing
    notes: tuple[str, ...] = ()  # sentences for the user on what was assumed or left out

    @property
    def muscles(self) -> tuple[Muscle | None, ...]:
        return tuple(channel.muscle for channel in self.channels)

    def microvolts(self) -> Samples:
        return self.samples * self.microvolts_per_unit()

    def microvolts_per_unit(self) -> Samples:
        """Channels with no unit are brought to the usual size of EMG, by a power of ten."""
        scales = np.array([_MICROVOLTS.get(channel.unit or "", 0) for channel in self.channels])
        named = (scales == 0) & np.array([muscle is not None for muscle in self.muscles])
        unknown = named if named.any() else scales == 0
        values = np.abs(np.diff(self.samples[:, unknown], axis=0))
        values = values[values > 0]
        typical = values.mean() if values.size else 1.0
        return np.where(scales == 0, 10 ** np.round(np.log10(_USUAL_STEP_UV / typical)), scales)
