"""Adds each fault to each channel of the knee recordings, and counts what `inspect` names."""

from collections import Counter
from collections.abc import Callable, Iterator

import numpy as np

from benchmarks.data import DATA
from myolinks.emg.inspection import inspect
from myolinks.emg.quality import Fault
from myolinks.emg.samples import Samples
from myolinks.recordings.reading import read_recording

_RATE_HZ = 1000


def _sine(channel: Samples, frequency_hz: float, size: float) -> Samples:
    """Return a sine whose amplitude is `size` standard deviations of the channel."""
    phase = 2 * np.pi * frequency_hz * np.arange(len(channel)) / _RATE_HZ
    return np.asarray(size * channel.std() * np.sin(phase))


def _hiss(channel: Samples, rms_uv: float) -> Samples:
    return np.random.default_rng(0).normal(0, rms_uv, len(channel))


def _during(channel: Samples, start: float, end: float) -> Samples:
    progress = np.linspace(0, 1, len(channel))
    return ((progress >= start) & (progress <= end)).astype(float)


ADDED_FAULTS: dict[str, tuple[Fault, Callable[[Samples], Samples]]] = {
    "dead": (Fault.FLAT, lambda x: np.full_like(x, 12.0)),
    "faint hiss alone": (Fault.FLAT, lambda x: _hiss(x, 1)),
    "lifted for the last third": (
        Fault.FLAT,
        lambda x: np.where(_during(x, 0, 2 / 3), x, _hiss(x, 0.5)),
    ),
    "clipped at 1.5 SD": (Fault.CLIPPING, lambda x: np.clip(x, -1.5 * x.std(), 1.5 * x.std())),
    "top 1 % clipped": (Fault.CLIPPING, lambda x: np.minimum(x, np.percentile(x, 99))),
    "50 Hz of 1.5 SD": (Fault.MAINS, lambda x: x + _sine(x, 50.1, 1.5)),
    "60 Hz of 3 SD for a third": (
        Fault.MAINS,
        lambda x: x + _sine(x, 59.9, 3) * _during(x, 0.3, 0.63),
    ),
    "0.3 Hz of 3 SD": (Fault.MOTION, lambda x: x + _sine(x, 0.3, 3)),
    "3 Hz of 2 SD": (Fault.MOTION, lambda x: x + _sine(x, 3, 2)),
    "8 Hz of 6 SD for a fifth": (Fault.MOTION, lambda x: x + _sine(x, 8, 6) * _during(x, 0.4, 0.6)),
    "hiss of 5 SD and 20 µV": (
        Fault.NOISY,
        lambda x: x + _hiss(x, 5 * x.std() + 20),
    ),
}


def recordings() -> Iterator[Samples]:
    for path in sorted((DATA / "knee").glob("*.txt")):
        yield read_recording(path).microvolts()


def main() -> None:
    named: Counter[str] = Counter()
    n_channels = n_flagged = n_weak = 0
    for samples_uv in recordings():
        n_channels += samples_uv.shape[1]
        n_flagged += sum(bool(each.problems) for each in inspect(samples_uv, _RATE_HZ))
        n_weak += sum(bool(each.problems) for each in inspect(samples_uv / 10, _RATE_HZ))
        for name, (fault, add_fault) in ADDED_FAULTS.items():
            faulty_uv = np.apply_along_axis(add_fault, 0, samples_uv)
            named[name] += sum(fault in each.problems for each in inspect(faulty_uv, _RATE_HZ))
    print(f"unspoilt: {n_flagged} of {n_channels} flagged; at a tenth of the size, {n_weak}")
    for name, count in named.items():
        print(f"{name}: {count} of {n_channels} named {ADDED_FAULTS[name][0]}")


if __name__ == "__main__":
    main()
