"""Writes to the database on a thread of its own, and lets nothing be shown before it is stored."""

import logging
import queue
import threading
from collections.abc import Callable, Sequence

from myolinks.store.database import Database, StoreError
from myolinks.store.tables import Row

_log = logging.getLogger(__name__)
_RETRY_S = 1.0


class Journal:
    def __init__(self, database: Database, on_trouble: Callable[[str | None], None]) -> None:
        """`on_trouble` gets the cause when writing fails, and None once it works again."""
        self._database = database
        self._on_trouble = on_trouble
        self._entries: queue.SimpleQueue[tuple[Sequence[Row], Callable[[], None]] | None]
        self._entries = queue.SimpleQueue()
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="journal", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def write(self, rows: Sequence[Row], then: Callable[[], None]) -> None:
        """Return at once. `then` runs when these rows and all before them are on disk."""
        self._entries.put((rows, then))

    def stop(self) -> None:
        """Write what is waiting, if the database will take it."""
        self._stopping.set()
        self._entries.put(None)
        self._thread.join()

    def _run(self) -> None:
        while entry := self._entries.get():
            rows, then = entry
            if rows and not self._store(rows):
                return
            then()

    def _store(self, rows: Sequence[Row]) -> bool:
        failed = False
        while True:
            try:
                self._database.add(rows)
            except StoreError as error:
                if not failed:
                    _log.warning("%s", error)
                    self._on_trouble(str(error))
                failed = True
                if self._stopping.wait(_RETRY_S):
                    return False
            else:
                if failed:
                    self._on_trouble(None)
                return True
