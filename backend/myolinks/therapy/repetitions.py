"""A burst of effort, measured against a calibration."""

from dataclasses import dataclass, field

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.therapy.bursts import Burst
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.exercises import ChannelMap
from myolinks.therapy.measures import Measures, take_measures
from myolinks.therapy.scoring import Score, score
from myolinks.therapy.shapes import outline


@dataclass(frozen=True)
class Repetition:
    start_s: float
    end_s: float
    challenge: Challenge
    score: Score
    measures: Measures
    # The classic ones: (frames, the calibration's muscles), with a margin of rest on each side.
    envelope_uv: Samples = field(compare=False, repr=False)
    envelope_start_s: float
    shape: Samples = field(compare=False, repr=False)  # to lay over the template


def measure(
    burst: Burst,
    channel_map: ChannelMap,
    calibration: Calibration,
    challenge: Challenge,
    rate_hz: float,
) -> Repetition:
    columns = channel_map.columns(calibration.muscles)
    envelope_uv = burst.envelope_uv[:, columns]
    shape = outline(calibration.activation(envelope_uv)[:, : len(calibration.targets)]).shape
    activity = calibration.activity(channel_map).of(burst.envelope_uv)
    moving = burst.frames[outline(activity[:, np.newaxis]).frames]
    # The score is of what the sliders showed.
    levels = calibration.activation(burst.live_uv[:, columns])
    return Repetition(
        start_s=moving[0].time_s,
        end_s=moving[-1].time_s,
        challenge=challenge,
        score=score(levels, shape, calibration, challenge),
        measures=take_measures(burst, columns, calibration, challenge, rate_hz),
        envelope_uv=envelope_uv,
        envelope_start_s=burst.frames[0].time_s,
        shape=shape,
    )
