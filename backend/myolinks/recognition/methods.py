"""Names, finds and trains recognition methods. A method is a feature set and a classifier."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from myolinks.errors import MyolinksError
from myolinks.recognition.classifiers import CLASSIFIERS, Classifier
from myolinks.recognition.clips import Clip, Example
from myolinks.recognition.feature_sets import FEATURE_SETS, Describe, FeatureSet


@dataclass(frozen=True)
class RecognitionMethod:
    features: str
    classifier: str

    def __str__(self) -> str:
        return f"{self.features}/{self.classifier}"


BEST = RecognitionMethod("gain-free", "lda")
METHODS = tuple(
    RecognitionMethod(name, classifier)
    for name, features in FEATURE_SETS.items()
    for classifier in CLASSIFIERS
    if features.in_time_order or classifier != "dtw"
)


def find_methods(
    text: str, among: Sequence[RecognitionMethod] = METHODS
) -> list[RecognitionMethod]:
    """Read `FEATURES/CLASSIFIER`, where either may be `all` and the classifier may be left out."""
    features, _, classifier = text.strip().lower().partition("/")
    found = [
        each
        for each in among
        if features in ("all", each.features) and classifier in ("", "all", each.classifier)
    ]
    if not found:
        raise MyolinksError(
            f"There is no method '{text}'; give one such as {BEST}, or 'all' "
            "('myolinks evaluate --list' shows them)."
        )
    return found


class Predictor(Protocol):
    def predict(self, clips: Sequence[Clip]) -> list[str | None]: ...


@dataclass(frozen=True)
class Model:
    describe: Describe
    classifier: Classifier

    def predict(self, clips: Sequence[Clip]) -> list[str | None]:
        """Return a label for each clip, or None to abstain. No clip affects another's label."""
        return self.classifier.predict(np.array([self.describe(clip) for clip in clips]))


def train(
    methods: Sequence[RecognitionMethod],
    examples: Sequence[Example],
    sets: Mapping[str, FeatureSet] = FEATURE_SETS,
) -> Iterator[Model]:
    """Yield a model for each method. Those with one feature set share the work of fitting it."""
    labels = [each.label for each in examples]
    fitted: dict[str, Describe] = {}
    for method in methods:
        if method.features not in fitted:
            fitted[method.features] = sets[method.features].fit(examples)
        describe = fitted[method.features]
        features = np.array([describe(each.clip) for each in examples])
        yield Model(describe, CLASSIFIERS[method.classifier](features, labels))
