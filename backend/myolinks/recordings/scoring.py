"""Scores a recording, once it is found fit for that."""

from collections.abc import Sequence

import numpy as np

from myolinks.emg.filters import LOWEST_RATE_HZ
from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError
from myolinks.recordings.limits import HIGHEST_RATE_HZ
from myolinks.recordings.recording import Recording
from myolinks.therapy.analysis import Analysis, analyze
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.exercises import Exercise, Wiring, wire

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


def score_recording(
    recording: Recording, exercise: Exercise, challenge: Challenge
) -> tuple[Wiring, Analysis, list[str]]:
    """Find and score the repetitions, with notes for the user."""
    check_rate(recording)
    try:
        wiring = wire(exercise, recording.muscles)
    except MyolinksError as error:
        wanted = (*exercise.targets, exercise.watched)
        legs = {
            c.site.side for c in recording.channels if c.site.muscle and c.site.muscle in wanted
        }
        remedy = (
            "choose the weak leg with --side"
            if {"left", "right"} <= legs
            else "say what each holds with --map CHANNEL=MUSCLE, or choose another exercise"
        )
        raise MyolinksError(f"{str(error).partition(';')[0]}; {remedy}.") from None
    if len({recording.sides[n] for n in wiring.columns(wiring.muscles)} - {None}) > 1:
        raise MyolinksError(
            f"{recording.name} holds this exercise's muscles on different legs; choose one with "
            "--side, or correct the channels with --map."
        )
    notes = check_playable(recording, wiring.muscles)
    samples_uv, rate_hz = recording.microvolts(), recording.rate_hz
    found = analyze(samples_uv, rate_hz, wiring, challenge, enveloped=recording.enveloped)
    if found.calibration is None:
        notes.append(
            f"No effort stands clear of rest in {recording.name}; check the exercise and sensors."
        )
    else:
        notes += [
            f"The {m.label} stays at rest and is not scored." for m in found.calibration.faint
        ]
    notes += [
        f"The {wiring.muscles[column].label} sensor has a fault ({fault}); 'inspect' says more."
        for column, fault in dict.fromkeys((each.column, each.fault) for each in found.spells)
    ]
    if exercise.watched and not wiring.watched:
        notes.append(f"No channel holds {exercise.watched.label}, so isolation is not scored.")
    return wiring, found, notes
