"""Makes the knee recordings harder, with the habits of a leg that never rests."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

import numpy as np
from scipy.ndimage import uniform_filter1d

from benchmarks.contractions import RATE_HZ, contractions, trapezoid
from benchmarks.knee_cases import Case
from myolinks.emg.filters import clean
from myolinks.emg.samples import Samples

Variant = Callable[[Case, np.random.Generator], Case]
_SLOW_S = 2.5


def _samples(case: Case) -> tuple[Samples, Samples]:
    samples_uv = np.nan_to_num(case.recording.microvolts())
    return np.arange(len(samples_uv)) / RATE_HZ, samples_uv


def _with(case: Case, samples_uv: Samples) -> Case:
    samples = samples_uv / case.recording.microvolts_per_unit()
    return replace(case, recording=replace(case.recording, samples=samples))


def _effort_uv(case: Case) -> Samples:
    """Return each channel's RMS in the repetitions."""
    time_s, samples_uv = _samples(case)
    moving = np.any([(time_s > each.start_s) & (time_s < each.end_s) for each in case.truth], 0)
    return np.asarray(clean(samples_uv, RATE_HZ)[moving].std(axis=0))


def _gaps_s(case: Case) -> list[tuple[float, float]]:
    return [(before.end_s, after.start_s) for before, after in pairwise(case.truth)]


def _retimed(case: Case, source_s: Samples, samples_uv: Samples) -> Case:
    """`source_s` gives, for each new sample, its time in the recording."""

    def moved(time_s: float) -> float:
        return float(np.searchsorted(source_s, time_s)) / RATE_HZ

    truth = [replace(t, start_s=moved(t.start_s), end_s=moved(t.end_s)) for t in case.truth]
    return replace(_with(case, samples_uv), truth=truth)


def _rebuilt(case: Case, source_s: Samples, rng: np.random.Generator) -> Case:
    """Lay the recording's amplitude, at another pace, on other people's contractions."""
    _, samples_uv = _samples(case)
    power = uniform_filter1d(clean(samples_uv, RATE_HZ) ** 2, 100, axis=0)
    rms_uv = np.sqrt(np.abs(power))[(source_s * RATE_HZ).astype(int)]
    return _retimed(case, source_s, rms_uv * contractions(rng, *rms_uv.shape))


def bursts(case: Case, rng: np.random.Generator) -> Case:
    """Add a burst in one target to most gaps or all, at 0.6 to 1.4 of its repetitions."""
    time_s, samples_uv = _samples(case)
    added_uv = _effort_uv(case) * contractions(rng, *samples_uv.shape)
    targets = case.channel_map.columns(case.channel_map.targets)
    choices = targets if rng.random() < 0.5 else [rng.choice(targets)]
    share, longest_s = rng.choice([0.6, 1]), rng.choice([1.5, 1.5, np.inf])
    edges_s = [(0, case.truth[0].start_s), (case.truth[-1].end_s, time_s[-1])]
    for start_s, end_s in [*_gaps_s(case), *edges_s]:
        room_s = end_s - start_s - 0.3
        if room_s > 0.3 and rng.random() < share:
            length_s = min(rng.uniform(0.3, 1.5) if longest_s < np.inf else room_s, room_s)
            begin_s = start_s + 0.15 + rng.uniform(0, room_s - length_s)
            level = rng.uniform(0.6, 1.4) * trapezoid(time_s, begin_s, begin_s + length_s, 0.1)
            column = rng.choice(choices)
            samples_uv[:, column] += level * added_uv[:, column]
    return _with(case, samples_uv)


def standing(case: Case, rng: np.random.Generator) -> Case:
    """Add activity at 15 to 45 % of the repetitions, steady or swaying, from some time on."""
    time_s, samples_uv = _samples(case)
    added_uv = _effort_uv(case) * contractions(rng, *samples_uv.shape)
    targets = case.channel_map.columns(case.channel_map.targets)
    columns = [[rng.choice(targets)], targets, list(range(samples_uv.shape[1]))][rng.integers(3)]
    phase = 2 * np.pi * (rng.uniform(0.15, 0.6) * time_s + rng.random())
    level = rng.uniform(0.15, 0.45) * (1 + rng.choice([0, 0.4]) * np.sin(phase))
    level *= trapezoid(time_s, rng.choice([-1, rng.uniform(0.2, 0.7) * time_s[-1]]), np.inf, 0.5)
    samples_uv[:, columns] += level[:, None] * added_uv[:, columns]
    return _with(case, samples_uv)


def busy_target(case: Case, rng: np.random.Generator) -> Case:
    """Make one target 0.6 to 1.1 times as active in the gaps as in the repetitions."""
    targets = case.channel_map.columns(case.channel_map.targets)
    return _active_between(case, rng, [rng.choice(targets)], rng.uniform(0.6, 1.1))


def tense_gaps(case: Case, rng: np.random.Generator) -> Case:
    """Keep both targets at 15 to 35 % of the repetitions in the gaps."""
    targets = case.channel_map.columns(case.channel_map.targets)
    return _active_between(case, rng, targets, rng.uniform(0.15, 0.35))


def _active_between(case: Case, rng: np.random.Generator, columns: list[int], share: float) -> Case:
    time_s, samples_uv = _samples(case)
    added_uv = _effort_uv(case) * contractions(rng, *samples_uv.shape)
    level = sum(
        share * rng.lognormal(0, 0.2) * trapezoid(time_s, start_s, end_s, 0.3)
        for start_s, end_s in _gaps_s(case)
    )
    samples_uv[:, columns] += np.reshape(level, (-1, 1)) * added_uv[:, columns]
    return _with(case, samples_uv)


def dips(case: Case, rng: np.random.Generator) -> Case:
    """Turn the middle of most slow repetitions down to 15 to 40 %, for 0.3 to 0.9 s."""
    time_s, samples_uv = _samples(case)
    for each in case.truth:
        if each.end_s - each.start_s > _SLOW_S and rng.random() < 0.75:
            middle_s = each.start_s + rng.uniform(0.4, 0.6) * (each.end_s - each.start_s)
            half_s = rng.uniform(0.15, 0.45)
            dip = trapezoid(time_s, middle_s - half_s, middle_s + half_s, 0.25)
            samples_uv *= 1 - rng.uniform(0.6, 0.85) * dip[:, None]
    return _with(case, samples_uv)


def other_pace(case: Case, rng: np.random.Generator) -> Case:
    """Play the recording in 0.7 to 2 times its length."""
    step_s = 1 / RATE_HZ / np.exp(rng.uniform(np.log(0.7), np.log(2)))
    return _rebuilt(case, np.arange(0, _samples(case)[0][-1], step_s), rng)


def _other_gaps(case: Case, rng: np.random.Generator, stretch: float) -> Case:
    time_s, _ = _samples(case)
    in_gap = np.any([(time_s > start) & (time_s < end) for start, end in _gaps_s(case)], axis=0)
    new_s = np.cumsum(np.where(in_gap, stretch, 1)) / RATE_HZ
    return _rebuilt(case, np.interp(np.arange(0, new_s[-1], 1 / RATE_HZ), new_s, time_s), rng)


def short_gaps(case: Case, rng: np.random.Generator) -> Case:
    """Shorten the gaps to 0.5 to 0.8 of their length."""
    return _other_gaps(case, rng, rng.uniform(0.5, 0.8))


def uneven(case: Case, rng: np.random.Generator) -> Case:
    """Halve one repetition, and give each sensor another gain."""
    time_s, samples_uv = _samples(case)
    weak = case.truth[rng.integers(len(case.truth))]
    level = 1 - 0.5 * trapezoid(time_s, weak.start_s - 0.4, weak.end_s + 0.3, 0.3)
    return _with(case, samples_uv * level[:, None] * rng.lognormal(0, 0.7, samples_uv.shape[1]))


VARIANTS: dict[str, Variant] = {
    "bursts in one target": bursts,
    "bursts in long gaps": lambda case, rng: bursts(_other_gaps(case, rng, 2), rng),
    "standing activity": standing,
    "bursts and standing": lambda case, rng: standing(bursts(case, rng), rng),
    "one target busy in the gaps": busy_target,
    "both targets tense in the gaps": tense_gaps,
    "dips": dips,
    "another pace": other_pace,
    "another pace, with dips": lambda case, rng: dips(other_pace(case, rng), rng),
    "short gaps": short_gaps,
    "one weak repetition": uneven,
}
