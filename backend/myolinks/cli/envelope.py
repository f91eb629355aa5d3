"""`myolinks envelope`."""

import csv
import sys
from pathlib import Path
from typing import Annotated, Literal

import typer

from myolinks.cli.options import Enveloped, Leg, Map, Rate, RecordingFile, Unit, hints
from myolinks.errors import MyolinksError


def envelope(
    file: RecordingFile,
    out: Annotated[Path, typer.Option(help="The CSV file to write.")],
    method: Annotated[
        Literal["live", "classic", "rms"], typer.Option(case_sensitive=False)
    ] = "live",
    rate: Rate = None,
    unit: Unit = None,
    mapped: Map = None,
    side: Leg = None,
    enveloped: Enveloped = None,
) -> None:
    """Write each channel's envelope, a row a sample."""
    import numpy as np

    from myolinks.emg.envelopes import Method, envelope_of
    from myolinks.recordings.reading import read_recording
    from myolinks.recordings.scoring import check_rate
    from myolinks.spreadsheets import as_text

    recording = read_recording(file, hints(rate, unit, mapped, side, enveloped))
    check_rate(recording)
    if out.exists() and out.samefile(file):
        raise MyolinksError(
            f"--out would overwrite the recording {file.name}; choose another name."
        )
    envelope_uv = envelope_of(
        recording.microvolts(), recording.rate_hz, Method(method), enveloped=recording.enveloped
    )
    time_s = np.arange(len(envelope_uv)) / recording.rate_hz
    headings = [f"{c.name} ({c.unit})" if c.unit else c.name for c in recording.channels]
    try:
        with out.open("w", encoding="utf-8", newline="") as stream:
            csv.writer(stream, lineterminator="\n").writerow(["time_s", *map(as_text, headings)])
            table = np.column_stack([time_s, envelope_uv / recording.microvolts_per_unit()])
            np.savetxt(stream, table, ["%.6f", *["%.6g"] * len(headings)], ",")
    except OSError as error:
        raise MyolinksError(
            f"{out} cannot be written ({error.strerror}); choose another place."
        ) from None
    for note in recording.notes:
        print(note, file=sys.stderr)
    if n_missing := int(np.isnan(recording.samples).sum()):
        print(f"{n_missing} missing (NaN) samples were read as silence.", file=sys.stderr)
