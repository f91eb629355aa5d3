"""The `myolinks inspect` command."""

import json
import sys
from dataclasses import asdict
from typing import TYPE_CHECKING

from myolinks.cli.options import Enveloped, Json, Leg, Map, Rate, RecordingFile, Unit, read_options
from myolinks.cli.terminal import format_optional, print_table

if TYPE_CHECKING:
    from myolinks.recordings.inspection import ChannelReport

_ADVICE = {
    "flat": "is dead for some or all of the time; press the electrode down and check its lead",
    "mains": "picks up mains hum; check the electrode's contact and the ground, and move away from "
    "power cables",
    "motion": "shows movement of the electrode or its cable; tape the cable down",
    "clipping": "hits the end of its range; lower the gain",
    "noisy": "hisses even at its quietest; clean the skin and use a fresh electrode",
}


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
    from myolinks.recordings.inspection import inspect_recording
    from myolinks.recordings.reading import read_recording
    from myolinks.recordings.selection import join_names

    recording = read_recording(file, read_options(rate, unit, mapped, side, enveloped))
    reports, notes = inspect_recording(recording)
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
        print(f"Not taken for EMG: {join_names(recording.left_out)}.")
    for report in reports:
        for problem in report.problems:
            print(f"{report.name} {_ADVICE[problem]}.")
        if report.median_falling:
            print(f"The median frequency of {report.name} falls, as it does when a muscle tires.")


def _cells(report: "ChannelReport") -> list[str]:
    problems = [
        f"mains at {report.mains_hz:g} Hz" if each == "mains" else each for each in report.problems
    ]
    return [
        report.name,
        " ".join(filter(None, [report.side, report.muscle])) or "-",
        format_optional(report.std, "{:.3g}"),
        report.unit or "-",
        format_optional(report.snr_db, "{:.0f}"),
        format_optional(report.median_hz, "{:.0f}"),
        format_optional(report.median_change_percent, "{:+.0f} %"),
        ", ".join(problems) or ("none" if report.judged else "not judged"),
    ]
