import threading
import time

from tests.support.processes import GIVE_UP_S


def until(holds):
    """Poll until `holds()` is true, for what has no event, such as another process's write."""
    deadline, never = time.monotonic() + GIVE_UP_S, threading.Event()
    while not holds():
        assert time.monotonic() < deadline
        never.wait(0.05)


def count(database, table):
    with database.reading() as db:
        return db.query(table).count()
