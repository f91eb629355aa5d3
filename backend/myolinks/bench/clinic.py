"""The benchmark behind `myolinks bench clinic`.

It loads a clinic with simulated stations, counts the repetitions that are stored, and times how
long a therapist's change takes to reach a station.
"""

import asyncio
import tempfile
import time
from contextlib import closing
from dataclasses import dataclass
from datetime import timedelta
from itertools import count
from pathlib import Path

import httpx
import numpy as np
from sqlalchemy import func, select

from myolinks.bench.server_process import Server
from myolinks.bench.simulated_station import SimulatedStation
from myolinks.clinic.accounts.credentials import digest, new_token
from myolinks.clinic.accounts.sign_ins import COOKIE
from myolinks.demo.history import play_session
from myolinks.demo.patients import DEMO_PATIENTS
from myolinks.errors import MyolinksError
from myolinks.store.account_tables import CareRow, Role, SignInRow, UserRow
from myolinks.store.backups import is_empty
from myolinks.store.database import Database
from myolinks.store.link_tables import StationPatientRow, StationRow
from myolinks.store.patients import find_or_add_patient, prescribe
from myolinks.store.rows import now
from myolinks.store.tables import RepetitionRow
from myolinks.store.transfer import RECORD_TABLES

_IDLE_CHANGES = 100
_BETWEEN_CHANGES_S = 0.05
_CONNECTING_AT_ONCE = 50


@dataclass(frozen=True)
class Figures:
    stations: int
    repetitions_sent: int
    repetitions_stored: int
    adjust_median_ms: float
    adjust_p99_ms: float
    idle_adjust_median_ms: float
    idle_adjust_p99_ms: float


def measure(n_stations: int, seconds: float, postgres_url: str | None, n_workers: int) -> Figures:
    with (
        tempfile.TemporaryDirectory() as folder,
        closing(Database(Path(folder), postgres_url)) as database,
    ):
        cookie, stations = _prepare(database, n_stations)
        before = _n_repetitions(database)
        arguments = "serve", "--workers", str(n_workers)
        with closing(Server(folder, *arguments, postgres_url=postgres_url or "")) as server:
            idle_ms, busy_ms = asyncio.run(_load(server.address, cookie, stations, seconds))
        times_ms = [
            round(float(np.percentile(each, q)), 1) for each in (busy_ms, idle_ms) for q in (50, 99)
        ]
        n_sent = sum(each.n_sent for each in stations)
        return Figures(n_stations, n_sent, _n_repetitions(database) - before, *times_ms)


def _prepare(database: Database, n_stations: int) -> tuple[str, list[SimulatedStation]]:
    """Add a therapist, and a patient for each station. Return the cookie and the stations."""
    cookie, tokens, demo_patient = (
        new_token(),
        [new_token() for _ in range(n_stations)],
        DEMO_PATIENTS[2],
    )
    with database.writing() as db:
        if not is_empty(db):
            raise MyolinksError(f"{database.name} holds a clinic; give the benchmark an empty one.")
        user = UserRow(login="bench", name="Benchmark", role=Role.THERAPIST)
        db.add(user)
        db.flush()
        db.add(
            SignInRow(
                user_id=user.id,
                token_hash=digest(cookie),
                csrf_token=cookie,
                expires_at=now() + timedelta(1),
            )
        )
        for n, token in enumerate(tokens):
            station = StationRow(
                name="", token_hash=digest(token), heard_at=now(), settled_at=now()
            )
            db.add(station)
            patient_id = find_or_add_patient(db, f"Simulated {n}", simulated=True)
            prescribe(db, patient_id, demo_patient.prescription)
            db.add(CareRow(user_id=user.id, patient_id=patient_id))
            db.add(StationPatientRow(station_id=station.id, patient_id=patient_id))
    play_session(database, patient_id, demo_patient, 0, now())
    with database.reading() as db:
        first_rows = {
            name: db.execute(select(table).limit(1)).first()
            for name, table in RECORD_TABLES.items()
        }
    samples = {name: row._asdict() for name, row in first_rows.items() if row}
    return cookie, [SimulatedStation(token, samples) for token in tokens]


def _n_repetitions(database: Database) -> int:
    with database.reading() as db:
        return db.execute(select(func.count()).select_from(RepetitionRow)).scalar_one()


async def _load(
    address: str, cookie: str, stations: list[SimulatedStation], seconds: float
) -> tuple[list[float], list[float]]:
    """Time the therapist's changes in ms, first with every station idle, then with all playing."""
    for start in range(0, len(stations), _CONNECTING_AT_ONCE):
        await asyncio.gather(
            *(each.connect(address) for each in stations[start:][:_CONNECTING_AT_ONCE])
        )
    change_numbers = count()
    async with httpx.AsyncClient(
        base_url=address,
        cookies={COOKIE: cookie},
        headers={"X-CSRF-Token": cookie},
        trust_env=False,
        timeout=120,
    ) as therapist:

        async def change() -> float:
            await asyncio.sleep(_BETWEEN_CHANGES_S)
            n_passes, n = divmod(next(change_numbers), len(stations))
            began_s = time.perf_counter()
            path = f"/api/patients/{stations[n].patient_id}/dials"
            (await therapist.post(path, json={"difficulty": 6 + n_passes % 2})).raise_for_status()
            await asyncio.wait_for(stations[n].refreshed.get(), 120)
            return 1000 * (time.perf_counter() - began_s)

        for _ in range(10):  # The first requests also fill the server's caches.
            await change()
        idle_ms = [await change() for _ in range(_IDLE_CHANGES)]
        playing = asyncio.gather(*(each.play(seconds) for each in stations))
        busy_ms = [await change()]
        while not playing.done():
            busy_ms.append(await change())
        await playing
    await asyncio.gather(*(each.close() for each in stations))
    return idle_ms, busy_ms
