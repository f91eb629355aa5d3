"""Reads EDF, EDF+ and BDF files, and writes EDF+."""

import io
import math
from collections.abc import Sequence
from datetime import datetime
from fractions import Fraction
from pathlib import Path

import edfio
import numpy as np

from myolinks.emg.muscles import Muscle, Side
from myolinks.emg.samples import Samples, fill_gaps, spans_s
from myolinks.errors import MyolinksError
from myolinks.recordings.contents import Contents, Signal
from myolinks.recordings.limits import check_shape

# EDF has no NaN and only whole records, so these annotations say which samples are real.
_MISSING = "missing samples"
_END = "end of signal"
_OURS = "Myolinks"
_WIDEST_UV = 9_999_999  # the most that the header's eight characters can state

Span = tuple[float, float, str]


def _missing_in(channel: int) -> str:
    return f"{_MISSING} in channel {channel}"


def read(path: Path, name: str) -> Contents:
    content = path.read_bytes()
    opener = edfio.read_bdf if content.startswith(b"\xff") else edfio.read_edf
    edf = opener(content, header_encoding="latin-1")
    check_shape(name, 0, edf.num_signals)
    if edf.reserved.endswith("+D") and not edf.is_continuous:
        raise MyolinksError(f"{name} has breaks in time; export each continuous part on its own.")
    annotations = edf.annotations if _OURS in edf.local_recording_identification else ()
    signals: list[Signal] = []
    for each in edf.signals:
        own_gap = _missing_in(len(signals) + 1)
        values, rate_hz = np.array(each.data), each.sampling_frequency
        for onset_s, duration_s, text in annotations:
            start = round(onset_s * rate_hz)
            if text in (_MISSING, own_gap):
                values[start : start + round((duration_s or 0) * rate_hz)] = np.nan
            elif text == _END:
                values = values[:start]
        unit, description = each.physical_dimension.strip(), each.transducer_type.strip()
        signals.append(Signal(each.label.strip(), values, unit, rate_hz, description))
    return Contents(signals)


def write(
    samples_uv: Samples,
    rate_hz: float,
    sites: Sequence[tuple[Muscle | None, Side | None]],
    spans: Sequence[Span],
    *,
    patient: str,
    began: datetime,
    origin: str,
    enveloped: bool = False,
) -> bytes:
    """Return an EDF+ file with the spans as annotations.

    `patient` must be ASCII, like the header.
    """
    # A record holds a whole number of samples, so an odd rate needs a longer one.
    rate = Fraction(rate_hz).limit_denominator(20)
    padding = [(0, -len(samples_uv) % rate.numerator), (0, 0)]
    padded_uv = np.pad(fill_gaps(samples_uv), padding, "edge").clip(-_WIDEST_UV + 1, _WIDEST_UV - 1)
    signals = [
        edfio.EdfSignal(
            channel_uv,
            float(rate),
            label=f"EMG {muscle.initials if muscle else number} {side or ''}".strip(),
            transducer_type=f"{muscle.label if muscle else ''}{' envelope' * enveloped}".strip(),
            physical_dimension="uV",
            physical_range=(math.floor(channel_uv.min()) - 1, math.ceil(channel_uv.max()) + 1),
        )
        for number, ((muscle, side), channel_uv) in enumerate(
            zip(sites, padded_uv.T, strict=True), 1
        )
    ]
    missing = np.isnan(samples_uv)
    in_all = missing.all(axis=1)
    masks = {_missing_in(n): own & ~in_all for n, own in enumerate(missing.T, 1)}
    gaps = [
        (*gap, text)
        for text, mask in (masks | {_MISSING: in_all}).items()
        for gap in spans_s(mask, 0, float(rate))
    ]
    end_s = len(samples_uv) / float(rate)
    marks = sorted([*spans, *gaps, (end_s, end_s, _END)])
    content = io.BytesIO()
    edfio.Edf(
        signals,
        patient=edfio.Patient(code=patient),
        recording=edfio.Recording(
            startdate=began.date(), equipment_code=_OURS, additional=[origin]
        ),
        starttime=began.time().replace(microsecond=0),
        data_record_duration=rate.denominator,
        annotations=[
            edfio.EdfAnnotation(round(start_s, 6), round(until_s - start_s, 6), text)
            for start_s, until_s, text in marks
        ],
    ).write(content)
    return content.getvalue()
