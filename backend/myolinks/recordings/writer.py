"""Writes a live recording to disk as it comes, so that a crash loses only its last moment."""

import csv
import os
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from myolinks.emg.muscles import Muscle, Side
from myolinks.emg.samples import Samples, spans_s
from myolinks.errors import MyolinksError
from myolinks.recordings.clip_list import HEADER
from myolinks.recordings.formats import edf
from myolinks.recordings.reading import read_bytes
from myolinks.spreadsheets import as_text

Sites = Sequence[tuple[Muscle | None, Side | None]]


class RecordingWriter:
    """Writes the samples of `myolinks record` to a CSV or EDF+ file.

    For EDF+, the samples go to a temporary CSV file beside it, which `finish` converts.
    """

    def __init__(
        self, path: Path, rate_hz: float, sites: Sites, origin: str, *, enveloped: bool
    ) -> None:
        if path.suffix.lower() not in (".csv", ".edf"):
            raise MyolinksError(f"The recording cannot be {path.name}; end it in .edf or .csv.")
        self._path, self._rate_hz, self._sites, self._origin = path, rate_hz, sites, origin
        self._enveloped = enveloped
        self._is_edf = path.suffix.lower() == ".edf"
        self._text_path = path.with_name(f"{path.name}.csv") if self._is_edf else path
        if taken := next((each for each in (path, self._text_path) if each.exists()), None):
            raise MyolinksError(f"{taken} is there already; choose another name.")
        self.n_samples = 0
        self._began = datetime.now().astimezone()
        self._stream = self._text_path.open("x", encoding="utf-8", newline="")
        unit = "envelope (uV)" if enveloped else "(uV)"
        names = (
            " ".join(filter(None, ["EMG", muscle.initials if muscle else str(n), side, unit]))
            for n, (muscle, side) in enumerate(sites, 1)
        )
        print(f"# Myolinks recording ({origin})", file=self._stream)
        print("time_s", *names, "button", "label", sep=",", file=self._stream)

    def add(self, emg_uv: Samples, button: NDArray[np.bool_], label: str) -> None:
        time_s = (self.n_samples + np.arange(len(emg_uv))) / self._rate_hz
        quoted = as_text(label).replace('"', '""').replace("%", "%%")
        row_format = "%.6f" + ",%.3f" * emg_uv.shape[1] + f',%d,"{quoted}"'
        np.savetxt(self._stream, np.column_stack([time_s, emg_uv, button]), row_format)
        self._stream.flush()
        self.n_samples += len(emg_uv)

    def finish(self, labelled: Sequence[edf.Span]) -> None:
        self._stream.close()
        if self._is_edf and self.n_samples:
            columns = range(1, len(self._sites) + 2)
            table = np.loadtxt(
                self._text_path,
                delimiter=",",
                skiprows=2,
                usecols=columns,
                ndmin=2,
                encoding="utf-8",
            )
            presses = [(*span, "pushbutton") for span in spans_s(table[:, -1], 0, self._rate_hz)]
            content = edf.write(
                table[:, :-1],
                self._rate_hz,
                self._sites,
                [*labelled, *presses],
                patient="X",
                began=self._began,
                origin=self._origin,
                enveloped=self._enveloped,
            )
            self._path.write_bytes(content)
        if self._is_edf or not self.n_samples:
            self._text_path.unlink()


def check_clip_list(path: Path) -> None:
    """Raise an error if the file exists and is not a list of clips."""
    if path.exists() and read_bytes(path).splitlines()[:1] != [HEADER.encode()]:
        raise MyolinksError(f"{path} does not begin with '{HEADER}'; name another with --clips.")


def add_clips(path: Path, recording: Path, subject: str, clips: Sequence[edf.Span]) -> None:
    """Append a recording's clips to a list of clips, creating the list if needed."""
    before = read_bytes(path) if path.exists() else b""
    file = Path(os.path.relpath(recording, path.parent)).as_posix()
    # A name that a spreadsheet would take for a formula stays the same file with ./ in front.
    file = file if as_text(file) == file else f"./{file}"
    with path.open("a", encoding="utf-8", newline="") as stream:
        stream.write("" if before.endswith(b"\n") else "\n" if before else f"{HEADER}\n")
        csv.writer(stream, lineterminator="\n").writerows(
            [file, as_text(subject), as_text(label), f"{start_s:.3f}", f"{end_s:.3f}"]
            for start_s, end_s, label in clips
        )
