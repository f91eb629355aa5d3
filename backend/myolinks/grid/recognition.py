"""The methods of recognition for an array. With each, a dropped channel needs no retraining."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.grid.efforts import level
from myolinks.grid.layout import Axis, Flags, Layout
from myolinks.grid.ring import RingModel
from myolinks.grid.variogram import Variogram
from myolinks.recognition.clips import Clip, Example
from myolinks.recognition.feature_sets import FEATURE_SETS, Describe, FeatureSet
from myolinks.recognition.methods import Method, Predictor, train

VARIOGRAM = Method("variogram", "svm")
REALIGNED = Method("realigned", "svm")

_DEAD_SHARE = 0.01  # of the upper quartile of the electrodes
_FLOOR_SHARE = 0.03  # of their median
_ODD = 0.6  # in log level, from the neighbours' median


def array_methods(ring: Axis | None) -> list[Method]:
    """The best first."""
    return [*([REALIGNED] if ring else []), VARIOGRAM, Method("variogram", "lda")]


@dataclass(frozen=True)
class _Realigned:
    model: RingModel
    describe: Callable[[Clip], Samples]

    def predict(self, clips: Sequence[Clip]) -> list[str | None]:
        return self.model.predict(np.array([self.describe(clip) for clip in clips]))


class ArrayTrainer:
    def __init__(self, layout: Layout, ring: Axis | None = None) -> None:
        self._layout, self._ring = layout, ring
        variogram = Variogram(layout)

        def describe(clip: Clip) -> Samples:
            levels, trusted = self._log_levels(clip)
            return variogram.of(np.where(trusted, np.exp(levels), np.nan))[:, None]

        self._sets = {name: self._with_gaps_filled(each) for name, each in FEATURE_SETS.items()}
        self._sets[VARIOGRAM.features] = FeatureSet(lambda _examples: describe)

    def __call__(
        self, methods: Sequence[Method], examples: Sequence[Example]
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
        return self._log_levels(clip)[0]

    def _log_levels(self, clip: Clip) -> tuple[Samples, Flags]:
        """An electrode that is dead, or unlike its neighbours in this clip, takes their median.

        The level is of the signal's steps, which favour the muscle straight underneath.
        """
        live, steps_uv = _live(clip), level(np.diff(clip.cleaned_uv, axis=0))
        levels = np.log(steps_uv + _FLOOR_SHARE * np.median(steps_uv[live]) + 1e-9)
        around = self._layout.neighbours(live)
        ordered = np.sort(np.where(around, levels, np.inf), axis=1)
        counts, rows = around.sum(axis=1), np.arange(len(levels))
        medians = (ordered[rows, (counts - 1) // 2] + ordered[rows, counts // 2]) / 2
        trusted = live & (np.abs(levels - medians) <= _ODD)
        return np.where(trusted, levels, medians), trusted

    def _with_gaps_filled(self, features: FeatureSet) -> FeatureSet:
        def fit(examples: Sequence[Example]) -> Describe:
            describe = features.fit(examples)
            return lambda clip: self._layout.filled(np.where(_live(clip), describe(clip), np.nan))

        return replace(features, fit=fit)


def _live(clip: Clip) -> Flags:
    """A clip in which nearly all are silent is taken as it is."""
    levels_uv = level(clip.cleaned_uv)
    live = levels_uv > _DEAD_SHARE * np.percentile(levels_uv, 75) + 1e-6
    return np.asarray(live | (live.sum() < 2))
