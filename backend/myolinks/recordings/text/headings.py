"""Reads a table's header block for each column's name, unit and rate."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace

from myolinks.emg.muscle_names import site_named
from myolinks.recordings.channel_kinds import is_index, is_time
from myolinks.recordings.text import header_metadata
from myolinks.recordings.text.cells import SPACES, kind_of, parse_number, split_cells
from myolinks.recordings.text.header_metadata import Heading
from myolinks.recordings.units import is_unit, seconds_in, voltage_unit

_BRACKETED = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]]:?")
_SUFFIXED = re.compile(r"(.*?\S)\s*[_ ,/]\s*([^\s_,/]+)")
_RATE = re.compile(r"([\d.,]+) ?hz", re.IGNORECASE)
_SETTING = re.compile(r"[-+]?[\d.,]+(e[-+]?\d+)? ?(m?s|m?v)|sensor mode.*|(un)?cal", re.IGNORECASE)
_KEY_AND_VALUE = re.compile(r"=|[^)]:\s*([\d.]+\s*\w*)?$")
# These match the first cell of a header row that is labelled, such as "Units:".
_ROW_LABELS = {
    "name": re.compile(r"(channel[ _]?)?(names?|titles?|labels?)\W*", re.IGNORECASE),
    "unit": re.compile(r"(y_)?units?([ _]?(name|label))?\W*", re.IGNORECASE),
    "rate": re.compile(r"(channel[ _]?)?(rate|frequenc(y|ies))\W*", re.IGNORECASE),
}
_ROWS_READ = 12


def read_headings(texts: Sequence[str], delimiter: str, kinds: str) -> list[Heading]:
    """Return a heading for each column.

    A column that the header does not name gets an empty name.
    """
    headings = header_metadata.listed_columns(texts, kinds) or _from_rows(texts, delimiter, kinds)
    labels = header_metadata.delsys_labels(texts)
    unit = header_metadata.unit_in(texts)
    rate_hz = None if labels else header_metadata.rate_in(texts, delimiter)
    known = []
    for each in [*headings, *[Heading()] * len(kinds)][: len(kinds)]:
        each = labels.get(each.name.lower(), each)
        own_unit = each.unit or ("" if is_time(each.name) or is_index(each.name) else unit)
        own_unit = "s" if each.name.lower() == "x_value" else own_unit
        known.append(replace(each, unit=own_unit, rate_hz=each.rate_hz or rate_hz))
    return known


def _from_rows(texts: Sequence[str], delimiter: str, kinds: str) -> list[Heading]:
    """Read the headings from the header rows just above the numbers.

    Going upward, expect rates and units, then the columns' names, then the sensors' names.
    """
    width = len(kinds)
    rows = [_cells(text, delimiter, kinds) for text in texts[-_ROWS_READ:]]
    found: dict[str, list[str]] = {}
    for cells in reversed(rows):
        role, cells = _labelled(cells, kinds) or (_role(cells, len(kinds.rstrip()), found), cells)
        if role:
            found.setdefault(role, [*cells, *[""] * width][:width])
    blank = [""] * width
    # A sensor's name stands over the first of its columns.
    sensors = [*found.get("description", blank)]
    for column in range(1, width):
        sensors[column] = sensors[column] or sensors[column - 1]
    headings = []
    for name, unit, rate, description in zip(
        *(found.get(role, blank) for role in ("name", "unit", "rate")), sensors, strict=True
    ):
        name, own_unit = split_unit(name)
        stated = _RATE.fullmatch(rate) or re.fullmatch(r"(\d+([.,]\d+)?)", rate)
        rate_hz = parse_number(stated[1]) if stated and kind_of(stated[1]) == "n" else None
        unit = own_unit or unit.strip("()[]*")
        headings.append(Heading(name, voltage_unit(unit) or unit, rate_hz or None, description))
    return headings


def _cells(text: str, delimiter: str, kinds: str) -> list[str]:
    text = re.sub(r"^\ufeff?(#|%|//)+ ?(?=[^,;\t])", "", text)
    if delimiter == SPACES:
        # Names may hold single spaces, if something wider parts them.
        for cells in (
            re.split(r"\s{2,}|\t|,\s*", text.strip()),
            re.split(r"\s+(?![(\[])", text.strip()),
            re.split(r"(?i)\s+(?=(?:time|left|right)\b)", text.strip()),
        ):
            if len(cells) == len(kinds) and '"' not in text:
                return cells
        if '"' not in text and re.search("[:=]", text):
            return []
    cells = split_cells(text, delimiter)
    is_labelled = cells and any(label.fullmatch(cells[0]) for label in _ROW_LABELS.values())
    if delimiter == SPACES and len(cells) > len(kinds) and not is_labelled:
        return []  # Nothing says which words belong to which column.
    if len(cells) == 1 < len(kinds):
        others = (split_cells(text, mark) for mark in ",;\t ")
        return next((each for each in others if len(each) == len(kinds) and "#" not in each), cells)
    return cells


def _labelled(cells: list[str], kinds: str) -> tuple[str, list[str]] | None:
    """Return the role and the cells of a row whose first cell is a label, such as "Units:"."""
    n_filled = sum(map(bool, cells))
    for role, label in _ROW_LABELS.items():
        if n_filled > 1 and label.fullmatch(cells[0]) and _is_labelled(role, cells, kinds):
            # The label stands over the time column, where there is one.
            first = [] if n_filled > len(kinds.rstrip()) else ["time" if role == "name" else ""]
            return role, [*first, *cells[1:]]
    return None


def _role(cells: list[str], width: int, found: Collection[str]) -> str | None:
    """Guess what an unlabelled header row holds: names, units, rates, sensors or a title."""
    filled = [cell for cell in cells if cell]
    if not filled:
        return None
    if all(map(_RATE.fullmatch, filled)):
        return "rate"
    if "name" not in found and "unit" not in found and _are_units(filled):
        return "unit"
    if _are_settings(filled):
        return None
    if "name" in found:
        # A title has one cell, at the start. A lone sensor's name is told from it by the rates.
        spans = len(cells) > 1 and (len(filled) > 1 or not cells[0])
        is_sensor = (spans or "rate" in found) and not _KEY_AND_VALUE.search(filled[0])
        return "description" if is_sensor and "title" not in found else "title"
    is_key_and_value = len(filled) <= 2 and _KEY_AND_VALUE.search(filled[0])
    return None if len(cells) < width or 2 * len(filled) < width or is_key_and_value else "name"


def _are_settings(cells: Sequence[str]) -> bool:
    """Return whether a row holds settings, such as each channel's range or mode.

    The row may have a label in front.
    """
    if all(_SETTING.fullmatch(cell) for cell in cells):
        return True
    numeric = all(_SETTING.fullmatch(cell) or kind_of(cell) == "n" for cell in cells[1:])
    is_label = kind_of(cells[0]) == "t" and not (is_time(cells[0]) or is_index(cells[0]))
    return len(cells) > 1 and numeric and is_label


def _is_labelled(role: str, cells: Sequence[str], kinds: str) -> bool:
    if role == "name":
        return not re.fullmatch("labels?", cells[0], re.IGNORECASE) and kinds[0] != "t"
    return role == "unit" or kind_of(cells[1]) == "n"


def _are_units(cells: Sequence[str]) -> bool:
    """Return whether a row holds units.

    Single letters, `MG` and `ms` do not prove it, because they could just as well be the names of
    columns.
    """
    units = [cell for cell in cells if is_unit(cell)]
    sure = (
        voltage_unit(c) or (len(c) > 1 and c.upper() != "MG" and not seconds_in(c)) for c in units
    )
    return len(units) >= 0.5 * len(cells) and any(sure) and not any(map(_names_a_column, cells))


def _names_a_column(cell: str) -> bool:
    return not is_unit(cell) and (
        site_named(cell).on_muscle or "emg" in cell.lower() or cell.lower() == "time"
    )


def split_unit(heading: str) -> tuple[str, str]:
    """Split a heading such as `VM (mV)` into its name and its unit.

    Brackets may also hold a side or a serial number, which stays in the name.
    """
    bracketed, suffixed = _BRACKETED.fullmatch(heading[:300]), _SUFFIXED.fullmatch(heading[:300])
    if bracketed and (is_unit(bracketed[2]) or "/" in bracketed[2]) and bracketed[2] != "MG":
        return bracketed[1], bracketed[2]
    if suffixed and (
        voltage_unit(suffixed[2]) or (is_time(suffixed[1]) and seconds_in(suffixed[2]))
    ):
        return suffixed[1], suffixed[2]
    if suffixed and suffixed[2].lower() in ("deg", "rad", "nm", "mm"):
        return suffixed[1], suffixed[2]
    return heading, heading if len(heading) > 1 and seconds_in(heading) else ""
