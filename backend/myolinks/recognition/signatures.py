"""Tells one patient's exercises apart, using the three calibration trials of each.

A movement's pattern is the log of each muscle's amplitude over its rest, scaled to unit length.
Neither a sensor's gain nor the strength of the effort changes a pattern much.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from myolinks.emg.muscles import Muscle
from myolinks.emg.samples import Samples
from myolinks.recognition.classifiers import Proximity

_TOLERANCE = 0.4
_MARGIN = 1.6


@dataclass(frozen=True)
class Signature:
    """What every sensor read while one exercise was calibrated. It is stored as plain numbers."""

    targets: tuple[Muscle, ...]
    rest_uv: dict[Muscle, float]
    trials_uv: tuple[dict[Muscle, float], ...]


class ExerciseRecogniser:
    """Matches a movement to the nearest of one patient's calibrated exercises."""

    def __init__(self, signatures: Mapping[str, Signature], muscles: Sequence[Muscle]) -> None:
        """A muscle that had no sensor in a calibration counts as having been at rest."""
        self._muscles = muscles
        trials = [
            (name, self.pattern(trial_uv, each.rest_uv))
            for name, each in signatures.items()
            for trial_uv in each.trials_uv
        ]
        labels, patterns = zip(*trials, strict=True)
        self._classifier = Proximity(np.array(patterns), labels, _TOLERANCE, _MARGIN)

    def pattern(
        self,
        amplitudes_uv: Mapping[Muscle, float],
        rest_uv: Mapping[Muscle, float],
        faulty: Collection[Muscle] = (),
    ) -> Samples:
        """Return a movement's pattern. A faulty or missing muscle counts as being at rest."""
        heard = amplitudes_uv.keys() - faulty
        ratios = [amplitudes_uv[m] / rest_uv[m] if m in heard else 1 for m in self._muscles]
        contrast = np.log(np.maximum(ratios, 1))
        return np.asarray(contrast / max(float(np.linalg.norm(contrast)), 1e-9))

    def recognise(self, pattern: Samples) -> str | None:
        """Return the id of the matching exercise, or None if none matches or two are close."""
        return self._classifier.predict(pattern[np.newaxis])[0]

    def error(self, pattern: Samples, exercise_id: str) -> float:
        """Return the pattern's relative error from one exercise."""
        return self._classifier.errors(pattern)[exercise_id]
