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
# This only ends a test that hangs, so it is many times what a busy machine needs.
GIVE_UP_S = 300


def run(*arguments, status=0):
    """Run the command. Fail, showing all that it said, unless it ends with that status."""
    result = _run_to_its_end(arguments)
    assert result.returncode == status, _account_of(result)
    return result


def json_of(*arguments, status=0):
    """Run the command with `--json`, and return what it prints, parsed."""
    result = run(*arguments, "--json", status=status)
    try:
        return json.loads(result.stdout)
    except json.JSONDecodeError:
        raise AssertionError(f"It printed no JSON. {_account_of(result)}") from None


def _account_of(result):
    command = " ".join(map(str, result.args))
    return (
        f"'myolinks {command}' ended with status {result.returncode}.\n"
        f"stderr:\n{result.stderr}\nstdout:\n{result.stdout}"
    )


def _run_to_its_end(arguments):
    with tempfile.NamedTemporaryFile("r") as errors, ThreadPoolExecutor(1) as reader:
        process = Forked(arguments, errors.name)
        with process.stdout:
            printed = reader.submit(process.stdout.read)
            try:
                status = process.wait(GIVE_UP_S)
            except AssertionError as error:
                error.add_note(f"stderr:\n{errors.read()}")
                raise
            finally:
                process.kill()
            return subprocess.CompletedProcess(arguments, status, printed.result(), errors.read())


def refusal(*arguments):
    """Return the one sentence with which the command fails."""
    result = _run_to_its_end(arguments)
    lines = result.stderr.splitlines()
    assert result.returncode != 0, _account_of(result)
    assert (result.stdout, len(lines)) == ("", 1), _account_of(result)
    assert lines[0].endswith("."), _account_of(result)
    return lines[0]


def open_socket(url, **options):
    """Connect without the library's own deadlines, which a busy machine can miss."""
    patience = {"open_timeout": GIVE_UP_S, "ping_timeout": GIVE_UP_S}
    return connect(url, proxy=None, max_queue=None, **patience, **options)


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
        with open_socket(f"ws://127.0.0.1:{self.port}/play/socket", **options) as socket:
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
