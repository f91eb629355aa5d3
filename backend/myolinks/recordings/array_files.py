"""Parses the two CSV files of an electrode array.

A layout has the columns `channel,x_mm,y_mm`, and a map has `x_mm,y_mm,value`.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from myolinks.emg.samples import Samples
from myolinks.errors import MyolinksError
from myolinks.grid.layout import Layout
from myolinks.recordings.small_csv import Rows, parse_rows
from myolinks.recordings.text.cells import parse_number
from myolinks.recordings.text.decoding import decode, is_text

_POSITION_COLUMNS = ("x_mm", "y_mm")
_CLOSEST_MM = 0.9  # Electrodes that seem closer than this were given in centimetres or metres.


@dataclass(frozen=True)
class LayoutFile:
    """A layout as its file gives it, before it is matched to a source's channels."""

    name: str
    channels: tuple[str, ...]  # a name or a number for each electrode
    layout: Layout

    def fitted_to(self, names: Sequence[str], source: str) -> Layout:
        """Return the layout with its electrodes in the order of a source's channel `names`."""
        if len(names) != len(self.channels):
            raise MyolinksError(
                f"{self.name} does not match {source}: the layout places {len(self.channels)} "
                f"electrodes, but there are {len(names)} channels; give this array's own layout."
            )
        own = [each.casefold() for each in self.channels]
        numbers = [str(n) for n in range(len(names) + 1)]
        for keys in ([each.casefold() for each in names], numbers[1:], numbers[:-1]):
            if sorted(keys) == sorted(own):
                return Layout(self.layout.points_mm[[own.index(key) for key in keys]])
        raise MyolinksError(
            f"{self.name} does not match {source}, which has other channels; number the "
            f"layout's from 1 to {len(names)}, or use the channels' names."
        )


def parse_layout(content: bytes, name: str) -> LayoutFile:
    """Parse a layout file.

    Without a column `channel`, its rows are taken to be in channel order.
    """
    rows = parse_rows(content, name, _POSITION_COLUMNS, "a layout", "channel,x_mm,y_mm")
    channels: list[str] = []
    for position, (line, row) in enumerate(rows, 1):
        channel = row.get("channel", str(position)).removesuffix(".0")
        channel = (channel.lstrip("0") or "0") if channel.isdecimal() else channel
        if not channel or channel.casefold() in map(str.casefold, channels[-600:]):
            raise MyolinksError(
                f"The channel on line {line} of {name} is repeated or missing; list each once."
            )
        channels.append(channel)
    return LayoutFile(name, tuple(channels), _layout(rows, name))


def parse_map(content: bytes, name: str) -> tuple[Layout, Samples]:
    """Return the layout and the values of a map file.

    A dead electrode's empty value becomes NaN.
    """
    kind = "a table of values, and a recording needs --layout"
    if not is_text(decode(content).rstrip("\x1a")):
        raise MyolinksError(f"{name} is not {kind}; give its electrodes' positions.")
    rows = parse_rows(content, name, (*_POSITION_COLUMNS, "value"), kind, "x_mm,y_mm,value")
    values = [_number(row, "value", line, name, may_be_empty=True) for line, row in rows]
    return _layout(rows, name), np.array(values)


def _layout(rows: Rows, name: str) -> Layout:
    points = [
        [_number(row, column, line, name) for column in _POSITION_COLUMNS] for line, row in rows
    ]
    layout = Layout(np.array(points).reshape(-1, 2))
    if layout.spacing_mm <= _CLOSEST_MM:
        raise MyolinksError(
            f"The electrodes in {name} are only {layout.spacing_mm:.2g} mm apart; give millimetres."
        )
    return layout


def _number(
    row: Mapping[str, str], column: str, line: int, name: str, *, may_be_empty: bool = False
) -> float:
    try:
        value = parse_number(row.get(column, ""))
    except ValueError:
        value = math.inf
    if math.isinf(value) or (math.isnan(value) and not may_be_empty):
        raise MyolinksError(f"The {column} on line {line} of {name} is no number; mend it.")
    return value
