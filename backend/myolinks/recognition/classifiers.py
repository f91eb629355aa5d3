"""The classifiers. Each is trained on an array of (clips, features, channels) and its labels."""

from collections.abc import Callable, Sequence
from typing import Any, Protocol, TypeAlias

import numpy as np

from myolinks.emg.dtw import warped_error
from myolinks.emg.samples import Samples

# With a dozen people to learn from, most of a covariance matrix is chance.
_SHRINKAGE = 0.5
_SVM_PENALTY = 0.1
_MAX_WARP = 0.25
_TINY = 1e-12


class Classifier(Protocol):
    def predict(self, features: Samples) -> list[str | None]:
        """Return a label for each clip, or None where the classifier abstains."""


Trainer: TypeAlias = Callable[[Samples, Sequence[str]], Classifier]


class _Linear:
    """Wraps a scikit-learn estimator, and standardises the features for it.

    Amplitudes differ by factors, so features that are always positive are first taken as
    logarithms.
    """

    def __init__(self, estimator: Any, features: Samples, labels: Sequence[str]) -> None:  # noqa: ANN401
        table = features.reshape(len(features), -1)
        self._logged = np.mean(table > _TINY, axis=0) > 0.9
        self._logged &= table.min(axis=0) >= 0
        self._floor = np.where(table > _TINY, table, np.inf).min(axis=0)[self._logged] / 2
        table = self._table(features)
        self._mean, self._spread = table.mean(axis=0), table.std(axis=0) + 1e-9
        self._estimator = estimator.fit((table - self._mean) / self._spread, labels)

    def predict(self, features: Samples) -> list[str | None]:
        table = (self._table(features) - self._mean) / self._spread
        return [str(label) for label in self._estimator.predict(table)]

    def _table(self, features: Samples) -> Samples:
        table = features.reshape(len(features), -1).copy()
        table[:, self._logged] = np.log(np.maximum(table[:, self._logged], self._floor))
        return table


def lda(features: Samples, labels: Sequence[str]) -> Classifier:
    from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
    from sklearn.neighbors import KNeighborsClassifier

    n_classes = len(set(labels))
    spreads = (np.ptp(features[np.equal(labels, label)], axis=0).max() for label in set(labels))
    if n_classes == 1 or not any(spreads):
        # There is no spread within a class to weigh, and LDA comes down to the nearest example.
        return _Linear(KNeighborsClassifier(1), features, labels)
    priors = np.full(n_classes, 1 / n_classes)
    estimator = LinearDiscriminantAnalysis("lsqr", _SHRINKAGE, priors)
    return _Linear(estimator, features, labels)


def svm(features: Samples, labels: Sequence[str]) -> Classifier:
    """Train a linear support vector machine, one class against one."""
    from sklearn.svm import SVC

    if len(set(labels)) == 1:
        return lda(features, labels)
    return _Linear(SVC(kernel="linear", C=_SVM_PENALTY), features, labels)


class NearestTemplate:
    """Gives the label of the nearest training clip after time warping.

    The features must be in order of time.
    """

    def __init__(self, features: Samples, labels: Sequence[str]) -> None:
        self._templates = self._shapes(features)
        self._labels = labels

    def predict(self, features: Samples) -> list[str | None]:
        errors = [
            [warped_error(shape, template, _MAX_WARP) for template in self._templates]
            for shape in self._shapes(features)
        ]
        return [self._labels[nearest] for nearest in np.argmin(errors, axis=1)]

    @staticmethod
    def _shapes(features: Samples) -> Samples:
        size: Samples = features.mean(axis=(1, 2), keepdims=True)
        return np.sqrt(features / (size + _TINY))


class Proximity:
    """Accepts the class whose mean is nearest, if the relative error is small enough.

    With a `margin`, every other class must also be that many times as far.
    """

    def __init__(
        self, features: Samples, labels: Sequence[str], tolerance: float = 0.15, margin: float = 1
    ) -> None:
        self._tolerance, self._margin = tolerance, margin
        self._means = {
            label: features[np.equal(labels, label)].mean(axis=0) for label in dict.fromkeys(labels)
        }

    def errors(self, features: Samples) -> dict[str, float]:
        """Return one clip's relative error from each class's mean."""
        return {
            label: float(np.linalg.norm(features - mean) / (np.linalg.norm(mean) + _TINY))
            for label, mean in self._means.items()
        }

    def predict(self, features: Samples) -> list[str | None]:
        return [self._accepted(self.errors(each)) for each in features]

    def _accepted(self, errors: dict[str, float]) -> str | None:
        nearest, *others = sorted(errors, key=errors.__getitem__)
        clear = all(errors[other] >= self._margin * errors[nearest] for other in others)
        return nearest if clear and errors[nearest] <= self._tolerance else None


CLASSIFIERS: dict[str, Trainer] = {
    "lda": lda,
    "svm": svm,
    "dtw": NearestTemplate,
    "proximity": Proximity,
}
