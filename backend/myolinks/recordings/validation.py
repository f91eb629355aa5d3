"""Checks a recording's rate, length and missing samples before it is used."""

from collections.abc import Mapping

import numpy as np

from myolinks.emg.filters import LOWEST_RATE_HZ
from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError
from myolinks.recordings.limits import HIGHEST_RATE_HZ
from myolinks.recordings.recording import Recording

_SHORTEST_S = 1.0
_MOST_MISSING = 0.25


def check_rate(recording: Recording) -> None:
    name, rate_hz = recording.name, recording.rate_hz
    if not LOWEST_RATE_HZ <= rate_hz <= HIGHEST_RATE_HZ:
        raise MyolinksError(
            f"{name} has {rate_hz:g} samples a second, and EMG needs {LOWEST_RATE_HZ:g} to "
            f"{HIGHEST_RATE_HZ}; export the raw signal, with its time in seconds."
        )


def check_length(recording: Recording) -> None:
    if len(recording.samples) < _SHORTEST_S * recording.rate_hz:
        raise MyolinksError(f"{recording.name} is under a second long; choose a longer recording.")


def check_playable(recording: Recording, columns: Mapping[Muscle, int]) -> list[str]:
    """Raise an error if these muscles cannot be scored, and otherwise return notes for the user."""
    check_rate(recording)
    check_length(recording)
    name, gaps = recording.name, []
    for muscle, column in columns.items():
        missing = np.isnan(recording.samples[:, column])
        if missing.mean() > _MOST_MISSING:
            raise MyolinksError(
                f"{missing.mean():.0%} of the samples of {muscle.label} in {name} are missing "
                "(NaN); check that sensor and record again."
            )
        if missing.any():
            gaps.append(f"{missing.sum()} of {muscle.label}")
    if not gaps:
        return [*recording.notes]
    return [
        *recording.notes,
        f"{name} has missing (NaN) samples, {', '.join(gaps)}, which are read as silence.",
    ]
