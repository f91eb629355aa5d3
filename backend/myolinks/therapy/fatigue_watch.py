"""Looks for signs that the patient is tiring, which lengthen the rests and soften the advice."""

from collections import defaultdict
from statistics import fmean

from myolinks.emg.fatigue import fatigue
from myolinks.emg.frames import frames_in
from myolinks.therapy.measures import Measures

# Efforts have faded when an exercise's last three are under this share of its first three.
_FADED_UNDER = 0.7
_COMPARED = 3
# A pause of this length does as much good as a full rest.
_RESTORING = frames_in(20)


class FatigueWatch:
    def __init__(self, *, is_unwell: bool) -> None:
        self.tiring = False  # the median frequency has fallen since the last full rest
        self.is_unwell = is_unwell  # the patient has reported pain or a complaint today
        self._fading = False
        self._was_tired = False  # in the set before
        self._frames_paused = 0
        # These two are by exercise.
        self._medians_hz: defaultdict[str, list[float]] = defaultdict(list)
        self._sizes_uv: defaultdict[str, list[float]] = defaultdict(list)

    @property
    def needs_full_rest(self) -> bool:
        return self.tiring or self._fading or self.is_unwell

    @property
    def spares_effort(self) -> bool:
        """Whether nobody should ask the patient for more just now."""
        return self.needs_full_rest or self._was_tired

    def add(self, exercise_id: str, effort: Measures, *, is_full: bool = True) -> None:
        """Take a repetition. A gentle one has a frequency too, but its size says nothing."""
        medians_hz, sizes_uv = self._medians_hz[exercise_id], self._sizes_uv[exercise_id]
        medians_hz.append(effort.median_hz)
        if is_full:
            sizes_uv.append(effort.effort_uv)
        self.tiring |= fatigue(medians_hz).falling
        if len(sizes_uv) >= 2 * _COMPARED:
            self._fading = fmean(sizes_uv[-_COMPARED:]) < _FADED_UNDER * fmean(sizes_uv[:_COMPARED])

    def count_frame(self, *, paused: bool) -> None:
        self._frames_paused = self._frames_paused + 1 if paused else 0
        if self._frames_paused == _RESTORING and self.tiring:
            self._medians_hz.clear()
            self._was_tired, self.tiring = True, False

    def begin_set(self) -> None:
        # Fatigue builds up across short rests, so only a full one starts the trend afresh.
        if self.needs_full_rest:
            self._medians_hz.clear()
        self._was_tired, self.tiring, self._fading = self.tiring or self._fading, False, False
