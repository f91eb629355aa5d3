"""Compares the repetitions found in the knee recordings with those that the goniometer shows."""

from collections.abc import Callable, Iterable

import numpy as np

from benchmarks.knee_cases import Case, Tally, cases
from benchmarks.knee_variants import VARIANTS, Variant
from myolinks.emg.frames import SignalPath
from myolinks.recordings.recording import Recording
from myolinks.therapy.analysis import analyze
from myolinks.therapy.baseline import Baseline
from myolinks.therapy.channel_map import ChannelMap
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.exercises import EXERCISES
from myolinks.therapy.tasks.reach import Reach
from myolinks.therapy.tracker import CalibratedExercise, RepetitionTracker
from myolinks.therapy.warm_up import WarmUp

Finder = Callable[[Recording, ChannelMap], list[tuple[float, float]]]
_DRAWS = 2


class NoTrialsError(Exception):
    """A recording never got past the warm-up."""


def by_analysis(recording: Recording, channel_map: ChannelMap) -> list[tuple[float, float]]:
    found = analyze(recording.microvolts(), recording.rate_hz, channel_map, Challenge())
    return [(each.start_s, each.end_s) for each in found.repetitions]


def as_in_play(recording: Recording, channel_map: ChannelMap) -> list[tuple[float, float]]:
    """Calibrate on the first three repetitions, then play the recording from its start."""
    samples_uv, rate_hz = recording.microvolts(), recording.rate_hz
    task = Reach(Challenge())
    tracker = RepetitionTracker(calibrated(recording, channel_map), rate_hz, task)
    frames = SignalPath(rate_hz, samples_uv.shape[1]).push(samples_uv)
    found = [*(tracker.push(frame, task) for frame in frames), tracker.break_off()]
    return [(each.repetition.start_s, each.repetition.end_s) for each in found if each]


def calibrated(recording: Recording, channel_map: ChannelMap) -> CalibratedExercise:
    """Warm up on the recording. As in a replay, it loops if it has under three repetitions."""
    looped_uv = np.tile(recording.microvolts(), (4, 1))
    warm_up = WarmUp(channel_map, recording.rate_hz, Baseline(), asks_again=False)
    path = SignalPath(recording.rate_hz, looped_uv.shape[1])
    frames = (frame for part in np.array_split(looped_uv, 40) for frame in path.push(part))
    warmed_up = next(filter(None, map(warm_up.push, frames)), None)
    if warmed_up is None:
        raise NoTrialsError("The warm-up found no three trials in four loops of the recording.")
    exercise = next(
        each for each in EXERCISES.values() if set(channel_map.targets) <= set(each.targets)
    )
    return CalibratedExercise(
        exercise, channel_map, warmed_up.reference, warmed_up.movement, Challenge().hold_s
    )


def varied(variant: Variant, n_draws: int) -> list[Case]:
    rng = np.random.default_rng(0)
    return [variant(case, rng) for case in cases() for _ in range(n_draws)]


def tally(find: Finder, chosen: Iterable[Case] | None = None) -> Tally:
    total = Tally()
    for case in chosen or cases():
        try:
            found = find(case.recording, case.channel_map)
        except NoTrialsError as error:
            print(f"{error} Its repetitions count as missed.")
            found = []
        total.add(found, case.truth)
    return total


if __name__ == "__main__":
    for name, variant in {"as recorded": None, **VARIANTS}.items():
        chosen = varied(variant, _DRAWS) if variant else None
        for finder in (by_analysis, as_in_play):
            result = tally(finder, chosen)
            print(f"{name}, {finder.__name__}: F1 {result.f1:.3f}, {result}", flush=True)
