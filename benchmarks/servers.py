"""Starts a real server with a temporary data folder, for a benchmark."""

import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager

from myolinks.bench.server_process import Server


@contextmanager
def served(*arguments: str, data_dir: str | None = None) -> Iterator[str]:
    """Yield the address of a server whose data folder is empty unless it is given."""
    with (
        tempfile.TemporaryDirectory() as folder,
        closing(Server(data_dir or folder, *arguments)) as server,
    ):
        yield server.address
