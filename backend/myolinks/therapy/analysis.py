"""Scores a whole recording, which serves as its own calibration."""

from dataclasses import dataclass

import numpy as np

from myolinks.emg.frames import SignalPath
from myolinks.emg.inspection import FaultSpan, fault_spans
from myolinks.emg.quality import Fault
from myolinks.emg.samples import Samples
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.channel_map import ChannelMap
from myolinks.therapy.detection.survey import survey
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.reference import calibrate_on
from myolinks.therapy.repetitions import ScoredRepetition, score_burst
from myolinks.therapy.tasks.reach import Reach


@dataclass(frozen=True)
class Analysis:
    time_s: Samples  # (frames,)
    envelope_uv: Samples  # (frames, channels)
    calibration: Calibration | None  # None where nothing stands clear of rest
    repetitions: list[ScoredRepetition]
    fault_spans: list[FaultSpan]  # their columns count along the channel map's muscles

    def faults(self, repetition: ScoredRepetition) -> list[Fault]:
        """Return the faults that touched a repetition."""
        start_s, end_s = repetition.start_s, repetition.end_s
        return sorted(
            {s.fault for s in self.fault_spans if s.start_s < end_s and s.end_s > start_s}
        )


def analyze(
    samples_uv: Samples,
    rate_hz: float,
    channel_map: ChannelMap,
    challenge: Challenge,
    *,
    enveloped: bool = False,
) -> Analysis:
    n_channels = samples_uv.shape[1]
    frames = SignalPath(rate_hz, n_channels, enveloped=enveloped).push(samples_uv)
    time_s = np.array([frame.time_s for frame in frames])
    envelope_uv = np.array([frame.envelope_uv for frame in frames]).reshape(-1, n_channels)
    faults = (
        []
        if enveloped
        else fault_spans(samples_uv[:, channel_map.columns(channel_map.muscles)], rate_hz)
    )
    if frames:
        seen = survey(frames, channel_map.columns(channel_map.targets), rate_hz)
        movement, bursts = seen.movement, [each.burst for each in seen.found]
        if movement and bursts:
            calibration = calibrate_on(channel_map, seen.rest_uv, bursts)
            repetitions = [
                score_burst(burst, movement, channel_map, calibration, Reach(challenge), rate_hz)
                for burst in bursts
            ]
            return Analysis(time_s, envelope_uv, calibration, repetitions, faults)
    return Analysis(time_s, envelope_uv, None, [], faults)
