"""Cuts the link and kills the station and the clinic at seeded moments, all on loopback.

Every repetition that the patient was shown must end up at the clinic exactly once.
"""

import json
import random
import socket
import sys
import tempfile
import threading
from collections import Counter
from contextlib import ExitStack, closing, suppress
from pathlib import Path

from sqlalchemy import select
from websockets.sync.client import ClientConnection, connect

from myolinks.bench.server_process import Server
from myolinks.clinic.stations.pairing import new_code
from myolinks.station.link.pairing import pair
from myolinks.store.database import Database
from myolinks.store.outbox import n_waiting
from myolinks.store.patients import find_or_add_patient, prescribe
from myolinks.store.tables import RepetitionRow
from myolinks.therapy.prescription import Assignment, Prescription

_FAULTS = ("cut the link", "lose the answers", "kill the station", "kill the clinic")
_Shot = tuple[str, int]


class FaultyProxy:
    """A TCP proxy between the station and the clinic's current port, which can be made to fail."""

    def __init__(self) -> None:
        self.port = 0
        self.drops_answers = False  # if true, the station gets no answer and must send again
        self._sockets: list[socket.socket] = []
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.address = f"http://127.0.0.1:{self._listener.getsockname()[1]}"
        threading.Thread(target=self._accept, daemon=True).start()

    def cut(self) -> None:
        while self._sockets:
            with closing(self._sockets.pop()) as each, suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)
        self.drops_answers = False

    def close(self) -> None:
        self._sockets.append(self._listener)
        self.cut()

    def _accept(self) -> None:
        with suppress(OSError):
            while from_station := self._listener.accept()[0]:
                self._sockets += [from_station, to_clinic := socket.socket()]
                to_clinic.connect_ex(("127.0.0.1", self.port))
                for ends in ((from_station, to_clinic, False), (to_clinic, from_station, True)):
                    threading.Thread(target=self._forward, args=ends, daemon=True).start()

    def _forward(self, source: socket.socket, sink: socket.socket, is_answer: bool) -> None:
        with suppress(OSError):
            while data := source.recv(65536):
                if not (is_answer and self.drops_answers):
                    sink.sendall(data)
        with suppress(OSError):
            sink.shutdown(socket.SHUT_RDWR)


def _collect_shots(
    page: ClientConnection, shown: set[_Shot], n_shots: int, n_more_frames: int
) -> None:
    wanted = len(shown) + n_shots
    while len(shown) < wanted or (n_more_frames := n_more_frames - 1) > 0:
        if session := json.loads(page.recv(90)).get("session"):
            shown |= {(session["id"], n) for n in range(1, session["shots"] + 1)}


def _enrol(clinic: Database) -> str:
    assignments = (Assignment(exercise="knee-extension", repetitions=1000),)
    with clinic.writing() as db:
        patient_id = find_or_add_patient(db, "Simulated", simulated=True)
        prescribe(db, patient_id, Prescription(assignments=assignments))
        return new_code(db, patient_id)


def run(
    n_faults: int, seed: int, folder: Path, server: type[Server] = Server
) -> tuple[set[_Shot], Counter[_Shot]]:
    """Return the shots that were shown, and those that the clinic holds."""
    rng, shown = random.Random(seed), set[_Shot]()
    faults = rng.sample(_FAULTS * n_faults, len(_FAULTS) * n_faults)[:n_faults]
    faults[: len(_FAULTS)] = rng.sample(_FAULTS, len(_FAULTS))
    with ExitStack() as stack:
        home, records = (stack.enter_context(closing(Database(folder / each))) for each in "hc")
        proxy = stack.enter_context(closing(FaultyProxy()))
        clinic = stack.enter_context(closing(server(folder / "c", "serve")))
        proxy.port = clinic.port
        pair(home, proxy.address, _enrol(records))
        station = stack.enter_context(
            closing(server(folder / "h", "station", "--source", "sim:speed=8"))
        )

        def open_game() -> ClientConnection:
            address = f"ws://127.0.0.1:{station.port}/play/socket"
            page = stack.enter_context(
                connect(address, proxy=None, max_queue=None, open_timeout=60)
            )
            page.send('{"type": "start"}')
            return page

        page = open_game()
        for fault in faults:
            proxy.drops_answers = fault == "lose the answers"
            _collect_shots(page, shown, rng.randint(1, 2), rng.randrange(300))
            if fault == "kill the station":
                station.kill_and_restart()
                page = open_game()
            elif fault == "kill the clinic":
                clinic.kill_and_restart()
                proxy.port = clinic.port
            proxy.cut()
        _collect_shots(page, shown, 1, 0)
        station.kill_and_restart()
        for _ in range(1200):
            with home.reading() as db:
                if not n_waiting(db):
                    break
            threading.Event().wait(0.1)
        with records.reading() as db:
            held = db.execute(select(RepetitionRow.session_id, RepetitionRow.number))
            return shown, Counter((str(session_id), number) for session_id, number in held)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        seen, stored = run(50, 1, Path(scratch))
    n_once = sum(stored[shot] == 1 for shot in seen)
    print(f"50 faults: {len(seen)} repetitions shown, {n_once} of them at the clinic exactly once")
    sys.exit(n_once != len(seen))
