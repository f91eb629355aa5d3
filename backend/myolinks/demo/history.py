"""Gives each demo patient four weeks of past sessions.

The sessions are played through the real engine, and stored as a station would store them. That
takes longer than a visitor should wait, so it runs in a process of its own.
"""

import os
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from datetime import datetime, time, timedelta
from pathlib import Path
from uuid import UUID

from sqlalchemy import select

from myolinks.demo.patients import DAYS, DEMO_PATIENTS, DemoPatient
from myolinks.emg.muscles import Side
from myolinks.errors import MyolinksError
from myolinks.sources.cues import cue_for
from myolinks.sources.simulator import Simulator
from myolinks.station.live_session import LiveSession
from myolinks.station.player import load_player
from myolinks.store.database import Database
from myolinks.store.rows import now
from myolinks.store.tables import PatientRow, SessionRow
from myolinks.therapy.commands import Stop

_BLOCK_S = 0.25
# Each patient plays three days a week. The order lets the first six days show each trend.
_DAYS_AGO = (1, 26, 3, 19, 5, 12, 8, 10, 15, 17, 22, 24)
_ASSESSED: dict[int, Side] = {2: "right", 4: "left"}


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
    """Play each patient's past sessions, skipping the days that an earlier demo has played."""
    for days_ago in _DAYS_AGO:
        for demo_patient in DEMO_PATIENTS:
            if 1 - days_ago / DAYS <= demo_patient.gives_up_at:
                _play_once(database, demo_patient, days_ago)
    for days_ago, side in _ASSESSED.items():
        _play_once(database, DEMO_PATIENTS[1], days_ago, side)


def _play_once(
    database: Database, demo_patient: DemoPatient, days_ago: int, side: Side | None = None
) -> None:
    with database.reading() as db:
        patient = db.scalar(select(PatientRow).filter_by(name=demo_patient.name, simulated=True))
        if patient is None:
            return
        day = now().astimezone(patient.zone).date() - timedelta(days_ago)
        began = datetime.combine(day, time(10), patient.zone)
        if db.scalar(select(SessionRow.id).filter_by(patient_id=patient.id, created_at=began)):
            return
    play_session(database, patient.id, demo_patient, 1 - days_ago / DAYS, began, side)


def play_session(
    database: Database,
    patient_id: UUID,
    demo_patient: DemoPatient,
    progress: float,
    began: datetime,
    side: Side | None = None,
    longest_s: float = 600,
) -> None:
    """Simulate one session, and store it as if it had been played at `began`.

    `progress` is how far the four weeks have run, from 0 to 1. With a `side`, the session is an
    assessment of that leg.
    """
    leg, seed = (
        replace(demo_patient.leg(progress), pace=2.5),
        round(1000 * progress) + len(demo_patient.name),
    )
    simulator = Simulator(leg, seed, faults=demo_patient.faults(progress), block_s=_BLOCK_S)
    with database.reading() as db:
        player = load_player(db, patient_id)
    # The days are played out of order, so the difficulty cannot carry over from the last session.
    # Start at the difficulty that the patient would have reached by this day.
    prescription = player.prescribed.prescription
    difficulty = round(
        prescription.difficulty
        + progress * (min(prescription.hardest, 6) - prescription.difficulty)
    )
    carried = {each.exercise: float(difficulty) for each in prescription.assignments}
    player = replace(
        player, history=replace(player.history, difficulties=carried, recent_signatures={})
    )
    live = LiveSession(player, simulator.open(), "range", side)
    while live.running:
        simulator.cue(cue_for(live.session))
        live.push(simulator.read())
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
