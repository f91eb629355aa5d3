"""Detects sensor faults in about a second of signal.

No rule requires a strong signal, because a weak muscle is not a fault.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

import numpy as np
from numpy.typing import NDArray

from myolinks.emg.filters import HIGH_PASS_HZ, MAINS_HZ
from myolinks.emg.samples import Samples
from myolinks.emg.spectra import power_spectrum

WINDOW_S = 1.0
HOP_S = 0.5

# These are RMS values. Hiss under the first means a dead sensor. Hiss under the second means a
# lifted one, if the same sensor has rested well above it.
_DEAD_UV = 0.1
FAINT_HISS_UV = 1.5
# A signal that spans fewer converter steps than this has many samples at its maximum even when it
# is not clipped.
_FEWEST_STEPS = 40
# The filters cope with anything under these limits, so it is no reason to stop a patient.
_LOUD_HUM_UV = 50.0
_LOUD_SWAY_UV = 250.0
LOUD_NOISE_UV = 25.0

_SWAY_HZ = 15.0
_DRIFT_HZ = 6.0
_HARMONICS = 3
_HUM_HALF_WIDTH_HZ = 2.0
# EMG has all but died away here, and the noise of a poor contact has not.
_HISS_HZ = (330.0, 450.0)
_CORE_HZ = (40.0, 150.0)


class Fault(StrEnum):
    """A kind of sensor fault.

    Where several apply, the first listed most likely causes the others.
    """

    FLAT = "flat"
    MAINS = "mains"
    MOTION = "motion"
    CLIPPING = "clipping"
    NOISY = "noisy"


@dataclass(frozen=True)
class PowerComponents:
    """Each channel's power, split into sway, hum and the rest, in µV squared."""

    sway: Samples  # slower than any muscle
    drift: Samples  # the slowest part of that
    hum: Samples
    broad: Samples  # the rest: muscle, or noise
    hum_hz: Samples
    hissing: NDArray[np.bool_]  # as strong at the top of the band as in its middle

    @property
    def total(self) -> Samples:
        return self.sway + self.hum + self.broad


def power_components(samples_uv: Samples, rate_hz: float) -> PowerComponents:
    """Split each channel's power into its components."""
    n_window = min(round(WINDOW_S * rate_hz), len(samples_uv))
    frequencies, power = power_spectrum(samples_uv, rate_hz, n_window)
    hums = np.array([_hum(frequencies, power, mains_hz) for mains_hz in MAINS_HZ])
    hiss, core = (power[(frequencies >= a) & (frequencies < b)] for a, b in (_HISS_HZ, _CORE_HZ))
    hissing = np.zeros(power.shape[1], dtype=np.bool_)
    if len(core) and len(hiss) > len(core) / 4:
        hissing = np.median(hiss, axis=0) > 0.6 * np.median(core, axis=0)
    return PowerComponents(
        sway=power[frequencies <= _SWAY_HZ].sum(axis=0),
        drift=power[frequencies <= _DRIFT_HZ].sum(axis=0),
        hum=hums.sum(axis=0),
        broad=np.maximum(power[frequencies >= HIGH_PASS_HZ].sum(axis=0) - hums.sum(axis=0), 0),
        hum_hz=np.array(MAINS_HZ)[hums.argmax(axis=0)],
        hissing=hissing,
    )


def _hum(frequencies: Samples, power: Samples, mains_hz: float) -> Samples:
    """Return the power by which a mains frequency and its harmonics exceed the nearby spectrum."""
    excess = np.zeros(power.shape[1])
    for harmonic in range(1, _HARMONICS + 1):
        apart_hz = np.abs(frequencies - harmonic * mains_hz)
        hum = power[apart_hz <= _HUM_HALF_WIDTH_HZ]
        beside = power[(apart_hz > _HUM_HALF_WIDTH_HZ) & (apart_hz <= 4 * _HUM_HALF_WIDTH_HZ)]
        if len(beside):
            excess += hum.sum(axis=0) - len(hum) * beside.mean(axis=0)
    return np.maximum(excess, 0)


def crowds_at_extremes(samples: Samples) -> NDArray[np.bool_]:
    """Return whether each channel's values crowd at its maximum or minimum, as EMG's do not."""
    span = np.ptp(samples, axis=0)
    found = np.zeros(len(span), dtype=np.bool_)
    for depth in (samples.max(axis=0) - samples, samples - samples.min(axis=0)):
        at_rail = depth <= 2e-4 * span
        # At least to the next value that occurs, however coarse the converter.
        near = np.maximum(0.03 * span, 1.01 * np.where(at_rail, np.inf, depth).min(axis=0))
        n_at_rail = at_rail.sum(axis=0)
        n_near = (depth <= near).sum(axis=0) - n_at_rail
        found |= (n_at_rail >= max(15, 5e-4 * len(samples))) & (n_at_rail >= 0.5 * n_near)
    return np.asarray(found & (span > 0))


def window_faults(
    window_uv: Samples, parts: PowerComponents, lost: NDArray[np.bool_] | None = None
) -> list[Fault | None]:
    """Return each channel's fault in about a second of signal, if it would spoil a score.

    `lost` marks the samples that were filled in. A gap that was filled with a peak's value does not
    count as clipping.
    """
    window_uv = np.asfortranarray(window_uv)  # Everything below runs down the columns.
    halves = np.array_split(window_uv, 2)
    stuck = np.any([np.ptp(half, axis=0) == 0 for half in halves], axis=0)
    spread = window_uv.std(axis=0)
    # Decimation rounds off a clipped signal's corners, but it stays too square for EMG.
    squashed = (np.ptp(window_uv, axis=0) < 3.6 * spread) & (parts.broad > 0.8 * parts.total)
    piled = crowds_at_extremes(window_uv)
    if piled.any() and lost is not None:
        piled &= crowds_at_extremes(np.where(lost, window_uv.mean(axis=0), window_uv))
    if piled.any():
        steps = np.diff(np.sort(window_uv, axis=0), axis=0)
        piled &= steps.sum(axis=0) > _FEWEST_STEPS * np.where(steps > 0, steps, np.inf).min(axis=0)
        # A sensor that has just died rests on one value for longer than any clipped peak.
        eighths = [np.ptp(part, axis=0) == 0 for part in np.array_split(window_uv, 8)]
        stuck |= piled & np.any(eighths, axis=0)
    checks = {
        Fault.FLAT: stuck | ((spread < _DEAD_UV) & parts.hissing),
        Fault.MAINS: (parts.hum > _LOUD_HUM_UV**2) & (parts.hum > 0.5 * parts.total),
        Fault.MOTION: (parts.sway > _LOUD_SWAY_UV**2) & (parts.sway > 0.6 * parts.total),
        Fault.CLIPPING: piled | (squashed & (spread > LOUD_NOISE_UV)),
    }
    return [
        next((fault for fault, found in checks.items() if found[column]), None)
        for column in range(window_uv.shape[1])
    ]


def windows(n_samples: int, rate_hz: float) -> Iterator[slice]:
    """Yield overlapping windows that cover all of a recording."""
    width = min(max(round(WINDOW_S * rate_hz), 2), n_samples)
    for start in range(0, n_samples - width, max(round(HOP_S * rate_hz), 1)):
        yield slice(start, start + width)
    yield slice(n_samples - width, n_samples)
