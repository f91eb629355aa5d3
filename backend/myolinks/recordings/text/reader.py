"""Turns the tables of a text into signals."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

import numpy as np

from myolinks.emg.samples import Samples
from myolinks.errors import MyolinksError
from myolinks.recordings.channel_kinds import is_index, is_time, time_or_index
from myolinks.recordings.contents import Contents, Signal
from myolinks.recordings.text.decoding import batches
from myolinks.recordings.text.header_metadata import biopac_columns, is_datalog
from myolinks.recordings.text.headings import read_headings
from myolinks.recordings.text.rows import Table
from myolinks.recordings.text.tables import read_tables

# DataLOG names its rate only where some channel was slower than the others.
_DATALOG_RATE_HZ = 1000.0
_SERIAL_MONITOR = re.compile(r"\d\d:\d\d:\d\d\.\d{3} -> ")


def read_file(path: Path, name: str) -> Contents:
    return _contents(batches(path, name), name)


def read_lines(lines: Iterator[str], name: str) -> Contents:
    return _contents(iter(lambda: list(islice(lines, 5000)), []), name)


def _contents(lines: Iterable[list[str]], name: str) -> Contents:
    tables = read_tables(map(_without_arrows, lines), name)
    header = [line.text for line in tables[0].header]
    contents = Contents(
        [],
        usual_rate_hz=_DATALOG_RATE_HZ if is_datalog(header) else None,
        free_form=any("labview measurement" in text.lower() for text in header[:3]),
    )
    for table in tables:
        contents.signals += _signals(table, name)
        contents.notes += table.notes
    return contents


def _without_arrows(batch: list[str]) -> list[str]:
    """Arduino's serial monitor puts the time of day and an arrow before each line."""
    if not _SERIAL_MONITOR.match(batch[len(batch) // 2]):
        return batch
    return [re.sub(r" -> |[,\t ]+", "\t", line) for line in batch]


def _signals(table: Table, name: str) -> list[Signal]:
    layout, (columns, lines) = table.layout, table.finish()
    texts = [line.text for line in table.header]
    headings = read_headings(texts, layout.delimiter, layout.kinds)
    if not any(each.name for each in headings) and 1 < (n := _n_full(columns)) < len(columns):
        # The header may leave out the columns that a slower sensor adds now and then.
        headings[:n] = read_headings(texts, layout.delimiter, layout.kinds[:n])
    if biopac_columns(texts, layout.kinds) and _begins_with_counts(columns):
        columns, lines = columns[:, 1:], lines[1:]
    if len(columns) > max(10 * len(lines), 300) and not any(each.name for each in headings):
        raise MyolinksError(
            f"{name} has {len(columns)} columns and far fewer rows; save it with a column for "
            "each channel and a row for each sample."
        )
    signals = []
    for n, (heading, kind, values) in enumerate(zip(headings, layout.kinds, columns, strict=True)):
        title, unit = heading.name or f"column {n + 1}", heading.unit
        if kind == "c":
            title = heading.name if is_time(heading.name) else "timestamp"
            unit, values = "s", _unwrapped(values)
        elif not heading.name and (guess := time_or_index(values)):
            title, unit = guess, ""
            table.notes.append(
                f"Column {n + 1} of {name} has no name and is taken for the {guess}."
            )
        error = table.errors.get(n)
        signals.append(
            Signal(title, values, unit, heading.rate_hz, heading.description, None, lines, error)
        )
    table.notes += _skipped_numbers(signals, name)
    return _with_times(signals)


def _n_full(columns: Samples) -> int:
    """Count the columns up to the last one that most rows fill."""
    is_full = 2 * np.isfinite(columns).sum(axis=1) > columns.shape[1]
    return int(np.flatnonzero(is_full).max(initial=-1)) + 1


def _begins_with_counts(columns: Samples) -> bool:
    """Return whether the first row holds each channel's count of samples, as BIOPAC writes it."""
    counts = columns[:, :1][np.isfinite(columns[:, :1])]
    whole = len(counts) and (counts == counts.round()).all()
    return bool(whole and counts.min() > 1 and counts.max() >= columns.shape[1] - 1)


def _unwrapped(clock_s: Samples) -> Samples:
    """Make a clock time keep rising where it wraps round.

    A clock starts again at midnight, and one that shows only minutes starts again each hour.
    """
    period_s = 3600 if np.nanmax(clock_s, initial=0) < 3600 else 86400
    wraps = np.diff(clock_s, prepend=clock_s[:1]) < -0.9 * period_s
    return np.asarray(clock_s + period_s * np.cumsum(wraps))


def _skipped_numbers(signals: Sequence[Signal], name: str) -> list[str]:
    """Return a note if a table without a time column has an index that skips rows."""
    if any(is_time(each.name, each.unit) for each in signals):
        return []
    for each in signals:
        steps = np.diff(each.values) if is_index(each.name) else np.empty(0)
        if len(steps) and np.mean(steps == 1) > 0.9 and (n_lost := np.sum(steps[steps > 1] - 1)):
            return [
                f"The {each.name} of {name} skips {n_lost:.0f} rows, which the time leaves out."
            ]
    return []


def _with_times(signals: Sequence[Signal]) -> list[Signal]:
    """Give each signal the nearest time column before it, or else the first one after it."""
    is_clock = [
        is_time(e.name, e.unit) and bool(np.isfinite(e.values[:100]).any()) for e in signals
    ]
    time = next((each for each, timed in zip(signals, is_clock, strict=True) if timed), None)
    timed_signals, follows_clock = [], False
    for each, timed in zip(signals, is_clock, strict=True):
        # Of two side by side, such as seconds and the time of day, the first counts.
        if timed and not follows_clock:
            time = each
        follows_clock = timed
        if time and each is not time and (end := _padded_from(time.values)):
            each.values[end:] = np.nan
        timed_signals.append(replace(each, time=time))
    return timed_signals


def _padded_from(times: Samples) -> int | None:
    """Return the row at which zero padding begins, or None.

    EMGworks fills a channel that has ended with zeros, and its time column too.
    """
    if len(times) < 2 or times[-1] != 0 or not times.any():
        return None
    end = int(np.flatnonzero(times)[-1]) + 1
    return end if times[end - 1] > times[0] else None
