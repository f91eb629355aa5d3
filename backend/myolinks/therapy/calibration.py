"""What a warm-up measures: a benchmark for each muscle, and a template of the movement."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from myolinks.emg.frames import held_level
from myolinks.emg.muscles import Muscle
from myolinks.emg.samples import Samples
from myolinks.recognition.signatures import Signature
from myolinks.therapy.channel_map import ChannelMap
from myolinks.therapy.detection.bursts import Burst
from myolinks.therapy.detection.trial_finder import TRIALS
from myolinks.therapy.prescription import Template
from myolinks.therapy.shapes import outline

# Under this many times its rest, a target's envelope is mostly noise and cannot be scored.
_FAINT = 1.4
# A watched muscle that was quiet in the trials has no scale of its own, so it borrows this share
# of the targets'.
_LEAST_WATCHED_SPAN = 0.3


@dataclass(frozen=True)
class Benchmark:
    """One muscle's levels at rest and in the calibration trials."""

    muscle: Muscle
    rest_uv: float
    effort_uv: float


@dataclass(frozen=True)
class Calibration:
    targets: tuple[Benchmark, ...]
    watched: Benchmark | None
    template: tuple[tuple[float, ...], ...]  # (points, targets)
    signature: Signature
    faint: tuple[Muscle, ...] = ()  # targets that stayed at rest, and so are not scored

    @property
    def benchmarks(self) -> tuple[Benchmark, ...]:
        return self.targets if self.watched is None else (*self.targets, self.watched)

    @property
    def muscles(self) -> tuple[Muscle, ...]:
        return tuple(benchmark.muscle for benchmark in self.benchmarks)

    def activation(self, envelope_uv: Samples) -> Samples:
        """Return 0 at rest and 1 at the benchmark. The last axis is in the order of `muscles`."""
        rest_uv, effort_uv = self._levels_uv
        # Not capped at 1: passing the benchmark is the progress that we want to see.
        return np.asarray(np.maximum(envelope_uv - rest_uv, 0) / (effort_uv - rest_uv))

    @cached_property
    def _levels_uv(self) -> Samples:
        return np.array([(mark.rest_uv, mark.effort_uv) for mark in self.benchmarks]).T

    def with_template(self, chosen: Template | None) -> "Calibration":
        """Use the therapist's template in place of today's, unless it lacks a muscle."""
        muscles = [target.muscle for target in self.targets]
        if chosen is None or not set(muscles) <= set(chosen.muscles):
            return self
        columns = [chosen.muscles.index(muscle) for muscle in muscles]
        return replace(
            self, template=tuple(tuple(point[n] for n in columns) for point in chosen.shape)
        )


def calibrate(channel_map: ChannelMap, rest_uv: Samples, trials: Sequence[Burst]) -> Calibration:
    """The first trials give the template."""
    effort_uv = np.median([held_level(trial.live_uv) for trial in trials], axis=0)
    measured = {
        muscle: Benchmark(muscle, float(rest_uv[column]), float(effort_uv[column]))
        for muscle, column in zip(
            channel_map.muscles, channel_map.columns(channel_map.muscles), strict=True
        )
    }
    contrast = {m: measured[m].effort_uv / measured[m].rest_uv for m in channel_map.targets}
    clear = [
        muscle
        for muscle in channel_map.targets
        if contrast[muscle] >= min(_FAINT, max(contrast.values()))
    ]
    targets = tuple(measured[muscle] for muscle in clear)

    columns = channel_map.columns(clear)
    shapes = [
        outline(np.maximum(trial.envelope_uv - rest_uv, 0)[:, columns]).shape
        for trial in trials[:TRIALS]
    ]
    template = np.median(shapes, axis=0)
    template /= np.maximum(template.max(axis=0), 1e-9)
    return Calibration(
        targets,
        _widen(measured[channel_map.watched], targets) if channel_map.watched else None,
        tuple(map(tuple, template.round(4).tolist())),
        Signature(
            tuple(clear),
            by_muscle(rest_uv, channel_map),
            tuple(levels_by_muscle(trial, channel_map) for trial in trials[:TRIALS]),
        ),
        faint=tuple(muscle for muscle in channel_map.targets if muscle not in clear),
    )


def levels_by_muscle(burst: Burst, channel_map: ChannelMap) -> dict[Muscle, float]:
    return by_muscle(held_level(burst.envelope_uv), channel_map)


def by_muscle(levels_uv: Samples, channel_map: ChannelMap) -> dict[Muscle, float]:
    pairs = zip(channel_map.channel_muscles, levels_uv.tolist(), strict=True)
    return {muscle: level_uv for muscle, level_uv in pairs if muscle}


def _widen(watched: Benchmark, targets: Sequence[Benchmark]) -> Benchmark:
    target_span_uv = float(np.mean([target.effort_uv - target.rest_uv for target in targets]))
    least_span_uv = max(_LEAST_WATCHED_SPAN * target_span_uv, watched.rest_uv)
    effort_uv = max(watched.effort_uv, watched.rest_uv + least_span_uv)
    return Benchmark(watched.muscle, watched.rest_uv, effort_uv)
