"""Runs the real command for a benchmark."""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path


class Killable:
    def __init__(self, data_dir: Path | str, *arguments: str) -> None:
        options = ["--port", "0", "--no-browser", "--data-dir", str(data_dir)]
        self._command = [sys.executable, "-m", "myolinks", *arguments, *options]
        self._start()

    def kill_and_restart(self) -> None:
        self._process.kill()
        self._process.communicate()
        self._start()

    def close(self) -> None:
        self._process.terminate()
        self._process.communicate()

    def _start(self) -> None:
        self._process = subprocess.Popen(self._command, stdout=subprocess.PIPE, text=True)
        first_line = self._process.stdout.readline() if self._process.stdout else ""
        self.port = int(re.findall(r"http://127\.0\.0\.1:(\d+)", first_line)[0])


@contextmanager
def served(*arguments: str, data_dir: str | None = None) -> Iterator[str]:
    """Yield the address of a server whose data folder is empty unless it is given."""
    with (
        tempfile.TemporaryDirectory() as folder,
        closing(Killable(data_dir or folder, *arguments)) as server,
    ):
        yield f"http://127.0.0.1:{server.port}"
