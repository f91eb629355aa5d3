"""Reads an uploaded recording, and previews its channels for the therapist to confirm."""

from datetime import date
from pathlib import Path

import numpy as np
from pydantic import BaseModel, ConfigDict, Field

from myolinks.clinic.file_uploads import reword_for_form
from myolinks.emg.muscle_names import MuscleSite
from myolinks.emg.muscles import Muscle, Side
from myolinks.emg.samples import Samples, fill_gaps
from myolinks.errors import MyolinksError
from myolinks.recordings.read_options import ReadOptions
from myolinks.recordings.reading import read_recording
from myolinks.recordings.recording import Recording
from myolinks.recordings.validation import check_length, check_rate

_POINTS = 300
# The therapist waits for the scoring, which takes about a fiftieth of the recording's length.
_LONGEST_S = 3600


class ReadingChoices(BaseModel):
    """What the therapist states about a file, to help in reading it."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)

    rate_hz: float | None = Field(None, gt=0, le=100_000)
    unit: str | None = None
    enveloped: bool | None = None


class ImportChoices(ReadingChoices):
    """All that the therapist has chosen once they have seen the preview."""

    muscles: list[Muscle | None]  # of the weak leg, for each channel of the preview
    exercise: str
    day: date


class PreviewChannel(BaseModel):
    name: str
    holds: str | None  # the side and muscle that the channel's name gives
    muscle: Muscle | None  # suggested; None for the sound leg, or if an earlier channel has it
    low: list[float]  # the outline of its signal, from -1 to 1
    high: list[float]


class Preview(BaseModel):
    rate_hz: float
    duration_s: float
    channels: list[PreviewChannel]
    left_out: list[str]
    notes: list[str]


def read_upload(path: Path, name: str, reading: ReadingChoices) -> Recording:
    read_options = ReadOptions(reading.rate_hz, reading.unit, enveloped=reading.enveloped)
    recording = read_recording(path, read_options, name)
    check_rate(recording)
    check_length(recording)
    if len(recording.samples) > _LONGEST_S * recording.rate_hz:
        raise MyolinksError(f"{name} is over an hour long; export one exercise at a time.")
    return recording


def preview_of(recording: Recording, weak_side: Side) -> Preview:
    channels: list[PreviewChannel] = []
    for channel, samples in zip(recording.channels, recording.samples.T, strict=True):
        site, (low, high) = channel.site, _outline(samples)
        free = site.side in (None, weak_side) and all(c.muscle != site.muscle for c in channels)
        muscle = site.muscle if free else None
        channels.append(
            PreviewChannel(
                name=channel.name, holds=_in_words(site), muscle=muscle, low=low, high=high
            )
        )
    return Preview(
        rate_hz=recording.rate_hz,
        duration_s=len(recording.samples) / recording.rate_hz,
        channels=channels,
        left_out=list(recording.left_out),
        notes=[reword_for_form(note) for note in recording.notes],
    )


def _in_words(site: MuscleSite) -> str | None:
    return " ".join(filter(None, [site.side, site.muscle_id])).replace("-", " ") or None


def _outline(samples: Samples) -> list[list[float]]:
    present = fill_gaps(samples[:, np.newaxis])[:, 0]
    parts = np.array_split(present - np.median(present), min(_POINTS, len(present)))
    outline = np.array([(part.min(), part.max()) for part in parts]).T
    return [each.tolist() for each in (outline / (np.abs(outline).max() or 1)).round(2)]
