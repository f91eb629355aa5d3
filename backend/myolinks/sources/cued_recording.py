"""Reads a source through a round of rests and movements, for `record`."""

import math
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError
from myolinks.golf.shot import Club
from myolinks.grid.contractions import REST
from myolinks.sources.source import Block, Cue, Source, SourceError, Stream
from myolinks.therapy.exercises import EXERCISES, GAIT_PROGRAMME, Exercise

_RETRY_S = 1.0
_GIVE_UP_S = 30.0
# It takes this long to answer a cue, and so a clip begins later than its cue does.
_ANSWER_S = 1.0


@dataclass(frozen=True)
class Stage:
    label: str  # empty where nothing is asked for
    start_s: float
    end_s: float
    cue: Cue

    @property
    def clip_start_s(self) -> float:
        return self.start_s + min(_ANSWER_S, (self.end_s - self.start_s) / 3)


def stages_for(
    labels: Sequence[str], repetitions: int, rest_s: float, move_s: float
) -> list[Stage]:
    """The movements take turns, so that tiredness and drift fall on all alike."""
    stages: list[Stage] = []
    for number, label in [*enumerate(labels)] * repetitions:
        start_s = stages[-1].end_s if stages else 0
        cue = Cue(_stand_in(label, number), key_held=True)
        stages += [
            Stage(REST, start_s, start_s + rest_s, Cue()),
            Stage(label, start_s + rest_s, start_s + rest_s + move_s, cue),
        ]
    return [*stages, Stage(REST, stages[-1].end_s, stages[-1].end_s + rest_s, Cue())]


def _stand_in(label: str, number: int) -> Exercise:
    """What a simulated leg does for a label: that exercise, that muscle alone, or something."""
    if label in list(Muscle):
        return Exercise(label, (Muscle(label),), None, Club.IRON, standing=False)
    return EXERCISES.get(label) or EXERCISES[GAIT_PROGRAMME[number % len(GAIT_PROGRAMME)]]


def cued_blocks(
    source: Source,
    stream: Stream,
    stages: Sequence[Stage],
    say: Callable[[str], None],
    stop: threading.Event,
    give_up_s: float = _GIVE_UP_S,
) -> Iterator[tuple[Stage, Block]]:
    """The clock is the count of samples, in which the time of an outage is filled with NaN."""
    blocks = _unbroken(source, stream, say, stop, give_up_s)
    block, n_samples = None, 0
    for number, stage in enumerate(stages, 1):
        source.cue(stage.cue)
        if stage.label:
            say(
                "Rest"
                if stage.label == REST
                else f"Move: {stage.label} ({number // 2} of {len(stages) // 2})"
            )
        while (n_left := stage.end_s * stream.rate_hz - n_samples) >= 0.5:
            block = block or next(blocks, None)
            if block is None:
                return
            n_taken = round(min(n_left + 1e-6, len(block.emg_uv)))
            yield stage, Block(block.emg_uv[:n_taken], block.button[:n_taken])
            n_samples += n_taken
            whole = n_taken == len(block.emg_uv)
            block = None if whole else Block(block.emg_uv[n_taken:], block.button[n_taken:])


def _unbroken(
    source: Source,
    stream: Stream,
    say: Callable[[str], None],
    stop: threading.Event,
    give_up_s: float,
) -> Iterator[Block]:
    heard_s, is_open = time.monotonic(), True
    while not stop.is_set():
        try:
            again = stream if is_open else source.open()
            if (again.rate_hz, again.muscles) != (stream.rate_hz, stream.muscles):
                raise MyolinksError("The device came back with another rate or other channels.")
            block = source.read()
        except SourceError as error:
            source.close()
            if time.monotonic() - heard_s > give_up_s:
                raise
            if is_open:
                say(f"{error} Trying again.")
            is_open = False
            stop.wait(_RETRY_S)
            continue
        if not is_open:
            n_lost = math.floor((time.monotonic() - heard_s) * stream.rate_hz) - len(block.emg_uv)
            yield Block.without_button(np.full((max(n_lost, 1), len(stream.muscles)), np.nan))
        heard_s, is_open = time.monotonic(), True
        yield block
