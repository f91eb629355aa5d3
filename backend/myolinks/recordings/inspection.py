"""Reports on the content and quality of each channel, for `myolinks inspect`."""

from dataclasses import dataclass

import numpy as np

from myolinks.emg import inspection
from myolinks.emg.fatigue import fatigue_over_time
from myolinks.emg.filters import clean
from myolinks.errors import MyolinksError
from myolinks.recordings.recording import Recording
from myolinks.recordings.validation import check_length, check_rate


@dataclass
class ChannelReport:
    name: str
    muscle: str | None
    side: str | None
    unit: str | None
    std: float | None
    missing: int
    judged: bool = False
    problems: tuple[str, ...] = ()
    mains_hz: float | None = None
    snr_db: float | None = None
    median_hz: float | None = None
    median_change_percent: float | None = None
    median_falling: bool = False


def inspect_recording(recording: Recording) -> tuple[list[ChannelReport], list[str]]:
    """Return a report on each channel, and notes for the user."""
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
    return reports, notes


def _describe(recording: Recording) -> list[ChannelReport]:
    reports = []
    for channel, column in zip(recording.channels, recording.samples.T, strict=True):
        present = column[np.isfinite(column)]
        std = float(present.std()) if len(present) else None
        n_missing = len(column) - len(present)
        reports.append(
            ChannelReport(
                channel.name,
                channel.site.muscle_id,
                channel.site.side,
                channel.unit,
                std,
                n_missing,
            )
        )
    return reports


def _judge(recording: Recording, reports: list[ChannelReport]) -> None:
    samples_uv, rate_hz = recording.microvolts(), recording.rate_hz
    cleaned = clean(samples_uv, rate_hz)
    qualities = inspection.inspect(samples_uv, rate_hz)
    for report, quality, channel in zip(reports, qualities, cleaned.T, strict=True):
        report.judged, report.problems, report.mains_hz = True, quality.problems, quality.mains_hz
        if quality.snr_db is not None and (trend := fatigue_over_time(channel, rate_hz)):
            report.snr_db, report.median_hz = round(quality.snr_db, 1), round(trend.median_hz, 1)
            report.median_change_percent = trend.change_percent and round(trend.change_percent, 1)
            report.median_falling = trend.falling
