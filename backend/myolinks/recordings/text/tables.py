"""Cuts a text into tables: a header block, and the rows of numbers under it."""

from collections import deque
from collections.abc import Iterable

from myolinks.errors import MyolinksError
from myolinks.recordings.limits import MOST_HEADER_LINES, MOST_TABLES
from myolinks.recordings.text.cells import (
    TextLine,
    is_blank,
)
from myolinks.recordings.text.layout import TableLayout, find_layout
from myolinks.recordings.text.rows import COMMENT, RowReader, Table, not_a_number

_FIRST_LOOK = 200  # lines, which is enough for most headers


class _Cursor:
    """Hands out lines by the batch, and takes back those that were not used."""

    def __init__(self, batches: Iterable[list[str]]) -> None:
        self._batches = iter(batches)
        self._returned: deque[list[str]] = deque()
        self.number = 1  # of the next line

    def take(self) -> list[str]:
        batch = self._returned.popleft() if self._returned else next(self._batches, [])
        self.number += len(batch)
        return batch

    def give_back(self, batch: list[str]) -> None:
        if batch:
            self._returned.appendleft(batch)
            self.number -= len(batch)

    def peek(self, n_lines: int) -> list[TextLine]:
        """Return the next `n_lines` that are not blank, without consuming them."""
        lines: list[TextLine] = []
        taken = []
        while len(lines) < n_lines and (batch := self.take()):
            taken.append(batch)
            for number, text in enumerate(batch, self.number - len(batch)):
                if len(lines) < n_lines and not is_blank(text):
                    lines.append(TextLine(number, text))
        for batch in reversed(taken):
            self.give_back(batch)
        return lines

    def skip_to(self, number: int) -> None:
        while self.number < number and (batch := self.take()):
            self.give_back(batch[len(batch) - max(self.number - number, 0) :])


def read_tables(batches: Iterable[list[str]], name: str) -> list[Table]:
    cursor, tables = _Cursor(batches), list[Table]()
    while lines := cursor.peek(_FIRST_LOOK):
        layout = find_layout(lines, name)
        if len(lines) == _FIRST_LOOK and (layout is None or layout.first > _FIRST_LOOK / 2):
            lines = cursor.peek(MOST_HEADER_LINES)
            layout = find_layout(lines, name)
        if layout is None:
            if not tables:
                raise MyolinksError(
                    f"{name} has no header with samples under it; save it as CSV with a first "
                    "line such as 'time_s,VM (mV),BF (mV)'."
                )
            tables[-1].notes.append(f"From line {lines[0].number}, {name} holds no more samples.")
            break
        table = _table_for(lines[: layout.first], layout, tables, name)
        cursor.skip_to(lines[layout.first].number)
        reader = RowReader(table, name)
        while batch := cursor.take():
            if unused := batch[reader.read(batch, cursor.number - len(batch)) :]:
                cursor.give_back(unused)
                if cursor.number == lines[layout.first].number:
                    raise MyolinksError(not_a_number(cursor.number, unused[0].strip(), name))
                break
    if not tables:
        raise MyolinksError(f"{name} is empty; choose a file that holds a recording.")
    return tables


def _table_for(
    header: list[TextLine], layout: TableLayout, tables: list[Table], name: str
) -> Table:
    """Return the table to which the next rows belong.

    Rows after a comment or a repeated header continue the previous table. Others start a new one.
    """
    if tables:
        last = tables[-1]
        remarks = all(COMMENT.match(line.text) for line in header)
        if remarks or [header[-1].text] == [line.text for line in last.header[-1:]]:
            if not (remarks or last.notes):
                again = f"{name} has its header again on line {header[0].number}"
                last.notes.append(f"{again}; the parts are joined.")
            return last
        after_blank = not last.numbers or header[0].number > last.numbers[-1][-1] + 1
        same_width = len(layout.kinds) == len(last.layout.kinds)
        if len(header) < 2 or (same_width and not after_blank):
            raise MyolinksError(not_a_number(header[0].number, header[0].text.strip(), name))
    if len(tables) == MOST_TABLES:
        raise MyolinksError(f"{name} has more tables than the limit of {MOST_TABLES}; split it.")
    tables.append(Table(header, layout, notes=[layout.note] if layout.note else []))
    return tables[-1]
