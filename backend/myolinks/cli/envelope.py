"""The `myolinks envelope` command."""

import csv
import sys
from pathlib import Path
from typing import Annotated, Literal

import typer

from myolinks.cli.options import Enveloped, Leg, Map, Rate, RecordingFile, Unit, read_options
from myolinks.errors import MyolinksError, writing_to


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

    from myolinks.emg.envelopes import EnvelopeMethod
    from myolinks.recordings.envelopes import envelopes_of
    from myolinks.recordings.reading import read_recording
    from myolinks.spreadsheets import as_text

    recording = read_recording(file, read_options(rate, unit, mapped, side, enveloped))
    if out.exists() and out.samefile(file):
        raise MyolinksError(
            f"--out would overwrite the recording {file.name}; choose another name."
        )
    envelopes = envelopes_of(recording, EnvelopeMethod(method))
    time_s = np.arange(len(envelopes)) / recording.rate_hz
    headings = [f"{c.name} ({c.unit})" if c.unit else c.name for c in recording.channels]
    with writing_to(out), out.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream, lineterminator="\n").writerow(["time_s", *map(as_text, headings)])
        table = np.column_stack([time_s, envelopes])
        np.savetxt(stream, table, ["%.6f", *["%.6g"] * len(headings)], ",")
    for note in recording.notes:
        print(note, file=sys.stderr)
    if n_missing := int(np.isnan(recording.samples).sum()):
        print(f"{n_missing} missing (NaN) samples were read as silence.", file=sys.stderr)
