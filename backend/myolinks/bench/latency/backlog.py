"""A real clinic, and a station that always has more to send to it."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from uuid import UUID

from sqlalchemy import insert, select

from myolinks.bench.server_process import Server
from myolinks.clinic.stations.pairing import new_code
from myolinks.demo.history import play_session
from myolinks.demo.patients import DEMO_PATIENTS
from myolinks.station.link.pairing import pair
from myolinks.store.database import Database
from myolinks.store.link_tables import OUTBOX
from myolinks.store.outbox import n_waiting
from myolinks.store.patients import find_or_add_patient, prescribe
from myolinks.store.rows import now
from myolinks.therapy.prescription import Prescription

_LEAST_WAITING = 5000  # rows; far more than go between two steps


@contextmanager
def paired_with_a_clinic(station: Database, plan: Prescription, folder: Path) -> Iterator[UUID]:
    """Yield the id of the patient who has that plan."""
    with closing(Database(folder)) as clinic, clinic.writing() as db:
        patient_id = find_or_add_patient(db, "Simulated steps", simulated=True)
        prescribe(db, patient_id, plan)
        code = new_code(db, patient_id)
    with closing(Server(folder, "serve")) as server:
        pair(station, server.address, code)
        yield patient_id


class Backlog:
    """One simulated session, queued over and over. To the station, each time is like the first."""

    def __init__(self, station: Database, patient_id: UUID) -> None:
        self._station = station
        play_session(station, patient_id, DEMO_PATIENTS[2], 0, now(), longest_s=90)
        with station.reading() as db:
            columns = OUTBOX.c.table_name, OUTBOX.c.row_id, OUTBOX.c.is_signal
            self._entries = [row._asdict() for row in db.execute(select(*columns))]
        self._n_queued = len(self._entries)
        self.top_up()

    def top_up(self) -> int:
        """Return how many of its rows the clinic has taken so far."""
        with self._station.writing() as db:
            waiting = n_waiting(db)
            more = self._entries * max((_LEAST_WAITING - waiting) // len(self._entries), 0)
            if more:
                db.execute(insert(OUTBOX), more)
        n_taken = self._n_queued - waiting
        self._n_queued += len(more)
        return n_taken
