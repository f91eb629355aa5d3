"""Recognises units of voltage and time, however a file spells them."""

import re

COUNTS = "ADC counts"

_MICROVOLTS = {"V": 1e6, "mV": 1e3, "uV": 1.0, "nV": 1e-3}
_VOLTAGES = {
    "V": r"v|volts?",
    "mV": r"mv|(milli|m)volts?",
    # Case folding turns the micro sign into the Greek mu. A wrong code page makes more of it.
    "uV": r"(u|\N{GREEK SMALL LETTER MU}|[^\x00-\x7f]{1,2}|\?|mc|micro)(v|volts?)",
    "nV": r"nv|nanovolts?",
}
_SECONDS = {
    1.0: r"s|secs?|seconds?|seg|segundos|hh:mm:ss.*",
    1e-3: r"ms|msecs?|millis|millisec(ond)?s?",
    1e-6: r"[u\N{GREEK SMALL LETTER MU}](s|sec)|micros|microsec(ond)?s?",
    1e-9: r"ns|nanosec(ond)?s?",
    60.0: r"mins?|minutes?",
    3600.0: r"hrs?|hours?",
}
_NO_SCALE = re.compile(
    r"|-+|\?|a\.?u\.?|n/?a|none|no_?units?|unknown|raw|adc|adu|lsb|bits?|(adc)?counts?|"
    r"norm\w*|%?mvi?c|arb.*"
)
_OTHER = re.compile(
    r"m?g|k?n|newtons?|n\W?m{1,2}|[cm]?m|kg|lbs?|k?hz|%|bpm|w|[km]?pa|mmhg|k?ohms?|m?a|"
    r"[u\N{GREEK SMALL LETTER MU}]t|(deg\w*|rad|\W{1,2}|[cm]?m)(/s\w*\W?2?)?|\W{1,2}[cf]"
)


def _folded(text: str | None) -> str:
    return "".join((text or "").split()).strip("()[]").casefold()


def voltage_unit(text: str | None) -> str | None:
    """Return `V`, `mV`, `uV` or `nV`, or None for anything that is not a voltage."""
    folded = _folded(text)
    return next((unit for unit, names in _VOLTAGES.items() if re.fullmatch(names, folded)), None)


def microvolts_in(text: str | None) -> float | None:
    """Return the microvolts in one of this unit, or None if it is not a voltage."""
    return _MICROVOLTS.get(voltage_unit(text) or "")


def seconds_in(text: str | None) -> float | None:
    """Return the seconds in one of this unit, or None if it is not a unit of time."""
    folded = _folded(text)
    return next((size for size, names in _SECONDS.items() if re.fullmatch(names, folded)), None)


def has_no_scale(text: str) -> bool:
    """Return whether a unit names no physical quantity, like counts or arbitrary units."""
    return bool(_NO_SCALE.fullmatch(_folded(text)))


def is_unit(text: str) -> bool:
    folded = _folded(text)
    known = voltage_unit(text) or seconds_in(text) or has_no_scale(text)
    return bool(folded and (known or _OTHER.fullmatch(folded)))
