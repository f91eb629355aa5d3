"""Turns a burst of effort into a scored repetition."""

from dataclasses import dataclass, field

from myolinks.emg.samples import Samples
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.channel_map import ChannelMap
from myolinks.therapy.detection.bursts import Burst, Movement
from myolinks.therapy.measures import Measures, take_measures
from myolinks.therapy.scoring import Score
from myolinks.therapy.shapes import outline
from myolinks.therapy.tasks.task import Task


@dataclass(frozen=True)
class ScoredRepetition:
    start_s: float
    end_s: float
    task: Task
    score: Score
    measures: Measures
    # The classic envelopes: (frames, the calibration's muscles), with some rest on each side.
    envelope_uv: Samples = field(compare=False, repr=False)
    envelope_start_s: float
    shape: Samples = field(compare=False, repr=False)  # to lay over the template
    calm: float = 0.0  # from 0 to 1: how long the watched muscle was quiet beforehand


def score_burst(
    burst: Burst,
    movement: Movement,
    channel_map: ChannelMap,
    calibration: Calibration,
    task: Task,
    rate_hz: float,
) -> ScoredRepetition:
    columns = channel_map.columns(calibration.muscles)
    envelope_uv = burst.envelope_uv[:, columns]
    shape = outline(
        calibration.activation(envelope_uv)[:, : len(calibration.targets)], calibration.clear
    ).shape
    start_s, end_s = burst.times_s(movement)
    # The score is of what the sliders showed.
    levels = calibration.activation(burst.live_uv[:, columns])
    return ScoredRepetition(
        start_s=start_s,
        end_s=end_s,
        task=task,
        score=task.score(levels, shape, calibration),
        measures=take_measures(burst, columns, calibration, task, rate_hz),
        envelope_uv=envelope_uv,
        envelope_start_s=burst.frames[0].time_s,
        shape=shape,
    )
