"""Runs NeuroKit2 for the comparison. It finds repetitions, but cannot recognise a movement."""

from collections.abc import Iterator
from itertools import product

import neurokit2 as nk
import numpy as np

from benchmarks.peers.exchange import Inputs, SettingResult, Signal, Spans, timed, write_results
from benchmarks.peers.thresholds import threshold_results


def results(inputs: Inputs) -> Iterator[SettingResult]:
    rate_hz = round(inputs.rate_hz)

    def as_shipped(recording: Signal) -> Spans:
        _, found = nk.emg_process(recording[:, 0], sampling_rate=rate_hz)
        edges = zip(found["EMG_Onsets"], found["EMG_Offsets"], strict=False)
        return [(start / rate_hz, end / rate_hz) for start, end in edges]

    def envelope(channel: Signal, kind: str, cutoff_hz: float) -> Signal:
        cleaned = nk.emg_clean(channel, rate_hz)
        size = nk.emg_amplitude(cleaned, rate_hz) if kind == "emg_amplitude" else np.abs(cleaned)
        return np.asarray(nk.signal_filter(size, rate_hz, highcut=cutoff_hz))

    def envelopes(kind: str, cutoff_hz: float) -> list[Signal]:
        return [
            np.apply_along_axis(envelope, 0, each, kind, cutoff_hz) for each in inputs.recordings
        ]

    answers, seconds = timed(lambda: [as_shipped(each) for each in inputs.recordings])
    yield SettingResult("repetitions", "emg_process", answers, seconds, tuned=False)
    for kind, cutoff_hz in product(("emg_amplitude", "rectified emg_clean"), (1, 2, 4, 8)):
        found, seconds = timed(envelopes, kind, cutoff_hz)
        yield from threshold_results(f"{kind} under {cutoff_hz} Hz", found, rate_hz, seconds)


if __name__ == "__main__":
    write_results(results)
