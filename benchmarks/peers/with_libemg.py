"""Runs LibEMG for the comparison.

It cannot find repetitions itself, so its windowed features are thresholded as envelopes.
"""

from collections.abc import Iterator, Sequence
from itertools import product
from statistics import mode
from typing import Any

import numpy as np
from libemg.emg_predictor import EMGClassifier
from libemg.feature_extractor import FeatureExtractor
from libemg.filtering import Filter
from libemg.utils import get_windows
from sklearn.preprocessing import StandardScaler

from benchmarks.peers.exchange import Inputs, SettingResult, Signal, timed, write_results
from benchmarks.peers.thresholds import threshold_results

_HOP_S = 0.02
# Of its groups, TSTD is left out: its sample entropy takes hours on whole clips.
_GROUPS = ("HTD", "LS4", "LS9", "TDPSD", "TDAR", "HJORTH", "COMB", "MSWT", "DFTR", "ITD")
_MODELS = ("LDA", "SVM", "KNN", "RF")
_WINDOWS_S = (0.25, 1.0, None)  # None for the whole clip
_USUAL = ("HTD", 0.25, False, "LDA")  # as in its documentation's examples


class _Library:
    def __init__(self, inputs: Inputs) -> None:
        self._inputs, self._rate_hz = inputs, inputs.rate_hz
        self._filter, self._extractor = Filter(inputs.rate_hz), FeatureExtractor()
        self._filter.install_common_filters()
        self._names, self._classes = np.unique(inputs.labels, return_inverse=True)

    def envelopes(self, feature: str, window_s: float) -> list[Signal]:
        width, hop = round(window_s * self._rate_hz), round(_HOP_S * self._rate_hz)
        padding = ((width // 2, width // 2), (0, 0))  # so that a window is centred on its time
        padded = (
            np.pad(self._filter.filter(x), padding, "reflect") for x in self._inputs.recordings
        )
        return [self._features([feature], get_windows(each, width, hop)) for each in padded]

    def describe(self, group: str, window_s: float | None, gain_free: bool) -> list[Signal]:
        """Return each clip's features, with a row for each window."""
        features, rows = self._extractor.get_feature_groups()[group], []
        for clip in map(self._filter.filter, self._inputs.clips):
            width = round(window_s * self._rate_hz) if window_s else len(clip)
            windows = get_windows(clip / clip.std() if gain_free else clip, width, width // 2)
            rows.append(self._features(features, windows))
        return rows

    def classify(
        self, model: str, rows: Sequence[Signal], known: Sequence[int], unseen: Sequence[int]
    ) -> list[str]:
        """Train on the known clips, and label each unseen clip by a vote of its windows."""
        features = np.vstack([rows[n] for n in known])
        scaler, classifier = StandardScaler().fit(features), EMGClassifier(model)
        classes = np.repeat(self._classes[known], [len(rows[n]) for n in known])
        classifier.fit(
            {"training_features": scaler.transform(features), "training_labels": classes}
        )
        guesses, _ = classifier.run(scaler.transform(np.vstack([rows[n] for n in unseen])))
        votes = np.split(guesses, np.cumsum([len(rows[n]) for n in unseen])[:-1])
        return [str(self._names[mode(each)]) for each in votes]

    def _features(self, features: Sequence[str], windows: Any) -> Signal:  # noqa: ANN401
        found = self._extractor.extract_features(features, windows, array=True)
        return np.nan_to_num(np.asarray(found, dtype=np.float64), posinf=0, neginf=0)


def results(inputs: Inputs) -> Iterator[SettingResult]:
    library, people, everyone = (
        _Library(inputs),
        np.array(inputs.people),
        list(range(len(inputs.clips))),
    )
    for feature, width_s in product(("MAV", "RMS", "WL"), (0.1, 0.25, 0.5)):
        envelopes, seconds = timed(library.envelopes, feature, width_s)
        yield from threshold_results(f"{feature} of {width_s} s", envelopes, 1 / _HOP_S, seconds)
    library.describe("TDAR", None, False)  # Its first call compiles code.
    for chosen in product(_GROUPS, _WINDOWS_S, (False, True)):
        rows, describing_s = timed(library.describe, *chosen)
        for model in _MODELS:
            guesses = np.empty(len(people), dtype=object)
            for out in (people == person for person in np.unique(people)):
                split = np.flatnonzero(~out).tolist(), np.flatnonzero(out).tolist()
                guesses[out] = library.classify(model, rows, *split)
            seconds = describing_s + timed(library.classify, model, rows, everyone, everyone)[1]
            group, window_s, gain_free = chosen
            name = f"{group} of {f'{window_s} s' if window_s else 'the clip'}, {model}"
            name += ", gain removed" * gain_free
            yield SettingResult(
                "recognition", name, guesses.tolist(), seconds, (*chosen, model) != _USUAL
            )


if __name__ == "__main__":
    write_results(results)
