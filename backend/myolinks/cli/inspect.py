"""`myolinks inspect`."""

import json
import sys
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING

from myolinks.cli.options import Enveloped, Json, Leg, Map, Rate, RecordingFile, Unit, hints
from myolinks.cli.terminal import print_table, shown

if TYPE_CHECKING:
    from myolinks.recordings.recording import Recording

_ADVICE = {
    "flat": "is dead for some or all of the time; press the electrode down and check its lead",
    "mains": "picks up mains hum; check the electrode's contact and the ground, and move away from "
    "power cables",
    "motion": "shows movement of the electrode or its cable; tape the cable down",
    "clipping": "hits the end of its range; lower the gain",
    "noisy": "hisses even at its quietest; clean the skin and use a fresh electrode",
}


@dataclass
class _Report:
    name: str
    muscle: str | None
    side: str | None
    unit: str | None
    std: float | None
    missing: int
    problems: tuple[str, ...] = ()
    mains_hz: float | None = None
    snr_db: float | None = None
    median_hz: float | None = None
    median_change_percent: float | None = None
    median_falling: bool = False


def inspect(
    file: RecordingFile,
    rate: Rate = None,
    unit: Unit = None,
    mapped: Map = None,
    side: Leg = None,
    enveloped: Enveloped = None,
    as_json: Json = False,
) -> None:
    """Show what a recording holds, and the quality of each channel."""
    from myolinks.errors import MyolinksError
    from myolinks.recordings.reading import read_recording
    from myolinks.recordings.scoring import check_length, check_rate
    from myolinks.recordings.selection import listed

    recording = read_recording(file, hints(rate, unit, mapped, side, enveloped))
    reports, notes = _describe(recording), [*recording.notes]
    try:
        check_rate(recording)
        check_length(recording)
    except MyolinksError as error:
        notes.append(f"Quality was not judged: {error}")
    else:
        if recording.enveloped:
            notes.append("Quality was not judged, since that takes the raw signal.")
        else:
            _judge(recording, reports)
    for note in notes:
        print(note, file=sys.stderr)
    n_samples, rate_hz = len(recording.samples), recording.rate_hz
    if as_json:
        channels = [asdict(report) for report in reports]
        facts = {"rate_hz": rate_hz, "n_samples": n_samples, "enveloped": recording.enveloped}
        print(json.dumps({**facts, "channels": channels, "left_out": recording.left_out}, indent=2))
        return
    print(f"{file.name}: {n_samples} samples at {rate_hz:g} Hz, {n_samples / rate_hz:.1f} s")
    headings = ["#", "Channel", "Muscle", "SD", "Unit", "SNR dB", "Median Hz", "Change", "Problems"]
    print_table(headings, [[str(n), *_cells(each)] for n, each in enumerate(reports, 1)])
    if recording.left_out:
        print(f"Not taken for EMG: {listed(recording.left_out)}.")
    for report in reports:
        for problem in report.problems:
            print(f"{report.name} {_ADVICE[problem]}.")
        if report.median_falling:
            print(f"The median frequency of {report.name} falls, as it does when a muscle tires.")


def _describe(recording: "Recording") -> list[_Report]:
    import numpy as np

    reports = []
    for channel, column in zip(recording.channels, recording.samples.T, strict=True):
        present = column[np.isfinite(column)]
        std = float(present.std()) if len(present) else None
        n_missing = len(column) - len(present)
        reports.append(
            _Report(
                channel.name,
                channel.site.muscle_id,
                channel.site.side,
                channel.unit,
                std,
                n_missing,
            )
        )
    return reports


def _judge(recording: "Recording", reports: list[_Report]) -> None:
    from myolinks.emg import inspection
    from myolinks.emg.arrays import bridge_gaps
    from myolinks.emg.fatigue import fatigue_over_time
    from myolinks.emg.filters import cleaning_filter

    samples_uv, rate_hz = recording.microvolts(), recording.rate_hz
    cleaned = cleaning_filter(rate_hz).push(bridge_gaps(samples_uv))
    qualities = inspection.inspect(samples_uv, rate_hz)
    for report, quality, channel in zip(reports, qualities, cleaned.T, strict=True):
        report.problems, report.mains_hz = quality.problems, quality.mains_hz
        if quality.snr_db is not None and (trend := fatigue_over_time(channel, rate_hz)):
            report.snr_db, report.median_hz = round(quality.snr_db, 1), round(trend.median_hz, 1)
            report.median_change_percent = trend.change_percent and round(trend.change_percent, 1)
            report.median_falling = trend.falling


def _cells(report: _Report) -> list[str]:
    problems = [
        f"mains at {report.mains_hz:g} Hz" if each == "mains" else each for each in report.problems
    ]
    return [
        report.name,
        " ".join(filter(None, [report.side, report.muscle])) or "-",
        shown(report.std, "{:.3g}"),
        report.unit or "-",
        shown(report.snr_db, "{:.0f}"),
        shown(report.median_hz, "{:.0f}"),
        shown(report.median_change_percent, "{:+.0f} %"),
        ", ".join(problems) or "none",
    ]
