"""The public Python interface.

It defines its own types, so that the internal ones can change without breaking users' programs.
"""

import os
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from myolinks.emg.envelopes import EnvelopeMethod
from myolinks.emg.muscle_names import site_named
from myolinks.errors import MyolinksError
from myolinks.recordings import recording as internal
from myolinks.recordings.envelopes import envelopes_of
from myolinks.recordings.read_options import ReadOptions, parse_sites
from myolinks.recordings.reading import read_recording
from myolinks.recordings.scoring import score_recording
from myolinks.therapy.difficulty import EASIEST, HARDEST, Challenge
from myolinks.therapy.exercises import find_exercise


@dataclass(frozen=True, kw_only=True)
class Channel:
    """One channel of EMG. `muscle`, `side` and `unit` are None where they are not known."""

    name: str
    muscle: str | None = None
    side: Literal["left", "right"] | None = None
    unit: str | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Recording:
    """The EMG channels of a file, or of an array of your own.

    `samples` has the shape (samples, channels). It is in each channel's unit, with NaN where a
    sample is missing. `notes` says what the reader assumed or left out.
    """

    samples: NDArray[np.float64]
    rate_hz: float
    channels: Sequence[Channel]
    name: str = "The recording"
    enveloped: bool = False
    notes: Sequence[str] = ()


@dataclass(frozen=True, kw_only=True)
class Repetition:
    """One scored repetition.

    The fields have the meanings of the keys of `myolinks analyze --json`.
    """

    start_s: float
    end_s: float
    score: float
    reach: float
    form: float
    isolation: float | None
    success: bool
    hold_s: float
    faults: tuple[str, ...]


def read(
    path: str | os.PathLike[str],
    *,
    rate_hz: float | None = None,
    unit: str | None = None,
    muscles: Mapping[str, str] | None = None,
    side: Literal["left", "right"] | None = None,
    enveloped: bool | None = None,
) -> Recording:
    """Read the EMG in a file. The options stand for --rate, --unit, --map, --side and --enveloped.

    >>> walk = read("walk.c3d", muscles={"EMG1": "tibialis-anterior"})
    """
    sites = parse_sites((str(channel), holds) for channel, holds in (muscles or {}).items())
    found = read_recording(Path(path), ReadOptions(rate_hz, unit, sites, side, enveloped))
    return Recording(
        samples=found.samples,
        rate_hz=found.rate_hz,
        channels=tuple(
            Channel(name=each.name, muscle=each.site.muscle_id, side=each.site.side, unit=each.unit)
            for each in found.channels
        ),
        name=found.name,
        enveloped=found.enveloped,
        notes=found.notes,
    )


def envelope(
    recording: Recording, method: Literal["live", "classic", "rms"] = "live"
) -> NDArray[np.float64]:
    """Return each channel's envelope, with the shape and the units of `recording.samples`."""
    if method not in list(EnvelopeMethod):
        raise MyolinksError(f"There is no envelope '{method}'; choose {', '.join(EnvelopeMethod)}.")
    return envelopes_of(_internal(recording), EnvelopeMethod(method))


def analyze(
    recording: Recording, exercise: str, *, difficulty: int = 5, sensitivity: int = 5
) -> list[Repetition]:
    """Find and score the repetitions of an exercise.

    Anything that limits the result, such as a faulty sensor, is reported as a UserWarning.
    """
    if not all(EASIEST <= level <= HARDEST for level in (difficulty, sensitivity)):
        raise MyolinksError(f"Difficulty and sensitivity run from {EASIEST} to {HARDEST}.")
    challenge = Challenge(difficulty, sensitivity)
    _, found, notes = score_recording(_internal(recording), find_exercise(exercise), challenge)
    for note in notes:
        warnings.warn(note, stacklevel=2)
    return [
        Repetition(
            start_s=each.start_s,
            end_s=each.end_s,
            score=each.score.total,
            reach=each.score.reach,
            form=each.score.form,
            isolation=each.score.isolation,
            success=each.score.success,
            hold_s=each.measures.hold_s,
            faults=tuple(fault.value for fault in found.faults(each)),
        )
        for each in found.repetitions
    ]


def _internal(recording: Recording) -> internal.Recording:
    if not isinstance(recording, Recording):
        raise MyolinksError("That is no Recording; open a file with myolinks.read(path) first.")
    samples = np.asarray(recording.samples, float)
    if samples.ndim != 2 or samples.shape[1] != len(recording.channels) or not samples.size:
        raise MyolinksError(
            f"The samples have the shape {samples.shape}; give a row for each sample and a column "
            f"for each of the {len(recording.channels)} channels."
        )
    channels = tuple(
        internal.Channel(
            each.name, replace(site_named(each.muscle or ""), side=each.side), each.unit
        )
        for each in recording.channels
    )
    return internal.Recording(
        recording.name, recording.rate_hz, channels, samples, enveloped=recording.enveloped
    )
