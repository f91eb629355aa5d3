"""Finds where a table's numbers begin, and how its rows are written."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise, takewhile, zip_longest

from myolinks.errors import MyolinksError
from myolinks.recordings.limits import check_shape
from myolinks.recordings.text.cells import SPACES, TextLine, kind_of, split_cells

_DELIMITERS = ("\t", ";", "|", ",", SPACES)
_SAMPLE = 60  # rows
_STARTS_AS_NUMBER = re.compile(r"""[\s,;|"'\[]*[-+\N{MINUS SIGN}]?([.,]?\d|nan\b)""", re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"\s*[-+]?\d+(,\d+([eE][-+]?\d+)?)?\s*")
_THOUSANDS = re.compile(r"[-+]?[1-9]\d?[.,]\d{3}")


@dataclass(frozen=True)
class TableLayout:
    """Where a table's rows begin, what separates their cells, and what each column holds."""

    first: int  # the position of the first row of numbers
    delimiter: str
    kinds: str  # one letter for each column, as `kind_of` gives them
    note: str | None = None


def is_row(kinds: str) -> bool:
    """Return whether a text line with cells of these kinds could be a row of samples."""
    n_numbers = kinds.count("n") + kinds.count("c")
    starts_so = kinds.lstrip()[:1] in ("n", "c")
    return "n" in kinds and (n_numbers >= kinds.count("t") or (starts_so and n_numbers > 1))


def is_damaged_row(kinds: str, usual: str) -> bool:
    """Return whether a text line has the usual width and begins as the rows do.

    Such a line is a row of samples, even if its other cells are damaged.
    """
    is_as_wide = len(kinds.rstrip()) == len(usual.rstrip()) > 1
    return is_as_wide and kinds[0] == usual[0] in "nc"


def kinds_of(text: str, delimiter: str) -> str:
    return "".join(map(kind_of, split_cells(text, delimiter)))


def find_layout(lines: Sequence[TextLine], name: str) -> TableLayout | None:
    """Return the layout of the table in these non-blank lines, or None if they hold no table."""
    first = _first_row(lines)
    if first is None:
        return None
    texts = [line.text for line in lines[first : first + _SAMPLE]]
    delimiter, note = _delimiter(texts, lines[first - 1].text if first else None, name)
    if delimiter is None:
        return None
    check_shape(name, 0, len(split_cells(texts[0], delimiter)))
    kinds_by_row = [kinds_of(text, delimiter) for text in texts]
    rows = list(
        takewhile(lambda row: is_row(row) or is_damaged_row(row, kinds_by_row[0]), kinds_by_row)
    )
    if not rows:
        return None
    kinds = "".join(_commonest(column) for column in zip_longest(*rows, fillvalue=" "))
    width = Counter(map(len, rows[: len(rows) - 1 or 1])).most_common(1)[0][0]
    # A slower sensor may add its columns to every tenth row, say.
    wider = [n for n, row in enumerate(rows) if len(row) > width]
    if len(wider) > 3 and len({later - n for n, later in pairwise(wider)}) == 1:
        width = len(kinds)
    cells = [split_cells(text, delimiter) for text in texts[: len(rows)]]
    _check_thousands(cells, lines[first].number, name)
    if len(rows) > 1 and _numbers_the_columns(cells[0]):
        return TableLayout(first + 1, delimiter, kinds[:width], note)
    # A damaged row near the top must not be taken for part of the header.
    while first and is_damaged_row(kinds_of(lines[first - 1].text, delimiter), kinds[:width]):
        first -= 1
    return TableLayout(first, delimiter, kinds[:width], note)


def _commonest(kinds: Sequence[str]) -> str:
    return max("nct", key=kinds.count) if "".join(kinds).strip() else " "


def _first_row(lines: Sequence[TextLine]) -> int | None:
    """Return the position of the first row of samples, or None.

    A header has numbers in it too, but seldom on three lines running, or as many as a row has.
    """
    shapes: list[tuple[int, int]] = []  # the position of each row so far, and its count of numbers
    for position, line in enumerate(lines):
        if _STARTS_AS_NUMBER.match(line.text) and (n_numbers := _count_numbers(line.text)):
            shapes.append((position, n_numbers))
            if len(shapes) >= 3 and shapes[-3][0] == position - 2:
                alike = (at for at, count in shapes if count == n_numbers > 1)
                return min(next(alike, position), position - 2)
    if shapes and shapes[-1][0] >= len(lines) - 2:
        return next(at for at, _ in shapes if at >= shapes[-1][0] - 1)
    # Each row may begin with a label.
    position = len(lines)
    while position and _count_numbers(lines[position - 1].text):
        position -= 1
    return position if len(lines) - position >= 10 else None


def _count_numbers(text: str) -> int:
    for delimiter in _DELIMITERS:
        if delimiter in text or delimiter == SPACES:
            kinds = kinds_of(text[:20_000], delimiter)
            # Words with numbers among them are a sentence, or a rate such as "2000 Hz".
            if is_row(kinds) and not (delimiter == SPACES and kinds.count("t") >= kinds.count("n")):
                return kinds.count("n")
            if delimiter != "," and delimiter in text.strip():
                return 0
    return 0


def _delimiter(texts: Sequence[str], above: str | None, name: str) -> tuple[str | None, str | None]:
    texts = [text for text in texts if _count_numbers(text)][:20]
    if all(map(_DECIMAL_COMMA.fullmatch, texts)) and any("," in text for text in texts):
        # This could be one column with a decimal comma, or two columns of whole numbers.
        if above is not None and not any(mark in above for mark in ":=#%"):
            return "," if len(split_cells(above, ",")) > 1 else ";", None
        if any(re.search(r",0\d|-0,|^[^,]*$", text) for text in texts[:-1]):
            return ";", None
        return ",", f"The commas in {name} are taken to part two columns; a header line settles it."

    def merit(delimiter: str) -> tuple[int, int]:
        rows = [kinds_of(text, delimiter) for text in texts]
        return sum(map(is_row, rows)), -sum(kinds.count("t") for kinds in rows)

    present = [
        each for each in _DELIMITERS if 2 * sum(each in text for text in texts) >= len(texts)
    ]
    # Tabs, semicolons and bars are never part of a number, and commas and spaces can be.
    for delimiter in [
        *(each for each in present if each in "\t;|"),
        max([*present, ";"], key=merit),
    ]:
        if 2 * merit(delimiter)[0] >= len(texts) > 0:
            return delimiter, None
    return None, None


def _numbers_the_columns(cells: Sequence[str]) -> bool:
    """Return whether the cells count up from 0 or 1, as a data frame's default header does."""
    numbers = [cell for cell in cells if cell]
    counted = [str(n) for n in range(len(numbers) + 1)]
    return len(numbers) >= 3 and numbers in (counted[:-1], counted[1:])


def _check_thousands(rows: Sequence[Sequence[str]], line_number: int, name: str) -> None:
    """Refuse a column that may have thousands separators.

    In a column with 987 and 1,012 the comma is probably not a decimal mark, but nothing can prove
    it.
    """
    for column in zip_longest(*rows, fillvalue=""):
        marked = [cell for cell in column if "," in cell or "." in cell]
        hundreds = [cell for cell in column if re.fullmatch(r"[-+]?\d{3}", cell)]
        if marked and len(hundreds) > 1 and all(map(_THOUSANDS.fullmatch, marked)):
            raise MyolinksError(
                f"From line {line_number}, {name} has both '{hundreds[0]}' and "
                f"'{marked[0]}', whose "
                "mark may part thousands or decimals; save it without thousands separators."
            )
