"""Text as people save it: any usual encoding, delimiter and decimal mark."""

import codecs
import csv
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.errors import MyolinksError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_MISSING = {"", "na", "n/a", "#n/a", "null", "none"}


@dataclass(frozen=True, slots=True)
class Line:
    number: int
    text: str


def decode_lines(content: bytes, name: str) -> list[Line]:
    """Return the lines that hold something."""
    text = decode(content).rstrip("\x00\x1a").replace("\N{NO-BREAK SPACE}", " ")
    if re.search(r"[\x00-\x08]", text):
        raise MyolinksError(f"{name} is not a text file; export the recording as CSV.")
    lines = [
        Line(number, line)
        for number, line in enumerate(text.splitlines(), 1)
        if line.strip(' \t,;"\ufeff')
    ]
    if not lines:
        raise MyolinksError(f"{name} is empty; choose a file that holds a recording.")
    return lines


def decode(content: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8-sig")
    # UTF-16 without a mark shows as a zero in every other byte.
    even, odd = content[0:64:2], content[1:64:2]
    if encoding == "utf-8-sig" and any(even) != any(odd) and odd:
        encoding = "utf-16-le" if any(even) else "utf-16-be"
    try:
        return content.decode(encoding)
    except UnicodeDecodeError:
        # Only accents and the micro sign are at stake: digits are the same in every code page.
        return content.decode("cp1252", errors="replace")


def split_cells(text: str, delimiter: str) -> list[str]:
    try:
        cells = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        cells = text.split(delimiter)
    return [cell.strip() for cell in cells]


def parse_number(cell: str) -> float:
    """Return NaN for a missing value, and raise ValueError for anything else that is no number."""
    if cell.casefold() in _MISSING:
        return math.nan
    value = float(cell.replace(",", ".").replace("\N{MINUS SIGN}", "-"))
    return value if math.isfinite(value) else math.nan


def parse_columns(
    lines: Sequence[Line], delimiter: str, columns: Sequence[int], width: int, name: str
) -> Samples:
    """Read some columns of a table that is `width` cells wide, as (lines, columns)."""
    values = np.full((len(lines), len(columns)), np.nan)
    for row, line in enumerate(lines):
        cells = split_cells(line.text, delimiter)
        if any(cells[width:]):
            raise MyolinksError(
                f"Line {line.number} of {name} has {len(cells)} values where the header names "
                f"{width}; mend that line or export the file again."
            )
        for n, column in enumerate(columns):
            try:
                values[row, n] = parse_number(cells[column]) if column < len(cells) else math.nan
            except ValueError:
                if line is lines[-1] and len(cells) < width:
                    break  # The file was cut in the middle of a number.
                raise MyolinksError(
                    f"Line {line.number} of {name} has '{cells[column][:30]}' where a number "
                    "belongs; mend that line or export the file again."
                ) from None
    return values
