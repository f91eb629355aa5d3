"""What a repetition is measured against: a benchmark for each muscle, and a template."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from statistics import median

import numpy as np

from myolinks.emg.frames import held_level
from myolinks.emg.muscles import Muscle
from myolinks.emg.samples import Samples
from myolinks.recognition.signatures import Signature
from myolinks.therapy.channel_map import ChannelMap
from myolinks.therapy.detection.bursts import Burst

Shape = tuple[tuple[float, ...], ...]  # (points, targets), each target peaking at 1

# Noise alone holds up to this many times its rest for half a second.
NOISE_REACHES = 1.25
# A watched muscle's rest is noise up to this size, or up to twice the quietest target's rest.
_MOST_NOISE_UV = 5.0


@dataclass(frozen=True)
class Benchmark:
    """One muscle's amplitudes at level 0 and at level 1."""

    muscle: Muscle
    rest_uv: float
    effort_uv: float

    @property
    def span_uv(self) -> float:
        return self.effort_uv - self.rest_uv


@dataclass(frozen=True)
class Calibration:
    """Today's reference for one exercise. It is stored, so the fields keep their names."""

    targets: tuple[Benchmark, ...]
    watched: Benchmark | None
    template: Shape
    signature: Signature  # what every sensor read in the warm-up
    # These targets are too near their rest for a line, and are scored by any flicker. The first
    # scoring rules left them out of `targets`.
    faint: tuple[Muscle, ...] = ()
    low_warm_up: bool = False
    from_play: bool = False  # it replaces the warm-up's, after what play showed
    # Under 1 where the benchmarks were lowered to keep the day playable. Reach is scaled by it.
    credit: float = 1.0
    best_template: Shape | None = None  # the patient's own, where `template` is a chosen one
    second_waits: bool = False  # the second target must start after the first

    @property
    def benchmarks(self) -> tuple[Benchmark, ...]:
        return self.targets if self.watched is None else (*self.targets, self.watched)

    @property
    def muscles(self) -> tuple[Muscle, ...]:
        return tuple(benchmark.muscle for benchmark in self.benchmarks)

    @cached_property
    def clear(self) -> list[int]:
        """The columns of the targets that are not faint. There is always one."""
        return [n for n, each in enumerate(self.targets) if each.muscle not in self.faint]

    @property
    def own_template(self) -> dict[Muscle, tuple[float, ...]]:
        """The patient's best shape so far, by target, for the next session's baseline."""
        curves = zip(*(self.best_template or self.template), strict=True)
        return dict(zip((each.muscle for each in self.targets), curves, strict=True))

    def trial_uv(self, muscle: Muscle) -> float:
        """Return a muscle's median amplitude in the warm-up's trials."""
        return median(trial[muscle] for trial in self.signature.trials_uv)

    def activation(self, envelope_uv: Samples) -> Samples:
        """Return 0 at rest and 1 at the benchmark. The last axis is in the order of `muscles`."""
        rest_uv, span_uv = self._scales_uv
        # Not capped at 1: passing the benchmark is the progress that we want to see.
        return np.asarray(np.maximum(envelope_uv - rest_uv, 0) / span_uv)

    def amplitudes_uv(self, levels: Samples) -> Samples:
        """Turn levels back into amplitudes, which no warm-up has scaled."""
        rest_uv, span_uv = self._scales_uv
        return np.asarray(rest_uv + levels * span_uv)

    def co_contraction(self, amplitudes_uv: Samples) -> float | None:
        """Return the watched muscle's rise over its noise, divided by the targets' mean rise."""
        if self.watched is None:
            return None
        rest_uv = self._scales_uv[0]
        return co_contraction(amplitudes_uv[:-1], rest_uv[:-1], amplitudes_uv[-1], rest_uv[-1])

    @cached_property
    def _scales_uv(self) -> Samples:
        return np.array([(each.rest_uv, each.span_uv) for each in self.benchmarks]).T


def co_contraction(
    targets_uv: Samples, targets_rest_uv: Samples, watched_uv: float, watched_rest_uv: float
) -> float:
    rise_uv = float(np.maximum(targets_uv - targets_rest_uv, 0).mean())
    least_uv = (NOISE_REACHES - 1) * float(targets_rest_uv.mean())
    noise_uv = NOISE_REACHES * noise_floor_uv(watched_rest_uv, targets_rest_uv)
    return float(max(watched_uv - noise_uv, 0) / max(rise_uv, least_uv))


def noise_floor_uv(watched_rest_uv: float, targets_rest_uv: Iterable[float]) -> float:
    """Return the part of a watched muscle's rest that is noise. The remainder is tension."""
    return min(watched_rest_uv, max(2 * min(targets_rest_uv), _MOST_NOISE_UV))


def levels_by_muscle(burst: Burst, channel_map: ChannelMap) -> dict[Muscle, float]:
    return by_muscle(held_level(burst.envelope_uv), channel_map)


def by_muscle(levels_uv: Samples, channel_map: ChannelMap) -> dict[Muscle, float]:
    pairs = zip(channel_map.channel_muscles, levels_uv.tolist(), strict=True)
    return {muscle: level_uv for muscle, level_uv in pairs if muscle}
