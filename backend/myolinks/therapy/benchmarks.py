"""Turns the amplitudes that a leg has shown into benchmarks, also where a muscle is faint."""

import math
from collections.abc import Mapping, Sequence
from statistics import fmean

from myolinks.emg.muscles import Muscle
from myolinks.therapy.calibration import Benchmark, noise_floor_uv

# No target's benchmark lies under these many times its rest: the lower where all are faint, and
# the higher beside a strong one. So a faint target's bar shows a flicker, and noise fills none.
LEAST_TIMES_REST = (1.6, 3.0)
# A quiet watched muscle has no scale of its own, so it borrows this share of the targets'.
_LEAST_WATCHED_SPAN = 0.5


def target_benchmarks(
    shown_uv: Mapping[Muscle, float], rest_uv: Mapping[Muscle, float]
) -> tuple[tuple[Benchmark, ...], tuple[Muscle, ...]]:
    """Return the targets' benchmarks, and those that are faint. The clearest never is."""
    times_rest = {muscle: uv / rest_uv[muscle] for muscle, uv in shown_uv.items()}
    best, (lowest, highest) = max(times_rest.values()), LEAST_TIMES_REST
    least = min(max(1.25 * math.sqrt(best), lowest), highest)
    benchmarks = (
        Benchmark(m, rest_uv[m], rest_uv[m] * max(times_rest[m], least)) for m in shown_uv
    )
    return tuple(benchmarks), tuple(m for m in shown_uv if times_rest[m] < min(least, best))


def watched_benchmark(
    muscle: Muscle, rest_uv: float, co_contraction: float, targets: Sequence[Benchmark]
) -> Benchmark:
    """Put level 1 at the patient's usual co-contraction. This sets the ceiling, not the score."""
    rest_uv = noise_floor_uv(rest_uv, (each.rest_uv for each in targets))
    span_uv = max(co_contraction, _LEAST_WATCHED_SPAN) * fmean(each.span_uv for each in targets)
    return Benchmark(muscle, rest_uv, rest_uv + max(span_uv, rest_uv))


def is_magnified(target: Benchmark) -> bool:
    """Return whether a target's whole slider spans only a few times its noise."""
    return target.effort_uv <= 1.001 * LEAST_TIMES_REST[1] * target.rest_uv
