import threading
import time

from tests.support.processes import GIVE_UP_S


def until(holds):
    """For what another process does to a database, which has no event to wait on."""
    deadline, never = time.monotonic() + GIVE_UP_S, threading.Event()
    while not holds():
        assert time.monotonic() < deadline
        never.wait(0.05)


def count(database, table):
    with database.reading() as db:
        return db.query(table).count()
