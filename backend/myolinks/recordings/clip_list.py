"""Reads a list of clips: a CSV of `file,subject,label,start_s,end_s`.

The paths in a list are relative to the list's own folder.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from myolinks.emg.features.envelope import smoothed
from myolinks.emg.filters import clean
from myolinks.emg.samples import Samples, fill_gaps
from myolinks.errors import MyolinksError
from myolinks.grid.hotspot import check_live
from myolinks.grid.layout import Layout
from myolinks.recognition.clips import SHORTEST_S, Clip, Example
from myolinks.recordings.array_files import LayoutFile
from myolinks.recordings.read_options import ReadOptions
from myolinks.recordings.reading import read_recording
from myolinks.recordings.recording import Channel, Recording
from myolinks.recordings.small_csv import read_rows
from myolinks.recordings.text.cells import parse_number
from myolinks.recordings.units import microvolts_in
from myolinks.recordings.validation import check_rate

HEADER = "file,subject,label,start_s,end_s"
_CLIP_COLUMNS = ("file", "start_s", "end_s")
_MOST_MISSING = 0.25
# Times are rounded, and an export may end a few samples early.
_OVERRUN_S = 0.05


@dataclass(frozen=True)
class _Signal:
    samples_uv: Samples
    rate_hz: float
    rest_uv: Samples


class ClipReader:
    """Reads lists of clips, and cuts each clip from its recording.

    Every clip gets the channels of the first recording that was read, in that recording's order.
    """

    def __init__(self, options: ReadOptions, layout_file: LayoutFile | None = None) -> None:
        self.layout: Layout | None = None  # in the channels' order, once a clip has been read
        self._layout_file = layout_file
        self._options = options
        self._first: Recording | None = None
        self._signals: dict[Path, _Signal] = {}

    def read(self, path: Path, needed: tuple[str, ...]) -> list[Example]:
        """Return an example for each row of a list.

        `needed` names which of the columns `subject` and `label` must be filled in.
        """
        examples = []
        for number, row in read_rows(path, (*_CLIP_COLUMNS, *needed), "a list of clips", HEADER):
            place = f"line {number} of {path.name}"
            if empty := next(
                (name for name in (*_CLIP_COLUMNS, *needed) if not row.get(name)), None
            ):
                raise MyolinksError(f"There is no {empty} on {place}; fill it in.")
            signal = self._signal(path.parent / row["file"].replace("\\", "/"))
            clip = _cut(signal, row, place, may_drop=self.layout is not None)
            examples.append(Example(clip, row.get("subject", ""), row.get("label", "")))
        if not examples:
            raise MyolinksError(f"{path.name} lists no clips; add a row for each.")
        return examples

    def _signal(self, path: Path) -> _Signal:
        if path not in self._signals:
            recording = read_recording(path, self._options)
            check_rate(recording)
            if recording.enveloped:
                raise MyolinksError(
                    f"{recording.name} holds envelopes, and recognition needs raw EMG; "
                    "list recordings of the raw signal."
                )
            self._first = self._first or recording
            if self._layout_file:
                names = [channel.name for channel in recording.channels]
                layout = self._layout_file.fitted_to(names, recording.name)
                self.layout = self.layout or layout
            columns = _columns(recording, self._first)
            samples_uv = recording.samples[:, columns] * _scales(recording, self._first, columns)
            envelope_uv = smoothed(clean(samples_uv, recording.rate_hz), recording.rate_hz)
            rest_uv = np.percentile(envelope_uv, 10, axis=0)
            self._signals[path] = _Signal(samples_uv, recording.rate_hz, rest_uv)
        return self._signals[path]


def _columns(recording: Recording, first: Recording) -> list[int]:
    """Return the columns of `recording` that match the channels of `first`.

    Channels are matched by muscle, then by name, and failing both by position.
    """
    keys: list[Callable[[Channel], object]] = [
        lambda channel: channel.site.muscle_id or channel.name,
        lambda channel: channel.site if channel.site.muscle_id else channel.name,
    ]
    for key in keys:
        wanted, held = ([key(channel) for channel in each.channels] for each in (first, recording))
        if len(set(wanted)) == len(wanted) and all(held.count(each) == 1 for each in wanted):
            return [held.index(each) for each in wanted]
    if recording.muscles == first.muscles:
        return list(range(len(held)))
    raise MyolinksError(
        f"{recording.name} does not have the channels of {first.name}; list recordings of the "
        "same muscles."
    )


def _scales(recording: Recording, first: Recording, columns: list[int]) -> Samples:
    """Return the microvolts per unit of each column.

    Where the units are guessed, two similar recordings can get guesses a power of ten apart, which
    would make the same movement look different. The first recording's guess is then used for both.
    """
    own, firsts = recording.microvolts_per_unit()[columns], first.microvolts_per_unit()
    guessed = not any(microvolts_in(each.unit) for each in (*recording.channels, *first.channels))
    return firsts if guessed and abs(math.log10(own[0] / firsts[0])) < 1.5 else own


def _cut(signal: _Signal, row: Mapping[str, str], place: str, *, may_drop: bool) -> Clip:
    try:
        start_s, end_s = parse_number(row["start_s"]), parse_number(row["end_s"])
    except ValueError:
        start_s = end_s = math.nan
    duration_s = len(signal.samples_uv) / signal.rate_hz
    long_enough = min(end_s, duration_s) - start_s >= SHORTEST_S - 1e-6
    if not (start_s >= 0 and end_s <= duration_s + _OVERRUN_S and long_enough):
        raise MyolinksError(
            f"The clip on {place} must last {SHORTEST_S:g} s or more, within the "
            f"{duration_s:.6g} s of {row['file']}; mend its start_s and end_s."
        )
    samples_uv = signal.samples_uv[round(start_s * signal.rate_hz) : round(end_s * signal.rate_hz)]
    missing = np.isnan(samples_uv).mean(axis=0) > _MOST_MISSING
    if may_drop:
        samples_uv = np.where(missing, 0, samples_uv)
        check_live(np.ptp(fill_gaps(samples_uv), axis=0) > 0, f" in the clip on {place}")
    elif missing.any():
        raise MyolinksError(f"Much of the clip on {place} is missing (NaN); leave that row out.")
    return Clip(clean(samples_uv, signal.rate_hz), signal.rate_hz, signal.rest_uv)
