"""What passes between the comparison and a library's own process, which may have any NumPy."""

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
class Work:
    rate_hz: float
    recordings: list[Signal]  # the exercise's target muscles
    clips: list[Signal]
    people: list[str]
    labels: list[str]

    def save(self, path: Path) -> None:
        path.write_text(json.dumps(asdict(self), default=np.ndarray.tolist))

    @classmethod
    def load(cls, path: Path) -> "Work":
        held = json.loads(path.read_text())
        for key in ("recordings", "clips"):
            held[key] = [np.array(each, dtype=np.float64) for each in held[key]]
        return cls(**held)


@dataclass(frozen=True)
class Trial:
    """One setting's answers: spans for each recording, or a label for each clip."""

    task: str
    setting: str
    answers: list[Any]
    seconds: float
    tuned: bool = True


def timed(function: Callable[..., _T], *arguments: object) -> tuple[_T, float]:
    """In the processor's time, so that other programs count for little."""
    began_s = time.process_time()
    return function(*arguments), time.process_time() - began_s


def levelled(envelopes: Signal) -> Signal:
    """The channels' mean, each from 0 at its rest to 1 at its effort."""
    rest, effort = np.percentile(envelopes, [10, 95], axis=0)
    return np.asarray(((envelopes - rest) / (effort - rest)).mean(axis=1))


def answer(trials: Callable[[Work], Iterable[Trial]]) -> None:
    work, out = map(Path, sys.argv[1:])
    out.write_text(json.dumps([asdict(each) for each in trials(Work.load(work))]))
