"""Runs the real command for a benchmark."""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def served(*arguments: str, data_dir: str | None = None) -> Iterator[str]:
    """Yield the address of a server whose data folder is empty unless it is given."""
    command = [str(Path(sys.executable).with_name("myolinks")), *arguments]
    with tempfile.TemporaryDirectory() as folder:
        options = ["--port", "0", "--no-browser", "--data-dir", data_dir or folder]
        with subprocess.Popen([*command, *options], stdout=subprocess.PIPE, text=True) as process:
            try:
                first_line = process.stdout.readline() if process.stdout else ""
                yield re.findall(r"http://127\.0\.0\.1:\d+", first_line)[0]
            finally:
                process.terminate()
