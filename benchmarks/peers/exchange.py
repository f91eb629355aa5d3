"""The data that passes between the comparison and each library's own process.

That process may have any version of NumPy.
"""

import json
import sys
import time
from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Signal = NDArray[np.float64]  # (samples, channels), in µV
Spans = list[tuple[float, float]]
_T = TypeVar("_T")


@dataclass(frozen=True)
class Inputs:
    rate_hz: float
    recordings: list[Signal]  # the exercise's target muscles
    clips: list[Signal]
    people: list[str]
    labels: list[str]

    def save(self, path: Path) -> None:
        path.write_text(json.dumps(asdict(self), default=np.ndarray.tolist))

    @classmethod
    def load(cls, path: Path) -> "Inputs":
        held = json.loads(path.read_text())
        for key in ("recordings", "clips"):
            held[key] = [np.array(each, dtype=np.float64) for each in held[key]]
        return cls(**held)


@dataclass(frozen=True)
class SettingResult:
    """The answers that one setting gave: spans for each recording, or a label for each clip."""

    problem: str
    setting: str
    answers: list[Any]
    seconds: float
    tuned: bool = True


def timed(function: Callable[..., _T], *arguments: object) -> tuple[_T, float]:
    """Return a call's result and its CPU time, which other programs hardly affect."""
    began_s = time.process_time()
    return function(*arguments), time.process_time() - began_s


def mean_level(envelopes: Signal) -> Signal:
    """Scale each channel from 0 at rest to 1 at effort, and return the mean of the channels."""
    rest, effort = np.percentile(envelopes, [10, 95], axis=0)
    return np.asarray(((envelopes - rest) / (effort - rest)).mean(axis=1))


def write_results(results: Callable[[Inputs], Iterable[SettingResult]]) -> None:
    """Read the inputs from the file in the first argument, and write the results to the second."""
    inputs, out = map(Path, sys.argv[1:])
    out.write_text(json.dumps([asdict(each) for each in results(Inputs.load(inputs))]))
