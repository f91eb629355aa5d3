"""Finds the rate, unit and channels that a text header states, and knows each vendor's header."""

import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from myolinks.recordings.units import COUNTS, seconds_in, voltage_unit

_NUMBER = r"(\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)"
_IS = r"""[\s"':=,;|]+"""
# The most reliable pattern comes first.
_RATES = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"(?:sampl(?:e|ing)[ _]?(?:rate|freq\w*)|precise ?rate|muestreo|abtastrate)"
        rf"(?:[ _]?[(\[]?(?P<unit>k?hz)[)\]]?)?{_IS}{_NUMBER} ?(?P<after>k?hz)?",
        rf"^\W*(?:analog[ _]?|data ?|emg[ _]?)?(?:frequency|rate|fs|srate)"
        rf"(?:[ _]?[(\[]?(?P<unit>k?hz)[)\]]?)?{_IS}{_NUMBER} ?(?P<after>k?hz)?",
        rf"(?P<unit>)(?<![\d.,]){_NUMBER} ?(?P<after>)(?:samples?(?: per |/)s|S/s)",
        rf"^\W*(?P<unit>){_NUMBER}[\s,;]*(?P<after>k?hz)\W*$",
    )
]
_INTERVALS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"(?<![\d.,]){_NUMBER} ?(\w+)/sample",
        rf"^\W*(?:delta_x|(?:sampl\w+[ _])?(?:interval|period)|dt){_IS}{_NUMBER} ?([^\W\d]*)",
    )
]
_UNIT = re.compile(rf"^\W*(?:measure |emg )?units?{_IS}(\S+?)\W*$|\bin (\w+volts)\b", re.IGNORECASE)
_DELSYS = re.compile(
    rf"Label: (.*?) Sampling frequency: {_NUMBER}.*? Unit: (.*?) Domain Unit", re.IGNORECASE
)
_DATALOG = re.compile(r"Channel \d+: '(.*)', \d+ values, engineering units: ([^,]*)", re.IGNORECASE)
_N_CHANNELS = re.compile(
    r"^\W*(\d{1,4}) channels?\W*$|number of channels\W+(\d{1,4})", re.IGNORECASE
)
_OF_EMG = re.compile("emg|analog", re.IGNORECASE)
_OF_OTHER = re.compile(r"video|camera|marker|kinematic|force|\b(acc|imu|gyro)", re.IGNORECASE)
_THOUSANDS = re.compile(r"(?<![\d.,])([1-9]\d?),(\d{3})(?= ?hz)", re.IGNORECASE)
_VICON_SECTION = re.compile(
    "devices|analog|emg|events|trajectories|joints|segments|model outputs|force plates",
    re.IGNORECASE,
)
_PADDING = ' \t,;"\n'


@dataclass(frozen=True)
class Heading:
    """What is known of one column."""

    name: str = ""
    unit: str = ""
    rate_hz: float | None = None
    description: str = ""


def _float(text: str) -> float:
    return float(text.replace(",", "."))


def rate_in(lines: Iterable[str], delimiter: str = "") -> float | None:
    """Return the sampling rate that the header states for the whole table, or None."""
    texts = [_THOUSANDS.sub(r"\1\2", text[:5000]) for text in lines]
    # Where commas part the cells, none is a decimal mark.
    texts = [text.replace(",", " , ") for text in texts] if delimiter == "," else texts
    likeliest = sorted(texts, key=_rank_for_rate)
    for pattern in _RATES:
        for match in filter(None, map(pattern.search, likeliest)):
            kilo = "khz" in f"{match['unit']}{match['after']}".lower()
            if 0 < (rate_hz := _float(match[2]) * (1000 if kilo else 1)) < 1e9:
                return rate_hz
    for pattern in _INTERVALS:
        for match in filter(None, map(pattern.search, texts)):
            step_s = _float(match[1]) * (seconds_in(match[2] or "s") or 0)
            if 1e-9 < step_s < 1e9:
                return float(f"{1 / step_s:.9g}")
    # Vicon puts a section's name on one line, and its rate alone on the next.
    for text, title in pairwise(reversed(texts)):
        alone = re.fullmatch(r"[1-9]\d{0,5}(\.\d+)?", text.strip(_PADDING))
        if alone and _VICON_SECTION.fullmatch(title.strip(_PADDING)):
            return float(alone[0])
    return None


def _rank_for_rate(text: str) -> int:
    """Rank a header line, with those about EMG first. A header may state a camera's rate too."""
    return 0 if _OF_EMG.search(text) else 2 if _OF_OTHER.search(text) else 1


def unit_in(texts: Sequence[str]) -> str:
    """Return the unit that the header states for all columns, or an empty string."""
    for match in filter(None, (_UNIT.search(text[:500]) for text in texts)):
        if voltage_unit(unit := match[1] or match[2]):
            return unit if match[1] else voltage_unit(unit) or ""
    return COUNTS if any(re.match(r"\W*bit ?depth", text, re.IGNORECASE) for text in texts) else ""


def is_datalog(texts: Sequence[str]) -> bool:
    """Return whether the header is that of a Biometrics DataLOG export."""
    return any(map(_DATALOG.search, texts))


def delsys_labels(texts: Sequence[str]) -> dict[str, Heading]:
    """Return the headings that a Delsys EMGworks header describes, by name in lower case.

    EMGworks describes each channel on a text line, and heads its column with the same name.
    """
    matches = filter(None, (_DELSYS.search(text[:1000]) for text in texts))
    return {
        m[1].strip().lower(): Heading(m[1].strip(), m[3], _float(m[2]) or None) for m in matches
    }


def listed_columns(texts: Sequence[str], kinds: str) -> list[Heading] | None:
    """Return the headings in order, for systems that list the columns down the header."""
    for system in (_datalog, _opensignals, biopac_columns, _early_openbci):
        if headings := system(texts, kinds):
            return headings
    return None


def _datalog(texts: Sequence[str], _kinds: str) -> list[Heading]:
    matches = filter(None, map(_DATALOG.search, texts))
    headings = [Heading(m[1], voltage_unit(m[2]) or m[2].strip()) for m in matches]
    return [*headings, Heading("Digitals")] if headings else []


def _opensignals(texts: Sequence[str], _kinds: str) -> list[Heading]:
    """Read an OpenSignals header, in which a line of JSON describes each device.

    The devices' columns stand side by side.
    """
    text = next((text for text in texts if re.match(r"\W*{.*column", text, re.IGNORECASE)), "")
    if text.startswith('"'):  # as a spreadsheet saves it
        text = text.replace('""', '"')
    headings = []
    try:
        devices = json.loads(text[text.index("{") : text.rindex("}") + 1])
        for device in sorted(devices.values(), key=lambda each: each.get("position", 0)):
            columns, sensors = device["column"], device["sensor"]
            labels = device.get("label") or columns[-len(sensors) :]
            units = device.get("unit") or [COUNTS] * len(sensors)
            headings += [
                Heading(str(each), description="digital") for each in columns[: -len(sensors)]
            ]
            headings += [
                Heading(str(label), str(unit), description=str(sensor))
                for label, unit, sensor in zip(labels, units, sensors, strict=True)
            ]
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return []
    return headings


def biopac_columns(texts: Sequence[str], kinds: str) -> list[Heading]:
    """Read the headings of a BIOPAC header.

    After the count of channels, each channel has one text line for its name and one for its unit.
    """
    for position, text in enumerate(texts):
        match = _N_CHANNELS.search(text)
        if match and match[1] and len(texts) > position + 2 * int(match[1]) > position:
            end = position + 1 + 2 * int(match[1])
            lines = [each.strip(_PADDING) for each in texts[position + 1 : end]]
            headings = [Heading(*pair) for pair in zip(lines[::2], lines[1::2], strict=True)]
            if len(kinds.rstrip()) == len(headings) + 1:
                unit = re.match(r"\W*(\w*)", "".join(texts[end:]))
                return [Heading("time", unit[1] if unit else ""), *headings]
            return headings
    return []


def _early_openbci(texts: Sequence[str], kinds: str) -> list[Heading]:
    """Return the headings of an early OpenBCI file, whose header holds only comments.

    Its columns are an index, the channels, the accelerometer and the time.
    """
    if not texts or "openbci" not in texts[0].lower() or "%" not in texts[-1][:2]:
        return []
    stated = next((match[2] for match in map(_N_CHANNELS.search, texts) if match), None)
    fitting = (count for count in (16, 8, 4) if count < len(kinds.split("c")[0]))
    count = int(stated or next(fitting, 0))
    channels = [Heading(f"EXG Channel {n}") for n in range(count)]
    others = [Heading("accelerometer or other")] * len(kinds)
    return [Heading("Sample Index"), *channels, *others]
