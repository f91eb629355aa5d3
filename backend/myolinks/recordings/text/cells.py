"""Splits a text line into cells, and parses the numbers and clock times in them."""

import csv
import math
import re
from dataclasses import dataclass

SPACES = " "  # As a delimiter, this stands for any run of spaces.

_MISSING = {"", "-", "--", "na", "n/a", "#n/a", "null", "none", "?"}
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([,.' ])\d{3}(\1\d{3})*((?!\1)[.,]\d*)?")
_CLOCK = re.compile(
    r"\[?(?:\d[\d/.-]{5,9}[ T]+)?(?:(\d{1,3}):)?(\d{1,3}):(\d\d)(?:[.,:](\d{1,9}))?"
    r" ?([AP]M)?(?:Z| ?[+-]\d\d:?\d\d)?(?: [\d/.-]{6,10})?\]?",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class TextLine:
    number: int
    text: str


def is_blank(text: str) -> bool:
    return not text.strip(' \t\r\n,;|"\ufeff\N{NO-BREAK SPACE}')


def split_cells(text: str, delimiter: str) -> list[str]:
    text = text.replace("\N{NO-BREAK SPACE}", " ").replace("\ufeff", "").rstrip("\r\n")
    if '"' not in text:
        cells = text.split(None if delimiter == SPACES else delimiter)
    else:
        text = text.strip() if delimiter == SPACES else text
        try:
            cells = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
        except csv.Error:
            cells = text.split(delimiter)
    return [cell.strip().strip("'") for cell in cells]


def parse_number(cell: str) -> float:
    """Return NaN for a missing value, and raise ValueError for anything else that is no number."""
    if "_" in cell:
        raise ValueError(cell)
    try:
        return float(cell.replace(",", "."))
    except ValueError:
        if cell.casefold() in _MISSING:
            return math.nan
    cell = cell.replace("\N{MINUS SIGN}", "-").replace("\N{NARROW NO-BREAK SPACE}", " ")
    grouped = _GROUPED.fullmatch(cell)
    # A single point or comma is a decimal mark, not a thousands separator.
    if grouped and (grouped[2] or grouped[3] or grouped[1] in "' "):
        cell = cell.replace(grouped[1], "")
    return float(cell.replace(",", "."))


def parse_clock(cell: str) -> float:
    """Return a clock time as seconds since midnight, or NaN. A date beside it is ignored."""
    match = _CLOCK.fullmatch(cell.strip(" '\""))
    if match is None:
        return math.nan
    hours, minutes, seconds, fraction, half = match.groups()
    hour = int(hours or 0)
    if half:
        hour = hour % 12 + 12 * (half.upper() == "PM")
    return 3600 * hour + 60 * int(minutes) + float(f"{seconds}.{fraction or 0}")


def kind_of(cell: str) -> str:
    """Return `n` for a number, `c` for a clock time, `t` for text, or a space for an empty cell."""
    try:
        return " " if math.isnan(parse_number(cell)) and cell.lower() != "nan" else "n"
    except ValueError:
        return "t" if math.isnan(parse_clock(cell)) else "c"
