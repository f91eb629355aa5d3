"""Recognition methods for an electrode array. None needs retraining when a channel drops out."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from myolinks.emg.samples import Samples
from myolinks.grid.contractions import column_rms
from myolinks.grid.layout import Axis, Flags, Layout
from myolinks.grid.ring import RingModel
from myolinks.grid.variogram import Variogram
from myolinks.recognition.clips import Clip, Example
from myolinks.recognition.feature_sets import FEATURE_SETS, Describe, FeatureSet
from myolinks.recognition.methods import Predictor, RecognitionMethod, train

VARIOGRAM = RecognitionMethod("variogram", "svm")
REALIGNED = RecognitionMethod("realigned", "svm")

_DEAD_SHARE = 0.01  # of the upper quartile of the electrodes
_FLOOR_SHARE = 0.03  # of their median
# An electrode is distrusted when its log amplitude is this far from its neighbours' median.
_MOST_LOG_DEVIATION = 0.6


def array_methods(ring: Axis | None) -> list[RecognitionMethod]:
    """Return the methods that need a layout, with the best first."""
    return [*([REALIGNED] if ring else []), VARIOGRAM, RecognitionMethod("variogram", "lda")]


@dataclass(frozen=True)
class _Realigned:
    model: RingModel
    describe: Callable[[Clip], Samples]

    def predict(self, clips: Sequence[Clip]) -> list[str | None]:
        return self.model.predict(np.array([self.describe(clip) for clip in clips]))


class ArrayTrainer:
    """Trains methods as `train` does, but uses a layout to fill in dead channels."""

    def __init__(self, layout: Layout, ring: Axis | None = None) -> None:
        self._layout, self._ring = layout, ring
        variogram = Variogram(layout)

        def describe(clip: Clip) -> Samples:
            log_amplitudes, trusted = self._log_amplitudes(clip)
            return variogram.of(np.where(trusted, np.exp(log_amplitudes), np.nan))[:, None]

        self._sets = {name: self._with_gaps_filled(each) for name, each in FEATURE_SETS.items()}
        self._sets[VARIOGRAM.features] = FeatureSet(lambda _examples: describe)

    def __call__(
        self, methods: Sequence[RecognitionMethod], examples: Sequence[Example]
    ) -> Iterator[Predictor]:
        others = train([each for each in methods if each != REALIGNED], examples, self._sets)
        for method in methods:
            yield (
                self._realigned(self._ring, examples)
                if self._ring and method == REALIGNED
                else next(others)
            )

    def _realigned(self, ring: Axis, examples: Sequence[Example]) -> Predictor:
        maps = np.array([self._repaired(each.clip) for each in examples])
        labels = [each.label for each in examples]
        return _Realigned(RingModel(self._layout, ring, maps, labels), self._repaired)

    def _repaired(self, clip: Clip) -> Samples:
        return self._log_amplitudes(clip)[0]

    def _log_amplitudes(self, clip: Clip) -> tuple[Samples, Flags]:
        """Return each electrode's log amplitude, and whether that electrode can be trusted.

        One that is dead, or unlike its neighbours in this clip, takes their median. The amplitude
        is that of the differenced signal, which favours the muscle directly underneath.
        """
        live, steps_uv = _live(clip), column_rms(np.diff(clip.cleaned_uv, axis=0))
        log_amplitudes = np.log(steps_uv + _FLOOR_SHARE * np.median(steps_uv[live]) + 1e-9)
        around = self._layout.neighbours(live)
        ordered = np.sort(np.where(around, log_amplitudes, np.inf), axis=1)
        counts, rows = around.sum(axis=1), np.arange(len(log_amplitudes))
        medians = (ordered[rows, (counts - 1) // 2] + ordered[rows, counts // 2]) / 2
        trusted = live & (np.abs(log_amplitudes - medians) <= _MOST_LOG_DEVIATION)
        return np.where(trusted, log_amplitudes, medians), trusted

    def _with_gaps_filled(self, features: FeatureSet) -> FeatureSet:
        def fit(examples: Sequence[Example]) -> Describe:
            describe = features.fit(examples)
            return lambda clip: self._layout.filled(np.where(_live(clip), describe(clip), np.nan))

        return replace(features, fit=fit)


def _live(clip: Clip) -> Flags:
    """Flag the electrodes that carry a signal. If nearly all are silent, flag them all."""
    rms_uv = column_rms(clip.cleaned_uv)
    live = rms_uv > _DEAD_SHARE * np.percentile(rms_uv, 75) + 1e-6
    return np.asarray(live | (live.sum() < 2))
