"""The knee recordings, the repetitions that the goniometer shows, and the rule for a hit."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from benchmarks.data import DATA
from myolinks.recordings.reading import read_recording
from myolinks.recordings.recording import Recording
from myolinks.therapy.channel_map import ChannelMap, map_channels
from myolinks.therapy.exercises import EXERCISES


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
