"""Compares Myolinks with NeuroKit2 and LibEMG on the knee recordings: `make bench-peers`.

Our settings were chosen on these recordings. To be fair, many settings of each library are tried on
them too, and the best is reported.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from csv import DictReader
from dataclasses import replace
from pathlib import Path

from threadpoolctl import threadpool_limits

from benchmarks.data import DATA
from benchmarks.knee import by_analysis
from benchmarks.knee_cases import Case, Tally, cases
from benchmarks.peers.exchange import Inputs, SettingResult, Signal, timed
from myolinks.cli.terminal import print_table
from myolinks.emg.filters import clean
from myolinks.recognition.clips import Example
from myolinks.recognition.evaluation import evaluate
from myolinks.recognition.methods import BEST, train
from myolinks.recordings.clip_list import ClipReader
from myolinks.recordings.read_options import ReadOptions
from myolinks.recordings.reading import read_recording

_CLIPS = DATA / "knee/clips.csv"
_PEERS = {"NeuroKit2": "neurokit", "LibEMG": "libemg"}


def _raw_clips() -> Iterator[Signal]:
    for row in DictReader(_CLIPS.read_text().splitlines()):
        recording = read_recording(_CLIPS.parent / row["file"])
        start, end = (round(float(row[key]) * recording.rate_hz) for key in ("start_s", "end_s"))
        yield recording.microvolts()[start:end]


def _ours(
    knees: Sequence[Case], examples: Sequence[Example], inputs: Inputs
) -> Iterator[SettingResult]:
    def train_and_predict() -> None:
        fresh = [
            replace(each, clip=replace(each.clip, cleaned_uv=clean(x, inputs.rate_hz)))
            for each, x in zip(examples, inputs.clips, strict=True)
        ]
        next(train([BEST], fresh)).predict([each.clip for each in fresh])

    spans, seconds = timed(
        lambda: [by_analysis(each.recording, each.channel_map) for each in knees]
    )
    yield SettingResult("repetitions", "analyze", spans, seconds)
    guesses = list(evaluate([BEST], examples)[0].predictions)
    yield SettingResult("recognition", str(BEST), guesses, timed(train_and_predict)[1])


def _theirs(name: str, folder: Path) -> list[SettingResult]:
    python, out = Path(sys.prefix, "peers", name, "bin/python"), folder / f"{name}.json"
    command = [
        *map(str, (python, "-m", f"benchmarks.peers.with_{name}", folder / "work.json", out))
    ]
    one_core = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run(command, env=one_core, capture_output=True, text=True, check=False)
    if done.returncode:
        print(done.stderr, end="", file=sys.stderr)
        raise OSError(done.stderr.strip().rpartition("\n")[2] or f"status {done.returncode}")
    return [SettingResult(**each) for each in json.loads(out.read_text())]


def _score(result: SettingResult, knees: Sequence[Case], inputs: Inputs) -> float:
    if result.problem == "recognition":
        pairs = zip(result.answers, inputs.labels, strict=True)
        return sum(guess == label for guess, label in pairs) / len(inputs.labels)
    tally = Tally()
    for spans, case in zip(result.answers, knees, strict=True):
        tally.add(spans, case.truth)
    return tally.f1


def main() -> None:
    knees, examples = list(cases()), ClipReader(ReadOptions()).read(_CLIPS, ("subject", "label"))
    inputs = Inputs(
        knees[0].recording.rate_hz,
        [
            each.recording.microvolts()[:, each.channel_map.columns(each.channel_map.targets)]
            for each in knees
        ],
        list(_raw_clips()),
        [each.person for each in examples],
        [each.label for each in examples],
    )
    with threadpool_limits(1):
        results = {"Myolinks": list(_ours(knees, examples, inputs))}
    with tempfile.TemporaryDirectory() as folder:
        inputs.save(Path(folder, "work.json"))
        for title, name in _PEERS.items():
            try:
                results[title] = _theirs(name, Path(folder))
            except OSError as error:
                print(f"{title} is left out, since it does not run: {error}")
    for ours, measure in zip(results["Myolinks"], ("F1", "Accuracy"), strict=True):
        rows = []
        for title, all_tried in results.items():
            tried = [each for each in all_tried if each.problem == ours.problem]
            ranked = sorted(tried, key=lambda each: (-_score(each, knees, inputs), each.seconds))
            for each in [each for each in ranked[1:] if not each.tuned] + ranked[:1]:
                score, time = _score(each, knees, inputs), each.seconds / ours.seconds
                n_tried = str(len(tried) if each.tuned else 1)
                rows.append([title, f"{score:.3f}", f"{time:.2f}", n_tried, each.setting])
        print_table([ours.problem.title(), measure, "Time, over ours", "Best of", "Setting"], rows)


if __name__ == "__main__":
    main()
