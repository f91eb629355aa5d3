"""Compares the repetitions found in the knee recordings with those that the goniometer shows."""

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from benchmarks.data import DATA
from myolinks.emg.frames import SignalPath
from myolinks.recordings.reading import read_recording
from myolinks.recordings.recording import Recording
from myolinks.therapy.analysis import analyze
from myolinks.therapy.baseline import Baseline
from myolinks.therapy.channel_map import ChannelMap, map_channels
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.exercises import EXERCISES
from myolinks.therapy.tasks.reach import Reach
from myolinks.therapy.tracker import CalibratedExercise, RepetitionTracker
from myolinks.therapy.warm_up import WarmUp

Finder = Callable[[Recording, ChannelMap], list[tuple[float, float]]]


@dataclass(frozen=True)
class TrueRepetition:
    start_s: float
    end_s: float
    cut: bool  # cut off by the recording's edge, so neither a hit nor a miss

    def matches(self, start_s: float, end_s: float) -> bool:
        overlap_s = min(end_s, self.end_s) - max(start_s, self.start_s)
        true_s = self.end_s - self.start_s
        return overlap_s >= max(min(end_s - start_s, true_s) / 2, true_s / 4)


@dataclass
class Tally:
    hits: int = 0
    false_alarms: int = 0
    misses: int = 0

    @property
    def f1(self) -> float:
        return 2 * self.hits / (2 * self.hits + self.false_alarms + self.misses)

    def add(self, found: Sequence[tuple[float, float]], truth: Sequence[TrueRepetition]) -> None:
        unmatched = {true for true in truth if not true.cut}
        for span in found:
            matched = [true for true in truth if true.matches(*span)]
            if len(matched) == 1 and matched[0] in unmatched:
                unmatched.remove(matched[0])
                self.hits += 1
            elif not (len(matched) == 1 and matched[0].cut):
                self.false_alarms += 1
        self.misses += len(unmatched)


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
    warmed_up = next(filter(None, map(warm_up.push, frames)))
    exercise = next(
        each for each in EXERCISES.values() if set(channel_map.targets) <= set(each.targets)
    )
    return CalibratedExercise(
        exercise, channel_map, warmed_up.reference, warmed_up.movement, Challenge().hold_s
    )


@dataclass(frozen=True)
class Case:
    recording: Recording
    channel_map: ChannelMap
    truth: list[TrueRepetition]


def cases() -> Iterator[Case]:
    for name, entry in json.loads((DATA / "knee/repetitions.json").read_text()).items():
        recording = read_recording(DATA / "knee" / name)
        channel_map = map_channels(EXERCISES[entry["exercise"]], recording.muscles)
        yield Case(
            recording, channel_map, [TrueRepetition(**each) for each in entry["repetitions"]]
        )


def tally(find: Finder) -> Tally:
    total = Tally()
    for case in cases():
        total.add(find(case.recording, case.channel_map), case.truth)
    return total


if __name__ == "__main__":
    for finder in (by_analysis, as_in_play):
        result = tally(finder)
        print(f"{finder.__name__}: F1 {result.f1:.3f}, {result}")
