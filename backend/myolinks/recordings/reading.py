"""Opens a file with the reader that its content calls for."""

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from myolinks.emg.filters import LOWEST_RATE_HZ
from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError
from myolinks.recordings import datalog, plain, wav
from myolinks.recordings.recording import Recording
from myolinks.recordings.text import decode_lines

_HIGHEST_RATE_HZ = 100_000
_SHORTEST_S = 1.0
_MOST_MISSING = 0.25


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise MyolinksError(
            f"{path} cannot be read ({error.strerror}); check the path and its permissions."
        ) from None


def read_recording(path: Path, rate_hz: float | None = None) -> Recording:
    """`rate_hz` is for a file that states none."""
    if rate_hz is not None and not 0 < rate_hz <= _HIGHEST_RATE_HZ:
        raise MyolinksError(f"--rate {rate_hz:g} is no sampling rate; give it in Hz, such as 1000.")
    content = read_bytes(path)
    if wav.recognises(content):
        recording = wav.read(content, path.name)
    else:
        lines = decode_lines(content, path.name)
        read = datalog.read if datalog.recognises(lines) else plain.read
        recording = read(lines, path.name, rate_hz)
    if not len(recording.samples):
        raise MyolinksError(f"{path.name} has a header but no samples; export it again.")
    if rate_hz is not None and not math.isclose(rate_hz, recording.rate_hz, rel_tol=0.01):
        raise MyolinksError(
            f"{path.name} states {recording.rate_hz:g} Hz, not {rate_hz:g}; leave out --rate."
        )
    return recording


def check_rate(recording: Recording) -> None:
    name, rate_hz = recording.name, recording.rate_hz
    if not LOWEST_RATE_HZ <= rate_hz <= _HIGHEST_RATE_HZ:
        raise MyolinksError(
            f"{name} has {rate_hz:g} samples a second, and EMG needs {LOWEST_RATE_HZ:g} to "
            f"{_HIGHEST_RATE_HZ}; export the raw signal, with its time in seconds."
        )


def check_length(recording: Recording) -> None:
    if len(recording.samples) < _SHORTEST_S * recording.rate_hz:
        raise MyolinksError(f"{recording.name} is under a second long; choose a longer recording.")


def check_playable(recording: Recording, muscles: Sequence[Muscle]) -> list[str]:
    """Raise where these muscles cannot be scored, and otherwise return notes for the user."""
    check_rate(recording)
    check_length(recording)
    name, gaps = recording.name, []
    for muscle in muscles:
        missing = np.isnan(recording.samples[:, recording.muscles.index(muscle)])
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
