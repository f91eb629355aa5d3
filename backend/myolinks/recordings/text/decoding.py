"""Decodes text files in any usual encoding, with any line ending."""

import codecs
import io
import re
from collections.abc import Iterator
from pathlib import Path

from myolinks.errors import MyolinksError
from myolinks.recordings.limits import LONGEST_LINE

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_HEAD = 256 * 1024
_BATCH = 256 * 1024


def _encoding(head: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if head.startswith(mark)), "utf-8-sig")
    # UTF-16 without a mark shows as a zero in every other byte.
    even, odd = head[0:64:2].count(0), head[1:64:2].count(0)
    if encoding == "utf-8-sig" and max(even, odd) > 4 * min(even, odd) + len(head[:64]) // 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    try:
        codecs.getincrementaldecoder(encoding)().decode(head)
    except UnicodeDecodeError:
        # Only accents and the micro sign are at stake: digits are the same in every code page.
        return "cp1252"
    return encoding


def decode(content: bytes) -> str:
    return content.decode(_encoding(content), errors="replace")


def is_text(text: str) -> bool:
    return not re.search(r"[\x00-\x08]", text.rstrip("\x00"))


def check_is_text(text: str, name: str) -> None:
    if not is_text(text):
        raise MyolinksError(
            f"{name} is not a text file, nor in a format that Myolinks reads; export it as CSV."
        )


def batches(path: Path, name: str) -> Iterator[list[str]]:
    """Yield the lines, some thousands at a time. Only the very last can lack its line break."""
    with path.open("rb") as raw:
        head = raw.read(_HEAD)
        raw.seek(0)
        check_is_text(decode(head), name)
        with io.TextIOWrapper(raw, _encoding(head), errors="replace") as stream:
            while text := stream.read(_BATCH):
                rest = stream.readline(LONGEST_LINE)
                if len(rest) == LONGEST_LINE:
                    raise MyolinksError(
                        f"{name} has a line longer than the limit of 1 MB; export it with a row "
                        "for each sample."
                    )
                # A recorder that lost power leaves zeros at the end, and DOS leaves a Ctrl+Z.
                yield io.StringIO((text + rest).rstrip("\x00\x1a")).readlines()
