"""Reads a source through a sequence of cued rests and movements, for `myolinks record`."""

import math
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError
from myolinks.grid.contractions import REST
from myolinks.sources.cues import Cue, send_cue
from myolinks.sources.source import Block, Source, SourceError, Stream
from myolinks.therapy.exercises import EXERCISES, GAIT_PROGRAMME, Exercise

_RETRY_S = 1.0
_GIVE_UP_S = 30.0
# A person takes this long to react to a cue, so a clip begins later than its cue does.
_REACTION_S = 1.0


@dataclass(frozen=True)
class Stage:
    """One rest or one movement of the sequence."""

    label: str  # empty where nothing is asked for
    start_s: float
    end_s: float
    cue: Cue

    @property
    def clip_start_s(self) -> float:
        return self.start_s + min(_REACTION_S, (self.end_s - self.start_s) / 3)


def stages_for(
    labels: Sequence[str], repetitions: int, rest_s: float, move_s: float
) -> list[Stage]:
    """Return the sequence. Movements alternate, so that fatigue and drift affect all alike."""
    stages: list[Stage] = []
    for number, label in [*enumerate(labels)] * repetitions:
        start_s = stages[-1].end_s if stages else 0
        cue = Cue(_simulated_exercise(label, number), key_held=True)
        stages += [
            Stage(REST, start_s, start_s + rest_s, Cue()),
            Stage(label, start_s + rest_s, start_s + rest_s + move_s, cue),
        ]
    return [*stages, Stage(REST, stages[-1].end_s, stages[-1].end_s + rest_s, Cue())]


def _simulated_exercise(label: str, number: int) -> Exercise:
    """Choose the exercise that a simulated leg does for a label.

    A label may name a muscle, which then works alone, or an exercise. Any other label gets one of
    the gait exercises.
    """
    if label in list(Muscle):
        return Exercise(label, (Muscle(label),), None, standing=False)
    return EXERCISES.get(label) or EXERCISES[GAIT_PROGRAMME[number % len(GAIT_PROGRAMME)]]


def cued_blocks(
    source: Source,
    stream: Stream,
    stages: Sequence[Stage],
    say: Callable[[str], None],
    stop: threading.Event,
    give_up_s: float = _GIVE_UP_S,
) -> Iterator[tuple[Stage, Block]]:
    """Announce each stage, and yield its blocks of samples.

    Time is counted in samples. While the device is lost, its samples are NaN.
    """
    blocks = _blocks_with_reconnection(source, stream, say, stop, give_up_s)
    block, n_samples = None, 0
    for number, stage in enumerate(stages, 1):
        send_cue(source, stage.cue)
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


def _blocks_with_reconnection(
    source: Source,
    stream: Stream,
    say: Callable[[str], None],
    stop: threading.Event,
    give_up_s: float,
) -> Iterator[Block]:
    """Yield the source's blocks. If it fails, reopen it and fill the missed time with NaN."""
    last_read_s, is_open = time.monotonic(), True
    while not stop.is_set():
        try:
            again = stream if is_open else source.open()
            if (again.rate_hz, again.muscles) != (stream.rate_hz, stream.muscles):
                raise MyolinksError("The device came back with another rate or other channels.")
            block = source.read()
        except SourceError as error:
            source.close()
            if time.monotonic() - last_read_s > give_up_s:
                raise
            if is_open:
                say(f"{error} Trying again.")
            is_open = False
            stop.wait(_RETRY_S)
            continue
        if not is_open:
            n_lost = math.floor((time.monotonic() - last_read_s) * stream.rate_hz) - len(
                block.emg_uv
            )
            yield Block.without_button(np.full((max(n_lost, 1), len(stream.muscles)), np.nan))
        last_read_s, is_open = time.monotonic(), True
        yield block
