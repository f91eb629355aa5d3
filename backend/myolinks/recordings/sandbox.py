"""Reads a binary format in a process of its own.

The libraries for these formats trust the sizes that a file declares, so a damaged one can make
them crash, hang or take all memory. None of that may reach a clinic's server.
"""

import pickle
import subprocess
import sys
import tempfile
import threading
import warnings
from importlib import import_module
from pathlib import Path

from myolinks.errors import MyolinksError
from myolinks.recordings.contents import Contents

_KINDS = {"edf": "EDF or BDF file", "spreadsheet": "spreadsheet"}
# WAV is read in this process: it is uncompressed, and its reader checks every size.
_TRUSTED = ("wav",)
# Catching warnings changes the whole process, so two threads must not overlap in it.
_ONE_AT_A_TIME = threading.Lock()
_TIMEOUT_S = 20
_TIMEOUT_S_PER_BYTE = 2e-6
_MEMORY = 2 * 1024**3
_MEMORY_PER_BYTE = 40


def read(module: str, path: Path, name: str) -> Contents:
    """Read a file with the reader `formats.<module>`, under limits on time and memory."""
    outcome: Contents | str | None = None
    if module in _TRUSTED:
        outcome = _attempt(module, path, name)
    else:
        with tempfile.TemporaryDirectory() as folder:
            answer = Path(folder, "answer")
            try:
                subprocess.run(
                    [sys.executable, "-P", "-m", __name__],
                    input=pickle.dumps((module, path, name, answer)),
                    capture_output=True,
                    timeout=_TIMEOUT_S + _TIMEOUT_S_PER_BYTE * path.stat().st_size,
                    check=True,
                )
                outcome = pickle.loads(answer.read_bytes())
            except subprocess.SubprocessError:
                pass
    if isinstance(outcome, Contents):
        return outcome
    kind = _KINDS.get(module, f"{module.upper()} file")
    raise MyolinksError(
        outcome or f"{name} is a damaged or unusual {kind}; export it again, or as CSV."
    )


def _attempt(module: str, path: Path, name: str) -> Contents | str | None:
    """Return the file's contents, or an error message, or None if the cause is unknown."""
    reader = import_module(f"myolinks.recordings.formats.{module}")
    with _ONE_AT_A_TIME, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            contents: Contents = reader.read(path, name)
        except MyolinksError as error:
            return str(error)
        except Exception:  # A damaged file can raise errors of many kinds.
            return None
    signs = ("prematurely", "incomplete", "header indicates")
    if any(sign in str(each.message).lower() for each in caught for sign in signs):
        contents.notes.append(f"{name} ends sooner than its header says; what is there was read.")
    return contents


def _serve() -> None:
    """Run in the child process: read the request from stdin, and pickle the result to a file."""
    module, path, name, answer = pickle.load(sys.stdin.buffer)
    if sys.platform == "linux":
        import resource

        most = _MEMORY + _MEMORY_PER_BYTE * path.stat().st_size
        resource.setrlimit(resource.RLIMIT_DATA, (most, most))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with answer.open("wb") as stream:
        pickle.dump(_attempt(module, path, name), stream)


if __name__ == "__main__":
    _serve()
