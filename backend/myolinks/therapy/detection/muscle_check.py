"""Checks that a burst came from muscle, and not from hum or a cable."""

from collections.abc import Sequence

import numpy as np
from scipy import signal

from myolinks.emg.artefacts import burst_profile
from myolinks.emg.filters import mains_frequencies_hz
from myolinks.emg.frames import Frame, frames_in
from myolinks.emg.samples import Samples
from myolinks.therapy.detection.movement import Movement

_KNOCK = frames_in(0.3)
_LEAST_BESIDE_KNOCK = frames_in(0.6)
# A target must reach this share of its usual rise to speak for the burst.
_LEAST_SHARE = 0.15
# Under this many times its rest, so much of a burst is noise that any artefact looks like muscle.
_MOSTLY_NOISE = 3.0
_LEAST_BARE_RISE = 0.15
_HUMMING = 2.2
_BAND_HZ = (40, 250)
_BESIDE_MAINS_HZ = 5


def bare_levels_uv(frames: Sequence[Frame], rate_hz: float) -> Samples:
    """Return (2, channels): the size without hum, and without taps. Sway adds to neither."""
    return np.array([_without_hum_uv(frames, rate_hz), _without_taps_uv(frames)])


def _without_taps_uv(frames: Sequence[Frame]) -> Samples:
    # Filters ring after a tap, so take the raw frames, each less its own slow curve.
    step = min(len(frame.raw_uv) for frame in frames)
    raw = np.nan_to_num([frame.raw_uv[:step] for frame in frames])
    curves = np.vander(np.linspace(-1, 1, step), 3)
    residue = raw - curves @ np.linalg.pinv(curves) @ raw
    return np.asarray(np.median(residue.std(axis=1), axis=0))


def _without_hum_uv(frames: Sequence[Frame], rate_hz: float) -> Samples:
    cleaned = np.concatenate([frame.cleaned_uv for frame in frames])
    frequencies = np.fft.rfftfreq(len(cleaned), 1 / rate_hz)
    from_mains_hz = np.abs(frequencies[:, None] - mains_frequencies_hz(rate_hz)).min(axis=1)
    kept = (frequencies > _BAND_HZ[0]) & (frequencies < _BAND_HZ[1])
    kept &= from_mains_hz > _BESIDE_MAINS_HZ
    spectrum = np.fft.rfft(cleaned * signal.windows.tukey(len(cleaned), 0.1)[:, None], axis=0)
    band = np.fft.irfft(spectrum * kept[:, None], len(cleaned), axis=0)
    step = len(cleaned) // len(frames)
    by_frame = band[: step * len(frames)].reshape(len(frames), step, -1).std(axis=1)
    return np.asarray(np.median(by_frame, axis=0))


def is_muscle(core: Sequence[Frame], movement: Movement, rate_hz: float) -> bool:
    """Return whether the rise in at least one target came from muscle."""
    if core[0].enveloped or _from_muscle(core, movement, rate_hz):
        return True
    # One knock on the cable must not cost a real repetition, so try again without it.
    knock = int(np.argmax([np.abs(frame.cleaned_uv[:, movement.columns]).max() for frame in core]))
    others = [*core[: max(knock - 1, 0)], *core[knock + _KNOCK :]]
    return len(others) >= _LEAST_BESIDE_KNOCK and _from_muscle(others, movement, rate_hz)


def _from_muscle(frames: Sequence[Frame], movement: Movement, rate_hz: float) -> bool:
    cleaned = np.concatenate([frame.cleaned_uv for frame in frames])
    contrasts = np.mean([frame.live_uv for frame in frames], axis=0) / movement.rest_uv
    rises = np.maximum(contrasts - 1, 0)
    for column in movement.columns:
        if rises[column] < _LEAST_SHARE * (movement.contrasts[column] - 1):
            continue
        if not burst_profile(cleaned[:, column], rate_hz).is_muscle:
            continue
        if contrasts[column] >= _MOSTLY_NOISE or movement.rest_bare_uv is None:
            return True
        rest_uv = movement.rest_bare_uv[:, column]
        no_hum, no_taps = (
            bare_levels_uv(frames, rate_hz)[:, column] / np.maximum(rest_uv, 1e-12) - 1
        )
        # Steady hum in the raw frames would hide a faint effort from the second measure.
        humming = rest_uv[1] > _HUMMING * rest_uv[0]
        if no_hum > max(rises[column] / 2, _LEAST_BARE_RISE) and (
            humming or no_taps > max(rises[column] / 4, _LEAST_BARE_RISE / 2)
        ):
            return True
    return False
