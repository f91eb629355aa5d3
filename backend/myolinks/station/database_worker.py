"""Uses the database on a thread of its own, and lets nothing be shown before it is stored."""

import logging
import queue
import threading
from collections.abc import Callable, Sequence
from typing import TypeVar

from sqlalchemy import orm

from myolinks.store.database import Database, StoreError
from myolinks.store.rows import Row

_log = logging.getLogger(__name__)
_RETRY_S = 1.0
_Result = TypeVar("_Result")


class DatabaseWorker:
    """Jobs are done in order. Every method but `stop` returns at once."""

    def __init__(self, database: Database, on_trouble: Callable[[str | None], None]) -> None:
        """`on_trouble` gets the cause when the database fails, and None once it works again."""
        self._database = database
        self._on_trouble = on_trouble
        self._jobs: queue.SimpleQueue[Callable[[], None] | None] = queue.SimpleQueue()
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="journal", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def write(self, rows: Sequence[Row], then: Callable[[], None]) -> None:
        """`then` runs when these rows and all before them are on disk."""

        def job() -> None:
            if rows:
                self._database.add(rows)
            then()

        self._jobs.put(job)

    def change(self, work: Callable[[orm.Session], None]) -> None:
        def job() -> None:
            with self._database.writing() as db:
                work(db)

        self._jobs.put(job)

    def read(
        self, query: Callable[[orm.Session], _Result], then: Callable[[_Result], None]
    ) -> None:
        """The query sees all that was written before it."""

        def job() -> None:
            with self._database.reading() as db:
                result = query(db)
            then(result)

        self._jobs.put(job)

    def stop(self) -> None:
        """Write what is waiting, if the database will take it."""
        self._stopping.set()
        self._jobs.put(None)
        self._thread.join()

    def _run(self) -> None:
        while job := self._jobs.get():
            if not self._persist(job):
                _log.warning("The end of the session could not be stored; every shot shown was.")
                return

    def _persist(self, job: Callable[[], None]) -> bool:
        failed = False
        while True:
            try:
                job()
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
