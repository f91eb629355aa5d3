"""Files that a therapist sends. None is kept as it came."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from fastapi import HTTPException, UploadFile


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
