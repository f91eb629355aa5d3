"""Runs the `myolinks` command in a process of its own."""

import json
import re
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from websockets.sync.client import connect

from tests.support.forks import Forked

COMMAND = str(Path(sys.executable).with_name("myolinks"))
GIVE_UP_S = 90


def run(*arguments):
    with tempfile.NamedTemporaryFile("r") as errors, ThreadPoolExecutor(1) as reader:
        process = Forked(arguments, errors.name)
        with process.stdout:
            printed = reader.submit(process.stdout.read)
            try:
                status = process.wait(GIVE_UP_S)
            finally:
                process.kill()
            return subprocess.CompletedProcess(arguments, status, printed.result(), errors.read())


def refusal(*arguments):
    """Return the one sentence with which the command fails."""
    result = run(*arguments)
    assert result.returncode != 0
    assert result.stdout == ""
    (line,) = result.stderr.splitlines()
    assert line.endswith(".")
    return line


class Server:
    def __init__(self, arguments, data_dir, start=Forked):
        data_dir.mkdir(exist_ok=True)
        self._errors = data_dir / "stderr.txt"
        port = [] if "--port" in arguments else ["--port", "0"]
        command = [*arguments, *port, "--no-browser", "--data-dir", data_dir]
        self._process = start(command, self._errors)
        self.pid = self._process.pid
        self.first_line = self._process.stdout.readline()
        address = re.search(r"http://127\.0\.0\.1:(\d+)", self.first_line)
        assert address, self.errors
        self.url, self.port = address[0], address[1]

    @property
    def errors(self):
        return self._errors.read_text()

    @contextmanager
    def page(self, **options):
        url = f"ws://127.0.0.1:{self.port}/play/socket"
        with connect(url, proxy=None, max_queue=None, open_timeout=30, **options) as socket:
            yield Page(socket)

    def kill(self):
        self._process.kill()
        self._process.wait()

    def close(self):
        self._process.terminate()
        try:
            self._process.wait(GIVE_UP_S)
        finally:
            self._process.kill()
            self._process.stdout.close()
        assert "Traceback" not in self.errors, self.errors


class Page:
    """Talks to the station as the play page does."""

    def __init__(self, socket):
        self.socket = socket

    def send(self, kind, **fields):
        self.socket.send(json.dumps({"type": kind, **fields}))

    def message(self, kind, holds=lambda message: True):
        deadline = time.monotonic() + GIVE_UP_S
        while True:
            message = json.loads(self.socket.recv(timeout=deadline - time.monotonic()))
            if message["type"] == kind and holds(message):
                return message

    def state(self, holds=lambda state: True):
        return self.message("state", holds)

    def session(self, holds=lambda session: True):
        return self.state(lambda state: state["session"] and holds(state["session"]))["session"]
