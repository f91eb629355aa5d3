"""Recognition on an array that rings a limb, and that may have been put back turned."""

from collections.abc import Sequence

import numpy as np

from myolinks.emg.samples import Samples
from myolinks.errors import MyolinksError
from myolinks.grid.layout import Axis, Layout

# These are in electrode spacings.
_BLUR_AROUND, _BLUR_ALONG = 0.4, 0.8
_TURN_STEP = 0.2
_SLIP = 0.4  # Training also sees each map turned this far each way.
_MOST_TURNS = 200
# The overall amplitude changes with every fitting, but it is what tells rest from a movement.
_WEIGHT_OF_AMPLITUDE = 0.15
_PENALTY = 100
_ITERATIONS = 3
_TRAINING_COUNTS_AS = 5  # A trained mean weighs as much as this many clips of the new fitting.


class RingModel:
    """Classifies maps of log amplitudes, given as (clips, electrodes).

    All the maps in one call must come from a single fitting of the array.
    """

    def __init__(self, layout: Layout, axis: Axis, maps: Samples, labels: Sequence[str]) -> None:
        from sklearn.svm import SVC

        around = "xy".index(axis)
        self._around = layout.points_mm[:, around] / layout.spacing_mm
        self._along = layout.points_mm[:, 1 - around] / layout.spacing_mm
        columns = np.unique(self._around.round(2))
        if len(columns) < 3:
            raise MyolinksError(
                f"The layout has under three positions in {axis}, which makes no ring; give "
                "--ring the other axis."
            )
        self._spacing_mm = layout.spacing_mm
        self._girth = float(np.ptp(columns) + np.median(np.diff(columns)))
        self._names, classes = np.unique(labels, return_inverse=True)
        features = self._features(maps, 0)
        self._means = np.array([features[classes == n].mean(0) for n in range(len(self._names))])
        slipped = np.vstack([self._features(maps, turn) for turn in (0, -_SLIP, _SLIP)])
        self._svm = None
        if len(self._names) > 1:
            self._svm = SVC(kernel="linear", C=_PENALTY).fit(slipped, np.tile(classes, 3))

    def turn_mm(self, maps: Samples) -> float:
        """Return the turn that brings the maps nearest to the trained movements, using no label."""
        n_turns = min(round(self._girth / _TURN_STEP), _MOST_TURNS)
        turns = np.fft.fftfreq(n_turns) * self._girth
        misfits = [
            _distances(self._features(maps, turn), self._means).min(axis=1).mean() for turn in turns
        ]
        return float(turns[np.argmin(misfits)] * self._spacing_mm)

    def predict(self, maps: Samples) -> list[str | None]:
        """Undo the turn, and return a label for each map.

        Each movement's mean is then moved toward the maps that got its label, and the maps are
        labelled again.
        """
        features = self._features(maps, self.turn_mm(maps) / self._spacing_mm)
        classes = self._svm.predict(features) if self._svm else np.zeros(len(maps), int)
        for _ in range(_ITERATIONS):
            members = np.eye(len(self._names))[classes].T
            sums = members @ features + _TRAINING_COUNTS_AS * self._means
            means = sums / (members.sum(axis=1, keepdims=True) + _TRAINING_COUNTS_AS)
            classes = _distances(features, means).argmin(axis=1)
        return [str(name) for name in self._names[classes]]

    def _features(self, maps: Samples, turn: float) -> Samples:
        """Return the features of the maps as they would have been before a turn of the ring."""
        half = self._girth / 2
        around = (self._around[:, None] - turn - self._around + half) % self._girth - half
        along = self._along[:, None] - self._along
        squares = (around / _BLUR_AROUND) ** 2 + (along / _BLUR_ALONG) ** 2
        weights = np.exp((squares.min(axis=0) - squares) / 2)
        turned = maps @ (weights / weights.sum(axis=0))
        mean = turned.mean(axis=1, keepdims=True)
        return np.hstack([(turned - mean) / np.sqrt(maps.shape[1]), _WEIGHT_OF_AMPLITUDE * mean])


def _distances(features: Samples, means: Samples) -> Samples:
    return np.asarray(((features[:, None] - means) ** 2).sum(axis=2))
