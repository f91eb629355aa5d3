"""Reads the short CSV files that people write by hand, such as layouts and lists of clips."""

from collections.abc import Sequence
from pathlib import Path

from myolinks.errors import MyolinksError
from myolinks.recordings.reading import read_bytes
from myolinks.recordings.text.cells import is_blank, split_cells
from myolinks.recordings.text.decoding import check_is_text, decode

Rows = list[tuple[int, dict[str, str]]]  # Each row comes with its line number.


def read_rows(path: Path, needed: Sequence[str], kind: str, example: str) -> Rows:
    return parse_rows(read_bytes(path), path.name, needed, kind, example)


def parse_rows(content: bytes, name: str, needed: Sequence[str], kind: str, example: str) -> Rows:
    """Return the rows under the header, keyed by column names in lower case.

    The header is the first text line that names `needed[0]`. `kind` and `example` describe the
    expected file in error messages.
    """
    text = decode(content).rstrip("\x00\x1a")
    check_is_text(text, name)
    lines = [(n, line) for n, line in enumerate(text.splitlines(), 1) if not is_blank(line)]
    for position, (_, header) in enumerate(lines):
        delimiter = next((mark for mark in "\t;,|" if mark in header), ",")
        names = [column_name(cell) for cell in split_cells(header, delimiter)]
        if needed[0] not in names:
            continue
        if unclear := next((each for each in needed if names.count(each) != 1), None):
            raise MyolinksError(f"{name} needs exactly one column '{unclear}'; mend its header.")
        rows = [(n, split_cells(line, delimiter)) for n, line in lines[position + 1 :]]
        if long := next((n for n, cells in rows if any(cells[len(names) :])), None):
            raise MyolinksError(
                f"Line {long} of {name} has more values than the header names; mend it."
            )
        return [(n, dict(zip(names, cells, strict=False))) for n, cells in rows]
    raise MyolinksError(f"{name} is not {kind}; begin it with '{example}'.")


def column_name(cell: str) -> str:
    """Normalise a header cell, so that `X (mm)` becomes `x_mm`."""
    return "_".join(cell.lower().translate(str.maketrans("()[]", "    ")).split())
