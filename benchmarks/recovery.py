"""Whether the scores see a leg recover, and resist a lazy warm-up: python -m benchmarks.recovery

Every day is played through the live engine, as `myolinks replay` plays it.
"""

import copy
import math
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from statistics import fmean
from typing import TypeVar

import numpy as np

from benchmarks.made_up_days import MadeUpDay, changing, play, replayed, samples_of
from myolinks.games.replay import ReplayedDay
from myolinks.therapy.recovery.days import Day
from myolinks.therapy.recovery.trends import Trends, trends_of

_N_CHANGING = 10
_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Fortnight:
    """What 15 days came to."""

    trends: Trends
    days: list[Day]
    success: float
    low_warm_ups: float
    longer: float  # the last five days' drives over the first five's


def mean_score(day: ReplayedDay) -> float:
    return fmean(each.repetition.score.total for each in day.shots)


def fortnight(days: Sequence[MadeUpDay], spread: float, seed: int) -> Fortnight:
    patient = replayed(days, seed, spread)
    first_m, last_m = (
        fmean(shot.outcome.shot.distance_m for day in some for shot in day.shots)
        for some in (patient.days[:5], patient.days[-5:])
    )
    return Fortnight(
        patient.trends,
        [Day(n, None, day.activation) for n, day in enumerate(patient.days) if day.activation],
        fmean(each.repetition.score.success for day in patient.days for each in day.shots),
        fmean(day.low_warm_up for day in patient.days),
        last_m / first_m,
    )


def seventh_days(seed: int) -> list[ReplayedDay]:
    """After six honest days: an honest one, a lazy warm-up, and that with half the effort too."""
    patient = replayed([MadeUpDay()] * 6, seed)
    choices = MadeUpDay(), MadeUpDay(warm_up=0.3), MadeUpDay(warm_up=0.3, play=0.5)
    return [play(copy.deepcopy(patient), samples_of(day, seed, 6)).days[-1] for day in choices]


def first_day_scores(seed: int) -> list[float]:
    """Return the scores with a calf at a third, a calf at three times, and a silent shin."""
    days = (MadeUpDay(each) for each in ((60, 60, 20), (60, 60, 180), (0, 60, 20)))
    return [mean_score(replayed([day], seed).days[0]) for day in days]


def _scaled(day: Day, targets: float, watched: float) -> Day:
    """Turn a measured day up or down. The engine's amplitudes scale with the signal."""
    activation = day.activation
    targets_uv = {muscle: uv * targets for muscle, uv in activation.targets_uv.items()}
    ratio = activation.co_contraction and activation.co_contraction * watched
    return replace(day, activation=replace(activation, targets_uv=targets_uv, co_contraction=ratio))


def smallest_seen(patients: Sequence[Fortnight], measure: str) -> float:
    """Return the least rise over 15 days, laid on unchanged patients, that 4 in 5 are told of."""
    for factor in np.arange(1.05, 5, 0.05).tolist():
        n_seen = 0
        for each in patients:
            grown = [_scaled(d, *[factor ** (d.number / 14)] * 2) for d in each.days]
            n_seen += getattr(trends_of(grown, today=14), measure).direction == "rising"
        if n_seen >= 0.8 * len(patients):
            return float(factor)
    return math.inf


def _each(work: Callable[[int], _Result], n_patients: int) -> list[_Result]:
    with ProcessPoolExecutor() as pool:
        return list(pool.map(work, range(n_patients)))


def _range(values: Iterable[float], template: str = "{:.0f}") -> str:
    low, middle, high = (template.format(e) for e in np.percentile(list(values), [0, 50, 100]))
    return f"{middle} ({low} to {high})"


def _report(title: str, patients: Sequence[Fortnight]) -> None:
    print(f"{title}, {len(patients)} patients")
    print("  activation:", dict(Counter(each.trends.activation.direction for each in patients)))
    print("  co-contraction:", dict(Counter(e.trends.co_contraction.direction for e in patients)))
    print("  success, %:", _range(100 * each.success for each in patients))
    print(f"  low warm-ups: {100 * fmean(each.low_warm_ups for each in patients):.1f} %")
    print("  last drives over first:", _range((e.longer for e in patients), "{:.2f}"), flush=True)


def main(n_unchanged: int = 100) -> None:
    third, tense, silent = np.transpose(_each(first_day_scores, _N_CHANGING))
    print("First day: points lost to a tense calf:", _range(third - tense))
    print("  to a silent shin:", _range(third - silent), "leaving", _range(silent))
    sevenths = _each(seventh_days, _N_CHANGING)
    honest, lazy, half = np.transpose([[mean_score(day) for day in each] for each in sevenths])
    print("Seventh day: points won by a warm-up at 30 %:", _range(lazy - honest))
    print("  with half the effort after it:", _range(half - honest))
    print(f"  marked: {sum(each[1].low_warm_up for each in sevenths)} of {len(sevenths)}")
    for title, days in (
        ("Doubles", changing(targets=2, watched=2)),
        ("Halves", changing(targets=0.5, watched=0.5)),
        ("Watched muscle falls to a third", changing(watched=1 / 3, watched_uv=45)),
    ):
        _report(title, _each(partial(fortnight, days, 0.2), _N_CHANGING))
    for spread, n_patients in ((0.2, n_unchanged), (0.4, n_unchanged // 2)):
        patients = _each(partial(fortnight, changing(), spread), n_patients)
        _report(f"Unchanged, with a spread of {spread:.0%}", patients)
        for measure in ("activation", "co_contraction"):
            print(
                f"  least {measure} rise seen 4 times in 5: {smallest_seen(patients, measure):.2f}"
            )


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
