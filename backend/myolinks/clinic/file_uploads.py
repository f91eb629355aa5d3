"""Helpers for the files that a therapist uploads. No file is stored as it came."""

import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from fastapi import HTTPException, UploadFile

from myolinks.errors import MyolinksError


def name_of(upload: UploadFile) -> str:
    """Return the file's name for use in messages: printable, short and without its folder."""
    name = (upload.filename or "").replace("\\", "/").rpartition("/")[2]
    return "".join(each for each in name if each.isprintable())[-120:] or "The file"


def content_of(upload: UploadFile, largest_mb: int) -> bytes:
    """Return the file's bytes, or answer 413 if it is too large."""
    content = upload.file.read(largest_mb * 1024**2 + 1)
    if len(content) > largest_mb * 1024**2:
        raise HTTPException(
            413, f"{name_of(upload)} is too large, at over {largest_mb} MB; send a smaller one."
        )
    return content


@contextmanager
def on_disk(upload: UploadFile) -> Iterator[Path]:
    """Copy the upload to a temporary file, and yield its path."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "upload")
        with path.open("wb") as stream:
            shutil.copyfileobj(upload.file, stream)
        yield path


# The file readers' messages name command-line options. On a page, those are the form's fields.
_OPTIONS_AS_FIELDS = {
    r"give (one|the rate) with --rate": "type it under Rate",
    r"--rate( [\d.]+)?(?= (sets|takes))": "the Rate field",
    r"leave out --rate": "empty the Rate field",
    r"--rate(?= -?\d)": "Rate",
    r"leave out --unit": "set Unit to what the file says",
    r"--unit": "the Unit field",
    r"--raw says it is not": "the Signal field changes that",
    r"[;,] (or name it with )?--map [^.]*": "",
    r"say what each holds with --map CHANNEL=MUSCLE": "choose their muscles above",
    r"; 'inspect' says more": "",
}


@contextmanager
def errors_reworded_for_form() -> Iterator[None]:
    """Turn a user's error into a 422 response that names the form's fields."""
    try:
        yield
    except MyolinksError as error:
        raise HTTPException(422, reword_for_form(str(error))) from None


def reword_for_form(message: str) -> str:
    """Replace the command-line options in a message with the names of the form's fields."""
    for option, field in _OPTIONS_AS_FIELDS.items():
        message = re.sub(option, field, message)
    return message
