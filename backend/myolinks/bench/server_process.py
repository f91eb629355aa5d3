"""Runs `myolinks station` or `myolinks serve` in a subprocess on loopback, for a benchmark."""

import os
import re
import subprocess
import sys
from pathlib import Path

from myolinks.errors import MyolinksError


class Server:
    def __init__(self, data_dir: Path | str, *arguments: str, postgres_url: str = "") -> None:
        options = ["--port", "0", "--no-browser", "--data-dir", str(data_dir)]
        self._command = [sys.executable, "-m", "myolinks", *arguments, *options]
        # Drop the user's settings, which could point the server at a real clinic's data.
        self._environment = {
            name: each for name, each in os.environ.items() if not name.startswith("MYOLINKS_")
        }
        if postgres_url:
            self._environment["MYOLINKS_DATABASE_URL"] = postgres_url
        self._start()

    @property
    def address(self) -> str:
        return f"http://127.0.0.1:{self.port}"

    def kill_and_restart(self) -> None:
        self.process.kill()
        self.process.communicate()
        self._start()

    def close(self) -> None:
        self.process.terminate()
        self.process.communicate()

    def _start(self) -> None:
        self.process = subprocess.Popen(
            self._command, stdout=subprocess.PIPE, text=True, env=self._environment
        )
        first_line = self.process.stdout.readline() if self.process.stdout else ""
        if not (found := re.search(r"http://127\.0\.0\.1:(\d+)", first_line)):
            self.close()
            raise MyolinksError("The server did not start; mend what it says above.")
        self.port = int(found[1])
