"""Turns a scored recording into the rows of a session."""

from datetime import datetime
from uuid import UUID

import numpy as np

from myolinks.emg.samples import Samples
from myolinks.games.clubs import club_for
from myolinks.games.game import GameConfig, GolfEvent, GolfOutcome
from myolinks.games.strikes import strike_of
from myolinks.golf.shot import hit
from myolinks.store.patients import Prescribed
from myolinks.store.recorder import Recorder
from myolinks.store.rows import Row
from myolinks.therapy.analysis import Analysis
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.events import Calibrated, Finished, Played, SetAside, SetAsideReason
from myolinks.therapy.prescription import Assignment

IMPORTED = "imported"


def events_of(found: Analysis, assignment: Assignment) -> list[GolfEvent]:
    """Return the events that a session of one set on the driving range would have given."""
    exercise = assignment.tailored()
    if found.calibration is None:
        return []
    events: list[GolfEvent] = [Calibrated(exercise.id, 0, found.calibration)]
    n_played = 0
    for each in found.repetitions:
        if found.faults(each):
            events.append(
                SetAside(exercise.id, each.start_s, each.end_s, SetAsideReason.FAULT, None)
            )
        else:
            n_played += 1
            outcome = GolfOutcome(hit(club_for(assignment), strike_of(each.score)))
            events.append(Played(n_played, exercise.id, 1, found.calibration, each, outcome))
    return events


def imported_rows(
    session_id: UUID,
    prescribed: Prescribed,
    config: SessionConfig,
    name: str,
    recorded_at: datetime,
    samples_uv: Samples,
    events: list[GolfEvent],
) -> list[Row]:
    recorder = Recorder(prescribed, config, GameConfig(), IMPORTED, name, session_id)
    for block_uv in np.array_split(samples_uv, max(int(len(samples_uv) // config.rate_hz), 1)):
        recorder.samples(block_uv, np.zeros(len(block_uv), np.bool_))
    recorder.events([*events, Finished(completed=True)])
    rows = recorder.take_rows()
    rows[0].created_at = recorded_at
    return rows
