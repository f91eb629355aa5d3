"""Gives each demo patient four weeks of past sessions.

The sessions are played in order through the real engine, and stored as a station would store them.
That takes longer than a visitor should wait, so it runs in a process of its own.
"""

import os
import subprocess
import sys
import threading
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from pathlib import Path
from uuid import UUID

from sqlalchemy import func, orm, select

from myolinks.demo.patients import DAYS, DEMO_PATIENTS, DemoPatient
from myolinks.demo.sensors import RefittedSensors
from myolinks.emg.muscles import Side
from myolinks.errors import MyolinksError
from myolinks.sources.cues import cue_for
from myolinks.sources.simulator import Simulator
from myolinks.station.live_session import LiveSession
from myolinks.station.player import load_player
from myolinks.store.database import Database
from myolinks.store.recovery import restart_baseline
from myolinks.store.rows import now
from myolinks.store.tables import BaselineRestartRow, PatientRow, SessionRow
from myolinks.therapy.commands import Stop

_BLOCK_S = 0.25
_DAYS_AGO = (26, 24, 22, 19, 17, 15, 12, 10, 8, 5, 3, 1)  # three days a week
_ASSESSED: dict[int, Side] = {4: "left", 2: "right"}
_AUTHOR = "The demo"


@contextmanager
def writing_history(data_dir: Path) -> Iterator[None]:
    """Write the history in a background process, which is stopped when the block ends."""
    environment = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-m", __name__, str(data_dir)]
    with subprocess.Popen(command, env=environment, stdin=subprocess.PIPE) as process:
        try:
            yield
        finally:
            process.terminate()


def write_history(database: Database) -> None:
    """Play each patient's days in order. A later demo adds only the days after their last one."""
    # The assessments take long, so their patient comes last and the flags show sooner.
    for demo_patient in sorted(DEMO_PATIENTS, key=lambda each: each.is_assessed):
        _catch_up(database, demo_patient)


def _catch_up(database: Database, demo_patient: DemoPatient) -> None:
    with database.writing() as db:
        patient = db.scalar(select(PatientRow).filter_by(name=demo_patient.name, simulated=True))
        if patient is None:
            return
        today = now().astimezone(patient.zone).date()
        last_at = db.scalar(
            select(func.max(SessionRow.created_at)).filter_by(patient_id=patient.id)
        )
        first_day = _story_begins(db, patient, demo_patient, last_at, today)
    assessed = _ASSESSED if demo_patient.is_assessed else {}
    for days_ago in sorted({*_DAYS_AGO, *assessed}, reverse=True):
        day = today - timedelta(days_ago)
        began, n_days = datetime.combine(day, time(10), patient.zone), (day - first_day).days
        # After its four weeks a leg stays as it is.
        progress = min(n_days / DAYS, 1)
        is_due = demo_patient.joins_at <= progress <= demo_patient.gives_up_at
        if is_due and (last_at is None or began > last_at):
            side = assessed.get(days_ago)
            play_session(database, patient.id, demo_patient, progress, began, side, day=n_days)


def _story_begins(
    db: orm.Session,
    patient: PatientRow,
    demo_patient: DemoPatient,
    last_at: datetime | None,
    today: date,
) -> date:
    """Return the first day of the patient's four weeks.

    After four weeks without a session they begin again, in a new stretch of the baseline.
    """
    again = select(func.max(BaselineRestartRow.starts_at)).filter_by(
        patient_id=patient.id, author=_AUTHOR
    )
    enrolled = patient.created_at - timedelta(round(DAYS * demo_patient.joins_at))
    began = db.scalar(again) or enrolled
    earliest = datetime.combine(today - timedelta(DAYS), time(), patient.zone)
    if max(last_at or began, began) < earliest:
        restart_baseline(db, patient.id, began := earliest, _AUTHOR)
    return began.astimezone(patient.zone).date()


def play_session(
    database: Database,
    patient_id: UUID,
    demo_patient: DemoPatient,
    progress: float,
    began: datetime,
    side: Side | None = None,
    longest_s: float = 600,
    day: int = 0,
) -> None:
    """Simulate one session, and store it as if it had been played at `began`.

    `progress` is how far the four weeks have run, from 0 to 1. With a `side`, the session is an
    assessment of that leg. Each `day` draws its own efforts and its own sensor gains.
    """
    leg = replace(demo_patient.leg(progress), pace=2.5)
    seed = zlib.crc32(f"{demo_patient.name} {day} {progress:.3f}".encode())
    simulator = Simulator(leg, seed, faults=demo_patient.faults(progress), block_s=_BLOCK_S)
    sensors = RefittedSensors(seed, demo_patient.muscle_shares(progress))
    with database.reading() as db:
        player = load_player(db, patient_id, began)
    live = LiveSession(player, simulator.open(), demo_patient.game, side)
    while live.running:
        simulator.cue(cue_for(live.session))
        live.push(sensors.measure(simulator.read()))
        if live.session.n_samples > longest_s * live.session.config.rate_hz:
            live.apply(Stop())
    live.rate("effort", 4 + demo_patient.pain(progress) // 2)
    live.rate("pain", demo_patient.pain(progress))
    rows = live.recorder.take_rows()
    for row in rows:
        row.created_at = began
    database.add(rows)


def _end_with_the_demo() -> None:
    """Exit when standard input closes, which it does even if the demo is killed."""
    os.read(0, 1)
    os._exit(0)


if __name__ == "__main__":
    threading.Thread(target=_end_with_the_demo, daemon=True).start()
    if hasattr(os, "nice"):
        os.nice(5)
    # A visitor may erase a patient in the middle of their history.
    with suppress(KeyboardInterrupt, MyolinksError), closing(Database(Path(sys.argv[1]))) as opened:
        write_history(opened)
