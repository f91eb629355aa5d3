"""Reads the rows of numbers of one table."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from myolinks.emg.samples import Samples
from myolinks.errors import MyolinksError
from myolinks.recordings.limits import check_shape
from myolinks.recordings.text.cells import (
    SPACES,
    TextLine,
    is_blank,
    kind_of,
    parse_clock,
    parse_number,
    split_cells,
)
from myolinks.recordings.text.layout import TableLayout, is_damaged_row, is_row, kinds_of

# A spreadsheet's errors begin like comments.
COMMENT = re.compile(r'\s*"?(#(?!N/A|VALUE|REF|DIV|NUM|NAME)|%|//)')
_MEND = "mend that line or export the file again"


@dataclass
class Table:
    """One table of a text file: its header, and the blocks of rows read so far."""

    header: list[TextLine]
    layout: TableLayout
    errors: dict[int, str] = field(default_factory=dict)  # the first error in each column
    notes: list[str] = field(default_factory=list)
    blocks: list[Samples] = field(default_factory=list)
    numbers: list[NDArray[np.int64]] = field(default_factory=list)  # of each block's lines

    def finish(self) -> tuple[Samples, NDArray[np.int64]]:
        """Return the values as an array of (columns, rows), and each row's line number."""
        lines = np.concatenate([np.empty(0, np.int64), *self.numbers])
        columns = np.empty((len(self.layout.kinds), len(lines)))
        end = len(lines)
        while self.blocks:
            block = self.blocks.pop()
            columns[:, end - len(block) : end] = block.T
            end -= len(block)
        return columns, lines


def not_a_number(line_number: int, cell: str, name: str) -> str:
    return f"Line {line_number} of {name} has {cell[:30]!r} where a number belongs; {_MEND}."


def _number_or_nan(cell: str) -> float:
    try:
        return parse_number(cell.strip()) if cell else math.nan
    except ValueError:
        return math.nan


class RowReader:
    """Reads a table's rows. NumPy parses each regular batch, and slower Python code the others."""

    def __init__(self, table: Table, name: str) -> None:
        self._table, self._name = table, name
        self._delimiter, self._kinds = table.layout.delimiter, table.layout.kinds
        self._lenient: dict[int | str, Callable[[str], float]] = {
            column: parse_clock if kind == "c" else _number_or_nan
            for column, kind in enumerate(self._kinds)
            if kind != "n"
        }
        # Columns that the header names may be filled only now and then, as comments are.
        named = (len(split_cells(line.text, self._delimiter)) for line in table.header[-2:])
        self._widest = max(len(self._kinds), *named, 0)
        self._marks: dict[int, str] = {}
        self._recent: list[str] = []
        self._n_rows = 0

    def read(self, batch: list[str], first: int) -> int:
        """Read a batch whose first line number is `first`.

        Return how many lines belong to the table.
        """
        n_lines = len(batch)
        if not batch[-1].endswith("\n") and self._is_cut([*self._recent, *batch[-20:]]):
            self._table.notes.append(f"The last line of {self._name} is cut short and left out.")
            batch = batch[:-1]
        n_used = len(batch) if self._read_quickly(batch, first) else self._read_slowly(batch, first)
        self._recent = batch[-20:]
        self._n_rows += n_used
        check_shape(self._name, self._n_rows, len(self._kinds))
        return n_lines if n_used == len(batch) else n_used

    def _is_cut(self, texts: Sequence[str]) -> bool:
        """Return whether the last of these lines, which has no line break, was cut short."""
        rows = [split_cells(text, self._delimiter) for text in texts if not is_blank(text)]
        if is_blank(texts[-1]) or len(rows) < 2:
            return False
        width = len(self._kinds.rstrip())
        if len(rows[-1]) < min(width, len(rows[-2])):
            return True
        final = rows[-1][width - 1 : width]
        above = [cells[width - 1] for cells in rows[:-1] if len(cells) >= width]
        return bool(final and above) and _stops_short(final[0], above)

    def _read_quickly(self, batch: list[str], first: int) -> bool:
        if not batch:
            return True
        if not any(map(str.strip, batch)):  # NumPy would warn.
            return False
        lines = batch
        if self._delimiter != "," and "," in (text := "".join(batch)):
            if "." in text:
                return False
            lines = text.replace(",", ".").split("\n")
        try:
            block = np.loadtxt(
                lines,
                delimiter=None if self._delimiter == SPACES else self._delimiter,
                converters=self._lenient or None,
                comments=None,
                quotechar='"',
                ndmin=2,
            )
        except ValueError:
            return False
        numbers = np.arange(first, first + len(batch))
        if len(block) != len(batch):
            numbers = numbers[[not text.isspace() for text in batch]]
        if block.shape != (len(numbers), len(self._kinds)):
            return False
        self._keep(block, numbers)
        return True

    def _read_slowly(self, batch: Sequence[str], first: int) -> int:
        """Return how many lines there were before the table's end."""
        rows, numbers, n_used = [], [], len(batch)
        for position, text in enumerate(batch):
            if is_blank(text) or COMMENT.match(text):
                continue
            row = self._row(text, first + position)
            if row is None:
                n_used = position
                break
            rows.append(row)
            numbers.append(first + position)
        if rows:
            self._keep(np.array(rows), np.array(numbers))
        return n_used

    def _row(self, text: str, number: int) -> list[float] | None:
        """Return the values of a text line, or None if it is not a row of samples."""
        cells, width = split_cells(text, self._delimiter), len(self._kinds)
        row, bad = [math.nan] * width, []
        for column, cell in enumerate(cells[:width]):
            if cell:
                try:
                    row[column] = self._lenient.get(column, parse_number)(cell)
                except ValueError:
                    bad.append(column)
        if bad and not self._is_row_despite_bad_cells(text, cells[0], bad):
            return None
        beyond = cells[width:]
        shifted = any(kind_of(cell) == "n" for cell in beyond) and len(cells) > self._widest
        if shifted or (self._delimiter == SPACES and len(cells) != width):
            raise MyolinksError(
                f"Line {number} of {self._name} has {len(cells)} values where the others have "
                f"{width}; {_MEND}."
            )
        for column in bad:
            self._table.errors.setdefault(column, not_a_number(number, cells[column], self._name))
        if "." in text and "," in text and self._delimiter != ",":
            self._check_marks(cells, number)
        return row

    def _is_row_despite_bad_cells(self, text: str, first: str, bad: Sequence[int]) -> bool:
        kinds = kinds_of(text, self._delimiter)
        # A word in front, such as "Mean" or "Samples", begins a footer or another header.
        is_one_bad_cell = len(bad) == 1 and not first[:1].isalpha()
        return is_damaged_row(kinds, self._kinds) or (
            is_row(kinds) and (bad[0] > 0 or is_one_bad_cell)
        )

    def _check_marks(self, cells: Sequence[str], number: int) -> None:
        """Note an error in each column that mixes decimal points and decimal commas."""
        for column, cell in enumerate(cells):
            mark = "," if cell.rfind(",") > cell.rfind(".") else "." if "." in cell else None
            if mark and self._marks.setdefault(column, mark) != mark:
                self._table.errors.setdefault(
                    column,
                    f"Line {number} of {self._name} has {cell[:30]!r} in a column with another "
                    "decimal mark; save it without thousands separators.",
                )

    def _keep(self, block: Samples, numbers: NDArray[np.int64]) -> None:
        self._table.blocks.append(block)
        self._table.numbers.append(numbers)


def _stops_short(cell: str, above: Sequence[str]) -> bool:
    """Return whether a number has lost its last characters, judging by those above it."""
    if kind_of(cell) != kind_of(above[-1]):
        return True
    *tails, own_tail = (len(re.sub(r"^[-+]?\d*", "", each)) for each in (*above, cell))
    if len(tails) > 5 and len(set(tails)) == 1 and own_tail < tails[0]:
        return True
    largest = max(abs(_number_or_nan(each)) for each in above)
    return "e" in "".join(above).lower() and abs(_number_or_nan(cell)) > 20 * largest
