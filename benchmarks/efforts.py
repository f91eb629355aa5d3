"""Measures the detector on days made of real contractions: its speed, and the faintest it finds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from benchmarks.contractions import RATE_HZ, contractions, trapezoid
from myolinks.emg.frames import FRAME_RATE_HZ, Frame, SignalPath
from myolinks.emg.samples import Samples
from myolinks.therapy.detection.bursts import Burst, BurstDetector
from myolinks.therapy.detection.survey import survey
from myolinks.therapy.detection.trial_finder import TRIALS, TrialFinder

TARGETS = [0, 1]
_REST_S = 6
_SENSOR_CHECK_S = 4
_EFFORT_S = 2
_EFFORTS = 15
_DRIFT = 0.08
_LONG_REST_S = 300


@dataclass(frozen=True)
class Day:
    samples_uv: Samples  # two targets and a watched muscle
    ends_s: Sequence[float]  # when each effort has fallen halfway


@dataclass(frozen=True)
class Outcome:
    warmed_up: bool  # whether the first three efforts became the trials
    delays_s: Sequence[float]  # for each effort found in play
    false_alarms: int


def _noise(rng: np.random.Generator, n_samples: int, *, real: bool) -> Samples:
    return contractions(rng, n_samples, 3) if real else rng.normal(size=(n_samples, 3))


def day(
    rng: np.random.Generator,
    contrasts: Sequence[float],
    *,
    real_rest: bool,
    trials: float = 1,
    play: float = 1,
    n_efforts: int = _EFFORTS,
    then_s: float = 3,
) -> Day:
    """Make 6 s of rest and efforts of 2 s. `contrasts` are each channel's RMS over its rest's."""
    gap_s, ramp_s, spread = rng.uniform(1.5, 4), rng.uniform(0, 0.5), rng.uniform(0.1, 0.2)
    ends_s = _REST_S + _EFFORT_S + (_EFFORT_S + gap_s) * np.arange(n_efforts)
    time_s = np.arange(round((max(ends_s, default=0) + then_s) * RATE_HZ)) / RATE_HZ
    level = np.zeros(len(time_s))
    for n, end_s in enumerate(ends_s):
        size = (trials if n < TRIALS else play) * rng.lognormal(0, spread)
        level += size * trapezoid(time_s, end_s - _EFFORT_S, end_s, ramp_s)
    added = level[:, None] * np.sqrt(np.square(contrasts) - 1) * contractions(rng, len(level), 3)
    samples = added + _noise(rng, len(level), real=real_rest)
    return Day(rng.uniform(2, 5) * samples, ends_s.tolist())


def drifting(rng: np.random.Generator, made: Day) -> Day:
    """Let the noise drift by 8 % after the last effort: as a sine, a ramp or a random walk."""
    start = round(max(made.ends_s, default=0) * RATE_HZ)
    time_s = np.arange(len(made.samples_uv) - start) / RATE_HZ
    walk = np.cumsum(rng.normal(size=len(time_s)))
    sine = np.sin(2 * np.pi * time_s / np.exp(rng.uniform(np.log(10), np.log(150))))
    drift = [sine, time_s / time_s[-1], walk / walk.std()][rng.integers(3)]
    gain = np.concatenate([np.ones(start), np.exp(_DRIFT * drift)])
    return Day(made.samples_uv * gain[:, None], made.ends_s)


def frames_of(made: Day) -> list[Frame]:
    return SignalPath(RATE_HZ, made.samples_uv.shape[1]).push(made.samples_uv)


def outcome(frames: Sequence[Frame], ends_s: Sequence[float]) -> Outcome:
    """Warm up and play as a session does, after its check of the sensors."""
    stream = (frame for frame in frames if frame.time_s > _SENSOR_CHECK_S)
    finder = TrialFinder(TARGETS, RATE_HZ)
    trials = next(filter(None, map(finder.push, stream)), None)
    if trials is None:
        return Outcome(False, [], 0)

    def effort_of(burst: Burst) -> float | None:
        start_s, stop_s = burst.times_s(trials.movement)
        ends = [end for end in ends_s if min(stop_s, end) - max(start_s, end - _EFFORT_S) > 0.5]
        return ends[0] if len(ends) == 1 else None

    detector = BurstDetector(trials.movement, RATE_HZ)
    decided = [(effort_of(burst), frame) for frame in stream if (burst := detector.push(frame))]
    delays_s = {end: (frame.index + 1) / FRAME_RATE_HZ - end for end, frame in decided if end}
    warmed_up = not ends_s or list(map(effort_of, trials.bursts)) == list(ends_s[:TRIALS])
    return Outcome(warmed_up, list(delays_s.values()), len(decided) - len(delays_s))


def clear_day(rng: np.random.Generator, trials: float = 1, play: float = 1) -> Day:
    contrasts = np.exp(rng.uniform(np.log(5), np.log(100))) * rng.lognormal(0, 0.2, 3)
    return day(rng, contrasts.tolist(), real_rest=rng.random() < 0.5, trials=trials, play=play)


def _outcomes(days: Iterator[Day]) -> list[Outcome]:
    return [outcome(frames_of(each), each.ends_s) for each in days]


def _report(name: str, days: Iterator[Day]) -> None:
    found = _outcomes(days)
    shots = np.array([len(each.delays_s) for each in found])
    delays_s = [delay_s for each in found for delay_s in each.delays_s]
    print(
        f"{name}: {sum(each.warmed_up for each in found)} of {len(found)} warm up at once, "
        f"{shots.mean():.1f} shots in 12, {(shots >= 9).sum()} days with 9 or more, "
        f"{sum(each.false_alarms for each in found)} false, decided in {np.median(delays_s):.2f} s"
    )


def _report_rest(n_days: int, *, real: bool) -> None:
    def rests(n_efforts: int) -> Iterator[Day]:
        for rng in np.random.default_rng(1).spawn(n_days):
            contrasts = [1.5, rng.choice([1, 1.5]), 1]
            yield drifting(
                rng, day(rng, contrasts, real_rest=real, n_efforts=n_efforts, then_s=_LONG_REST_S)
            )

    shots = [each.false_alarms for each in _outcomes(rests(TRIALS))]
    alone = [
        (outcome(frames, []).warmed_up, bool(survey(frames, TARGETS, RATE_HZ).found))
        for frames in map(frames_of, rests(0))
    ]
    trials, analysed = np.sum(alone, axis=0)
    print(
        f"5 minutes of {'real' if real else 'white'} rest: shots after a faint warm-up {shots}; "
        f"of {n_days} with no warm-up, {trials} pass for trials and {analysed} for repetitions"
    )


def main(n_days: int = 12) -> None:
    for trials, play in [(1, 1), (0.3, 1), (1, 0.5), (1, 0.35)]:
        days = (clear_day(rng, trials, play) for rng in np.random.default_rng(1).spawn(n_days))
        _report(f"trials at {trials:.0%}, play at {play:.0%}", days)
    for real in (False, True):
        for contrasts in ([1.5, 1.5, 1], [1.5, 1, 1]):
            rngs = np.random.default_rng(1).spawn(n_days)
            name = f"{contrasts[:2]} times {'real' if real else 'white'} rest"
            _report(name, (day(rng, contrasts, real_rest=real) for rng in rngs))
        _report_rest(n_days // 2, real=real)


if __name__ == "__main__":
    main()
