"""Causal filters that carry their state, so that the block size changes nothing."""

import numpy as np
from scipy import signal

from myolinks.emg.samples import Samples, fill_gaps

# Movement artefact lies below this.
HIGH_PASS_HZ = 20.0
# Notching both costs a few percent of the EMG, and spares the patient a setting to get wrong.
MAINS_HZ = (50.0, 60.0)
_HARMONICS = 5
_NOTCH_WIDTH_HZ = 2.5
# Below this there is too little of the EMG band left between the high-pass and the notches.
LOWEST_RATE_HZ = 200.0


def _public_sosfilt(sections: Samples, channels: Samples, state: Samples) -> None:
    """Filter in place with scipy's public `sosfilt`, which is slower than its private kernel.

    `channels` is (channels, samples), and `state` is (channels, sections, 2).
    """
    channels[:], after = signal.sosfilt(sections, channels, zi=state.swapaxes(0, 1))
    state[:] = after.swapaxes(0, 1)


# On a 20 ms block, sosfilt spends nine tenths of its time checking arguments. Its kernel is private
# to scipy, so it is used only where it is still to be found.
_filter_in_place = getattr(getattr(signal, "_sosfilt", None), "_sosfilt", _public_sosfilt)


class StreamFilter:
    """Applies second-order sections to each channel of a stream."""

    def __init__(self, sections: Samples, *, start_settled: bool) -> None:
        """With `start_settled`, behave as if the first sample had always been there."""
        self._sections = np.ascontiguousarray(sections, dtype=float)
        self._start_settled = start_settled
        self._state: Samples | None = None

    def push(self, block: Samples) -> Samples:
        if not len(block):
            return block
        if self._state is None:
            initial = block[0] if self._start_settled else np.zeros_like(block[0])
            self._state = np.ascontiguousarray(
                initial[:, None, None] * signal.sosfilt_zi(self._sections)
            )
        channels = np.array(block.T, dtype=float, order="C")
        _filter_in_place(self._sections, channels, self._state)
        return np.ascontiguousarray(channels.T)


def mains_frequencies_hz(rate_hz: float) -> list[float]:
    """Return the mains frequencies and harmonics that a signal at this rate can hold."""
    frequencies = {mains_hz * n for mains_hz in MAINS_HZ for n in range(1, _HARMONICS + 1)}
    return sorted(hz for hz in frequencies if hz < rate_hz / 2 - _NOTCH_WIDTH_HZ)


def cleaning_filter(rate_hz: float) -> StreamFilter:
    """Return a filter that removes offset, drift, movement artefact and hum."""
    high_pass = signal.butter(4, HIGH_PASS_HZ, "highpass", fs=rate_hz, output="sos")
    notches = [
        np.concatenate(signal.iirnotch(hz, hz / _NOTCH_WIDTH_HZ, fs=rate_hz))
        for hz in mains_frequencies_hz(rate_hz)
    ]
    return StreamFilter(np.vstack([high_pass, *notches]), start_settled=True)


def clean(samples: Samples, rate_hz: float) -> Samples:
    """Fill the gaps of a whole recording, and apply the cleaning filter to it."""
    return cleaning_filter(rate_hz).push(fill_gaps(samples))


def smoothing_filter(rate_hz: float, lag_s: float) -> StreamFilter:
    """Return two equal one-pole low-passes, which never overshoot and together lag by `lag_s`."""
    keep = np.exp(-2 / (lag_s * rate_hz))
    pole = [1 - keep, 0, 0, 1, -keep, 0]
    return StreamFilter(np.array([pole, pole]), start_settled=True)
