"""The plain form: a header such as `time_s,VM (mV),BF (mV)`, then a row a sample."""

import re
from collections.abc import Sequence
from itertools import zip_longest

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.emg.muscles import recognise_muscle
from myolinks.errors import MyolinksError
from myolinks.recordings.recording import Channel, Recording, voltage_unit
from myolinks.recordings.text import Line, parse_columns, parse_number, split_cells

_HEADER_WITHIN = 100
_TIME = re.compile(r"(?:time|tiempo|t)[\s_(\[]*(s|sec|seconds|ms)?[)\]]?", re.IGNORECASE)
_WITH_UNIT = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]]|(.*)[_ ]([muµμ]?V)", re.IGNORECASE)


def read(lines: Sequence[Line], name: str, rate_hz: float | None) -> Recording:
    position, delimiter = _find_header(lines, name)
    headings = _headings(lines[: position + 1], delimiter)
    rows = lines[position + 1 :]
    time = next(((n, t) for n, text in enumerate(headings) if (t := _TIME.fullmatch(text))), None)
    channels = {
        n: channel
        for n, text in enumerate(headings)
        if not _TIME.fullmatch(text) and (channel := _channel(text))
    }
    if not channels:
        raise MyolinksError(
            f"{name} names no EMG column on line {lines[position].number}, the last above its "
            "numbers; head each one like 'VM (mV)'."
        )
    columns = [*channels, time[0]] if time else [*channels]
    values = parse_columns(rows, delimiter, columns, len(headings), name)
    if time:
        time_s = values[:, -1] / (1000 if (time[1][1] or "").lower() == "ms" else 1)
        rate_hz, values = _place_in_time(time_s, values[:, :-1], rows, name)
    elif rate_hz is None:
        raise MyolinksError(f"{name} has no time column and states no rate; give one with --rate.")
    return Recording(name, rate_hz, tuple(channels.values()), values)


def _find_header(lines: Sequence[Line], name: str) -> tuple[int, str]:
    """The header is the last line above the first row of numbers."""
    for position, line in enumerate(lines[1:_HEADER_WITHIN]):
        header = lines[position].text
        delimiter = next((mark for mark in "\t;,|" if mark in header), ",")
        if _is_data(line.text, delimiter) and not _is_data(header, delimiter):
            return position, delimiter
    raise MyolinksError(
        f"{name} has no header with samples under it; save it as CSV with a first line such as "
        "'time_s,VM (mV),BF (mV)'."
    )


def _headings(header: Sequence[Line], delimiter: str) -> list[str]:
    """Units may have a row of their own, under the names."""
    last = split_cells(header[-1].text, delimiter)
    units = [cell.strip("()[]") for cell in last]
    if len(header) < 2 or not any(voltage_unit(unit) for unit in units):
        return last
    names = split_cells(header[-2].text, delimiter)
    return [
        f"{name} ({unit})" if unit and not name.endswith(")") else name
        for name, unit in zip_longest(names, units, fillvalue="")
    ]


def _is_data(text: str, delimiter: str) -> bool:
    cells = [cell for cell in split_cells(text, delimiter) if cell]
    numbers = 0
    for cell in cells:
        try:
            parse_number(cell)
        except ValueError:
            continue
        numbers += 1
    return numbers > len(cells) / 2


def _channel(heading: str) -> Channel | None:
    """Return None for a column that is not EMG, such as an angle."""
    match = _WITH_UNIT.fullmatch(heading)
    if match is None:
        muscle = recognise_muscle(heading)
        return Channel(heading, muscle, None) if muscle else None
    name, unit = (match[1], match[2]) if match[2] is not None else (match[3], match[4])
    voltage = voltage_unit(unit)
    return Channel(name, recognise_muscle(name), voltage) if voltage else None


def _place_in_time(
    time_s: Samples, values: Samples, rows: Sequence[Line], name: str
) -> tuple[float, Samples]:
    """Return the rate, and the samples with NaN wherever rows are missing."""
    steps_s = np.diff(time_s)
    wrong = np.flatnonzero(~(steps_s >= 0))
    if wrong.size:
        raise MyolinksError(
            f"The time on line {rows[wrong[0] + 1].number} of {name} is missing or runs backwards; "
            "mend that line or export the file again."
        )
    if not steps_s.any():
        raise MyolinksError(f"The time column of {name} never advances; export the file again.")
    # Times are often rounded, so a gap is only what exceeds the usual step by a clear margin.
    gaps = steps_s > 1.6 * np.percentile(steps_s[steps_s > 0], 90)
    step_s = steps_s[~gaps].mean()
    strides = np.where(gaps, np.round(steps_s / step_s), 1)
    if strides.sum() > 2 * len(values):
        raise MyolinksError(
            f"The time in {name} jumps by {steps_s.max():g} s on line "
            f"{rows[int(steps_s.argmax()) + 1].number}; split the file there."
        )
    positions = np.concatenate([[0], np.cumsum(strides)]).astype(int)
    placed = np.full((positions[-1] + 1, values.shape[1]), np.nan)
    placed[positions] = values
    return float(f"{1 / step_s:.6g}"), placed
