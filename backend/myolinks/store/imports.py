"""Turns a scored recording into the rows of a session."""

from datetime import datetime
from uuid import UUID

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.golf.shot import hit
from myolinks.store.patients import Prescribed
from myolinks.store.recorder import Recorder
from myolinks.store.rows import Row
from myolinks.therapy.analysis import Analysis
from myolinks.therapy.events import Calibrated, Event, Finished, Played, SetAside, SetAsideReason
from myolinks.therapy.exercises import Exercise
from myolinks.therapy.steps import SessionConfig

IMPORTED = "imported"


def events_of(found: Analysis, exercise: Exercise) -> list[Event]:
    """As a session would have given them. A recording is one set."""
    if found.calibration is None:
        return []
    events: list[Event] = [Calibrated(exercise.id, 0, found.calibration)]
    n_played = 0
    for each in found.repetitions:
        if found.faults(each):
            events.append(
                SetAside(exercise.id, each.start_s, each.end_s, SetAsideReason.FAULT, None)
            )
        else:
            n_played += 1
            shot = hit(exercise.club, each.score.strike)
            events.append(Played(n_played, exercise.id, 1, found.calibration, each, shot, None))
    return events


def imported_rows(
    session_id: UUID,
    prescribed: Prescribed,
    setup: SessionConfig,
    name: str,
    recorded_at: datetime,
    samples_uv: Samples,
    events: list[Event],
) -> list[Row]:
    recorder = Recorder(prescribed, setup, IMPORTED, name, session_id)
    for block_uv in np.array_split(samples_uv, max(int(len(samples_uv) // setup.rate_hz), 1)):
        recorder.samples(block_uv, np.zeros(len(block_uv), np.bool_))
    recorder.events([*events, Finished(completed=True)])
    rows = recorder.take_rows()
    rows[0].created_at = recorded_at
    return rows
