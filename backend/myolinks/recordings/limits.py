"""Limits on the size of a file, far above any real recording. docs/recordings.md lists them."""

from myolinks.errors import MyolinksError

LARGEST_FILE = 2 * 1024**3
MOST_VALUES = 400_000_000
MOST_COLUMNS = 2048
MOST_HEADER_LINES = 5000
MOST_TABLES = 200
LONGEST_LINE = 1024**2
DEEPEST_NESTING = 32
HIGHEST_RATE_HZ = 100_000


def check_shape(name: str, n_rows: int, n_columns: int) -> None:
    if n_columns > MOST_COLUMNS:
        raise MyolinksError(
            f"{name} has {n_columns} columns, and the limit is {MOST_COLUMNS}; export the EMG "
            "alone, with a column for each channel."
        )
    if n_rows * n_columns > MOST_VALUES:
        raise MyolinksError(
            f"{name} holds more than the limit of {MOST_VALUES:,} values; export it in parts."
        )
