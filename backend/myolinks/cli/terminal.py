"""Prints tables and progress. Text from a file is printed as it is, never read as markup."""

import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

_REPORT_EVERY_S = 3


def format_optional(value: float | None, template: str, otherwise: str = "-") -> str:
    return otherwise if value is None else template.format(value)


def print_table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """Print a table with its numbers aligned right. Nothing is cut to fit a narrow terminal."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE, pad_edge=False, collapse_padding=True)
    for n, heading in enumerate(headings):
        numeric = all(not row[n].strip("0123456789.+-e% ") for row in rows)
        table.add_column(Text(heading), justify="right" if numeric else "left")
    for row in rows:
        table.add_row(*map(Text, row))
    Console(width=1000).print(table)


@contextmanager
def progress(title: str) -> Iterator[Callable[[float], None]]:
    """Yield a function that reports the share done, as a bar in a terminal or as text in a log."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import Progress

        with Progress(console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
            task = bar.add_task(title, total=1)
            yield lambda share: bar.update(task, completed=share, refresh=True)
        return
    reported_s = time.monotonic()

    def report(share: float) -> None:
        nonlocal reported_s
        if time.monotonic() - reported_s > _REPORT_EVERY_S:
            reported_s = time.monotonic()
            print(f"{title}: {share:.0%}", file=sys.stderr, flush=True)

    yield report
