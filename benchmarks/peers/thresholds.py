"""The thresholds that are tried on each library's envelopes."""

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np
from numpy.typing import NDArray

from benchmarks.peers.exchange import SettingResult, Signal, Spans, mean_level, timed

_LEVELS = (0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5)
_GAPS_S = (0.0, 0.2, 0.4, 0.6)
_SHORTEST_S = (0.1, 0.3, 0.5, 0.8)


def threshold_results(
    setting: str, envelopes: Sequence[Signal], rate_hz: float, envelope_s: float
) -> Iterator[SettingResult]:
    def find(level: float, gap_s: float, shortest_s: float) -> list[Spans]:
        found = (_joined(mean_level(each) > level, rate_hz, gap_s) for each in envelopes)
        return [[(a, b) for a, b in spans if b - a >= shortest_s] for spans in found]

    for chosen in product(_LEVELS, _GAPS_S, _SHORTEST_S):
        answers, seconds = timed(find, *chosen)
        name = "{}, level {}, gaps under {} s joined, {} s or longer".format(setting, *chosen)
        yield SettingResult("repetitions", name, answers, envelope_s + seconds)


def _joined(active: NDArray[np.bool_], rate_hz: float, gap_s: float) -> Spans:
    edges_s = np.flatnonzero(np.diff(active, prepend=False, append=False)) / rate_hz
    spans: Spans = []
    for start_s, end_s in edges_s.reshape(-1, 2).tolist():
        joins = spans and start_s - spans[-1][1] < gap_s
        spans.append((spans.pop()[0] if joins else start_s, end_s))
    return spans
