"""The feature sets, by name. A new one is added here."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TypeAlias
from weakref import WeakKeyDictionary

import numpy as np

from myolinks.emg.features import energy, envelope, time_domain
from myolinks.emg.samples import Samples
from myolinks.recognition.clips import Clip, Example
from myolinks.recognition.window_search import N_WINDOWS, search_windows

Describe: TypeAlias = Callable[[Clip], Samples]
_CURVE_POINTS = 24


@dataclass(frozen=True)
class FeatureSet:
    """A kind of features. `fit` takes the training examples, and returns a function of a clip."""

    fit: Callable[[Sequence[Example]], Describe]
    in_time_order: bool = False


def _fixed(*parts: Describe, in_time_order: bool = False) -> FeatureSet:
    """Return a feature set that needs no training.

    It caches each clip's features, so they are computed once however many folds the clip is in.
    """
    described: WeakKeyDictionary[Clip, Samples] = WeakKeyDictionary()

    def describe(clip: Clip) -> Samples:
        if clip not in described:
            described[clip] = np.vstack([part(clip) for part in parts])
        return described[clip]

    return FeatureSet(lambda _examples: describe, in_time_order)


def _in_windows(windows: Sequence[envelope.Window]) -> Describe:
    return lambda clip: envelope.window_means(clip.envelope_uv, windows)


def _plain(feature: Callable[[Samples], Samples]) -> Describe:
    return lambda clip: feature(clip.cleaned_uv)


def _timed(feature: Callable[[Samples, float], Samples]) -> Describe:
    return lambda clip: feature(clip.cleaned_uv, clip.rate_hz)


def _over_noise(feature: Callable[[Samples, float, Samples], Samples]) -> Describe:
    return lambda clip: feature(clip.cleaned_uv, clip.rate_hz, clip.rest_uv)


_HUDGINS = _over_noise(time_domain.hudgins)
_AR = _plain(time_domain.autoregressive)

FEATURE_SETS = {
    "gain-free": _fixed(lambda clip: envelope.gain_free(clip.envelope_uv)),
    "windows": _fixed(_in_windows(envelope.equal_windows(N_WINDOWS)), in_time_order=True),
    "searched-windows": FeatureSet(lambda each: _in_windows(search_windows(each)), True),
    "curves": _fixed(_in_windows(envelope.equal_windows(_CURVE_POINTS)), in_time_order=True),
    "on-off": _fixed(lambda clip: envelope.on_off(clip.envelope_uv, clip.rest_uv)),
    "rms": _fixed(_plain(time_domain.rms)),
    "hudgins": _fixed(_HUDGINS),
    "time-domain": _fixed(
        _HUDGINS, _over_noise(time_domain.amplitudes), _plain(time_domain.histogram)
    ),
    "ar": _fixed(_AR),
    "cepstral": _fixed(lambda clip: time_domain.cepstral(_AR(clip))),
    "tdar": _fixed(_HUDGINS, _AR),
    "energy": _fixed(_plain(energy.total)),
    "hamming-energy": _fixed(_plain(energy.hamming)),
    "trapezoid-energy": _fixed(_plain(energy.trapezoids)),
    "spectral-energy": _fixed(_timed(energy.spectral)),
    "stft": _fixed(_timed(energy.stft)),
    **{
        f"{feature.__name__}-{name}": _fixed(_plain(partial(feature, name=name)))
        for feature in (energy.wavelet, energy.packets)
        for name in energy.WAVELETS
    },
}
