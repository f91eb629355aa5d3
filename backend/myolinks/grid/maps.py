"""Turns an array's samples into ten maps a second, and keeps track of its faulty electrodes."""

from collections import Counter

import numpy as np

from myolinks.emg.filters import cleaning_filter
from myolinks.emg.quality import power_components, window_faults
from myolinks.emg.samples import Samples, fill_gaps
from myolinks.grid.contractions import column_rms, find_contractions
from myolinks.grid.faults import ElectrodeFault, outliers
from myolinks.grid.layout import Layout

MAPS_A_SECOND = 10
_FAULTY_SHARE = 0.3  # of the seconds


def is_fault_review_due(n_maps: int) -> bool:
    """Return whether the faults should be reviewed after this many maps.

    That happens once a second, but not on the map that ends a second, which has enough work
    already.
    """
    return n_maps % MAPS_A_SECOND == MAPS_A_SECOND // 2


class Mapper:
    """Turns blocks of samples into maps. A map is each electrode's RMS over 100 ms."""

    def __init__(self, rate_hz: float, n_channels: int, *, enveloped: bool = False) -> None:
        self.maps_uv: list[Samples] = []
        self._rate_hz = rate_hz
        self._clean = None if enveloped else cleaning_filter(rate_hz)
        self._waiting: Samples = np.empty((0, n_channels))
        self._n_used = 0
        self._last: Samples | None = None
        self._second: list[Samples] = []
        self._seen: Counter[tuple[int, ElectrodeFault]] = Counter()

    def push(self, block_uv: Samples) -> list[Samples]:
        """Return the maps that this block completes."""
        self._waiting = np.concatenate([self._waiting, block_uv])
        n_before = len(self.maps_uv)
        while (n_samples := self._next_length()) <= len(self._waiting):
            raw, self._waiting = self._waiting[:n_samples], self._waiting[n_samples:]
            self._n_used += n_samples
            self._add(fill_gaps(raw, self._last))
        return self.maps_uv[n_before:]

    def faults(self, layout: Layout | None) -> dict[int, ElectrodeFault]:
        """Return the faults by channel, over all the samples so far.

        Without a layout, each signal is judged alone and not against its neighbours.
        """
        found: dict[int, ElectrodeFault] = {}
        if layout and len(self.maps_uv) > 1:
            maps_uv = np.array(self.maps_uv[1:])  # The filter settles in the first.
            active = find_contractions(maps_uv)
            rest_uv = None if active.all() else np.median(maps_uv[~active], axis=0)
            found = outliers(layout, column_rms(maps_uv), rest_uv)
        least = _FAULTY_SHARE * (len(self.maps_uv) // MAPS_A_SECOND)
        lasting = [each for each, n_seconds in self._seen.items() if n_seconds >= least]
        shared = Counter(fault for _, fault in lasting)
        for channel, fault in lasting:
            # Hum or sway on most of an array comes from the surroundings, and the filter removes
            # it.
            if not layout or fault not in ("mains", "motion") or shared[fault] < len(layout) / 2:
                found[channel] = fault
        return dict(sorted(found.items()))

    def _next_length(self) -> int:
        return round((len(self.maps_uv) + 1) * self._rate_hz / MAPS_A_SECOND) - self._n_used

    def _add(self, samples_uv: Samples) -> None:
        self._last = samples_uv[-1]
        self.maps_uv.append(column_rms(self._clean.push(samples_uv) if self._clean else samples_uv))
        self._second.append(samples_uv)
        if len(self._second) == MAPS_A_SECOND:
            second_uv, self._second = np.concatenate(self._second), []
            if self._clean:
                found = window_faults(second_uv, power_components(second_uv, self._rate_hz))
                self._seen.update((n, each.value) for n, each in enumerate(found) if each)
