"""Measures the time and memory of reading a six-channel CSV file, against `numpy.loadtxt`."""

import tempfile
import time
import tracemalloc
from collections.abc import Callable
from pathlib import Path

import numpy as np

from myolinks.emg.muscles import SIX_SENSORS
from myolinks.recordings.reading import read_recording

_RUNS = 3


def _write(path: Path, minutes: int) -> None:
    rng = np.random.default_rng(0)
    with path.open("w") as stream:
        print(
            "time_s", *(f"{muscle.initials} (mV)" for muscle in SIX_SENSORS), sep=",", file=stream
        )
        for minute in range(minutes):
            time_s = 60 * minute + np.arange(60_000) / 1000
            table = np.column_stack([time_s, rng.normal(0, 0.05, (60_000, 6))])
            np.savetxt(stream, table, ["%.3f", *["%.5f"] * 6], ",")


def _loadtxt(path: Path) -> object:
    return np.loadtxt(path, delimiter=",", skiprows=1)


def _seconds(read: Callable[[Path], object], path: Path) -> float:
    began = time.perf_counter()
    read(path)
    return time.perf_counter() - began


def main() -> None:
    print("minutes, times loadtxt, seconds an hour, peak memory over the samples' own")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "leg.csv")
        for minutes in (15, 30, 60):
            _write(path, minutes)
            runs = [
                (_seconds(read_recording, path), _seconds(_loadtxt, path)) for _ in range(_RUNS)
            ]
            ours_s, numpy_s = np.min(runs, axis=0)
            tracemalloc.start()
            n_bytes = read_recording(path).samples.nbytes
            peak = tracemalloc.get_traced_memory()[1]
            tracemalloc.stop()
            print(
                f"{minutes}, {ours_s / numpy_s:.2f}, {ours_s * 60 / minutes:.1f}, "
                f"{peak / n_bytes:.2f}"
            )


if __name__ == "__main__":
    main()
