"""Reads Excel and OpenDocument workbooks, by passing each sheet to the text reader."""

import zipfile
from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

from python_calamine import CalamineSheet, CalamineWorkbook

from myolinks.errors import MyolinksError
from myolinks.recordings.channel_kinds import likely_emg, site_of
from myolinks.recordings.contents import Contents
from myolinks.recordings.limits import LARGEST_FILE, check_shape
from myolinks.recordings.text.reader import read_lines


def read(path: Path, name: str) -> Contents:
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            if sum(each.file_size for each in archive.infolist()) > LARGEST_FILE:
                raise MyolinksError(f"{name} unpacks to more than the limit of 2 GB; split it.")
            if not {"[Content_Types].xml", "mimetype"} & set(archive.namelist()):
                raise MyolinksError(f"{name} is a zip archive; unpack it and choose a recording.")
    with path.open("rb") as stream:
        book = CalamineWorkbook.from_filelike(stream)
    sheets, refusals = {}, []
    for title in book.sheet_names:
        sheet = book.get_sheet_by_name(title)
        check_shape(name, sheet.height, sheet.width)
        try:
            sheets[title] = read_lines(_lines(sheet), name)
        except MyolinksError as error:
            refusals.append((sheet.height, str(error)))
    if not sheets:
        raise MyolinksError(max(refusals)[1])

    def worth(title: str) -> tuple[bool, int]:
        emg = likely_emg(sheets[title].signals)
        return any(site_of(each).on_muscle for each in emg), sum(len(e.values) for e in emg)

    best = max(sheets, key=worth)
    if refusals and max(refusals)[0] > book.get_sheet_by_name(best).height:
        raise MyolinksError(max(refusals)[1])
    notes = [f"Only the sheet '{best}' of {name} was read; save another on its own to read that."]
    return replace(sheets[best], notes=sheets[best].notes + notes * (len(sheets) > 1))


def _lines(sheet: CalamineSheet) -> Iterator[str]:
    # Empty rows above are kept, so that a line's number is its row's.
    margin = sheet.start[1] if sheet.start else 0
    for row in sheet.to_python(skip_empty_area=False):
        yield "\t".join(map(_text, row[margin:])) + "\n"


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0")
    if isinstance(cell, timedelta):
        return str(cell).rpartition(", ")[2]
    return " ".join(str(cell).split())
