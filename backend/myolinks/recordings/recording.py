"""A recording: the EMG channels of a file, at one sampling rate."""

from dataclasses import dataclass

import numpy as np

from myolinks.emg.muscle_names import MuscleSite
from myolinks.emg.muscles import Muscle, Side
from myolinks.emg.samples import Samples
from myolinks.recordings.units import microvolts_in

# This is the usual size at rest of an envelope, and of the step between two raw samples.
_USUAL_REST_UV = 5.0
_WINDOW = 200  # samples


@dataclass(frozen=True)
class Channel:
    name: str
    site: MuscleSite
    unit: str | None  # None where the file states none


@dataclass(frozen=True)
class Recording:
    name: str
    rate_hz: float
    channels: tuple[Channel, ...]
    samples: Samples  # (samples, channels) in each channel's unit, NaN where one is missing
    notes: tuple[str, ...] = ()  # sentences for the user on what was assumed or left out
    enveloped: bool = False  # already rectified and smoothed
    left_out: tuple[str, ...] = ()  # the names of the other channels, except time and index

    @property
    def muscles(self) -> tuple[Muscle | None, ...]:
        return tuple(channel.site.muscle for channel in self.channels)

    @property
    def sides(self) -> tuple[Side | None, ...]:
        return tuple(channel.site.side for channel in self.channels)

    def microvolts(self) -> Samples:
        return self.samples * self.microvolts_per_unit()

    def microvolts_per_unit(self) -> Samples:
        """Return the factor that turns each channel's values into microvolts.

        A channel with no unit gets the power of ten that brings it to the usual size of EMG.
        """
        scales = np.array([microvolts_in(channel.unit) or 0 for channel in self.channels])
        if scales.all():
            return scales
        named = (scales == 0) & np.array([muscle is not None for muscle in self.muscles])
        unknown = self.samples[:, named if named.any() else scales == 0]
        sizes = np.abs(unknown if self.enveloped else np.diff(unknown, axis=0))
        guess = 10 ** np.round(np.log10(_USUAL_REST_UV / _size_at_rest(np.nan_to_num(sizes))))
        return np.where(scales == 0, guess, scales)


def _size_at_rest(sizes: Samples) -> float:
    """Return the median channel's size at rest.

    Rest is used because it varies far less between recordings than contractions do.
    """
    starts = np.arange(0, max(len(sizes) - _WINDOW, 1), _WINDOW)
    means = np.add.reduceat(sizes, starts) / _WINDOW if len(sizes) else sizes
    quiet = [np.percentile(each[each > 0], 10) for each in means.T if each.any()]
    return float(np.median(quiet)) if quiet else 1.0
