from sqlalchemy import event

from benchmarks.outages import run
from myolinks.bench.server_process import Server
from myolinks.demo.history import play_session
from myolinks.demo.patients import DEMO_PATIENTS
from myolinks.store.link_tables import OUTBOX
from myolinks.store.rows import now
from myolinks.store.tables import RepetitionRow, SignalChunkRow
from tests.support import processes
from tests.support.waiting import count, until


class ForkedServer(Server):
    def __init__(self, data_dir, *arguments):
        self._given = arguments, data_dir
        self._start()

    def kill_and_restart(self):
        self._running.kill()
        self.close()
        self._start()

    def close(self):
        self._running.close()

    def _start(self):
        self._running = processes.Server(*self._given)
        self.port = int(self._running.port)


def test_each_repetition_shown_ends_at_the_clinic_once_through_every_kind_of_fault(tmp_path):
    shown, stored = run(4, seed=3, folder=tmp_path, server=ForkedServer)

    assert len(shown) >= 5
    assert [stored[shot] for shot in shown] == [1] * len(shown)


def test_a_full_disk_at_the_clinic_is_named_and_loses_nothing(
    database, home, patient_id, paired, start_station, caplog
):
    def no_more_room(connection, *_):
        connection.execute("PRAGMA max_page_count = 1")  # SQLite takes this as its present size.

    play_session(home, patient_id, DEMO_PATIENTS[3], 0, now())
    event.listen(database.engine, "checkout", no_more_room)

    start_station()

    until(lambda: "disk is full" in caplog.text)
    assert count(home, OUTBOX) > 0
    assert "Patient A" not in caplog.text
    event.remove(database.engine, "checkout", no_more_room)
    database.close()
    until(lambda: not count(home, OUTBOX))
    assert [count(database, each) for each in (RepetitionRow, SignalChunkRow)] == [
        3,
        count(home, SignalChunkRow),
    ]
