"""Opens a file with the reader that its content calls for. A new format is added here."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from myolinks.errors import MyolinksError
from myolinks.recordings import sandbox
from myolinks.recordings.contents import Contents
from myolinks.recordings.limits import LARGEST_FILE
from myolinks.recordings.read_options import ReadOptions
from myolinks.recordings.recording import Recording
from myolinks.recordings.selection import select

# Each pattern matches a file's first bytes, and names the module in `formats` that reads it. A file
# that matches none is read as text.
_FORMATS = {
    rb"(RIFF|RIFX|RF64)....WAVE": "wav",
    rb"(0 {7}.{160}\d\d.\d\d.\d{4}|\xffBIOSEMI)": "edf",
    rb"TDSm": "tdms",
    rb"MATLAB [57]\.": "mat",
    rb"(PK\x03\x04|\xd0\xcf\x11\xe0)": "spreadsheet",
    rb"[\x01-\x08]\x50": "c3d",
}
_DEFAULT_OPTIONS = ReadOptions()


def read_recording(
    path: Path, options: ReadOptions = _DEFAULT_OPTIONS, name: str | None = None
) -> Recording:
    """Read the EMG channels of a file.

    Messages call the file `name`, which defaults to its name on disk.
    """
    name = name or path.name
    return select(read_contents(path, name), name, options)


def read_contents(path: Path, name: str) -> Contents:
    """Read all the signals of a file, whether or not they are EMG."""
    with _opening(path, name, LARGEST_FILE):
        with path.open("rb") as stream:
            head = stream.read(256)
        for mark, module in _FORMATS.items():
            if re.match(mark, head, re.DOTALL):
                return sandbox.read(module, path, name)
        from myolinks.recordings.text import reader

        return reader.read_file(path, name)


def read_bytes(path: Path, largest: int = 64 * 1024**2) -> bytes:
    with _opening(path, path.name, largest):
        return path.read_bytes()


@contextmanager
def _opening(path: Path, name: str, largest: int) -> Iterator[None]:
    """Refuse a file that is too large or not a regular file, and explain any OSError."""
    try:
        if path.stat().st_size > largest:
            raise MyolinksError(
                f"{name} is larger than the limit of {largest // 1024**2} MB; export it in parts."
            )
        if not (path.is_file() or path.is_dir()):
            raise MyolinksError(f"{path} is not an ordinary file; save it to one first.")
        yield
    except OSError as error:
        raise MyolinksError(
            f"{path} cannot be read ({error.strerror}); check the path and its permissions."
        ) from None
