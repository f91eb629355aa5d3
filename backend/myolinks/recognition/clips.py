"""Clips of EMG, labelled examples, and their folds for cross-validation."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from myolinks.emg.features.envelope import smoothed
from myolinks.emg.samples import Samples

SHORTEST_S = 0.2


@dataclass(frozen=True, eq=False)
class Clip:
    """One movement's signal. It holds nothing else that could inform a prediction."""

    cleaned_uv: Samples
    rate_hz: float
    rest_uv: Samples  # (channels,), the envelope of these sensors at rest

    @cached_property
    def envelope_uv(self) -> Samples:
        return smoothed(self.cleaned_uv, self.rate_hz)


@dataclass(frozen=True)
class Example:
    clip: Clip
    person: str
    label: str


def folds(groups: Sequence[object]) -> list[tuple[list[int], list[int]]]:
    """Return the positions to train on and to test, leaving each group out in turn."""
    members = [np.array([each == group for each in groups]) for group in dict.fromkeys(groups)]
    return [(np.flatnonzero(~out).tolist(), np.flatnonzero(out).tolist()) for out in members]
