"""Files that a therapist sends. None is kept as it came."""

import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from fastapi import HTTPException, UploadFile

from myolinks.errors import MyolinksError


def name_of(upload: UploadFile) -> str:
    name = (upload.filename or "").replace("\\", "/").rpartition("/")[2]
    return "".join(each for each in name if each.isprintable())[-120:] or "The file"


def content_of(upload: UploadFile, largest_mb: int) -> bytes:
    content = upload.file.read(largest_mb * 1024**2 + 1)
    if len(content) > largest_mb * 1024**2:
        raise HTTPException(
            413, f"{name_of(upload)} is too large, at over {largest_mb} MB; send a smaller one."
        )
    return content


@contextmanager
def on_disk(upload: UploadFile) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "upload")
        with path.open("wb") as stream:
            shutil.copyfileobj(upload.file, stream)
        yield path


# The readers' messages name options of the command line. Here those are fields.
_IN_THE_FORM = {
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
def in_the_forms_words() -> Iterator[None]:
    try:
        yield
    except MyolinksError as error:
        raise HTTPException(422, for_the_form(str(error))) from None


def for_the_form(message: str) -> str:
    for option, field in _IN_THE_FORM.items():
        message = re.sub(option, field, message)
    return message
