"""Times the caseload and a patient's page in a large clinic, and in one a tenth of its size."""

import random
import tempfile
import time
import uuid
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import timedelta
from pathlib import Path
from statistics import median

import httpx
from sqlalchemy import delete

from benchmarks.made_up_sessions import MadeUpLeg, add_session
from benchmarks.servers import served
from myolinks.clinic.accounts.credentials import hash_password
from myolinks.store.account_tables import CareRow, UserRow
from myolinks.store.clinic_tables import PatientStatusRow
from myolinks.store.database import Database
from myolinks.store.patients import find_or_add_patient, prescribe
from myolinks.store.rows import now
from myolinks.therapy.exercises import GAIT_PROGRAMME
from myolinks.therapy.prescription import Assignment, Prescription

_RUNS = 30
_LOGIN = {"login": "bench", "password": "only for this benchmark"}


def _fill(database: Database, n_patients: int, n_days: int) -> uuid.UUID:
    """Add the patients, and return the id of the one who has 140 repetitions each day.

    The others have played twice this week.
    """
    rng = random.Random(0)
    assignments = tuple(Assignment(exercise=each) for each in GAIT_PROGRAMME)
    with database.writing() as db:
        user = UserRow(
            login="bench",
            name="Bench",
            role="therapist",
            password_hash=hash_password(_LOGIN["password"]),
        )
        db.add(user)
        for n in reversed(range(n_patients)):
            patient_id = find_or_add_patient(db, f"Patient {n}", simulated=True)
            db.add(CareRow(user_id=user.id, patient_id=patient_id))
            prescribe(db, patient_id, Prescription(assignments=assignments, standing_allowed=True))
            for day in (1, 3) if n else range(n_days):
                add_session(
                    db,
                    patient_id,
                    now() - timedelta(day),
                    dict.fromkeys(GAIT_PROGRAMME, 8 if n else 35),
                    leg=MadeUpLeg(rng.lognormvariate(4.4, 0.2), rng.lognormvariate(-1.2, 0.3)),
                )
    return patient_id


@contextmanager
def _clinic(n_patients: int, n_days: int) -> Iterator[tuple[httpx.Client, Database, uuid.UUID]]:
    with tempfile.TemporaryDirectory() as folder, closing(Database(Path(folder))) as database:
        patient_id = _fill(database, n_patients, n_days)
        with (
            served("serve", data_dir=folder) as url,
            httpx.Client(base_url=url, trust_env=False, timeout=60) as client,
        ):
            client.post("/sign-in", data=_LOGIN)
            yield client, database, patient_id


def _seconds(client: httpx.Client, path: str) -> float:
    started_s = time.perf_counter()
    client.get(path).raise_for_status()
    return time.perf_counter() - started_s


def main() -> None:
    with _clinic(200, 360) as large, _clinic(20, 36) as small:
        for name, path in {
            "caseload": "/",
            "patient's page": "/patients/{}",
            "patient's page over a year": "/patients/{}?period=1y",
            "gains since the start": "/api/patients/{}/gains",
        }.items():
            runs = [
                [_seconds(client, path.format(id_)) for client, _, id_ in (large, small)]
                for _ in range(_RUNS)
            ]
            slow_s, quick_s = map(median, zip(*runs, strict=True))
            print(
                f"{name}: {slow_s / quick_s:.2f} ({1000 * slow_s:.0f} ms over {1000 * quick_s:.0f})"
            )
        firsts_s = []
        for client, database, _ in (large, small):
            with database.writing() as db:
                db.execute(delete(PatientStatusRow))
            firsts_s.append(_seconds(client, "/"))
        print(
            f"caseload with no status cached: {firsts_s[0] / firsts_s[1]:.1f} ({firsts_s[0]:.2f} s)"
        )


if __name__ == "__main__":
    main()
